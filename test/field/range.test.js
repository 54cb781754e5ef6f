import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { day, daysWith, listen, part, parts, settled, spoken } from '../support/page.js';
import {
  byId,
  enter,
  errorOf,
  focusedPart,
  isOpen,
  leave,
  mountField,
  open,
  paste,
  retype,
  texts,
} from './support.js';

const mountRange = (attributes = '') => mountField(`mode="range" ${attributes}`);

const invalidInputs = (field) =>
  ['start', 'end'].filter((name) => part(field, name).ariaInvalid === 'true');

describe('typing a range', () => {
  it('goes from start to end with no error and one change', async () => {
    const field = await mountRange('required');
    const events = listen(field, 'select', 'change');
    await retype(field, '6/15', 'start');
    await press('Tab');
    expect([field.value, errorOf(field), spoken(field)]).to.eql(['2026-06-15/', '', '']);
    await type('6/20');
    await leave(field);
    expect(texts(field)).to.eql(['06/15/2026', '06/20/2026']);
    expect(events.map(({ type, detail }) => [type, detail?.value, detail?.complete])).to.eql([
      ['select', '2026-06-15/', false],
      ['select', '2026-06-15/2026-06-20', true],
      ['change', undefined, undefined],
    ]);
  });

  it('takes the end first', async () => {
    const field = await mountRange();
    await enter(field, '6/20', 'end');
    expect([field.value, ...texts(field)]).to.eql(['', '', '06/20/2026']);
    expect([errorOf(field), ...invalidInputs(field)]).to.eql(['Choose a start date.', 'start']);
    await enter(field, '6/15', 'start');
    expect([field.value, errorOf(field)]).to.eql(['2026-06-15/2026-06-20', '']);
  });

  it('asks for the end when the user leaves without one', async () => {
    const field = await mountRange();
    await retype(field, '6/15', 'start');
    await press('Tab', 'Tab', 'Tab');
    expect([errorOf(field), ...invalidInputs(field)]).to.eql(['Choose an end date.', 'end']);
    expect(spoken(field)).to.equal('Choose an end date.');
  });

  it('keeps a reversed range, as invalid', async () => {
    const field = await mountRange('value="2026-06-15/2026-06-20"');
    await enter(field, '6/1', 'end');
    expect([field.value, field.validity.valid]).to.eql(['2026-06-15/2026-06-01', false]);
    expect(errorOf(field)).to.equal('The end date is before the start date.');
  });

  it('refuses a range over a disabled day', async () => {
    const field = await mountRange('disabled-days="2026-06-10" exclude-disabled');
    await enter(field, '6/8', 'start');
    await enter(field, '6/12', 'end');
    expect([field.value, field.validity.badInput]).to.eql(['2026-06-08/2026-06-12', true]);
    expect(errorOf(field)).to.equal('The range includes a date that is not available.');
  });

  for (const [name, rule, typed] of [
    ['start', '', 'soon'],
    ['end', '', 'soon'],
    ['start', 'min="2026-06-10"', '6/1/2026'],
    ['start', 'hidden-days="2026-06-01"', '6/1/2026'],
    ['end', 'max="2026-06-25"', '6/30/2026'],
    ['end', 'max-nights="7"', '6/30/2026'],
  ]) {
    it(`marks the ${name} for "${typed}" ${rule}, and focuses it on submit`, async () => {
      const field = await mountRange(`value="2026-06-15/2026-06-20" ${rule}`);
      await enter(field, typed, name);
      expect(invalidInputs(field)).to.eql([name]);
      await click(byId('send'));
      expect(focusedPart(field)).to.equal(name);
    });
  }

  it('keeps the other end while one cannot be read', async () => {
    const field = await mountRange('value="2026-06-15/2026-06-20"');
    await enter(field, 'soon', 'start');
    expect([field.value, ...texts(field)]).to.eql(['', 'soon', '06/20/2026']);
    await enter(field, '6/16', 'start');
    expect(field.value).to.equal('2026-06-16/2026-06-20');
  });

  it('shows what its value is after the mode changes', async () => {
    const field = await mountRange('value="2026-06-15/2026-06-20"');
    await enter(field, 'soon', 'end');
    field.mode = 'single';
    await settled(field);
    expect([
      ['', ''],
      ['2026-06-15', '06/15/2026'],
    ]).to.deep.include([field.value, ...texts(field)]);
  });

  it('does not fire change until the range is whole again', async () => {
    const field = await mountRange('value="2026-06-15/2026-06-20"');
    const events = listen(field, 'change');
    await enter(field, '', 'end');
    expect([field.value, events.length]).to.eql(['2026-06-15/', 0]);
  });
});

describe('a whole range in the first input', () => {
  for (const text of ['2026-03-14/2026-03-20', 'Mar 14 – 20, 2026', '3/14/2026 - 3/20/2026']) {
    it(`fills both from a pasted "${text}"`, async () => {
      const field = await mountRange('value="2026-06-15/2026-06-20"');
      const events = listen(field, 'input', 'change');
      await paste(field, text, 'start');
      expect(field.value).to.equal('2026-03-14/2026-03-20');
      await leave(field);
      expect([...texts(field), events.length]).to.eql(['03/14/2026', '03/20/2026', 2]);
    });
  }

  it('fills both when it is typed key by key', async () => {
    const field = await mountRange();
    await retype(field, '3/14/2026 - 3/20/2027', 'start');
    expect(texts(field)[0]).to.equal('3/14/2026 - 3/20/2027');
    await leave(field);
    expect(texts(field)).to.eql(['03/14/2026', '03/20/2027']);
  });

  it('leaves the end alone when a date only looks like a range on the way', async () => {
    const field = await mountRange('value="2026-06-15/2026-12-20"');
    for (const text of ['2026-06-16', '6-16-2026', '16-Jun-2026', 'June 16 - 2026']) {
      await enter(field, text, 'start');
      expect(field.value, text).to.equal('2026-06-16/2026-12-20');
    }
  });

  it('restores both ends if beforeselect is cancelled', async () => {
    const field = await mountRange('value="2026-06-15/2026-06-20"');
    field.addEventListener('beforeselect', (event) => event.preventDefault());
    await paste(field, '2026-03-14/2026-03-20', 'start');
    await leave(field);
    expect(texts(field)).to.eql(['06/15/2026', '06/20/2026']);
  });

  it('is not read by a field for one date', async () => {
    const field = await mountField();
    await paste(field, '2026-03-14/2026-03-20');
    expect([field.value, parts(field, 'input').length]).to.eql(['', 1]);
    expect(field.validity.badInput).to.equal(true);
  });
});

describe('picking a range in the popup', () => {
  it('stays open after the first day, and closes after the second', async () => {
    const field = await mountRange();
    await open(field);
    await click(day(field, '2026-06-20'));
    expect([isOpen(field), errorOf(field)]).to.eql([true, '']);
    await click(day(field, '2026-06-15'));
    expect([isOpen(field), ...texts(field)]).to.eql([false, '06/15/2026', '06/20/2026']);
  });

  it('stays open when the second day breaks a rule', async () => {
    const field = await mountRange('min-nights="3"');
    await open(field);
    await click(day(field, '2026-06-15'));
    await click(day(field, '2026-06-16'));
    expect([isOpen(field), field.value]).to.eql([true, '2026-06-16/']);
  });

  it('completes a typed start', async () => {
    const field = await mountRange();
    await retype(field, '8/15', 'start');
    await open(field);
    expect(daysWith(field, 'range-start')).to.eql(['2026-08-15']);
    await click(day(field, '2026-08-20'));
    expect(texts(field)).to.eql(['08/15/2026', '08/20/2026']);
  });

  it('restores the earlier range on Escape', async () => {
    const field = await mountRange('value="2026-06-15/2026-06-20"');
    await open(field);
    await click(day(field, '2026-06-02'));
    await press('Escape');
    expect([isOpen(field), ...texts(field)]).to.eql([false, '06/15/2026', '06/20/2026']);
  });

  it('keeps a typed start when the popup is only opened and closed', async () => {
    const field = await mountRange();
    await retype(field, '8/15', 'start');
    await press('Alt+ArrowDown');
    await press('Escape');
    expect([isOpen(field), ...texts(field)]).to.eql([false, '08/15/2026', '']);
  });

  for (const [start, end, value] of [
    ['12/28/2027', '12/30', '2027-12-28/2027-12-30'],
    ['12/28/2027', 'Jan 3', '2027-12-28/2028-01-03'],
    ['12/28/2027', '12/20', '2027-12-28/2027-12-20'],
    ['6/1', 'tomorrow', '2026-06-01/2026-06-11'],
  ]) {
    it(`reads the end "${end}" in the light of the start "${start}"`, async () => {
      const field = await mountRange();
      await retype(field, start, 'start');
      await enter(field, end, 'end');
      expect(field.value).to.equal(value);
    });
  }

  it('asks for the end when a click outside leaves the range open', async () => {
    const field = await mountRange();
    await open(field);
    await click(day(field, '2026-06-15'));
    await click(byId('before'));
    expect([isOpen(field), errorOf(field)]).to.eql([false, 'Choose an end date.']);
  });

  it('waits for a second day with extend-range', async () => {
    const field = await mountRange('extend-range');
    await open(field);
    await click(day(field, '2026-06-15'));
    await click(day(field, '2026-06-20'));
    expect([isOpen(field), field.value]).to.eql([false, '2026-06-15/2026-06-20']);
  });
});
