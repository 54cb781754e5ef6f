import { click, press } from '../support/input.js';
import { day, focusedDay, mount, parts, settled } from '../support/page.js';

/** A picker on Wednesday 17 June 2026, unless the attributes name another `today`. */
export function picker(attributes = '', properties = {}, content = '') {
  const today = /\btoday=/.test(attributes) ? '' : 'today="2026-06-17"';
  return mount(`<day-picker ${today} ${attributes}>${content}</day-picker>`, properties);
}

export const set = (element, properties) => settled(Object.assign(element, properties));

/** Clicks days in turn. */
export async function pick(element, ...days) {
  for (const iso of days) {
    await click(day(element, iso));
    await settled(element);
  }
}

/** The button of a month or a year, by its first day. */
export const period = (element, iso) =>
  parts(element, 'period').find((button) => button.dataset.date === iso);

/** The first days of the months or years that have a modifier. */
export const periodsWith = (element, modifier) =>
  parts(element, 'period')
    .filter((button) => button.part.contains(modifier))
    .map((button) => button.dataset.date);

export async function pickPeriods(element, ...starts) {
  for (const iso of starts) {
    await click(period(element, iso));
    await settled(element);
  }
}

/** Presses keys on a day, and returns the day that then has focus. */
export async function pressOn(element, iso, ...keys) {
  day(element, iso).focus();
  await settled(element);
  await press(...keys);
  return focusedDay(await settled(element));
}

/** Chooses a dropdown's option by its text. No driver can reach into the native list. */
export function choose(element, dropdown, text) {
  const option = [...dropdown.options].find((each) => textOf(each) === text);
  if (!option) throw new Error(`No "${text}" among ${optionsOf(dropdown).join(', ')}.`);
  option.selected = true;
  dropdown.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  dropdown.dispatchEvent(new Event('change', { bubbles: true }));
  return settled(element);
}

/** Engines differ in which spaces `Intl` writes. */
export const plain = (text) => text.replace(/\s+/g, ' ').trim();

export const textOf = (node) => plain(node.textContent);

export const optionsOf = (dropdown) => [...dropdown.options].map(textOf);

export const chosenIn = (dropdown) => textOf(dropdown.selectedOptions[0]);

export const nameOf = (element, iso) => day(element, iso).getAttribute('aria-label');

export const cellOf = (element, iso) => day(element, iso).closest('td');

export const focused = (element) => element.shadowRoot.activeElement;

export const shownDays = (element) => parts(element, 'day').map((button) => button.dataset.date);

export const tabStops = (element) =>
  parts(element, 'day')
    .filter((button) => button.tabIndex === 0)
    .map((button) => button.dataset.date);

/** The column headers, as they are shown and as they are spoken. */
export const weekdays = (element) =>
  parts(element, 'weekday').map((header) => textOf(header.querySelector('[aria-hidden]')));

export const spokenWeekdays = (element) =>
  parts(element, 'weekday').map((header) => textOf(header.querySelector(':not([aria-hidden])')));

/** The ISO dates from one day to another, both included. */
export function daysFrom(from, to) {
  const days = [];
  for (let time = Date.parse(from); time <= Date.parse(to); time += 86_400_000) {
    days.push(new Date(time).toISOString().slice(0, 10));
  }
  return days;
}

/** The names of the validity flags that are true. */
export function flagsOf({ validity }) {
  const flags = [];
  for (const flag in validity) if (validity[flag] === true) flags.push(flag);
  return flags;
}

/** Adds a style sheet that goes away with the element. */
export function addStyles(element, text) {
  element.after(Object.assign(document.createElement('style'), { textContent: text }));
}

/** Adds a button before and after the element, for focus to come from and go to. */
export function surround(element) {
  element.insertAdjacentHTML('beforebegin', '<button tabindex="0">Before</button>');
  element.insertAdjacentHTML('afterend', '<button tabindex="0">After</button>');
  return [element.previousElementSibling, element.nextElementSibling];
}

/** Waits for what follows from a change that the element has to observe, such as a new child. */
export async function observed(element) {
  await new Promise((resolve) => requestAnimationFrame(resolve));
  return settled(element);
}
