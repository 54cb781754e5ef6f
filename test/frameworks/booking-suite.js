import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { dayButton, INPUT, TRIGGER, userOf } from './user.js';

export const INITIAL = { stay: '2026-03-09/2026-03-11', due: '2026-03-02' };

/** Opens a booking form, and waits until its framework has given the elements their values. */
export async function openBooking(visit, path) {
  const user = userOf(await visit(path));
  await user.page.waitForSelector(`${dayButton('2026-03-09')}[part~=selected]`);
  return user;
}

const CODES = { required: 'required', unavailable: 'unavailable' };

/** What every app's form must do. `errors` is what it shows, and `prefix` what its names start with. */
export function bookingSuite(visit, path, { errors = CODES, prefix = '' } = {}) {
  let user;
  beforeEach(async () => (user = await openBooking(visit, path)));

  const modelIs = (expected) =>
    user.eventually(
      () => user.page.$eval('#model', (pre) => JSON.parse(pre.textContent)),
      expected,
    );

  async function bothAre(booking) {
    await modelIs(booking);
    await user.sees('day-picker', 'value', booking.stay ?? '');
    await user.sees('day-field', 'value', booking.due ?? '');
  }

  it('starts with the model, in the elements and in the form data', async () => {
    await bothAre(INITIAL);
    await user.sees(INPUT, 'value', '03/02/2026');
    const data = await user.page.$eval('form', (form) => Object.fromEntries(new FormData(form)));
    assert.deepEqual(data, { [`${prefix}stay`]: INITIAL.stay, [`${prefix}due`]: INITIAL.due });
  });

  it('takes a clicked range into the model, and hears each select once', async () => {
    await user.pick('2026-03-16', '2026-03-18');
    await bothAre({ ...INITIAL, stay: '2026-03-16/2026-03-18' });
    await user.sees('#heard', 'textContent', '2026-03-16/\n2026-03-16/2026-03-18');
  });

  it('takes a typed date into the model, and leaves the text alone meanwhile', async () => {
    await user.type('april 7 2026');
    await user.sees(INPUT, 'value', 'april 7 2026');
    await user.leave();
    await bothAre({ ...INITIAL, due: '2026-04-07' });
    await user.sees(INPUT, 'value', '04/07/2026');
  });

  it('keeps text that cannot be read', async () => {
    await user.click(INPUT);
    await user.page.keyboard.press('End');
    await user.page.keyboard.type(' soon');
    await user.leave();
    await bothAre({ ...INITIAL, due: '' });
    await user.sees(INPUT, 'value', '03/02/2026 soon');
  });

  it('takes a date from the popup into the model', async () => {
    await user.click(TRIGGER);
    await user.click(dayButton('2026-03-05', 'day-field'));
    await bothAre({ ...INITIAL, due: '2026-03-05' });
  });

  it('shows a new model, and fires no select for it', async () => {
    await user.click('#suggest');
    await bothAre({ stay: '2026-06-15/2026-06-19', due: '2026-06-01' });
    await user.sees('day-picker', 'month', '2026-06-01');
    await user.sees(INPUT, 'value', '06/01/2026');
    await user.sees('#heard', 'textContent', '');
  });

  it('clears with null', async () => {
    await user.click('#clear');
    await bothAre({ stay: null, due: null });
    await user.sees(INPUT, 'value', '');
    await user.sees('#error', 'textContent', errors.required);
  });

  it('clears text that cannot be read', async () => {
    await user.type('soon');
    await user.leave();
    await user.click('#clear');
    await bothAre({ stay: null, due: null });
    await user.sees(INPUT, 'value', '');
  });

  it('resets', async () => {
    await user.pick('2026-03-16', '2026-03-18');
    await user.type('4/7/2026');
    await user.click('#restart');
    await bothAre(INITIAL);
    await user.sees(INPUT, 'value', '03/02/2026');
  });

  it('disables and enables, and the Matcher survives', async () => {
    await user.click('#lock');
    await user.sees(INPUT, 'disabled', true);
    await user.pick('2026-03-16');
    await user.sees('day-picker', 'value', INITIAL.stay);

    await user.click('#lock');
    await user.sees(INPUT, 'disabled', false);
    await user.pick('2026-03-15', '2026-03-17', '2026-03-18');
    await bothAre({ ...INITIAL, stay: '2026-03-17/2026-03-18' });
  });

  it('shows a validation error until it is mended', async () => {
    await user.type('3/15/2026');
    await user.leave();
    await user.sees('#error', 'textContent', errors.unavailable);
    await user.sees('day-field', 'validationMessage', 'March 15, 2026 is not available.');
    await user.type('3/16/2026');
    await user.leave();
    await user.sees('#error', 'textContent', '');
  });

  it('shows slotted content in its day, where a click selects the day', async () => {
    const day = await user.page.$eval(
      'small',
      (small) => small.assignedSlot.closest('td').querySelector('button').dataset.date,
    );
    assert.equal(day, '2026-03-14');
    await user.click('small');
    await user.sees('day-picker', 'value', '2026-03-14/');
  });
}
