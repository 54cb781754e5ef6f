// Opens the gallery's pages in a frame, and finds things in them as a user would.
import { expect, fixture, oneEvent } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { day, part } from '../support/page.js';
import { until } from '../support/waiting.js';

const textAt = async (path) => (await fetch(path)).text();

/** Finds things in a loaded frame. */
function pageOf(frame) {
  const { contentDocument: document, contentWindow: window } = frame;
  const find = (selector) => document.querySelector(selector);
  const all = (selector) => [...document.querySelectorAll(selector)];
  return {
    document,
    window,
    find,
    all,
    texts: (selector) => all(selector).map(textOf),
    button: (name) => all('button').find((button) => (button.ariaLabel ?? textOf(button)) === name),
    output: () => textOf(find('output')),
    control: find('day-picker, day-field, day-schedule, day-timeline'),
  };
}

export async function openFrame(properties, width = 1000) {
  const holder = await fixture('<div></div>');
  const frame = Object.assign(document.createElement('iframe'), properties, { width, height: 680 });
  const loaded = oneEvent(frame, 'load');
  holder.append(frame);
  await loaded;
  frame.contentWindow.focus();
  return pageOf(frame);
}

/** Runs an example's own file, by default on Wednesday, 10 June 2026. */
export async function openExample(name, { today = '2026-06-10', width } = {}) {
  const path = `/demo/examples/${name}.html`;
  const example = { path, today, markup: await textAt(path) };
  const page = await openFrame({ src: '/test/demo/stage.html', example }, width);
  await page.control.updateComplete;
  return page;
}

/** The text of an element, with `Intl`'s special spaces made plain. */
export const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();

export const styleOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element);

export { until };

export async function clickDays(control, ...days) {
  for (const iso of days) await click(day(control, iso));
}

/** Tabs forward until `element`, which may be in a shadow root, has focus. */
export async function tabTo(element) {
  for (let count = 0; count < 12 && !element.matches(':focus'); count++) await press('Tab');
  expect(element.matches(':focus'), 'Tab reaches it').to.equal(true);
}

export const tabToDays = (control) =>
  tabTo(control.shadowRoot.querySelector('[part~="day"][tabindex="0"]'));

/** Chooses in a closed `<select>`. Its list is the browser's own window, which no driver reaches. */
export function choose(select, text) {
  select.selectedIndex = [...select.options].findIndex((option) => option.text === text);
  expect(select.selectedIndex, text).to.not.equal(-1);
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
  return new Promise((resolve) => requestAnimationFrame(resolve));
}

/** The text that is spoken after a day's name. */
export function descriptionOf(control, iso) {
  const id = day(control, iso).getAttribute('aria-describedby');
  const content = id && control.shadowRoot.getElementById(id);
  const [slotted] = content?.querySelector('slot')?.assignedElements() ?? [];
  if (slotted) return [...slotted.children].map(textOf).join(', ');
  return content ? textOf(content) : '';
}

export const errorOf = (field) => (part(field, 'error').hidden ? '' : textOf(part(field, 'error')));

export const isOpen = (field) => part(field, 'popup').matches(':popover-open');

let axeSource;

/** axe has to run in the frame's own window. */
export async function violationsIn({ window, document }) {
  axeSource ??= await textAt('/node_modules/axe-core/axe.min.js');
  if (!window.axe) window.eval(axeSource);
  const options = { iframes: false, resultTypes: ['violations'] };
  const { violations } = await window.axe.run(document, options);
  return [...violations].map(
    ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
  );
}
