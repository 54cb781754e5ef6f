// Mounts the elements, and finds things in them as a user would: by what is shown or spoken.
import { fixture, nextFrame } from '@open-wc/testing';
// In this order, each element comes from its own script when the tests run on the built scripts.
import '../../src/index.ts';
import '../../src/field.ts';

/** Waits until an element has nothing left to render. */
export async function settled(element) {
  while (!(await element.updateComplete));
  // Firefox takes two frames to move focus into a popup that a key opened.
  if (element.open && !element.shadowRoot.querySelector('[popover]:focus-within'))
    await nextFrame().then(nextFrame);
  return element;
}

let prepare = () => {};

/** Has `mount` do something more to each element, for the rest of a test file. */
export const beforeMount = (action) => (prepare = action);

/**
 * Mounts HTML in an American English page and returns its first picker or field.
 * Pass `today` in the markup wherever a test depends on it.
 */
export async function mount(markup, properties = {}) {
  const page = await fixture(`<div lang="en-US"></div>`);
  page.innerHTML = markup;
  const elements = [...page.querySelectorAll('day-picker, day-field')];
  Object.assign(elements[0], properties);
  elements.forEach(prepare);
  await Promise.all(elements.map(settled));
  return elements[0];
}

/** The inputs of the page's own that a field shows. */
export const ownInputs = (element) =>
  [...element.children].filter(
    (child) => child.localName === 'input' && child.assignedSlot?.name === '',
  );

/** The page's own inputs stand for the parts that they replace. */
export function parts(element, name) {
  const own = ownInputs(element);
  const inputs = { input: own, start: own.slice(0, 1), end: own.slice(1) }[name] ?? [];
  return [...inputs, ...element.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
}

export const part = (element, name) => parts(element, name)[0];

/** A day's button, by its ISO date. A day that is drawn twice is found in its own month. */
export function day(element, iso) {
  const buttons = parts(element, 'day').filter((button) => button.dataset.date === iso);
  return buttons.find((button) => !button.part.contains('outside')) ?? buttons[0];
}

/** The button or input whose spoken name begins with `name`. */
export const named = (element, name) =>
  [...element.shadowRoot.querySelectorAll('button, input, select')].find((control) =>
    control.getAttribute('aria-label')?.startsWith(name),
  );

/** The ISO dates of the days that have a modifier. */
export const daysWith = (element, modifier) =>
  parts(element, 'day')
    .filter((button) => button.part.contains(modifier))
    .map((button) => button.dataset.date);

export const captions = (element) => parts(element, 'grid').map((grid) => grid.ariaLabel);

export const focusedDay = (element) => element.shadowRoot.activeElement?.dataset.date;

/** What the live region says. */
export const spoken = (element) =>
  element.shadowRoot.querySelector('[aria-live]').textContent.trim();

export const formEntries = (form) => [...new FormData(form)];

/** A list that fills with the events of these types. */
export function listen(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

/** The warnings that the console gets while `action` runs. */
export async function warningsOf(action) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/** Whether the first character of a text is drawn to the left of its last. */
export function readsLeftToRight(root, pattern) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode;
    if (!pattern.test(text.data)) continue;
    const [first, last] = [0, text.length - 1].map((index) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + 1);
      return range.getBoundingClientRect().left;
    });
    return first < last;
  }
  throw new Error(`No text matches ${pattern}`);
}
