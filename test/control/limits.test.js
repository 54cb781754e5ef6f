import { expect } from '@open-wc/testing';
import { errorOf, leave, mountField, paste } from '../field/support.js';
import { captions, daysWith, part, parts } from '../support/page.js';
import { CHOSEN, expectOneWarning, mountShown, warningsOn } from './nonsense.js';
import { describeBoth } from './support.js';

const nested = (depth, item) => (depth ? [nested(depth - 1, item)] : item);

describeBoth('at its limits', (tag) => {
  let control;
  const warningsFor = (properties) => warningsOn(control, () => Object.assign(control, properties));

  beforeEach(async () => {
    control = await mountShown(tag);
  });

  it('shows 36 months, and one month with a warning for more', async () => {
    expect(await warningsFor({ numberOfMonths: 36 })).to.eql([]);
    expect(captions(control)).to.have.length(36);
    for (const numberOfMonths of [37, 1e9, Infinity]) {
      const warnings = await warningsFor({ numberOfMonths });
      expectOneWarning(warnings, 'number-of-months');
      expect(warnings[0]).to.include('36');
      expect(captions(control)).to.eql(['June 2026']);
    }
  });

  const dropdownYears = () => [...part(control, 'year-dropdown').options].map(({ text }) => text);

  it('lists 1,000 years', async () => {
    const bounds = { min: '1501-01-01', max: '2500-12-31' };
    expect(await warningsFor({ captionLayout: 'dropdown', ...bounds })).to.eql([]);
    expect(dropdownYears()).to.have.length(1000).and.include.members(['1501', '2500']);
  });

  for (const [min, max] of [
    ['1500-12-31', '2500-12-31'],
    ['0001-01-02', '9999-12-30'],
  ]) {
    it(`lists 1,000 of the years from ${min} to ${max}, with a warning`, async () => {
      const warnings = await warningsFor({ captionLayout: 'dropdown', min, max });
      expectOneWarning(warnings, '1,000 years');
      expect(dropdownYears()).to.have.length(1000).and.include.members(['2025', '2026', '2027']);
    });
  }

  it('takes 1,000,000 Matcher items, and warns of more', async () => {
    const items = ['2026-06-03', ...Array(999_998).fill(false), '2026-06-04'];
    expect(await warningsFor({ disabledDays: items })).to.eql([]);
    expect(daysWith(control, 'disabled')).to.eql(['2026-06-03', '2026-06-04']);
    expectOneWarning(await warningsFor({ disabledDays: [...items, '2026-06-05'] }), '1,000,000');
    expect(daysWith(control, 'disabled')).to.eql(['2026-06-03', '2026-06-04']);
  });

  it('gives up on a small list that unfolds into billions of items', async () => {
    let list = [false];
    for (let depth = 0; depth < 30; depth++) list = [list, list, list];
    expectOneWarning(await warningsFor({ disabledDays: ['2026-06-03', list] }), '1,000,000');
    expect(daysWith(control, 'disabled')).to.eql(['2026-06-03']);
  });

  it('takes Matchers nested 32 deep, and warns of deeper ones', async () => {
    expect(await warningsFor({ disabledDays: nested(32, '2026-06-03') })).to.eql([]);
    expect(daysWith(control, 'disabled')).to.eql(['2026-06-03']);
    const disabledDays = [nested(32, '2026-06-03'), '2026-06-04'];
    expectOneWarning(await warningsFor({ disabledDays }), '32');
    expect(daysWith(control, 'disabled')).to.eql(['2026-06-04']);
  });

  it('judges a range of all days', async () => {
    const rules = { mode: 'range', excludeDisabled: true, disabledDays: '5000-01-01' };
    expect(await warningsFor({ ...rules, value: '0001-01-01/9999-12-31' })).to.eql([]);
    expect(control.validity.badInput).to.equal(true);
    expect(daysWith(control, 'range-middle')).to.have.length(30);
  });

  it('warns of a day beyond the years 1 to 9999', async () => {
    for (const max of ['0000-12-31', '10000-01-01', 'today+9999999', new Date(8.64e15)]) {
      expectOneWarning(await warningsFor({ max }), '1 to 9999');
      expect([control.value, control.validity.valid]).to.eql([CHOSEN, true]);
    }
  });

  for (const calendar of ['gregory', 'hebrew', 'persian', 'islamic-umalqura', 'japanese']) {
    it(`draws the first and the last day of all in the ${calendar} calendar`, async () => {
      const view = { calendar, showOutsideDays: true, showWeekNumber: true, numberOfMonths: 2 };
      for (const value of ['0001-01-01', '9999-12-31']) {
        expect(await warningsFor({ ...view, value })).to.eql([]);
        expect(daysWith(control, 'selected')).to.include(value);
        for (const { dataset } of parts(control, 'day')) {
          expect(dataset.date).to.match(/^(0001|9999)-\d\d-\d\d$/);
        }
      }
    });
  }
});

describe('<day-field> at its limits', () => {
  const textOfLength = (length) => `June ${'15, 2026'.padStart(length - 5)}`;

  it('reads 200 characters, and refuses more without cutting them', async () => {
    const field = await mountField();
    await paste(field, textOfLength(200));
    expect(field.value).to.equal('2026-06-15');
    await paste(field, textOfLength(201));
    await leave(field);
    expect([field.value, part(field, 'input').value]).to.eql(['', textOfLength(201)]);
    expect(errorOf(field)).to.include('The limit is 200 characters.');
  });
});
