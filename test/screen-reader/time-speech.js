import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertSaidOnce, describeByEar } from './listener.js';

describeByEar('A time of day', (open) => {
  it('lets an appointment be booked from the slots of a server', async () => {
    const orca = await open(`<form onsubmit="return !(sent.value = 'Booked ' + slot.value)">
      <label for="slot">Appointment</label>
      <day-field id="slot" granularity="minute" time-layout="list" with-offset required
        now="2027-03-01T08:00" min="now" time-zone="Europe/London"
        availability-src="/api/appointments?zone=Europe/London"></day-field>
      <button>Book</button><output id="sent" aria-live="polite"></output></form>`);
    assertSaidOnce(await orca.press('Tab'), 'Appointment', 'For example');
    assertSaidOnce(await orca.press('Tab'), 'Choose date and time');
    assertSaidOnce(await orca.press('Return'), 'Monday, March 1, 2027');
    await orca.press('Right');
    assertSaidOnce(await orca.press('Return'), 'Selected March 2, 2027. Choose a time.');

    assertSaidOnce(await orca.press('Tab'), 'Time, Tuesday, March 2, 2027', '8:00 AM');
    assertSaidOnce(await orca.press('Down'), '8:30 AM');
    assert.match(await orca.press('Return'), /Change date, March 2, 2027\D+8:30 AM/);
    assertSaidOnce(await orca.press('Tab', 'Return'), 'Booked 2027-03-02T08:30+00:00');
  });

  it('names a time input, and says each new time and each error', async () => {
    const orca = await open(`<day-picker aria-label="Pickup" granularity="minute" time-step="15"
      hide-navigation value="2027-03-05T14:30"></day-picker>`);
    await orca.press('Tab');
    assertSaidOnce(await orca.press('Tab'), 'Time', '2:30 PM');
    assert.match(await orca.press('Up'), /Selected March 5, 2027\D+2:45 PM/);
    assertSaidOnce(await orca.press('ctrl+a', '2', '5', 'Return'), 'There is no such hour.');
  });
});
