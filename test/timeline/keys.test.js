import { expect } from '@open-wc/testing';
import { movePointerAway, press } from '../support/input.js';
import { part, parts } from '../support/page.js';
import {
  TUESDAY,
  detailsOf,
  eventOf,
  focused,
  groupTitles,
  hears,
  isInView,
  nameOf,
  on,
  plain,
  set,
  slotOf,
  timeline,
  vans,
  viewOf,
} from './support.js';
import { violations } from '../schedule/violations.js';

const STAY = Object.freeze({
  id: 'Stay',
  title: 'Stay',
  from: '2026-03-02',
  to: '2026-03-03',
  group: 1,
});
const MEETING = on(3, '09:00', '10:00', 'Meeting', { group: 1 });

const heard = (element) => plain(focused(element).ariaLabel ?? focused(element).textContent);

/** What has focus after each of the keys. */
async function walk(element, ...keys) {
  const names = [];
  for (const key of keys) {
    await press(key);
    names.push(heard(element));
  }
  return names;
}

describe('The slots', () => {
  it('and the events are one tab stop each, which is in view', async () => {
    const around = (markup) =>
      `<button tabindex="0">A</button>${markup}<button tabindex="0">B</button>`;
    const element = await timeline(
      'hide-toolbar',
      [{ from: '2026-02-28', group: 1 }, STAY, MEETING],
      {},
      around,
    );
    element.previousSibling.focus();
    expect(await walk(element, 'Tab', 'Tab')).to.eql([
      'Wednesday, March 4, 2026, Room 1, today',
      'Stay, Monday, March 2, 2026 to Tuesday, March 3, 2026, all day, Room 1',
    ]);
    await press('Tab');
    expect([document.activeElement.textContent, viewOf(element)[0]]).to.eql(['B', '03-01T00:00']);
  });

  it('are walked by the arrows, Home, End and the page keys, and the view follows', async () => {
    const element = await timeline('');
    element.focus();
    expect(await walk(element, 'ArrowDown', 'End', 'ArrowRight', 'PageDown', 'Home')).to.eql([
      'Wednesday, March 4, 2026, Room 2, today',
      'Saturday, March 7, 2026, Room 2',
      'Sunday, March 8, 2026, Room 2',
      'Sunday, March 15, 2026, Room 2',
      'Monday, March 9, 2026, Room 2',
    ]);
    expect(viewOf(element)).to.eql(['03-09T00:00', '03-16T00:00']);
  });

  it('lead to the groups’ column, where keys go far and fold', async () => {
    const groups = [
      { id: 'all', title: 'All' },
      ...vans(500).map((van) => ({ ...van, parent: 'all' })),
    ];
    const element = await timeline('selectable', [], { groups, renderGroupEnd: () => 'Free' });
    const selections = detailsOf(element, 'select');
    element.focus();
    expect(await walk(element, 'Home', 'Home', 'End', 'ArrowUp', 'ArrowRight')).to.eql([
      'Sunday, March 1, 2026, All',
      'All',
      'Van 500',
      'Van 499',
      'Sunday, March 1, 2026, Van 499',
    ]);
    expect(isInView(element, focused(element))).to.equal(true);
    expect((await walk(element, 'End', 'End')).at(-1)).to.equal('Free');
    await press('ArrowLeft', 'Home', 'Home', 'PageUp');
    expect(heard(element))
      .to.match(/^Van 4[89]\d$/)
      .and.not.equal('Van 499');
    await press('Home', 'Enter');
    expect([groupTitles(element), heard(element), selections()]).to.eql([['All'], 'All', []]);
    expect(viewOf(element)).to.eql(['03-01T00:00', '03-08T00:00']);
  });

  it('lead to the headers, where Enter zooms', async () => {
    const element = await timeline('');
    element.focus();
    expect(await walk(element, 'ArrowUp', 'ArrowRight', 'ArrowUp', 'ArrowDown')).to.eql([
      'Wed 4',
      'Thu 5',
      'March 2026',
      'Sun 1',
    ]);
    await press('Enter');
    expect(viewOf(element)).to.eql(['03-01T00:00', '03-02T00:00']);
    expect(heard(element)).to.match(/^Sunday, March 1, 2026, 12:00 AM to/);
  });

  it('select with Shift and Enter, in their group', async () => {
    const element = await timeline(`${TUESDAY} selectable`);
    const selections = detailsOf(element, 'select');
    slotOf(element, '03T09:00', '2').focus();
    await press('Shift+ArrowRight', 'Shift+ArrowDown', 'Enter');
    expect(selections()).to.eql([
      {
        start: '2026-03-03T09:00:00+01:00',
        end: '2026-03-03T11:00:00+01:00',
        allDay: false,
        group: 2,
      },
    ]);
  });

  it('zoom by + and -, around what has focus', async () => {
    const element = await timeline('', [MEETING]);
    slotOf(element, '07', '2').focus();
    await press('+', '+');
    expect(heard(element)).to.match(/^Saturday, March 7, 2026, .*M, Room 2$/);
    expect(isInView(element, focused(element))).to.equal(true);
    await press('-', '-');
    await hears(element, plain(part(element, 'title').textContent));
    expect(heard(element)).to.equal('Saturday, March 7, 2026, Room 2');
  });
});

describe('The events', () => {
  it('are reached by F2, walked along a row and across groups, and left by Escape', async () => {
    const day = (id, from, group) => ({ id, title: id, from: `2026-${from}`, group });
    const events = [
      day('Far', '09-01', 3),
      day('D', '03-06', 3),
      day('C', '03-01', 3),
      day('B', '03-05', 1),
      day('A', '03-02', 1),
    ];
    const element = await timeline('', events);
    slotOf(element, '02', '1').focus();
    const names = await walk(element, 'F2', 'ArrowRight', 'ArrowDown', 'Home', 'ArrowUp', 'Escape');
    expect(names.map((name) => name.split(',')[0])).to.eql(['A', 'B', 'D', 'C', 'A', 'Monday']);
    eventOf(element, 'D').focus();
    await press('ArrowRight');
    expect([focused(element).dataset.id, isInView(element, focused(element))]).to.eql([
      'Far',
      true,
    ]);
    await press('PageDown');
    expect([focused(element).part[0], focused(element).dataset.group]).to.eql(['slot', '3']);
  });

  it('are read, deleted and moved from the list of their sum', async () => {
    const events = ['08', '09', '11', '14'].map((hour) =>
      on(3, `${hour}:00`, `${hour}:30`, hour, { group: 1 }),
    );
    const element = await timeline(
      'start="2026-03-01" end="2026-03-29" editable deletable',
      events,
    );
    part(element, 'more').focus();
    await press('Enter', 'End', 'ArrowUp');
    expect([focused(element).dataset.id, await violations(element)]).to.eql(['11', []]);
    await press('Escape');
    expect([focused(element), part(element, 'day-list')]).to.eql([
      part(element, 'more'),
      undefined,
    ]);
    await press('Enter', 'Delete');
    expect([focused(element).dataset.id, part(element, 'more').textContent]).to.eql(['09', '3']);
    await press('Space', 'ArrowDown', 'Enter');
    expect([focused(element).dataset.id, element.events[0].group]).to.eql(['09', 2]);
  });

  it('are walked through their sums, and keep focus when a zoom would sum them', async () => {
    const events = [3, 10].flatMap((day) =>
      ['09', '11', '14'].map((hour) =>
        on(day, `${hour}:00`, `${hour}:30`, `${day} ${hour}`, { group: 1 }),
      ),
    );
    const element = await timeline('start="2026-03-01" end="2026-03-29"', events);
    part(element, 'more').focus();
    expect((await walk(element, 'ArrowRight'))[0]).to.match(/^3 events, Tuesday, March 10/);
    await set(element, { start: '2026-03-10', end: '2026-03-11' });
    eventOf(element, '10 11').focus();
    await set(element, { start: '2026-01-01', end: '2027-01-01' });
    expect([focused(element).dataset.id, part(element, 'more').textContent]).to.eql(['10 11', '5']);
  });
});

describe('An event that is picked up', () => {
  it('goes to another room and is extended, and each step is spoken', async () => {
    const element = await timeline('editable', [STAY]);
    eventOf(element, 'Stay').focus();
    await press('Space', 'ArrowDown');
    await hears(element, 'Monday, March 2, 2026 to Tuesday, March 3, 2026, all day, Room 2');
    await press('Shift+ArrowRight', 'Control+Shift+ArrowLeft', 'Enter');
    expect(element.events).to.eql([{ ...STAY, from: '2026-03-01', to: '2026-03-04', group: 2 }]);
    expect(focused(element).dataset.id).to.equal('Stay');
  });

  it('moves by snap and by a day, or where hours are too small, by a day and a week', async () => {
    const element = await timeline('editable', [MEETING]);
    eventOf(element, 'Meeting').focus();
    await press('Space', 'ArrowRight', 'PageDown', 'Enter');
    expect(element.events[0].start).to.equal('2026-03-04T09:15');
    await set(element, { end: '2026-05-01' });
    await press('Space', 'ArrowRight', 'PageDown', 'Enter');
    expect(element.events[0].start).to.equal('2026-03-12T09:15');
  });

  it('takes the view along, over hidden days, and Escape brings both back', async () => {
    const element = await timeline('editable hidden-days="weekends"', [STAY], {
      groups: vans(100),
    });
    eventOf(element, 'Stay').focus();
    await press('Space', ...Array(12).fill('ArrowDown'), 'PageDown', 'ArrowLeft');
    await hears(element, 'Friday, March 6, 2026 to Saturday, March 7, 2026, all day, Van 13');
    expect(isInView(element, part(element, 'editing'))).to.equal(true);
    await press('Escape');
    expect([element.events, isInView(element, focused(element))]).to.eql([[STAY], true]);
  });

  it('is refused where it would overlap, or where constrain says no', async () => {
    const events = [STAY, { ...STAY, id: 'Other', group: 2 }];
    const constrain = ({ group }) => group !== 3;
    const element = await timeline('editable prevent-overlap', events, { constrain });
    eventOf(element, 'Stay').focus();
    await press('Space', 'ArrowDown', 'Enter');
    expect(part(element, 'notice').textContent).to.equal('That time is taken.');
    await press('ArrowDown', 'Enter');
    expect([part(element, 'notice').textContent, element.events]).to.eql([
      'Not available.',
      events,
    ]);
  });
});

describe('axe finds nothing', () => {
  before(movePointerAway);

  it('in a tree with sums and markers, also in the middle of a move', async () => {
    const crowd = Array.from({ length: 8 }, (_, n) =>
      on(5, `1${n}:00`, `1${n}:30`, `E${n}`, { group: 2 }),
    );
    const element = await timeline('editable selectable disabled-days="sun"', [STAY, ...crowd], {
      groups: [
        { id: 1, title: 'Floor' },
        { id: 2, title: 'Room', parent: 1 },
      ],
      markers: [{ time: '2026-03-06', label: 'Audit' }],
      renderGroupEnd: ({ group }) => group.parent && '2 beds',
    });
    expect([parts(element, 'more').length, await violations(element)]).to.eql([1, []]);
    eventOf(element, 'Stay').focus();
    await press('Space', 'ArrowDown');
    expect([nameOf(part(element, 'editing')).slice(0, 4), await violations(element)]).to.eql([
      'Stay',
      [],
    ]);
  });

  it('in hours, with no groups and no events', async () => {
    expect(await violations(await timeline(TUESDAY, [], { groups: [] }))).to.eql([]);
  });
});
