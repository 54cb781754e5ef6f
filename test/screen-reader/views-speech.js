import { it } from 'node:test';
import { assertSaidOnce, describeByEar } from './listener.js';

const GROUPS = [
  { id: 1, title: 'Ward lead' },
  { id: 2, title: 'Night nurse', businessHours: '18:00-06:00' },
];
const EVENTS = [
  { id: 1, title: 'Handover', start: '2026-03-03T21:00', end: '2026-03-03T22:00', group: 2 },
  { id: 2, title: 'Round', start: '2026-03-03T22:00', end: '2026-03-03T22:30', group: 2 },
];

const board = (tag, attributes) => `
  <script src="/dist/${tag}.min.js"></script>
  <${tag} aria-label="Rota" now="2026-03-02T08:00" hide-toolbar editable ${attributes}
    groups='${JSON.stringify(GROUPS)}' events='${JSON.stringify(EVENTS)}'></${tag}>`;

describeByEar('The views', (open) => {
  it('say how busy a day of the year is, and read its list', async () => {
    const orca = await open(board('day-schedule', 'view="year"'));
    assertSaidOnce(await orca.press('Tab'), 'Rota', 'Monday, March 2, 2026, today');
    assertSaidOnce(await orca.press('Right'), 'Tuesday, March 3, 2026, 2 events');
    assertSaidOnce(await orca.press('Return'), 'Handover, Tuesday, March 3, 2026, 9:00 PM');
    assertSaidOnce(await orca.press('Down'), 'Round');
    assertSaidOnce(await orca.press('Escape'), 'Tuesday, March 3, 2026, 2 events');
    assertSaidOnce(await orca.press('Up'), 'Tuesday, February 24, 2026');
    assertSaidOnce(await orca.press('Return'), 'No events');
  });

  it('say the group and the day in a week by group, and follow an event to whole days', async () => {
    const hours = 'start-time="17:00" end-time="26:00" step="60" all-day-editable';
    const orca = await open(board('day-schedule', `view="group-week" ${hours}`));
    assertSaidOnce(await orca.press('Tab'), 'Monday, March 2, 2026, 9:00 PM, Ward lead');
    assertSaidOnce(
      await orca.press('Right', 'Right'),
      'Tuesday, March 3, 2026, 9:00 PM, Ward lead',
    );
    assertSaidOnce(await orca.press('Right', 'F2'), 'Handover');
    assertSaidOnce(await orca.press('space'), 'A switches between all day and a time of day');
    assertSaidOnce(await orca.press('a'), 'Tuesday, March 3, 2026, all day, Night nurse');
    assertSaidOnce(await orca.press('Return'), 'Changed: Handover');
  });

  it('read the list of events that a timeline has no room for', async () => {
    const orca = await open(board('day-timeline', 'start="2026-03-01" end="2026-03-29"'));
    assertSaidOnce(await orca.press('Tab', 'Tab'), '2 events, Tuesday, March 3, 2026, Night nurse');
    assertSaidOnce(await orca.press('Return'), 'Handover');
    assertSaidOnce(await orca.press('Down'), 'Round');
    assertSaidOnce(await orca.press('Escape'), '2 events');
  });
});
