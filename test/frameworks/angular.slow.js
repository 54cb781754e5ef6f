import { describe, it } from 'node:test';
import { controlSuite, stateIs } from './angular-control-suite.js';
import { datesSuite } from './angular-dates-suite.js';
import { materialSuite } from './angular-material-suite.js';
import { packageSuite } from './angular-package-suite.js';
import { bookingSuite, openBooking } from './booking-suite.js';
import { scheduleSuite } from './schedule-suite.js';
import { unreadableTextSuite } from './unreadable-text-suite.js';
import { dayButton, INPUT, NEXT, TRIGGER, userOf } from './user.js';
import { itCompilesTheManual } from './snippets.js';
import { timesSuite } from './times-suite.js';
import { useApp } from './visit.js';

const errors = { required: 'Choose a date.', unavailable: 'March 15, 2026 is not available.' };

const FORMS = {
  'reactive forms': { path: 'index.html', errors },
  ngModel: { path: 'index.html?ng-model', errors },
  'Signal Forms': { path: 'index.html?signals', errors, prefix: 'booking.' },
  'ngDefaultControl and a schema': { path: 'index.html?bare', isBare: true },
};

describe('Angular, with Date models', () => datesSuite(useApp('angular')));
describe('Angular, in mat-form-field', () => materialSuite(useApp('angular')));
describe('Angular, with availability from a server', () => {
  const visit = useApp('angular');

  for (const kind of ['reactive', 'template', 'signals']) {
    it(`makes the ${kind} control wait for the answer, and then judges it`, async () => {
      const user = userOf(await visit('index.html?availability'));
      const errorsAre = (text) => user.sees(`#${kind}-errors`, 'textContent', text);
      await user.type('3/15/2026\t', `#${kind} >>> input`);
      await errorsAre('checking');
      await user.click('#answer');
      await errorsAre('badInput');
      await user.type('3/16/2026\t', `#${kind} >>> input`);
      await errorsAre('');
      await user.page.$eval(`#${kind}`, (field) => field.clear());
      await user.sees(`#${kind}-model`, 'textContent', '');
    });
  }
});
describe('Angular, the package', packageSuite);

for (const [kind, { path, isBare, ...options }] of Object.entries(FORMS)) {
  describe(`Angular, with ${kind}`, () => {
    const visit = useApp('angular');
    describe('a booking', () => bookingSuite(visit, path, options));
    unreadableTextSuite(visit, path);
    if (!isBare) controlSuite(visit, path);

    // Only the directives tell the control that a range lacks its end.
    const openRange = isBare ? [] : ['invalid'];

    it('makes the picker dirty by a choice, and touched by leaving', async () => {
      const user = await openBooking(visit, path);
      await user.click(NEXT);
      await stateIs(user, 'day-picker', []);
      await user.pick('2026-04-07');
      await user.page.keyboard.press('PageDown');
      await user.sees('day-picker', 'month', '2026-05-01');
      await stateIs(user, 'day-picker', ['dirty', ...openRange]);
      await user.leave();
      await stateIs(user, 'day-picker', ['dirty', 'touched', ...openRange]);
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

itCompilesTheManual('angular');

describe('Angular, with times', () => {
  const visit = useApp('angular');
  timesSuite(async () => userOf(await visit('index.html?times')));
});
