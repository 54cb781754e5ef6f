import { examples } from './catalog.js';
import { exampleFrame, pathOf } from './example-frame.js';
import { sourceView } from './source-view.js';

const article = document.querySelector('#example');
const find = (selector) => article.querySelector(selector);
const showSource = sourceView(find('.source'));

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

function linkTo(link, example = { name: 'playground', title: 'Playground' }) {
  link.href = `#${example.name}`;
  link.textContent = example.title;
}

export async function showExample(example) {
  const path = pathOf(example);
  // A new frame, because a new `src` would add to the browser's history.
  const frame = exampleFrame(example);
  fitToContent(frame);
  const index = examples.indexOf(example);
  find('h1').textContent = example.title;
  find('.intro p').textContent = example.summary;
  find('.panel').dataset.width = example.width ?? 'narrow';
  find('.panel').classList.toggle('tall', !!example.tall);
  find('.live a').href = path;
  find('.path').textContent = `${example.name}.html`;
  find('.frame').replaceChildren(frame);
  linkTo(find('[rel=prev]'), examples[index - 1]);
  linkTo(find('[rel=next]'), examples[index + 1]);
  showSource('');
  const source = await sourceOf(path);
  if (frame.isConnected) showSource(source);
}
