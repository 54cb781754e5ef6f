import { showCards } from './cards.js';
import { exampleNamed } from './catalog.js';
import { markCurrent, startContents } from './contents.js';
import { showExample } from './example-view.js';
import { startPlayground } from './playground.js';
import { startSchemeSwitch } from './scheme.js';
import { listTasks, showTask } from './task-view.js';
import { tasks } from './tasks.js';

/** Shows one of the children of `<main>`. `name` is its link in the contents. */
function showPage(id, name, title) {
  for (const page of document.querySelector('main').children) page.hidden = page.id !== id;
  document.title = `${title} · day-picker-element`;
  markCurrent(name);
}

function route() {
  const name = location.hash.slice(1);
  const example = exampleNamed(name);
  if (example) {
    showPage('example', name, example.title);
    showExample(example);
  } else if (name === 'playground') {
    showPage('options-page', name, 'Playground');
  } else {
    const task = tasks.find((each) => each.name === name) ?? tasks[0];
    showPage('front', 'home', task.title);
    showTask(task);
  }
}

const currentPage = () => document.querySelector('main > :not([hidden])');

addEventListener('hashchange', () => {
  const before = currentPage();
  route();
  // Another task changes only a part of the front page, so the user keeps their place.
  if (before.id === 'front' && currentPage() === before) return;
  // No page was loaded, so nothing else tells a screen reader that the content is new.
  currentPage().querySelector('h1').focus({ preventScroll: true });
  scrollTo(0, 0);
});

startSchemeSwitch(document.querySelector('#scheme'));
startContents();
startPlayground();
listTasks();
showCards(document.querySelector('#index'));
route();
