import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertSaidOnce, describeByEar } from './listener.js';
import { FAILS_ON_F8 } from './schedule-speech.js';

const GROUPS = [
  { id: 'floor', title: 'First floor' },
  ...Array.from({ length: 60 }, (_, index) => ({
    id: 101 + index,
    title: `Room ${101 + index}`,
    parent: 'floor',
  })),
];
const EVENTS = [
  { id: 1, title: 'Honeymoon', from: '2026-03-03', to: '2026-03-04', group: 101 },
  { id: 2, title: 'Auditors', from: '2026-03-06', to: '2026-03-06', group: 102 },
  { id: 3, title: 'Choir', from: '2026-03-06', to: '2026-03-06', group: 160 },
];

const TIMELINE = `
  <script src="/dist/day-timeline.min.js"></script>
  <day-timeline aria-label="Stays" now="2026-03-02T08:00" hide-toolbar editable prevent-overlap
    groups='${JSON.stringify(GROUPS)}' events='${JSON.stringify(EVENTS)}'></day-timeline>`;

describeByEar('The timeline', (open) => {
  it('lets a booking be moved to another room and extended', async () => {
    const orca = await open(TIMELINE);
    assertSaidOnce(await orca.press('Tab'), 'Stays', 'Monday, March 2, 2026, First floor, today');
    assertSaidOnce(await orca.press('Down'), 'Monday, March 2, 2026', 'Room 101');
    assertSaidOnce(await orca.press('Right'), 'Tuesday, March 3, 2026', 'Room 101, 1 event');
    assertSaidOnce(await orca.press('F2'), 'Honeymoon', 'Space picks it up');
    assertSaidOnce(await orca.press('space'), 'Arrows move it');
    const until = (day) => `Tuesday, March 3, 2026 to ${day}, 2026, all day, Room 102`;
    assert.equal(await orca.press('Down'), until('Wednesday, March 4'));
    assert.equal(await orca.press('shift+Right'), until('Thursday, March 5'));
    assertSaidOnce(await orca.press('shift+Right'), 'That time is taken');
    await orca.press('shift+Left');
    assertSaidOnce(await orca.press('Return'), `Changed: Honeymoon, ${until('Thursday, March 5')}`);
    assertSaidOnce(await orca.press('Right'), 'Auditors, Friday, March 6, 2026');
    assertSaidOnce(await orca.press('Down'), 'Choir', 'Room 160');
    assertSaidOnce(await orca.press('Up'), 'Auditors');
  });

  it('tells of a deletion, and of a save that fails', async () => {
    const orca = await open(TIMELINE.replace('editable', 'editable deletable') + FAILS_ON_F8);
    assertSaidOnce(await orca.press('Tab', 'Tab'), 'Honeymoon', 'Delete removes it');
    assertSaidOnce(await orca.press('Delete'), 'Deleted: Honeymoon', 'Auditors');
    assertSaidOnce(await orca.press('F8'), 'could not be saved', 'Put back: Honeymoon');
  });

  it('says only the new cell as the view scrolls, and tells of a fold and a zoom', async () => {
    const orca = await open(TIMELINE);
    await orca.press('Tab', 'Down', 'End');
    const scrolled = await orca.press('Right');
    assertSaidOnce(scrolled, 'Sunday, March 8, 2026', 'Room 101');
    assert.ok(scrolled.length < 80, scrolled);
    assertSaidOnce(await orca.press('Next'), 'Sunday, March 15, 2026');
    await orca.press('Home', 'Home');
    assertSaidOnce(await orca.press('End'), 'Room 160');
    assertSaidOnce(await orca.press('Home'), 'First floor', 'expanded');
    assertSaidOnce(await orca.press('Return'), 'collapsed');
    assert.match(await orca.press('minus'), /Mar 5\s–\s19, 2026/);
  });
});
