import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { day, part, parts, settled } from '../support/page.js';
import { enter, focusedPart, isOpen, mountField, open, retype, texts } from './support.js';

const mountRange = (attributes = '') => mountField(`mode="range" ${attributes}`);
const STAY = 'value="2026-06-12/2026-06-20"';

const shownEnd = (field) =>
  parts(field, 'choosing').find((each) => part(field, 'popup').contains(each)).textContent;

describe('changing one end of a range', () => {
  it('moves only the end if its input had focus when the button was pressed', async () => {
    const field = await mountRange(STAY);
    await click(part(field, 'end'));
    await open(field);
    expect([shownEnd(field), part(field, 'popup').ariaLabel]).to.eql([
      'End date',
      'Choose dates, End date',
    ]);
    await click(day(field, '2026-06-25'));
    expect([field.value, isOpen(field)]).to.eql(['2026-06-12/2026-06-25', false]);
  });

  it('starts a new range otherwise, and shows each end in turn', async () => {
    const field = await mountRange(STAY);
    await open(field);
    const shown = [shownEnd(field)];
    await click(day(field, '2026-06-25'));
    shown.push(shownEnd(await settled(field)));
    expect([field.value, ...shown]).to.eql(['2026-06-25/', 'Start date', 'End date']);
  });

  for (const start of ['', 'soon']) {
    it(`keeps a typed end when a start is picked in place of "${start}"`, async () => {
      const field = await mountRange();
      await enter(field, '6/20', 'end');
      await enter(field, start, 'start');
      await open(field);
      expect(shownEnd(field)).to.equal('Start date');
      await click(day(field, '2026-06-15'));
      expect([field.value, isOpen(field)]).to.eql(['2026-06-15/2026-06-20', false]);
    });
  }

  it('keeps a typed start when an end is picked in place of a typo', async () => {
    const field = await mountRange();
    await retype(field, '6/12', 'start');
    await retype(field, '6/2x', 'end');
    await open(field);
    await click(day(field, '2026-06-20'));
    expect(texts(field)).to.eql(['06/12/2026', '06/20/2026']);
  });
});

describe('typing that the value cannot hold', () => {
  for (const [start, end, clicked] of [
    ['06/12/2026', '6/2x', []],
    ['06/12/2026', '6/2x', ['2026-06-03']],
    ['', '06/20/2026', ['2026-06-25']],
    ['soon', 'later', ['2026-06-25']],
  ]) {
    it(`"${start}" to "${end}" survives the popup, ${clicked.length} clicks and Escape`, async () => {
      const field = await mountRange();
      await retype(field, start, 'start');
      await retype(field, end, 'end');
      await open(field);
      for (const iso of clicked) await click(day(field, iso));
      await press('Escape');
      await settled(field);
      expect([...texts(field), field.value, field.validity.valid]).to.eql([start, end, '', false]);
    });
  }
});

describe('focus in a control that is removed', () => {
  it('goes to the remaining input when the mode becomes single', async () => {
    const field = await mountRange(STAY);
    await click(part(field, 'end'));
    await settled(Object.assign(field, { mode: 'single' }));
    expect(focusedPart(field)).to.equal('input');
  });

  it('goes to the input when the app empties the field under the clear button', async () => {
    const field = await mountField('clearable value="2026-06-12"');
    part(field, 'clear').focus();
    await settled(Object.assign(field, { value: '' }));
    expect(focusedPart(field)).to.equal('input');
  });
});

describe('keep-open', () => {
  it('leaves the popup open after a complete choice, until the app closes it', async () => {
    const field = await mountRange('keep-open');
    await open(field);
    for (const iso of ['2026-06-12', '2026-06-20']) await click(day(field, iso));
    expect([field.value, isOpen(field)]).to.eql(['2026-06-12/2026-06-20', true]);
    await click(day(field, '2026-06-25'));
    await settled(Object.assign(field, { open: false }));
    expect([field.value, isOpen(field)]).to.eql(['2026-06-12/2026-06-20', false]);
  });
});

describe('an empty range field', () => {
  it('names its two inputs, unless it has a placeholder', async () => {
    const field = await mountRange();
    const placeholders = () => parts(field, 'input').map((input) => input.placeholder);
    expect(placeholders()).to.eql(['Start date', 'End date']);
    await settled(Object.assign(field, { placeholder: 'Add date' }));
    expect(placeholders()).to.eql(['Add date', 'Add date']);
  });
});
