import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../src/messages/de.ts';
import { accessibleNodes, click, itWith, press } from '../support/input.js';
import { part, parts, settled } from '../support/page.js';
import {
  GROUPS,
  MEETING,
  boxOf,
  detailsOf,
  eventOf,
  focused,
  hears,
  nameOf,
  on,
  plain,
  schedule,
  set,
  shownIds,
  slotOf,
  titleOf,
  viewButton,
} from './support.js';

const headers = (element) => parts(element, 'header').map((header) => plain(header.innerText));
/** Times are drawn by the styles. */
const shownText = (event) =>
  plain([event.innerText, event.querySelector('[data-text]').dataset.text].join(' '));
const starts = (element) => parts(element, 'slot').map((slot) => slot.dataset.start);
const busyDay = Array.from({ length: 9 }, (_, n) => on(10, `1${n}:00`, `1${n}:30`, `E${n}`));

describe('The toolbar', () => {
  it('pages, goes to today and changes the view, and tells each change', async () => {
    let changes;
    const element = await schedule(
      '',
      [],
      {},
      (markup) => ((changes = detailsOf(document.body, 'viewchange')), markup),
    );
    await click(part(element, 'next'));
    await hears(element, 'April 2026');
    await click(viewButton(element, 'Week'));
    expect(titleOf(element)).to.equal('Mar 29 – Apr 4, 2026');
    await click(part(element, 'today'));
    await click(part(element, 'previous'));
    expect(element).to.include({ view: 'week', date: '2026-02-25' });
    expect(changes().map(Object.values)).to.eql([
      ['month', '2026-03-01T00:00:00+01:00', '2026-04-05T00:00:00+02:00'],
      ['month', '2026-03-29T00:00:00+01:00', '2026-05-03T00:00:00+02:00'],
      ['week', '2026-03-29T00:00:00+01:00', '2026-04-05T00:00:00+02:00'],
      ['week', '2026-03-01T00:00:00+01:00', '2026-03-08T00:00:00+01:00'],
      ['week', '2026-02-22T00:00:00+01:00', '2026-03-01T00:00:00+01:00'],
    ]);
    expect(changes().at(-1)).to.include(element.visibleRange);
  });

  it('offers the listed views, and groups only with groups', async () => {
    const element = await schedule();
    const offered = () =>
      parts(element, 'view')
        .map((button) => button.innerText)
        .join();
    expect(offered()).to.equal('Month,Week,Day,Agenda');
    await set(element, { groups: GROUPS });
    expect(offered()).to.equal('Month,Week,Day,Groups,Agenda');
    await set(element, { views: 'agenda week', numberOfDays: 3 });
    expect(offered()).to.equal('Agenda,3 days');
    await set(element, { hideToolbar: true });
    expect(parts(element, 'toolbar')).to.have.length(0);
  });

  it('stops at min and max', async () => {
    const element = await schedule('min="2026-03-03" max="2026-04-02" date="2027-01-01"');
    await click(part(element, 'next'));
    expect(titleOf(element)).to.equal('April 2026');
    expect(part(element, 'next').ariaDisabled).to.equal('true');
    expect(slotOf(element, '2026-04-03').ariaDisabled).to.equal('true');
  });

  it('gives way to the app, even if that repeats itself', async () => {
    const element = await schedule('view="day" date="2026-03-02"');
    await click(part(element, 'next'));
    await click(viewButton(element, 'Month'));
    await set(element, { view: 'day', date: '2026-03-02' });
    expect(titleOf(element)).to.equal('Monday, March 2, 2026');
  });
});

describe('The month', () => {
  it('names each day by its states, closures and events', async () => {
    const events = [
      on(4, '09:00', '10:00', 'A'),
      on(4, '09:30', '11:00', 'B'),
      { title: 'Fair', start: '2026-03-04', background: true },
    ];
    const element = await schedule(`modifiers='{"pay":"2026-03-04"}'`, events, {
      modifierLabels: { pay: 'payday' },
    });
    expect(nameOf(slotOf(element, '04'))).to.equal(
      'Wednesday, March 4, 2026, today, conflict, payday, Fair, 2 events',
    );
    expect([...slotOf(element, '04').part]).to.eql(['slot', 'today', 'conflict', 'pay']);
    expect(nameOf(slotOf(element, '05'))).to.equal('Thursday, March 5, 2026');
  });

  it('follows fixed-weeks, week numbers, the first weekday and hidden days', async () => {
    const element = await schedule(
      'date="2026-02" fixed-weeks show-week-number week-starts-on="1" hidden-days="weekends"',
    );
    expect(headers(element)).to.eql(['Mon', 'Tue', 'Wed', 'Thu', 'Fri']);
    expect(starts(element)).to.have.length(30);
    expect(nameOf(slotOf(element, '2026-02-02'))).to.equal('Monday, February 2, 2026, Week 6');
  });

  it('lists a full day behind "more", and gives focus back', async () => {
    const element = await schedule('', busyDay);
    const clicks = detailsOf(element, 'eventclick');
    const more = part(element, 'more');
    expect(nameOf(more)).to.equal(`+${9 - shownIds(element).length} more, Tuesday, March 10, 2026`);
    await click(more);
    expect(part(element, 'day-list').querySelectorAll('[part~=event]')).to.have.length(9);
    await press('End', 'Enter', 'Escape');
    expect(clicks().map(({ event }) => event.id)).to.eql(['E8']);
    expect(parts(element, 'day-list')).to.have.length(0);
    expect(focused(element) === more).to.equal(true);
  });

  it('opens that list for an event that is asked for', async () => {
    const element = await schedule('date="2026-08-01"', busyDay);
    element.scrollToEvent('E7');
    expect(eventOf(await settled(element), 'E7').tabIndex).to.equal(0);
  });

  it('keeps events clear of what renderDay adds', async () => {
    const renderDay = ({ day }) =>
      day === '2026-03-03' && html`<div style="height: 30px">$90</div>`;
    const element = await schedule('', [MEETING], { renderDay });
    const content = parts(element, 'day-content').find((each) => each.textContent === '$90');
    expect(boxOf(eventOf(element, 'Meeting')).top).to.be.at.least(boxOf(content).bottom - 1);
  });
});

describe('The time grid', () => {
  it('takes its shape from start-time, end-time and step', async () => {
    const element = await schedule('view="day" start-time="9:00" end-time="11:00" step="40"');
    expect(starts(element).map((start) => start.slice(10))).to.eql([
      '',
      'T09:00',
      'T09:40',
      'T10:20',
    ]);
    const { top, height } = boxOf(slotOf(element, '04T10:20'));
    expect(boxOf(part(element, 'now')).top).to.be.closeTo(top + height / 2, 3);
  });

  it('shows and pages a run of days, in which hidden days do not count', async () => {
    const element = await schedule(
      'view="day" number-of-days="3" date="2026-03-05" hidden-days="weekends"',
    );
    expect(headers(element)).to.eql(['Thu 5', 'Fri 6', 'Mon 9']);
    element.next();
    expect(headers(await settled(element))).to.eql(['Tue 10', 'Wed 11', 'Thu 12']);
    element.previous();
    expect(headers(await settled(element))).to.eql(['Thu 5', 'Fri 6', 'Mon 9']);
  });

  it('speaks closed hours, background events and counts with its slots', async () => {
    const lunch = on(3, '12:00', '13:00', 'Lunch', { background: true });
    const element = await schedule('view="week" business-hours="09:00-17:00" hour-cycle="h23"', [
      MEETING,
      lunch,
    ]);
    const names = ['08:30', '09:30', '10:00', '12:30'].map((time) =>
      nameOf(slotOf(element, `03T${time}`)),
    );
    expect(names.map((name) => name.replace('Tuesday, March 3, 2026, ', ''))).to.eql([
      '08:30, closed',
      '09:30, 1 event',
      '10:00',
      '12:30, Lunch',
    ]);
  });

  it('opens at the first event, even one that comes later, and then stays', async () => {
    const element = await schedule('view="week" scroll-time=""');
    await set(element, { events: [on(2, '05:00', '06:00', 'Early')] });
    const scroller = part(element, 'grid');
    const { scrollTop } = scroller;
    expect(boxOf(eventOf(element, 'Early')).top - boxOf(slotOf(element, '02')).bottom).to.be.within(
      0,
      20,
    );
    await set(element, { events: [MEETING], date: '2026-03-12' });
    expect(scroller.scrollTop).to.equal(scrollTop);
    element.goTo('2026-03-03T01:00');
    await settled(element);
    expect(scroller.scrollTop).to.be.below(scrollTop);
  });

  it('puts many whole-day events behind "more"', async () => {
    const element = await schedule(
      'view="week"',
      busyDay.map(({ id }) => ({ id, start: '2026-03-03' })),
    );
    await click(part(element, 'more'));
    expect(shownIds(element)).to.have.length(9);
  });
});

describe('A crowded hour', () => {
  const crowd = ['A', 'B', 'C', 'D', 'E'].map((id) => on(4, '09:00', '11:00', id));
  const showsTime = (event) => !!event.querySelector('[data-text]');

  it('marks each conflict, and leaves its title the first line', async () => {
    const element = await schedule('view="week"', [...crowd, MEETING]);
    const [crowded, alone] = ['A', 'Meeting'].map((id) => eventOf(element, id));
    expect(getComputedStyle(crowded).backgroundImage).to.include('gradient');
    expect(getComputedStyle(alone).backgroundImage).to.equal('none');
    const [one, other] = [crowded, alone].map((event) => boxOf(event.querySelector('span')));
    expect([one.top, one.height]).to.eql([other.top, other.height]);
  });

  it('shows no stump of a time, and still speaks it', async () => {
    const element = await schedule('view="week" style="width: 400px"', [...crowd, MEETING]);
    expect(showsTime(eventOf(element, 'A'))).to.equal(false);
    expect(nameOf(eventOf(element, 'A'))).to.include('9:00 AM to 11:00 AM');
    await set(element, { view: 'day', events: crowd.slice(0, 3) });
    expect(shownText(eventOf(element, 'A'))).to.equal('A 9 AM');
    await set(element, { date: '2026-03-03', events: [MEETING] });
    expect(shownText(eventOf(element, 'Meeting'))).to.equal('Meeting 9 – 10 AM');
  });
});

describe('The groups', () => {
  const events = [
    on(4, '09:00', '10:00', 'A', { group: '1' }),
    on(4, '09:00', '10:00', 'B', { resourceId: 2 }),
    on(4, '09:30', '10:30', 'C', { group: 2 }),
  ];

  it('each have a column, and conflicts of their own', async () => {
    const element = await schedule('view="groups"', events, { groups: GROUPS });
    expect(boxOf(eventOf(element, 'B')).left).to.be.closeTo(
      boxOf(slotOf(element, '04T09:00', '2')).left,
      3,
    );
    expect(nameOf(eventOf(element, 'A'))).to.equal(
      'A, Wednesday, March 4, 2026, 9:00 AM to 10:00 AM, Room 1',
    );
    expect(nameOf(eventOf(element, 'B'))).to.match(/Room 2, conflict$/);
    expect(parts(element, 'group').map((header) => header.part.contains('conflict'))).to.eql([
      false,
      true,
      false,
    ]);
  });

  it('follow visible-groups and renderGroup, and lose no event that has no group', async () => {
    const renderGroup = ({ group }) => `No. ${group.id}`;
    const element = await schedule(
      'view="groups" visible-groups="1 3"',
      [...events, on(4, '11:00', '12:00', 'D')],
      { groups: GROUPS, renderGroup },
    );
    expect(headers(element)).to.eql(['No. 1', 'No. 3', 'Other']);
    expect(shownIds(element)).to.eql(['A', 'D']);
  });
});

describe('The agenda', () => {
  it('has a heading and a list for each day with events', async () => {
    const night = {
      id: 'Night',
      title: 'Night',
      start: '2026-03-03T22:00',
      end: '2026-03-04T06:00',
    };
    const element = await schedule('view="agenda"', [night, MEETING]);
    const texts = (selector) =>
      [...element.shadowRoot.querySelectorAll(selector)].map((node) => plain(node.innerText));
    expect(texts('[role=heading]')).to.eql(['Tuesday, March 3, 2026', 'Wednesday, March 4, 2026']);
    expect(parts(element, 'event').map(shownText)).to.eql([
      'Meeting 9 – 10 AM',
      'Night 10 PM –',
      'Night – 6 AM',
    ]);
    await click(part(element, 'next'));
    expect(plain(part(element, 'grid').innerText)).to.equal('No events');
  });
});

describe('Content', () => {
  it('comes from a slot, else from renderEvent, else is the title as text', async () => {
    const events = [
      MEETING,
      on(4, '09:00', '10:00', 'B'),
      on(5, '09:00', '10:00', '<b>C</b>', { modifiers: ['vip'] }),
    ];
    const element = await schedule('view="week"', events, {
      renderEvent: ({ event, start }) => event.id === 'B' && html`<i>${start}</i>`,
    });
    element.innerHTML = '<span slot="event-Meeting">Slotted</span>';
    await Promise.resolve().then(() => settled(element));
    expect(boxOf(element.firstChild).left).to.be.closeTo(
      boxOf(eventOf(element, 'Meeting')).left,
      12,
    );
    expect(eventOf(element, 'B').innerText).to.equal('2026-03-04T09:00:00+01:00');
    expect(part(element, 'vip').innerText).to.include('<b>C</b>');
  });
});

describe('The app’s content', () => {
  itWith('accessibilityTree', 'is spoken after an event’s name', async () => {
    await schedule('', [MEETING], { renderEvent: () => '3 guests' });
    const names = (await accessibleNodes('button')).map(({ name }) => plain(name));
    expect(names).to.include('Meeting, Tuesday, March 3, 2026, 9:00 AM to 10:00 AM 3 guests');
  });
});

describe('Languages', () => {
  it('give the words, the clock and the week', async () => {
    const element = await schedule('view="week" locale="de"', [MEETING], {
      messages: { agenda: 'Liste' },
    });
    expect(parts(element, 'view').map((button) => button.innerText)).to.eql([
      'Monat',
      'Woche',
      'Tag',
      'Liste',
    ]);
    expect(nameOf(eventOf(element, 'Meeting'))).to.match(
      /^Meeting, Dienstag, 3. März 2026, 0?9:00 bis 10:00$/,
    );
    expect(starts(element)[0]).to.equal('2026-03-02');
    expect(eventOf(element, 'Meeting').matches(':lang(de)')).to.equal(true);
  });

  it('give the months of their calendar', async () => {
    const element = await schedule('calendar="persian" numerals="arabext"');
    const own = parts(element, 'slot').filter((slot) => !slot.part.contains('outside'));
    expect([own[0].dataset.start, own[0].textContent, own.length]).to.eql(['2026-02-20', '۱', 29]);
  });
});
