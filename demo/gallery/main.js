import { showCards } from './cards.js';
import { examples } from './catalog.js';
import { markCurrent, startContents } from './contents.js';
import { showExample } from './example-view.js';
import { startPlayground } from './playground.js';
import { startSchemeSwitch } from './scheme.js';

function route() {
  const example = examples.find(({ name }) => location.hash === `#${name}`);
  document.querySelector('#home').hidden = !!example;
  document.querySelector('#example').hidden = !example;
  document.title = `${example?.title ?? 'Playground'} · day-picker-element`;
  markCurrent(example?.name ?? 'playground');
  if (example) showExample(example);
}

addEventListener('hashchange', () => {
  route();
  // No page was loaded, so nothing else tells a screen reader that the content is new.
  document.querySelector('main > :not([hidden]) h1').focus({ preventScroll: true });
  scrollTo(0, 0);
});

startSchemeSwitch(document.querySelector('#scheme'));
startContents();
startPlayground();
showCards(document.querySelector('#index'));
route();
