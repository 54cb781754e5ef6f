import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertSaidOnce, describeByEar } from './listener.js';

const EVENTS = [
  { id: 1, title: 'Dentist', start: '2026-03-04T09:00', end: '2026-03-04T10:00' },
  { id: 2, title: 'Review', start: '2026-03-05T14:00', end: '2026-03-05T15:00' },
];

/** Its page adds an event for each selection. */
const schedule = (view, attributes = 'hide-toolbar') => `
  <script src="/dist/day-schedule.min.js"></script>
  <day-schedule id="plan" aria-label="Bookings" view="${view}" now="2026-03-02T08:00" ${attributes}
    editable selectable events='${JSON.stringify(EVENTS)}'></day-schedule>
  <script>
    plan.addEventListener('select', ({ detail: { start, end } }) => {
      plan.events = [...plan.events, { id: 'new', title: 'Haircut', start, end }];
    });
  </script>`;

/** Each save waits until F8 makes it fail. */
export const FAILS_ON_F8 = `
  <script>
    let fail;
    for (const type of ['eventchange', 'eventdelete'])
      addEventListener(type, ({ detail }) => detail.waitUntil(new Promise((_, reject) => (fail = reject))));
    addEventListener('keydown', ({ key }) => key === 'F8' && fail());
  </script>`;

describeByEar('The schedule', (open) => {
  it('lets an event be created, moved to another day and resized', async () => {
    const orca = await open(schedule('week'));
    assertSaidOnce(await orca.press('Tab'), 'Bookings', 'Monday, March 2, 2026, 9:00 AM, today');
    assertSaidOnce(await orca.press('Right'), 'Tuesday, March 3, 2026, 9:00 AM');
    assertSaidOnce(await orca.press('shift+Down'), '9:00 AM to 10:00 AM');
    assertSaidOnce(
      await orca.press('Return'),
      'Selected Tuesday, March 3, 2026, 9:00 AM to 10:00 AM',
    );
    assertSaidOnce(
      await orca.press('F2'),
      'Haircut, Tuesday, March 3, 2026, 9:00 AM to 10:00 AM',
      'Space picks it up',
    );
    assertSaidOnce(await orca.press('space'), 'Arrows move it');
    assert.equal(await orca.press('Right'), 'Wednesday, March 4, 2026, 9:00 AM to 10:00 AM');
    assert.equal(await orca.press('shift+Down'), 'Wednesday, March 4, 2026, 9:00 AM to 10:15 AM');
    assert.equal(
      await orca.press('ctrl+shift+Up'),
      'Wednesday, March 4, 2026, 8:45 AM to 10:15 AM',
    );
    assertSaidOnce(
      await orca.press('Return'),
      'Changed: Haircut, Wednesday, March 4, 2026, 8:45 AM to 10:15 AM',
    );
    assertSaidOnce(
      await orca.press('Down'),
      'Dentist, Wednesday, March 4, 2026, 9:00 AM to 10:00 AM, conflict',
    );
  });

  for (const view of ['week', 'month', 'agenda']) {
    it(`passes the arrow keys to the events of the ${view}, and follows one to the next page`, async () => {
      const orca = await open(schedule(view));
      assertSaidOnce(await orca.press('Tab', 'Tab'), 'Dentist');
      assertSaidOnce(
        await orca.press('Down'),
        'Review, Thursday, March 5, 2026, 2:00 PM to 3:00 PM',
      );
      await orca.press('space');
      assertSaidOnce(
        await orca.press('Next'),
        view === 'week' ? 'March 12, 2026' : 'April 5, 2026',
      );
      assertSaidOnce(await orca.press('Escape'), 'Put back: Review');
    });
  }

  it('tells of a deletion, and of a save that fails', async () => {
    const orca = await open(`${schedule('week', 'hide-toolbar deletable')}${FAILS_ON_F8}`);
    assertSaidOnce(await orca.press('Tab', 'Tab'), 'Dentist', 'Delete removes it');
    assertSaidOnce(await orca.press('Delete'), 'Deleted: Dentist', 'Review, Thursday');
    assertSaidOnce(await orca.press('F8'), 'could not be saved', 'Put back: Dentist');
    await orca.press('space');
    assertSaidOnce(await orca.press('s'), 'Arrows move its start');
    assert.equal(await orca.press('Up'), 'Thursday, March 5, 2026, 1:45 PM to 3:00 PM');
    assertSaidOnce(await orca.press('Return'), 'Changed: Review');
    assertSaidOnce(
      await orca.press('F8'),
      'could not be saved',
      'Put back: Review, Thursday, March 5, 2026, 2:00 PM',
    );
  });

  it('asks which events of a series an edit means, and goes back to the event', async () => {
    const series = [{ ...EVENTS[0], rrule: 'FREQ=DAILY' }];
    const attributes = `hide-toolbar deletable recurrence events='${JSON.stringify(series)}'`;
    const orca = await open(schedule('week', attributes));
    assertSaidOnce(await orca.press('Tab', 'Tab'), 'Dentist, Wednesday', 'repeats');
    await orca.press('space', 'Down');
    assertSaidOnce(await orca.press('Return'), 'Change a repeating event', '9:15 AM', 'This event');
    assertSaidOnce(await orca.press('Escape'), 'Put back: Dentist', '9:00 AM to 10:00 AM, repeats');
    await orca.press('space', 'Down');
    await orca.press('Return');
    assertSaidOnce(await orca.press('Tab'), 'This and following events');
    assertSaidOnce(await orca.press('Return'), 'Changed: Dentist', '9:15 AM to 10:15 AM, repeats');
    assertSaidOnce(await orca.press('Delete'), 'Delete a repeating event', 'This event');
    assertSaidOnce(await orca.press('Return'), 'Deleted: Dentist, Wednesday', 'Dentist, Thursday');
  });

  it('says each new page', async () => {
    const orca = await open(schedule('week', ''));
    assert.match(await orca.press('Tab', 'Tab', 'Tab', 'Return'), /^Mar 8\s–\s14, 2026$/);
    await orca.press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
    assertSaidOnce(await orca.press('Next'), 'Monday, March 16, 2026, 9:00 AM');
  });
});
