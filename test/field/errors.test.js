import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { day, formEntries, part, settled, spoken } from '../support/page.js';
import { byId, enter, errorOf, leave, mountField, open, retype, texts } from './support.js';

describe("a field's errors", () => {
  for (const [typed, cause] of [
    ['soon', 'This is not a date.'],
    ['2/30/2026', /^February( 2026)? has 28 days\./],
    ['14/3/2026', 'The month comes before the day here.'],
    ['Mon 3/14/2026', 'That date is a Saturday.'],
    ['March 2026', 'The day is missing.'],
  ]) {
    it(`keeps "${typed}", and shows and speaks the cause with an example`, async () => {
      const field = await mountField('value="2026-06-15"');
      await enter(field, typed);
      expect([field.value, ...texts(field), field.validity.badInput]).to.eql(['', typed, true]);
      expect(formEntries(field.form)).to.eql([['arrival', '']]);
      expect(errorOf(field))[cause.test ? 'match' : 'include'](cause);
      expect(errorOf(field)).to.match(/For example, \d\d\/\d\d\/2026/);
      expect([spoken(field), field.validationMessage]).to.eql([errorOf(field), errorOf(field)]);
    });
  }

  for (const [rule, typed, value, error] of [
    ['min="2027-05-03"', '5/2/2027', '2027-05-02', 'The earliest date is May 3, 2027.'],
    ['max="today"', '6/11/2026', '2026-06-11', 'The latest date is June 10, 2026.'],
    ['disabled-days="sat"', '6/13/2026', '2026-06-13', 'June 13, 2026 is not available.'],
  ]) {
    it(`keeps a date that breaks ${rule}, and names the rule`, async () => {
      const field = await mountField(rule);
      await enter(field, typed);
      expect(field.value).to.equal(value);
      expect(errorOf(field)).to.include(error);
      expect(spoken(field)).to.include(error);
    });
  }

  it('gives an example that is within the bounds', async () => {
    const field = await mountField('min="1990-02-03" max="1990-02-10"');
    await enter(field, 'soon');
    await enter(field, errorOf(field).match(/[\d/]{10}/)[0]);
    expect([field.value.slice(0, 7), errorOf(field)]).to.eql(['1990-02', '']);
  });

  it('neither shows nor speaks an error during typing', async () => {
    const field = await mountField('required');
    await retype(field, 'ju');
    expect([errorOf(field), spoken(field)]).to.eql(['', '']);
    expect(field.matches(':state(user-invalid)')).to.equal(false);
  });

  it('shows no error while a good date is being replaced', async () => {
    const field = await mountField();
    await enter(field, '6/15');
    await retype(field, 'ju');
    expect([errorOf(field), part(field, 'input').ariaInvalid]).to.eql(['', null]);
    expect(field.matches(':state(user-invalid)')).to.equal(false);
  });

  it('takes the error away as soon as the text is right', async () => {
    const field = await mountField();
    await enter(field, '6/');
    await click(part(field, 'input'));
    await press('End');
    await type('5');
    expect([errorOf(field), part(field, 'input').ariaInvalid]).to.eql(['', null]);
  });

  it('speaks the error again after a second wrong try', async () => {
    const field = await mountField();
    const region = field.shadowRoot.querySelector('[aria-live]');
    await enter(field, 'soon');
    const first = region.textContent;
    await enter(field, 'later');
    // A live region is spoken only when its text changes.
    expect(region.textContent).to.include('This is not a date.').and.not.equal(first);
  });

  it('shows no error in a required field until the user has been there', async () => {
    const field = await mountField('required');
    expect(errorOf(field)).to.equal('');
    await click(byId('send'));
    expect(errorOf(field)).to.equal('Choose a date.');
  });

  it('shows no error on the way to the calendar', async () => {
    const field = await mountField('required');
    await click(part(field, 'input'));
    await press('Tab', 'Enter');
    expect([field.open, errorOf(field), spoken(field)]).to.eql([true, '', '']);
  });

  it('shows the error when a required date is deleted', async () => {
    const field = await mountField('required value="2026-06-15"');
    await enter(field, '');
    expect(errorOf(field)).to.equal('Choose a date.');
  });

  it('shows the error when a script submits in the middle of typing', async () => {
    const field = await mountField();
    await retype(field, 'soon');
    field.form.requestSubmit();
    await settled(field);
    expect(errorOf(field)).to.include('This is not a date.');
  });

  it("shows and speaks the app's own message", async () => {
    const field = await mountField();
    field.addEventListener('change', () => field.setCustomValidity('Fully booked.'));
    await enter(field, '6/15');
    expect([errorOf(field), spoken(field)]).to.eql(['Fully booked.', 'Fully booked.']);
    field.setCustomValidity('');
    await settled(field);
    expect(errorOf(field)).to.equal('');
  });

  it('takes its sentences from messages', async () => {
    const messages = { notADate: 'Eh?', example: 'Try {date}' };
    const field = await mountField('', { messages });
    await enter(field, 'soon');
    expect(errorOf(field)).to.match(/^Eh\? Try [\d/]{10}$/);
  });

  it('drops the error when the rule is lifted', async () => {
    const field = await mountField('max="today"');
    await enter(field, '6/15/2026');
    field.max = null;
    await settled(field);
    expect(errorOf(field)).to.equal('');
  });

  for (const [way, clear] of [
    ['value = null', (field) => (field.value = null)],
    ['selected = null', (field) => (field.selected = null)],
    ['a reset', (field) => field.form.reset()],
  ]) {
    it(`clears unreadable text and its error by ${way}`, async () => {
      const field = await mountField();
      await enter(field, 'soon');
      clear(field);
      expect(field.validity.valid).to.equal(true);
      await settled(field);
      // A screen reader's cursor can still find what is left in the live region.
      expect([...texts(field), errorOf(field), spoken(field)]).to.eql(['', '', '']);
    });
  }

  it('keeps unreadable text when the empty value is written back', async () => {
    const field = await mountField();
    await enter(field, 'soon');
    Object.assign(field, { value: '', selected: undefined });
    await settled(field);
    expect([...texts(field), field.validity.badInput]).to.eql(['soon', true]);
  });

  it('replaces unreadable text with a day from the calendar', async () => {
    const field = await mountField();
    await enter(field, 'soon');
    await open(field);
    await click(day(field, '2026-06-12'));
    await leave(field);
    expect([...texts(field), errorOf(field)]).to.eql(['06/12/2026', '']);
  });

  it('gives an early year four digits in its example, so that the example can be typed', async () => {
    const field = await mountField('min="0040-01-01" max="0040-03-31"');
    await enter(field, 'soon');
    expect(errorOf(field)).to.equal('This is not a date. For example, 03/31/0040');
  });
});

describe('text that another locale can read', () => {
  it('is read anew when the user next leaves the input', async () => {
    const field = await mountField();
    await enter(field, '14/3/2026');
    field.locale = 'en-GB';
    await click(part(field, 'input'));
    await leave(field);
    expect([field.value, errorOf(field)]).to.eql(['2026-03-14', '']);
  });
});
