import { expect } from '@open-wc/testing';
import { byId, focusedPart, submissionsOf } from '../field/support.js';
import { click } from '../support/input.js';
import { listen, settled } from '../support/page.js';
import { describeBoth, flagsOf, isField, mountInForm, pick, shownDays } from './support.js';

const RANGE = 'mode="range" value="2026-06-08/2026-06-12"';

function itJudges(tag, [attributes, flag, message]) {
  it(`is ${flag} with ${attributes}`, async () => {
    const control = await mountInForm(tag, attributes);
    expect(flagsOf(control)).to.eql([flag]);
    expect(control.validationMessage).to.include(message);
    expect([control.matches(':invalid'), control.form.checkValidity()]).to.eql([true, false]);
    expect(control.value).to.equal(control.defaultValue);
  });
}

const statesOf = (control) =>
  ['empty', 'open-range', 'user-invalid'].filter((state) => control.matches(`:state(${state})`));

describeBoth('validity', (tag) => {
  for (const row of [
    ['required', 'valueMissing', 'Choose a date.'],
    ['mode="range" value="2026-06-08/"', 'valueMissing', 'Choose an end date.'],
    ['value="2026-06-09" min="today"', 'rangeUnderflow', 'The earliest date is June 10, 2026.'],
    ['value="2026-06-11" max="today"', 'rangeOverflow', 'The latest date is June 10, 2026.'],
    ['value="2026-06-13" disabled-days="sat"', 'badInput', 'June 13, 2026 is not available.'],
    [`${RANGE} min-nights="5"`, 'tooShort', 'Choose at least 5 nights.'],
    [`${RANGE} max-nights="1"`, 'tooLong', 'Choose at most 1 night.'],
    [`${RANGE} disabled-days="2026-06-10" exclude-disabled`, 'badInput', 'is not available.'],
    ['mode="range" value="2026-06-12/2026-06-08"', 'badInput', 'before the start date.'],
  ]) {
    itJudges(tag, row);
  }

  for (const attributes of [
    'value="2026-06-10" min="today" max="today" required',
    'mode="range" min-nights="2"',
    `${RANGE} min-nights="4" max-nights="4" disabled-days="2026-06-10"`,
    `${RANGE} disabled-days="2026-06-12" exclude-disabled allow-disabled-end`,
  ]) {
    it(`is valid with ${attributes}`, async () => {
      const control = await mountInForm(tag, attributes);
      expect([...flagsOf(control), control.validationMessage]).to.eql(['valid', '']);
    });
  }

  it('ignores the time of day', async () => {
    const control = await mountInForm(tag, 'max="2018-01-31"');
    control.selected = new Date(2018, 0, 31, 12, 43);
    expect([control.value, ...flagsOf(control)]).to.eql(['2018-01-31', 'valid']);
  });

  it('is judged anew before a setter returns, and still shows the value', async () => {
    const control = await mountInForm(tag, 'value="2026-06-12"');
    control.max = '2026-06-11';
    expect(control.form.matches(':invalid')).to.equal(true);
    expect(await shownDays(control)).to.eql(['2026-06-12']);
    control.value = '2026-06-11';
    expect(control.form.matches(':invalid')).to.equal(false);
  });

  it('asks a function again on requestUpdate()', async () => {
    const booked = new Set();
    const control = await mountInForm(tag, 'value="2026-06-12"', {
      disabledDays: (date, day) => booked.has(day),
    });
    booked.add('2026-06-12');
    control.requestUpdate();
    expect(flagsOf(control)).to.eql(['badInput']);
  });

  it('is known before the element is in a page', () => {
    const control = Object.assign(document.createElement(tag), { required: true });
    expect([control.checkValidity(), ...flagsOf(control)]).to.eql([false, 'valueMissing']);
  });

  it('blocks a submit when required and empty, and takes focus', async () => {
    const control = await mountInForm(tag, 'required');
    const submissions = submissionsOf(control.form);
    const events = listen(control, 'invalid');
    await click(byId('send'));
    expect([submissions.length, events.length]).to.eql([0, 1]);
    expect(focusedPart(control)).to.equal(isField(control) ? 'input' : 'day');
    await pick(control, '2026-06-12');
    await click(byId('send'));
    expect(submissions).to.eql([[['d', '2026-06-12']]]);
  });

  it('takes focus on a failed submit after its view has changed', async () => {
    const control = await mountInForm(tag, 'required');
    Object.assign(control, { mode: 'range', month: '2027-02', numberOfMonths: 2 });
    await settled(control);
    await click(byId('send'));
    expect(focusedPart(control)).to.equal(isField(control) ? 'start' : 'day');
  });

  it('fires invalid from checkValidity(), and takes focus only in reportValidity()', async () => {
    const control = await mountInForm(tag, 'required');
    const events = listen(control, 'invalid');
    expect([control.checkValidity(), events.length]).to.eql([false, 1]);
    expect([document.activeElement.id, ...statesOf(control)]).to.eql(['', 'empty']);
    expect([control.reportValidity(), events.length]).to.eql([false, 2]);
    expect(document.activeElement.closest('#control')).to.equal(control);
  });

  it('keeps a custom message through new values and a reset, until it is cleared', async () => {
    const control = await mountInForm(tag, 'required');
    control.setCustomValidity('Fully booked.');
    expect(flagsOf(control)).to.have.members(['valueMissing', 'customError']);
    await pick(control, '2026-06-12');
    expect(flagsOf(control)).to.eql(['customError']);
    control.form.reset();
    expect(control.validationMessage).to.equal('Fully booked.');
    control.setCustomValidity('');
    expect(control.validationMessage).to.equal('Choose a date.');
  });

  it('takes its message from messages', async () => {
    const control = await mountInForm(tag, 'value="2026-06-01" min="today"');
    control.messages = { tooEarly: 'Not before {date}!' };
    expect(control.validationMessage).to.equal('Not before June 10, 2026!');
  });

  it('stays invalid when its message is silenced, or its language has none', async () => {
    for (const properties of [{ messages: { required: '' } }, { locale: 'th' }]) {
      const control = await mountInForm(tag, 'required', properties);
      expect(flagsOf(control)).to.eql(['valueMissing']);
      expect(control.validationMessage).not.to.equal('');
    }
  });
});

describe('<day-picker> validity of several days', () => {
  const DAYS = 'mode="multiple" value="2026-06-08 2026-06-12"';
  itJudges('day-picker', [`${DAYS} min-count="3"`, 'tooShort', 'Choose at least 3 dates.']);
  itJudges('day-picker', [`${DAYS} max-count="1"`, 'tooLong', 'Choose at most 1 date.']);
});

describeBoth('states', (tag) => {
  it('go from empty through open-range to none', async () => {
    const control = await mountInForm(tag, 'mode="range" required');
    expect(statesOf(control)).to.eql(['empty']);
    await pick(control, '2026-06-12');
    expect(statesOf(control)).to.eql(['open-range']);
    await pick(control, '2026-06-15');
    expect(statesOf(control)).to.eql([]);
  });

  it('include user-invalid from a failed submit until a reset', async () => {
    const control = await mountInForm(tag, 'required');
    await click(byId('send'));
    expect(statesOf(control)).to.eql(['empty', 'user-invalid']);
    control.form.reset();
    expect(statesOf(control)).to.eql(['empty']);
  });

  it('include user-invalid for a choice that the app refuses, not for its own value', async () => {
    const control = await mountInForm(tag, 'value="2026-06-13" disabled-days="sat"');
    expect(statesOf(control)).to.eql([]);
    await pick(control, '2026-06-12');
    control.setCustomValidity('Fully booked.');
    expect(statesOf(control)).to.eql(['user-invalid']);
    control.disabled = true;
    expect(statesOf(control)).to.eql([]);
  });

  // Apps call this on each keystroke elsewhere in the form, to enable its button.
  it("do not include user-invalid after the form's checkValidity()", async () => {
    const control = await mountInForm(tag, 'required');
    expect(control.form.checkValidity()).to.equal(false);
    expect(statesOf(await settled(control))).to.eql(['empty']);
  });
});
