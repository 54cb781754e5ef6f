import { expect } from '@open-wc/testing';
import { expectOneWarning, warningsOn } from '../control/nonsense.js';
import { click, movePointerAway, press } from '../support/input.js';
import { part, parts, settled } from '../support/page.js';
import {
  GROUPS,
  MEETING,
  boxOf,
  detailsOf,
  dragTo,
  eventOf,
  focused,
  nameOf,
  on,
  piecesOf,
  plain,
  pointIn,
  schedule,
  set,
  slotOf,
  titleOf,
} from './support.js';

const isClosed = (slot) => slot.part.contains('closed');

afterEach(movePointerAway);

describe('Business hours', () => {
  const HOURS = 'business-hours="mon-fri 09:00-12:00 13:00-17:00; sat 10:00-14:00"';
  const groups = [GROUPS[0], { ...GROUPS[1], businessHours: 'wed 08:00-10:00' }];

  it('differ by weekday, and close a whole day of the month', async () => {
    const element = await schedule(`view="week" ${HOURS}`);
    const slots = ['06T12:00', '06T13:00', '07T12:00', '07T09:30', '01T10:00'];
    expect(slots.map((start) => isClosed(slotOf(element, start)))).to.eql([
      true,
      false,
      false,
      true,
      true,
    ]);
    await set(element, { view: 'month' });
    expect(['07', '08'].map((day) => nameOf(slotOf(element, day)))).to.eql([
      'Saturday, March 7, 2026',
      'Sunday, March 8, 2026, closed',
    ]);
  });

  it('of a group win, and with prevent-closed refuse edits and selections', async () => {
    const event = on(4, '09:30', '10:30', 'Visit', { group: 1 });
    const element = await schedule(
      `view="groups" editable selectable prevent-closed ${HOURS}`,
      [event],
      { groups },
    );
    const [refusals, selections] = ['refuse', 'select'].map((type) => detailsOf(element, type));
    for (const group of ['1', '2']) await click(slotOf(element, '04T08:00', group));
    expect([refusals()[0].error, selections().map(({ group }) => group)]).to.eql(['closed', [2]]);
    eventOf(element, 'Visit').focus();
    await press('Space', 'ArrowRight', 'Enter');
    expect(part(element, 'notice').textContent).to.equal(
      'That time is outside the available hours.',
    );
    await press('ArrowUp', 'ArrowUp', 'Enter');
    expect(element.events).to.eql([on(4, '09:00', '10:00', 'Visit', { group: 2 })]);
  });

  it('let an event that already runs late be shortened', async () => {
    const element = await schedule(`view="day" editable prevent-closed ${HOURS}`, [
      on(4, '16:00', '18:00', 'Late'),
    ]);
    eventOf(element, 'Late').focus();
    await press('Space', 'Shift+ArrowUp', 'Enter');
    expect(element.events[0].end).to.equal('2026-03-04T17:45');
  });

  it('of a group that cannot be read get a warning, and the element’s are used', async () => {
    const element = await schedule(`view="groups" ${HOURS}`);
    const change = () => (element.groups = [{ id: 'gp', businessHours: 'mornings' }]);
    expectOneWarning(await warningsOn(element, change), 'businessHours of the group gp');
    expect(isClosed(slotOf(element, '04T08:00', 'gp'))).to.equal(true);
  });
});

describe('A day that runs past midnight', () => {
  const NIGHT = { id: 'Night', title: 'Night', start: '2026-03-06T22:00', end: '2026-03-07T02:00' };
  const LATE = on(8, '00:30', '01:30', 'Late');
  const venue = (events, attributes = '') =>
    schedule(
      `view="week" start-time="20:00" end-time="26:00" editable selectable ${attributes}`,
      events,
    );

  it('draws a night in one piece, and the last night of the page from the next day’s events', async () => {
    const element = await venue(({ start, end }) =>
      [NIGHT, LATE].filter((event) => event.start < end && event.end > start),
    );
    await settled(element);
    expect(piecesOf(element, 'Night')).to.have.length(1);
    expect(nameOf(slotOf(element, '08T00:30'))).to.equal(
      'Sunday, March 8, 2026, 12:30 AM, 1 event',
    );
    expect(boxOf(eventOf(element, 'Late')).left).to.be.closeTo(
      boxOf(slotOf(element, '07T20:00')).left,
      4,
    );
  });

  it('keeps its page while keys go past midnight', async () => {
    const element = await venue([LATE]);
    const selections = detailsOf(element, 'select');
    slotOf(element, '07T23:30').focus();
    await press('Shift+ArrowDown', 'Enter');
    expect(selections()[0]).to.include({
      start: '2026-03-07T23:30:00+01:00',
      end: '2026-03-08T00:30:00+01:00',
    });
    eventOf(element, 'Late').focus();
    await press('Space', 'ArrowDown');
    expect(titleOf(element)).to.equal('Mar 1 – 7, 2026');
    await press('ArrowRight', 'Escape');
    expect([titleOf(element), focused(element).dataset.id]).to.eql(['Mar 1 – 7, 2026', 'Late']);
    await set(element, { date: '2026-03-10' });
    element.scrollToEvent('Late');
    await settled(element);
    expect(titleOf(element)).to.equal('Mar 1 – 7, 2026');
  });

  for (const [view, hours, now, title] of [
    ['day', '20:00-26:00', '08T01:00', 'Saturday, March 7, 2026'],
    ['week', '20:00-26:00', '08T01:59', 'Mar 1 – 7, 2026'],
    ['week', '20:00-26:00', '08T02:00', 'Mar 8 – 14, 2026'],
    ['week', '00:00-26:00', '08T01:00', 'Mar 8 – 14, 2026'],
    ['month', '20:00-26:00', '01T01:00', 'March 2026'],
  ]) {
    it(`opens a ${view} of ${hours} at ${title} on the ${now}, and Today returns there`, async () => {
      const [start, end] = hours.split('-');
      const element = await schedule(
        `view="${view}" start-time="${start}" end-time="${end}" now="2026-03-${now}"`,
      );
      expect(titleOf(element)).to.equal(title);
      await click(part(element, 'next'));
      expect(titleOf(element)).to.not.equal(title);
      await click(part(element, 'today'));
      expect(titleOf(element)).to.equal(title);
    });
  }

  it('stays on the night while midnight passes', async () => {
    const element = await venue([], 'now="2026-03-07T23:59"');
    await set(element, { now: '2026-03-08T00:01' });
    expect(titleOf(element)).to.equal('Mar 1 – 7, 2026');
    expect(parts(element, 'now')).to.have.length(1);
  });

  it('takes a drop after midnight, even if that is on a hidden day', async () => {
    const element = await venue([on(5, '21:00', '22:00', 'Set')], 'hidden-days="sat sun"');
    await dragTo(pointIn(eventOf(element, 'Set'), 0.25), pointIn(slotOf(element, '07T01:00')));
    expect(element.events).to.eql([on(7, '01:00', '02:00', 'Set')]);
  });
});

describe('A second time zone', () => {
  it('has a labelled axis, and tells of a day on which its clocks change', async () => {
    const element = await schedule(
      'view="week" week-starts-on="1" second-time-zone="America/New_York" start-time="09:00" end-time="11:00"',
    );
    const labels = parts(element, 'axis').map(({ children }) =>
      [...children]
        .flatMap((child) => (child.children.length ? [...child.children] : child))
        .map(({ textContent }) => plain(textContent))
        .filter(Boolean),
    );
    expect(labels.filter(({ length }) => length === 2)).to.eql([
      ['GMT+1', 'EST'],
      ['9 AM', '3 AM'],
      ['10 AM', '4 AM'],
    ]);
    expect(nameOf(slotOf(element, '08T09:00'))).to.equal(
      'Sunday, March 8, 2026, 9:00 AM, 4:00 AM EDT',
    );
    expect(plain(parts(element, 'header').at(-1).textContent)).to.include('12 PM = 7 AM EDT');
  });
});

describe('With all-day-editable, an event', () => {
  const week = (events, attributes = 'all-day-editable') =>
    schedule(`view="week" editable start-time="08:00" ${attributes}`, events);
  const WHOLE_DAY = { ...MEETING, start: '2026-03-05', end: '2026-03-06', allDay: true };

  it('is dragged to the row of whole days, and back', async () => {
    const element = await week([MEETING]);
    await dragTo(pointIn(eventOf(element, 'Meeting')), pointIn(slotOf(element, '05')));
    expect(element.events).to.eql([WHOLE_DAY]);
    await dragTo(pointIn(eventOf(element, 'Meeting')), pointIn(slotOf(element, '06T11:00'), 0.3));
    expect(element.events).to.eql([on(6, '11:00', '12:00', 'Meeting', { allDay: false })]);
  });

  it('crosses by A, or by the arrows at the top of the hours, and keeps focus', async () => {
    const element = await week([on(3, '09:00', '11:00', 'Meeting')]);
    eventOf(element, 'Meeting').focus();
    await press('Space');
    expect(part(element, 'notice').textContent).to.include('A switches between all day');
    await press('a', 'ArrowRight', 'a', 'Enter');
    expect(element.events).to.eql([on(4, '09:00', '11:00', 'Meeting')]);
    await press('Space', ...Array(5).fill('ArrowUp'), 'ArrowRight', 'Enter');
    expect([element.events, piecesOf(element, 'Meeting')]).to.eql([
      [WHOLE_DAY],
      [focused(element)],
    ]);
    await press('Space', 'ArrowDown', 'Enter');
    expect(element.events).to.eql([on(5, '08:00', '09:00', 'Meeting', { allDay: false })]);
  });

  for (const [form, times] of Object.entries({
    'from and to': { from: '2026-03-03', to: '2026-03-04' },
    'Dates with allDay': { start: new Date(2026, 2, 3), allDay: true },
    'epoch times': { start: Date.UTC(2026, 2, 3, 9), end: Date.UTC(2026, 2, 3, 10) },
    'Google’s objects': { start: { date: '2026-03-03' }, end: { date: '2026-03-04' } },
  })) {
    it(`crosses with ${form}, and revert() restores it`, async () => {
      const event = { id: 'A', ...times };
      const element = await week([event]);
      const changes = detailsOf(element, 'eventchange');
      const isAllDay = () => nameOf(eventOf(element, 'A')).endsWith('all day');
      const wasAllDay = isAllDay();
      eventOf(element, 'A').focus();
      await press('Space', 'a', 'Enter');
      expect([isAllDay(), changes()[0].event.allDay]).to.eql([!wasAllDay, !wasAllDay]);
      changes()[0].revert();
      expect(element.events).to.eql([event]);
    });
  }

  it('stays in the hours without it', async () => {
    const element = await week([MEETING], '');
    await dragTo(pointIn(eventOf(element, 'Meeting')), pointIn(slotOf(element, '05')));
    expect(element.events[0].start).to.include('2026-03-05T');
  });
});
