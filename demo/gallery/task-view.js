import { exampleNamed } from './catalog.js';
import { element } from './element.js';
import { examplePanel } from './example-panel.js';
import { tasks } from './tasks.js';

const list = document.querySelector('#tasks ul');
const section = document.querySelector('#task');
const { panel, show } = examplePanel();
section.querySelector('.summary').after(panel);

const itemOf = ({ name, title, tag }) =>
  element(
    'li',
    {},
    element(
      'a',
      { href: `#${name}` },
      element('span', {}, title),
      ' ',
      element('code', {}, `<${tag}>`),
    ),
  );

const linkTo = (name) => element('a', { href: `#${name}` }, exampleNamed(name).title);

/** An example's file begins with its head and its styles, but the reader came for the element. */
function scrollToElement(tag) {
  const source = panel.querySelector('pre');
  const start = [...source.querySelectorAll('.tag')].find((name) => name.textContent === tag);
  if (!start) return;
  const linesAbove = 2.25 * parseFloat(getComputedStyle(source).lineHeight);
  source.scrollTop = start.offsetTop - source.offsetTop - linesAbove;
}

export function listTasks() {
  list.append(...tasks.map(itemOf));
}

export async function showTask({ name, title, tag, summary, example, related }) {
  for (const link of list.querySelectorAll('a'))
    link.setAttribute('aria-current', link.hash === `#${name}`);
  section.querySelector('h2').textContent = title;
  section.querySelector('.summary').textContent = summary;
  section.querySelector('.related').replaceChildren('Related examples:', ...related.map(linkTo));
  await show(exampleNamed(example));
  scrollToElement(tag);
}
