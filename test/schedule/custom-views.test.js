import { expect } from '@open-wc/testing';
import { expectOneWarning, warningsOn } from '../control/nonsense.js';
import { click, emulateMedia, itWith, movePointerAway, press } from '../support/input.js';
import { part, parts } from '../support/page.js';
import {
  GROUPS,
  MEETING,
  boxOf,
  detailsOf,
  dragTo,
  eventOf,
  focused,
  handleOf,
  laidOut,
  nameOf,
  on,
  piecesOf,
  plain,
  pointIn,
  schedule,
  set,
  shownIds,
  slotOf,
  titleOf,
  viewButton,
} from './support.js';

const customViews = {
  workWeek: { type: 'time-grid', weeks: 1, hiddenDays: 'sat sun', label: 'Work week' },
  fortnight: { type: 'day-grid', weeks: 2, label: 'Two weeks' },
  upcoming: { type: 'agenda', days: 10, label: 'Next ten days' },
  threeDays: { type: 'day-grid', days: 3 },
};

const daysOf = (element) =>
  parts(element, 'slot')
    .map(({ dataset }) => dataset.start)
    .filter((start) => !start.includes('T'));

afterEach(movePointerAway);

describe('An app’s own views', () => {
  it('are offered by their labels, and page by their lengths', async () => {
    const views = [...Object.keys(customViews), 'year'];
    const element = await schedule('view="workWeek"', [MEETING], { customViews, views });
    expect([titleOf(element), daysOf(element).length]).to.eql(['Mar 2 – 6, 2026', 5]);
    const titles = [];
    for (const label of ['Two weeks', 'Next ten days', 'threeDays', 'Year']) {
      await click(viewButton(element, label));
      await click(part(element, 'next'));
      titles.push(titleOf(element));
    }
    expect(titles).to.eql([
      'Mar 15 – 28, 2026',
      'Mar 28 – Apr 6, 2026',
      'Mar 31 – Apr 2, 2026',
      '2027',
    ]);
  });

  it('leave the default list alone, and follow a new definition', async () => {
    const element = await schedule('view="threeDays"', [MEETING], { customViews });
    expect(parts(element, 'view').map(({ innerText }) => innerText)).to.eql([
      'Month',
      'Week',
      'Day',
      'Agenda',
    ]);
    expect(daysOf(element)).to.eql(['2026-03-04', '2026-03-05', '2026-03-06']);
    await set(element, { customViews: '{"threeDays":{"type":"time-grid","days":2}}' });
    expect(slotOf(element, '05T09:00')).to.not.equal(undefined);
  });

  it('may show days that the element hides, and take a drop there', async () => {
    const element = await schedule('view="all" hidden-days="sat sun" editable', [MEETING], {
      customViews: { all: { type: 'day-grid', weeks: 1, hiddenDays: false } },
    });
    await dragTo(pointIn(eventOf(element, 'Meeting')), pointIn(slotOf(element, '07')));
    expect(element.events[0].start).to.equal('2026-03-07T09:00');
  });

  for (const [cause, mine] of Object.entries({
    'no known type': { type: 'gantt', days: 3 },
    'exactly one length': { type: 'agenda', days: 3, weeks: 1 },
    'from 1 to 62': { type: 'time-grid', days: 1e6 },
    byGroup: { type: 'agenda', days: 3, byGroup: true },
    'not a view': 'week',
  })) {
    it(`get one warning that says “${cause}”, and the month is shown`, async () => {
      const element = await schedule();
      const change = () =>
        Object.assign(element, { view: 'mine', views: 'mine week', customViews: { mine } });
      expectOneWarning(await warningsOn(element, change), cause);
      expect([element.view, titleOf(element)]).to.eql(['month', 'March 2026']);
    });
  }
});

describe('The year', () => {
  const EVENTS = [
    MEETING,
    on(3, '11:00', '12:00', 'Review'),
    { id: 'Trip', title: 'Trip', from: '2025-12-30', to: '2026-03-03' },
    { title: 'Holiday', from: '2026-05-01', background: true },
  ];

  it('shows and says how busy each day is', async () => {
    const element = await schedule('view="year"', EVENTS);
    expect([parts(element, 'month').length, daysOf(element).length]).to.eql([12, 365]);
    const days = ['2026-01-01', '03', '2026-05-01'].map((day) => slotOf(element, day));
    expect(days.map((day) => [nameOf(day), day.getAttribute('part')])).to.eql([
      ['Thursday, January 1, 2026, 1 event', 'slot busy busy-1'],
      ['Tuesday, March 3, 2026, 3 events', 'slot busy busy-3'],
      ['Friday, May 1, 2026, Holiday', 'slot'],
    ]);
  });

  it('has thirteen months where its calendar does', async () => {
    const element = await schedule('view="year" locale="en-u-ca-hebrew" date="2027-03-01"');
    expect([parts(element, 'month').length, daysOf(element).length]).to.eql([13, 385]);
    await click(part(element, 'next'));
    expect(parts(element, 'month')).to.have.length(12);
  });

  it('is walked by keys, which open and close a day’s list', async () => {
    const element = await schedule('view="year"', EVENTS);
    element.focus();
    await press('ArrowLeft', 'Enter', 'ArrowDown');
    expect([shownIds(element), focused(element).dataset.id]).to.eql([
      ['Trip', 'Meeting', 'Review'],
      'Meeting',
    ]);
    await press('Escape', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(plain(part(element, 'day-list').innerText)).to.equal(
      'Tuesday, March 10, 2026 No events',
    );
    const stops = [];
    for (const key of ['Escape', 'End', 'End', 'End', 'PageDown']) {
      await press(key);
      stops.push(focused(element).dataset.start);
    }
    expect(stops).to.eql(['2026-03-10', '2026-03-14', '2026-03-31', '2026-04-30', '2027-04-30']);
  });

  it('lets an event be moved from its list, by keys and by pointer', async () => {
    const element = await schedule('view="year" editable deletable', [MEETING]);
    element.focus();
    await press('ArrowLeft', 'F2', 'Space', 'ArrowDown', 'Enter');
    expect([element.events[0].start, focused(element).dataset.id]).to.eql([
      '2026-03-10T09:00',
      'Meeting',
    ]);
    await dragTo(
      await handleOf(eventOf(element, 'Meeting'), 'move'),
      pointIn(slotOf(element, '2026-05-12')),
    );
    expect([element.events[0].start, nameOf(part(element, 'day-list'))]).to.eql([
      '2026-05-12T09:00',
      'Tuesday, May 12, 2026',
    ]);
    await press('Delete');
    expect([element.events, focused(element).dataset.start]).to.eql([[], '2026-05-12']);
  });

  it('selects an empty day or a run of days, and opens a busy one', async () => {
    const element = await schedule('view="year" selectable', [MEETING]);
    const selections = detailsOf(element, 'select');
    await click(slotOf(element, '05'));
    await press('ArrowLeft', 'Shift+ArrowLeft', 'Enter', 'Enter');
    expect(selections().map(({ from, to }) => [from, to])).to.eql([
      ['2026-03-05', '2026-03-05'],
      ['2026-03-03', '2026-03-04'],
    ]);
    expect(shownIds(element)).to.eql(['Meeting']);
  });
});

describe('A series', () => {
  const SERIES = on(3, '09:00', '10:00', 'Clinic', { rrule: 'FREQ=WEEKLY', group: 2 });

  it('fills the year', async () => {
    const element = await schedule('view="year" recurrence', [SERIES]);
    await click(slotOf(element, '2026-04-07'));
    expect([parts(element, 'busy').length, eventOf(element, 'Clinic').dataset.recurrenceId]).to.eql(
      [44, '2026-04-07T09:00:00+02:00'],
    );
  });

  for (const scope of ['this', 'all']) {
    it(`becomes whole days in a week by group, for ${scope}`, async () => {
      const element = await schedule(
        `view="group-week" date="2026-03-10" end-time="10:00" step="120" recurrence editable all-day-editable edit-scope="${scope}"`,
        [SERIES],
        { groups: GROUPS },
      );
      eventOf(element, 'Clinic').focus();
      await press('Space', 'a', 'ArrowRight', 'Enter');
      expect(nameOf(focused(element))).to.include('Tuesday, March 10, 2026, all day, Room 3');
      await click(part(element, 'next'));
      expect(nameOf(eventOf(element, 'Clinic'))).to.include(
        scope === 'all'
          ? 'March 17, 2026, all day, Room 3'
          : 'March 17, 2026, 9:00 AM to 10:00 AM, Room 2',
      );
    });
  }
});

describe('A week by group', () => {
  const SHIFT = on(3, '09:00', '10:00', 'Shift', { group: 3 });
  const week = (events, attributes = '') =>
    schedule(
      `view="group-week" editable start-time="08:00" end-time="12:00" ${attributes}`,
      events,
      { groups: GROUPS },
    );

  it('draws whole days only in their own group’s columns', async () => {
    const element = await week([{ id: 'Leave', from: '2026-03-02', to: '2026-03-03', group: 2 }]);
    const columns = ['02', '03'].map((day) => boxOf(slotOf(element, day, '2')));
    const isIn = ({ left, right }, index) =>
      left >= columns[index].left - 1 && right <= columns[index].right + 1;
    expect(piecesOf(element, 'Leave').map(boxOf).map(isIn)).to.eql([true, true]);
  });

  it('takes an event from group to group, and on into the next day', async () => {
    const element = await week([
      SHIFT,
      on(3, '10:00', '11:00', 'Own', { group: 3, editable: ['move'] }),
    ]);
    for (const id of ['Shift', 'Own']) {
      eventOf(element, id).focus();
      await press('Space', 'ArrowRight', 'ArrowRight', 'Enter');
    }
    expect(element.events.map(({ start, group }) => [start, group])).to.eql([
      ['2026-03-04T09:00', 2],
      ['2026-03-05T10:00', 3],
    ]);
  });

  it('selects several days of one group by keys', async () => {
    const element = await week([], 'selectable');
    const selections = detailsOf(element, 'select');
    slotOf(element, '04', '2').focus();
    await press('Shift+ArrowRight', 'Enter');
    expect(selections()[0]).to.include({ from: '2026-03-04', to: '2026-03-05', group: 2 });
  });

  it('with many groups draws what is near the view, and keys reach the rest', async () => {
    const groups = Array.from({ length: 30 }, (_, index) => ({ id: index + 1 }));
    const events = [
      on(4, '09:00', '10:00', 'Near', { group: 1 }),
      on(7, '09:00', '10:00', 'Far', { group: 30 }),
    ];
    const element = await schedule(
      'view="group-week" start-time="08:00" end-time="12:00"',
      events,
      { groups },
    );
    expect([shownIds(element), slotOf(element, '07T09:00', '30')]).to.eql([['Near'], undefined]);
    eventOf(element, 'Near').focus();
    await press('ArrowRight');
    await laidOut(element);
    expect([focused(element).dataset.id, !!slotOf(element, '07T09:00', '30')]).to.eql([
      'Far',
      true,
    ]);
    slotOf(element, '07T09:00', '30').focus();
    await press('Home', 'ArrowRight');
    expect(nameOf(focused(element))).to.equal('Sunday, March 1, 2026, 9:00 AM, 2');
  });

  itWith('emulateMedia', 'prints as a table with a row for each group', async () => {
    const element = await week([SHIFT]);
    try {
      await emulateMedia({ type: 'print' });
      await laidOut(element);
      const { rows } = element.shadowRoot.querySelector('table');
      const texts = [rows[0].cells[3], rows[3].cells[0], rows[3].cells[3]].map(({ innerText }) =>
        plain(innerText),
      );
      expect(texts).to.eql(['Tue, Mar 3', 'Room 3', 'Shift']);
    } finally {
      await emulateMedia();
    }
  });
});
