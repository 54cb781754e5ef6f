// What a test of bad input feeds the elements, and how it tells that they are unharmed.
import { expect } from '@open-wc/testing';
import { daysWith, parts, settled, warningsOf } from '../support/page.js';
import { isField, mountInForm, pick } from './support.js';

const cyclicList = [];
cyclicList.push(cyclicList);
const cyclicObject = {};
cyclicObject.self = cyclicObject;

export const NONSENSE = {
  text: 'nonsense!',
  longText: '?'.repeat(100_000),
  fraction: -1.5,
  notANumber: NaN,
  bigint: 12n,
  symbol: Symbol('nonsense'),
  true: true,
  function: () => undefined,
  object: { unknown: 1 },
  bareObject: Object.create(null),
  map: new Map(),
  invalidDate: new Date(NaN),
  cyclicList,
  cyclicObject,
};

export const CHOSEN = '2026-06-15';

/** A control with a value and its calendar on show. */
export async function mountShown(tag, attributes = '', properties = {}) {
  const control = await mountInForm(tag, `${attributes} value="${CHOSEN}"`, properties);
  if (isField(control)) control.showPicker();
  return settled(control);
}

/** The warnings that a change gives, up to and including a second render. */
export const warningsOn = (control, change) =>
  warningsOf(async () => {
    await change();
    await settled(control);
    control.requestUpdate();
    await settled(control);
  });

/** All that is shown and spoken, as text. */
export const viewOf = (control) =>
  [...control.shadowRoot.querySelectorAll('[part]')]
    .map((node) => [node.part, node.ariaLabel, node.value, node.matches('th') && node.textContent])
    .join('\n');

export function expectOneWarning(warnings, name, note = name) {
  expect(warnings, note).to.have.length(1);
  expect(warnings[0], note).to.include(name);
  expect(warnings[0].length, note).to.be.below(400);
}

export async function expectUsable(control) {
  expect(daysWith(control, 'selected')).to.eql([CHOSEN]);
  expect(parts(control, 'day')).to.have.length(30);
  await pick(control, '2026-06-16');
  expect(control.value).to.equal('2026-06-16');
}
