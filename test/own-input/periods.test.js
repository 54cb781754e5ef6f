import { expect } from '@open-wc/testing';
import { describeBoth } from '../control/support.js';
import { byId } from '../field/support.js';
import { click, press, type } from '../support/input.js';
import { formEntries, settled, warningsOf } from '../support/page.js';
import { DUE, followed, mountOwn, upgradedAfter } from './support.js';

const MONTH =
  '<input id="due" name="due" type="month" value="2027-03" min="2027-02" max="2027-11">';
const WEEK = '<input id="due" name="due" type="week" value="2026-W53" min="2026-W50">';

describeBoth("with the page's own month or week input", (tag) => {
  for (const [inputs, value] of [
    [MONTH, '2027-03-01'],
    [WEEK, '2026-12-28'],
    ['<input name="due" type="MONTH">', ''],
    [
      '<input name="a" type="month" value="2027-03"><input name="b" type="month" value="2027-05">',
      '2027-03-01/2027-05-31',
    ],
    [
      '<input name="a" type="week" value="2025-W01"><input name="b" type="week" value="2025-W02">',
      '2024-12-30/2025-01-12',
    ],
  ]) {
    it(`holds "${value}", and submits what it does without the script`, async () => {
      let before, control;
      const warnings = await warningsOf(async () => {
        control = await upgradedAfter(tag, inputs, (form) => (before = formEntries(form)));
      });
      expect([control.value, formEntries(control.form), warnings]).to.eql([value, before, []]);
    });
  }

  it('keeps a month that was entered before the script, and resets to the default', async () => {
    const control = await upgradedAfter(tag, MONTH, () => (byId('due').value = '2027-07'));
    expect(formEntries(control.form)).to.eql([['due', '2027-07']]);
    control.form.reset();
    expect(formEntries(control.form)).to.eql([['due', '2027-03']]);
  });

  it('has Gregorian months and ISO weeks in any language', async () => {
    const month = await mountOwn(tag, MONTH, 'lang="fa"');
    month.value = '2027-04-15';
    expect([month.value, formEntries(month.form)]).to.eql(['2027-04-01', [['due', '2027-04']]]);
    const week = await mountOwn(tag, WEEK, 'lang="fa"');
    week.value = '2027-03-14';
    expect([week.value, formEntries(week.form)]).to.eql(['2027-03-08', [['due', '2027-W10']]]);
  });

  it('takes its bounds, and follows a script that sets it', async () => {
    const control = await mountOwn(tag, MONTH);
    byId('due').value = '2027-11';
    expect([control.value, control.validity.valid]).to.eql(['2027-11-01', true]);
    byId('due').value = '2027-12';
    expect(control.validity.rangeOverflow).to.equal(true);
  });

  it('keeps the month in a clone', async () => {
    const control = await mountOwn(tag, MONTH);
    control.value = '2027-08';
    const { form } = await settled(control);
    control.replaceWith(control.cloneNode(true));
    await followed(form);
    expect(formEntries(form)).to.eql([['due', '2027-08']]);
  });

  it('goes back to days when a date input takes its place', async () => {
    const control = await mountOwn(tag, MONTH);
    const warnings = await warningsOf(async () => {
      control.innerHTML = DUE;
      await followed(document);
    });
    expect([control.unit, warnings]).to.eql(['day', []]);
    expect(formEntries(control.form)).to.eql([['due', '2027-03-05']]);
  });

  it('warns when its own attributes give periods that the input cannot name', async () => {
    for (const attributes of ['calendar="hebrew"', 'unit="year"']) {
      const warnings = await warningsOf(() => mountOwn(tag, MONTH, attributes));
      expect(warnings.join()).to.include('<input type="month">');
    }
  });
});

describe("a field with the page's own month input", () => {
  it('reads what is typed, and submits the month', async () => {
    const field = await mountOwn('day-field', MONTH);
    expect(byId('due').value).to.equal('03/2027');
    await click(byId('due'));
    await press('Control+a');
    await type('may 27');
    await press('Tab');
    await settled(field);
    expect([byId('due').value, formEntries(field.form)]).to.eql(['05/2027', [['due', '2027-05']]]);
  });
});
