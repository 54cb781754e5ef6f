import { sections } from './catalog.js';
import { element } from './element.js';

const nav = document.querySelector('#contents');
const menu = document.querySelector('#menu');

const listOf = (examples, contentOf) =>
  element(
    'ul',
    {},
    ...examples.map((example) =>
      element('li', {}, element('a', { href: `#${example.name}` }, ...contentOf(example))),
    ),
  );

const cardOf = ({ title, summary }) => [element('strong', {}, title), element('span', {}, summary)];

/** Lists the examples in the navigation, and again with their summaries below the playground. */
export function startContents() {
  for (const { title, examples } of sections) {
    nav.append(
      element('p', {}, title),
      listOf(examples, (example) => [example.title]),
    );
    document.querySelector('#index').append(element('h2', {}, title), listOf(examples, cardOf));
  }
  menu.addEventListener('click', () =>
    menu.setAttribute('aria-expanded', menu.getAttribute('aria-expanded') === 'false'),
  );
  nav.addEventListener('click', ({ target }) => {
    if (target.closest('a')) menu.setAttribute('aria-expanded', false);
  });
}

export function markCurrent(name) {
  for (const link of nav.querySelectorAll('a'))
    link.setAttribute('aria-current', link.hash === `#${name}` && 'page');
}
