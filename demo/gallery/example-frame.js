import { element } from './element.js';
import { shareScheme } from './scheme.js';

export const pathOf = ({ name }) => `examples/${name}.html`;

/** A frame that runs an example in the gallery's colour scheme. */
export function exampleFrame(example) {
  const frame = element('iframe', { src: pathOf(example), title: `${example.title}, live` });
  frame.addEventListener('load', () => shareScheme(frame));
  return frame;
}
