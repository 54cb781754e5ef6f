import { beforeEach, it } from 'node:test';
import { stateIs } from './angular-control-suite.js';
import { openBooking } from './booking-suite.js';

const inputOf = (id) => `#${id} >>> input`;

export function datesSuite(visit) {
  let user;
  beforeEach(async () => (user = await openBooking(visit, 'index.html?dates')));

  it('keeps a range as Dates', async () => {
    await user.pick('2026-03-16', '2026-03-18');
    await user.sees('#stay-model', 'textContent', 'Mon Mar 16 2026 to Wed Mar 18 2026');
  });

  for (const id of ['reactive', 'template', 'signals', 'mirrored']) {
    const modelIs = (expected) => user.sees(`#${id}-model`, 'textContent', expected);

    it(`gives the ${id} control a Date, or null while it keeps unreadable text`, async () => {
      await user.type('april 7 2026', inputOf(id));
      await modelIs('Tue Apr 07 2026');
      await user.page.keyboard.type(' or so');
      await modelIs('null');
      await user.leave();
      await user.sees(inputOf(id), 'value', 'april 7 2026 or so');
      await stateIs(user, `#${id}`, ['dirty', 'touched', 'invalid']);
    });

    it(`clears unreadable text on a reset of the ${id} control, which was null all along`, async () => {
      await user.type('soon', inputOf(id));
      await stateIs(user, `#${id}`, ['dirty', 'invalid']);
      await user.leave();
      await user.click(`#${id}-reset`);
      await user.sees(inputOf(id), 'value', '');
      await stateIs(user, `#${id}`, []);
    });
  }

  it('holds the error back with the value, under updateOn', async () => {
    const before = Number(await user.page.$eval('#emissions', (line) => line.textContent));
    await user.type('soon', inputOf('on-blur'));
    await stateIs(user, '#on-blur', []);
    await user.leave();
    await stateIs(user, '#on-blur', ['dirty', 'touched', 'invalid']);
    await user.sees('#emissions', 'textContent', String(before + 1));
  });

  it("looks invalid for an error of the app's own validator", async () => {
    await user.sees(inputOf('needed'), 'ariaInvalid', null);
    await user.click('#touch');
    await user.sees(inputOf('needed'), 'ariaInvalid', 'true');
    await user.type('4/7/2026', inputOf('needed'));
    await user.sees(inputOf('needed'), 'ariaInvalid', null);
  });

  it('passes inputs on with no form control', async () => {
    await user.sees('#unbound', 'value', '2026-03-02');
    await user.sees('#unbound', 'numberOfMonths', 2);
    await user.sees('#unbound', 'readOnly', true);
  });
}
