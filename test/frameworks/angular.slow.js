import { describe, it } from 'node:test';
import { bookingSuite, openBooking } from './booking-suite.js';
import { scheduleSuite } from './schedule-suite.js';
import { dayButton, INPUT, NEXT, TRIGGER } from './user.js';
import { useApp } from './visit.js';

const FORMS = { 'reactive forms': 'index.html', ngModel: 'index.html?ng-model' };

for (const [kind, path] of Object.entries(FORMS)) {
  describe(`Angular, with ${kind}`, () => {
    const visit = useApp('angular');
    bookingSuite(visit, path);

    const stateIs = (user, tag, expected) =>
      user.eventually(
        () =>
          user.page.$eval(tag, ({ classList }) =>
            ['dirty', 'touched', 'invalid'].filter((state) => classList.contains(`ng-${state}`)),
          ),
        expected,
      );

    it('makes the picker dirty by a choice, and touched by leaving', async () => {
      const user = await openBooking(visit, path);
      await user.click(NEXT);
      await stateIs(user, 'day-picker', []);
      await user.pick('2026-04-07');
      await user.page.keyboard.press('PageDown');
      await user.sees('day-picker', 'month', '2026-05-01');
      await stateIs(user, 'day-picker', ['dirty']);
      await user.leave();
      await stateIs(user, 'day-picker', ['dirty', 'touched']);
      await user.click('#restart');
      await stateIs(user, 'day-picker', []);
    });

    it('does not take a visit to the popup for leaving the field', async () => {
      const user = await openBooking(visit, path);
      await user.click(TRIGGER);
      await stateIs(user, 'day-field', []);
      await user.click(dayButton('2026-03-05', 'day-field'));
      await stateIs(user, 'day-field', ['dirty']);
      await user.leave();
      await stateIs(user, 'day-field', ['dirty', 'touched']);
    });

    it('makes the field dirty by typing, and invalid by its validator', async () => {
      const user = await openBooking(visit, path);
      await user.click(INPUT);
      await stateIs(user, 'day-field', []);
      await user.type('3/15/2026');
      await stateIs(user, 'day-field', ['dirty', 'invalid']);
      await user.leave();
      await stateIs(user, 'day-field', ['dirty', 'touched', 'invalid']);
    });

    it('stays pristine when the model changes', async () => {
      const user = await openBooking(visit, path);
      await user.click('#suggest');
      await user.sees('day-field', 'value', '2026-06-01');
      await stateIs(user, 'day-field', []);
      await stateIs(user, 'day-picker', []);
    });
  });
}

describe('Angular, with a schedule', () => scheduleSuite(useApp('angular')));
