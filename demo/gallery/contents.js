import { sections } from './catalog.js';
import { element } from './element.js';

const nav = document.querySelector('#contents');
const menu = document.querySelector('#menu');

const itemOf = ({ name, title }) => element('li', {}, element('a', { href: `#${name}` }, title));

/** Lists the examples in the navigation, which a narrow screen keeps behind the menu button. */
export function startContents() {
  for (const { title, examples } of sections)
    nav.append(element('p', {}, title), element('ul', {}, ...examples.map(itemOf)));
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
