import { it } from 'node:test';
import { openBooking } from './booking-suite.js';
import { INPUT } from './user.js';

const TOO_EARLY = 'The earliest date is March 4, 2026.';

export const stateIs = (user, selector, expected) =>
  user.eventually(
    () =>
      user.page.$eval(selector, ({ classList }) =>
        ['dirty', 'touched', 'invalid'].filter((state) => classList.contains(`ng-${state}`)),
      ),
    expected,
  );

const showsError = (user, expected) =>
  user.eventually(
    () =>
      user.page.$eval(
        'day-field',
        ({ shadowRoot }) => shadowRoot.querySelector('[part~=error]')?.textContent.trim() ?? '',
      ),
    expected,
  );

/** What the directives do for a control, in every kind of form. */
export function controlSuite(visit, path) {
  it('makes the control invalid by a date before min', async () => {
    const user = await openBooking(visit, path);
    await user.type('2/27/2026');
    await stateIs(user, 'day-field', ['dirty', 'invalid']);
    await user.sees('#error', 'textContent', 'The earliest date is March 1, 2026.');
  });

  it('makes an empty control dirty and invalid by unreadable text', async () => {
    const user = await openBooking(visit, path);
    await user.click('#clear');
    await user.type('soon');
    await stateIs(user, 'day-field', ['dirty', 'invalid']);
    await user.leave();
    const message = await user.page.$eval('day-field', (field) => field.validationMessage);
    await user.eventually(
      () => user.page.$eval('#error', (line, text) => line.textContent.includes(text), message),
      true,
    );
  });

  it('follows a new min, and shows the error only once the control is touched', async () => {
    const user = await openBooking(visit, path);
    await user.click('#postpone');
    await stateIs(user, 'day-field', ['invalid']);
    await user.sees('#error', 'textContent', TOO_EARLY);
    await showsError(user, '');

    await user.click('#check');
    await showsError(user, TOO_EARLY);
    await user.eventually(() => user.page.evaluate(() => document.activeElement.id), 'check');

    await user.click('#restart');
    await showsError(user, '');
    await stateIs(user, 'day-field', ['invalid']);
  });

  it('goes on showing errors while the control is touched', async () => {
    const user = await openBooking(visit, path);
    await user.click('#check');
    await user.click('#clear');
    await showsError(user, 'Choose a date.');
  });

  it('shows no new error while the user types in a touched control', async () => {
    const user = await openBooking(visit, path);
    await user.click('#check');
    await user.type('3/');
    await stateIs(user, 'day-field', ['dirty', 'touched', 'invalid']);
    await showsError(user, '');
  });

  it('drops the error while the control is disabled', async () => {
    const user = await openBooking(visit, path);
    await user.click('#postpone');
    await user.click('#lock');
    await user.sees(INPUT, 'disabled', true);
    await stateIs(user, 'day-field', []);
    await user.click('#lock');
    await stateIs(user, 'day-field', ['invalid']);
  });

  it('takes an error from setCustomValidity()', async () => {
    const user = await openBooking(visit, path);
    await user.page.$eval('day-field', (field) => field.setCustomValidity('Sold out.'));
    await user.sees('#error', 'textContent', 'Sold out.');
    await stateIs(user, 'day-field', ['invalid']);
  });
}
