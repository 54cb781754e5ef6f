import { exampleFrame, pathOf } from './example-frame.js';
import { sourceView } from './source-view.js';

function fitToContent(frame) {
  frame.addEventListener('load', () => {
    const { document, ResizeObserver } = frame.contentWindow;
    new ResizeObserver(() => {
      // Resizing within the observer's own turn would be reported as a loop.
      requestAnimationFrame(() => (frame.style.height = `${document.body.offsetHeight + 1}px`));
    }).observe(document.body, { box: 'border-box' });
  });
}

async function sourceOf(path) {
  const response = await fetch(path).catch(() => undefined);
  return response?.ok ? response.text() : `Could not load ${path}. Is the server still running?`;
}

/** Makes a panel that shows a live example beside its source. */
export function examplePanel() {
  const template = document.querySelector('#example-panel');
  const panel = document.importNode(template.content.firstElementChild, true);
  const find = (selector) => panel.querySelector(selector);
  const showSource = sourceView(find('.source'));

  async function show(example) {
    const path = pathOf(example);
    // A new frame, because a new `src` would add to the browser's history.
    const frame = exampleFrame(example);
    fitToContent(frame);
    panel.dataset.width = example.width ?? 'narrow';
    panel.classList.toggle('tall', !!example.tall);
    find('.live a').href = path;
    find('.path').textContent = `${example.name}.html`;
    find('.frame').replaceChildren(frame);
    showSource('');
    const source = await sourceOf(path);
    if (frame.isConnected) showSource(source);
  }

  return { panel, show };
}
