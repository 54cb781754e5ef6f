import { fixture } from '@open-wc/testing';
import { click } from '../support/input.js';
import { day, daysWith, mount, part, parts, settled } from '../support/page.js';

/** Runs one suite against each element. */
export function describeBoth(title, suite) {
  for (const tag of ['day-picker', 'day-field']) describe(`<${tag}> ${title}`, () => suite(tag));
}

export const isField = (element) => element.localName === 'day-field';

/** Today is Wednesday, 10 June 2026. */
export const markupOf = (tag, attributes = '') =>
  `<${tag} id="control" name="d" today="2026-06-10" ${attributes}></${tag}>`;

export const mountInForm = (tag, attributes, properties) =>
  mount(
    `<form>
      <button id="send">Send</button><button id="reset-all" type="reset">Reset</button>
      <div>${markupOf(tag, attributes)}</div>
    </form>`,
    properties,
  );

/** Clicks days, in a field's popup if need be. */
export async function pick(element, ...days) {
  if (isField(element) && !element.open) await click(part(element, 'trigger'));
  for (const iso of days) await click(day(element, iso));
  await settled(element);
}

/** The days on show as chosen: a picker's selected days, or a field's American text as ISO. */
export async function shownDays(element) {
  await settled(element);
  if (!isField(element)) return daysWith(element, 'selected');
  return parts(element, 'input')
    .filter(({ value }) => value)
    .map(({ value }) => value.replace(/^(\d\d)\/(\d\d)\/(\d{4})$/, '$3-$1-$2'));
}

export function flagsOf({ validity }) {
  return Object.keys(ValidityState.prototype).filter((flag) => validity[flag]);
}

export const loadOf = (frame) =>
  new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));

/** Loads a page of this folder in a frame. */
export async function mountFrame(page) {
  const frame = await fixture('<iframe title="Page" width="700" height="520"></iframe>');
  frame.src = new URL(page, import.meta.url);
  await new Promise((resolve) =>
    frame.addEventListener('load', () => frame.contentDocument.URL === frame.src && resolve()),
  );
  return frame;
}

/** The errors that are reported while `action` runs, which would otherwise fail the test. */
export async function errorsOf(action) {
  const { reportError } = globalThis;
  const errors = [];
  globalThis.reportError = (error) => errors.push(error);
  try {
    await action();
  } finally {
    globalThis.reportError = reportError;
  }
  return errors;
}
