import { expect, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import { forAll } from '../time/support.js';
import { daysWith, formEntries, listen, parts, settled, warningsOf } from '../support/page.js';
import { cellsOf, settings, stepsFor, take } from './random-steps.js';
import { describeBoth, flagsOf, isField, mountInForm, shownDays } from './support.js';

const modesOf = (tag) => ['single', 'range', ...(tag === 'day-field' ? [] : ['multiple'])];

const daysIn = (value) => value.split(/[ /]/).filter(Boolean);

const later = (iso, count) => new Date(Date.parse(iso) + count * 864e5).toISOString().slice(0, 10);

/** Whether the value covers a cell, by its first day. */
function covers({ value, unit }, iso) {
  const days = daysIn(value);
  if (days.length > 1 && value.includes('/')) return iso >= days[0] && iso <= days[1];
  return days.some((start) => iso >= start && iso <= later(start, unit === 'week' ? 6 : 0));
}

/** Panels show coarser cells than the unit's, and only years come four to a row. */
function isZoomed(control) {
  const [cell] = parts(control, 'period');
  const isYear = cell?.closest('tr').cells.length === 4;
  return !!cell && control.unit !== (isYear ? 'year' : 'month');
}

function expectOneTabStop(control) {
  const { min, max } = control;
  const days = cellsOf(control);
  const canStand = ({ dataset: { date }, part }) =>
    !part.contains('outside') && !(date < min) && !(date > max);
  const stops = days.filter((button) => button.tabIndex === 0).length;
  expect(stops, 'tab stops').to.be.within(+days.some(canStand), 1);
}

async function expectAgreement(control) {
  const { value, mode } = control;
  for (const button of isZoomed(control) ? [] : cellsOf(control)) {
    const { date } = button.dataset;
    const signs = [
      button.closest('td').ariaSelected === 'true',
      button.part.contains('selected'),
      button.ariaLabel.includes('selected'),
    ];
    if (signs.includes(!covers(control, date))) expect.fail(`${date} is ${signs} under "${value}"`);
  }
  const entries = formEntries(control.form).map(([, text]) => text);
  expect(entries, 'form data').to.eql(mode === 'multiple' ? daysIn(value) : [value]);
  expect(control.matches(':state(empty)'), 'empty').to.equal(!value);
  expect(control.matches(':state(open-range)'), 'open').to.equal(value.endsWith('/'));
  if (isField(control)) {
    const written = parts(control, 'input').filter((input) => input.value);
    expect(written.length, 'inputs with text').to.equal(daysIn(value).length);
    if (control.calendar === 'gregory' && control.unit === 'day')
      expect(await shownDays(control)).to.eql(daysIn(value));
  }
}

/** The faults of a value, apart from being unfinished. */
const breaches = (control) =>
  flagsOf(control).filter(
    (flag) =>
      !['valid', 'valueMissing'].includes(flag) &&
      !(flag === 'tooShort' && control.mode === 'multiple'),
  );

async function takeAndCheck(step, control) {
  if (isField(control)) await settled(Object.assign(control, { open: true }));
  if (document.activeElement !== control) control.focus();
  const before = { value: control.value, breaches: breaches(control) };
  const inputs = listen(control, 'input');
  take(step, control);
  await settled(control);

  expectOneTabStop(control);
  await expectAgreement(control);
  // Moving any element within the DOM takes focus from it.
  if (step.app !== 'move') expect(document.activeElement.id, 'focus').to.equal('control');
  else expect(control.value, 'the value after a move').to.equal(before.value);

  const isByUser = !step.set && !step.app;
  const isChanged = control.value !== before.value;
  expect(inputs.length, 'input events').to.equal(+(isByUser && isChanged));
  // Escape brings back an earlier value, and a list keeps its earlier days, whatever the rules say now.
  const isInherited =
    step.key === 'Escape' || (control.mode === 'multiple' && before.breaches.length);
  if (isByUser && isChanged && !isInherited) {
    expect(breaches(control), `from "${before.value}" to "${control.value}"`).to.eql([]);
  }
}

describeBoth('in a random run', (tag) => {
  modesOf(tag).forEach((mode, index) => {
    it(`keeps its tab stop, its focus, its rules and its word, from ${mode} mode`, async () => {
      async function run(properties, steps) {
        try {
          const control = await mountInForm(tag, `mode="${mode}"`, properties);
          for (const step of steps) await takeAndCheck(step, control);
        } finally {
          fixtureCleanup();
        }
      }
      // A change of mode warns of the value's shape.
      await warningsOf(() =>
        fc.assert(fc.asyncProperty(settings, stepsFor(modesOf(tag)), run), {
          seed: 20260610 + index,
          numRuns: 20,
          endOnFailure: true,
          includeErrorInReport: true,
        }),
      );
    });
  });
});

const anyDay = fc
  .oneof(
    fc.integer({ min: -719_162, max: 2_932_896 }),
    fc.integer({ min: -719_162, max: -680_000 }),
    fc.integer({ min: 0, max: 25_000 }),
  )
  .map((number) => new Date(number * 864e5).toISOString().split('T')[0]);

const VALUES = {
  single: anyDay,
  multiple: fc.uniqueArray(anyDay, { minLength: 2 }).map((days) => days.sort().join(' ')),
  range: fc.tuple(anyDay, fc.option(anyDay)).map((ends) => ends.join('/')),
};
VALUES.custom = fc.oneof(...Object.values(VALUES));

describeBoth('value', (tag) => {
  for (const mode of tag === 'day-field' ? modesOf(tag) : Object.keys(VALUES)) {
    it(`survives the way through selected in ${mode} mode`, () => {
      const create = () => Object.assign(document.createElement(tag), { mode });
      const [source, copy] = [create(), create()];
      forAll([VALUES[mode]], (value) => {
        source.value = value;
        copy.selected = source.selected;
        expect([source.value, copy.value]).to.eql([value, value]);
      });
    });
  }

  it('is shown, whichever day it is', async () => {
    const control = await mountInForm(tag, tag === 'day-field' ? 'open' : '');
    for (const value of fc.sample(anyDay, { seed: 1, numRuns: 25 })) {
      await settled(Object.assign(control, { value }));
      expect(daysWith(control, 'selected')).to.eql([value]);
      expect(await shownDays(control)).to.eql([value]);
    }
  });
});
