import { highlight } from './highlight.js';

/** Wires up a `.source` panel, and returns the function that shows a text in it. */
export function sourceView(panel) {
  const code = panel.querySelector('code');
  const copy = panel.querySelector('.copy');

  copy.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      copy.textContent = 'Copied';
    } catch {
      // The clipboard needs permission and a secure page. A selection needs neither.
      getSelection().selectAllChildren(code);
      copy.textContent = 'Selected';
    }
  });

  return (source) => {
    code.replaceChildren(...highlight(source));
    code.parentElement.scrollTo(0, 0);
    copy.textContent = 'Copy';
  };
}
