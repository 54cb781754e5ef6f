import { sections } from './catalog.js';
import { element } from './element.js';
import { exampleFrame } from './example-frame.js';

/** A thumbnail is the example itself, so it cannot go stale. It loads when it comes into view. */
function thumbnailOf(example) {
  const thumbnail = element('div', { className: 'thumbnail', inert: true });
  thumbnail.classList.toggle('wide', !!example.width);
  thumbnail.classList.toggle('tall', !!example.tall);
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    thumbnail.append(Object.assign(exampleFrame(example), { scrolling: 'no' }));
  });
  observer.observe(thumbnail);
  return thumbnail;
}

const cardOf = (example) =>
  element(
    'li',
    {},
    thumbnailOf(example),
    element('a', { href: `#${example.name}` }, example.title),
    element('p', {}, example.summary),
  );

export function showCards(container) {
  for (const { title, examples } of sections)
    container.append(element('h2', {}, title), element('ul', {}, ...examples.map(cardOf)));
}
