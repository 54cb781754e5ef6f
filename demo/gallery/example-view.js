import { examples } from './catalog.js';
import { examplePanel } from './example-panel.js';

const article = document.querySelector('#example');
const find = (selector) => article.querySelector(selector);
const { panel, show } = examplePanel();
find('.intro').after(panel);

function linkTo(link, example = { name: 'home', title: 'Start with a task' }) {
  link.href = `#${example.name}`;
  link.textContent = example.title;
}

export function showExample(example) {
  const index = examples.indexOf(example);
  find('h1').textContent = example.title;
  find('.intro p').textContent = example.summary;
  linkTo(find('[rel=prev]'), examples[index - 1]);
  linkTo(find('[rel=next]'), examples[index + 1]);
  show(example);
}
