import { describe, it } from 'node:test';
import { bookingSuite, openBooking } from './booking-suite.js';
import { scheduleSuite } from './schedule-suite.js';
import { unreadableTextSuite } from './unreadable-text-suite.js';
import { useApp } from './visit.js';

describe('Vue, with v-model', () => bookingSuite(useApp('vue'), 'index.html'));

describe('Vue', () => {
  const visit = useApp('vue');
  unreadableTextSuite(visit, 'index.html');

  it('binds Dates with :selected and @select', async () => {
    const user = await openBooking(visit, 'index.html?dates');
    await user.pick('2026-03-16', '2026-03-18');
    await user.sees('#days', 'textContent', '16 to 18');
    await user.sees('day-picker', 'value', '2026-03-16/2026-03-18');
  });
});

describe('Vue, with a schedule', () => scheduleSuite(useApp('vue')));
