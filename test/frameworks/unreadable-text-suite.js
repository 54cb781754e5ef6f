import { it } from 'node:test';
import { openBooking } from './booking-suite.js';
import { INPUT } from './user.js';

/** A field with unreadable text has an empty value, so a binding can easily see nothing to do. */
export function unreadableTextSuite(visit, path) {
  it('clears unreadable text that was typed while the model was null', async () => {
    const user = await openBooking(visit, path);
    for (const text of ['soon', 'later']) {
      await user.click('#clear');
      await user.sees(INPUT, 'value', '');
      await user.type(text);
      await user.leave();
      await user.sees(INPUT, 'value', text);
    }
    await user.click('#clear');
    await user.sees(INPUT, 'value', '');
    await user.sees('day-field', 'validationMessage', 'Choose a date.');
  });

  it('resets unreadable text', async () => {
    const user = await openBooking(visit, path);
    await user.type('soon');
    await user.click('#restart');
    await user.sees(INPUT, 'value', '03/02/2026');
    await user.sees('day-field', 'validationMessage', '');
  });
}
