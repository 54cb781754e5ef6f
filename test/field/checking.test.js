import { expect } from '@open-wc/testing';
import { part, settled, spoken } from '../support/page.js';
import { until } from '../support/waiting.js';
import { enter, errorOf, mountField } from './support.js';

async function mountWaiting(attributes, content) {
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  return [await mountField(attributes, { availability: () => answered }, content), answer];
}

describe('a typed date that waits for its availability', () => {
  for (const [kind, content] of [
    ['built-in', ''],
    ["page's own", '<input type="date">'],
  ]) {
    it(`blocks the form without looking wrong, in the ${kind} input`, async () => {
      const [field, answer] = await mountWaiting('', content);
      await enter(field, '8/14/2026');
      const input = part(field, 'input');
      expect([field.validity.valid, errorOf(field), input.ariaInvalid]).to.eql([false, '', null]);
      expect([field.matches(':state(user-invalid)'), input.matches(':invalid')]).to.eql([
        false,
        false,
      ]);
      expect([part(field, 'checking').textContent, spoken(field)]).to.eql([
        field.validationMessage,
        field.validationMessage,
      ]);

      answer([{ days: '2026-08-14', disabled: true }]);
      await until(() => errorOf(field), 'No error came');
      expect(errorOf(field)).to.include('August 14, 2026');
      expect([input.ariaInvalid, part(field, 'hint').textContent]).to.eql(['true', 'MM/DD/YYYY']);
    });
  }

  it('marks the start input if a range may not start on its day', async () => {
    const availability = [{ days: '2026-08-14', noStart: true }];
    const field = await mountField('mode="range"', { availability });
    await enter(field, '8/14/2026 - 8/20/2026', 'start');
    await settled(field);
    expect([part(field, 'start').ariaInvalid, part(field, 'end').ariaInvalid]).to.eql([
      'true',
      null,
    ]);
  });
});
