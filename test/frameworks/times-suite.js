import { it } from 'node:test';
import { INPUT } from './user.js';

/**
 * `open` gives the user of a page in Tokyo's time zone. Its picker lists times and is bound to a
 * `Date`, which `#later` moves on by half an hour. Its field is bound to a string.
 */
export function timesSuite(open) {
  it('keeps a time in a Date, and gives no time to a day that has none', async () => {
    const user = await open();
    await user.sees('day-picker', 'value', '2026-03-10T09:00');
    await user.pick('2026-03-14');
    await user.sees('day-picker', 'value', '2026-03-14');
    await user.click('day-picker >>> [data-time="10:30"]');
    await user.sees('#date', 'textContent', '2026-03-14T01:30:00.000Z');
    await user.click('#later');
    await user.sees('day-picker', 'value', '2026-03-14T11:00');
  });

  it('keeps a typed time in a string', async () => {
    const user = await open();
    await user.type('4/7/2026 2:30 pm');
    await user.sees(INPUT, 'value', '4/7/2026 2:30 pm');
    await user.leave();
    await user.sees('#text', 'textContent', '2026-04-07T14:30');
    await user.sees(INPUT, 'value', '04/07/2026, 2:30 PM');
  });
}
