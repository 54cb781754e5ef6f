// Faults that event calendars are known for.
import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import { can, click, engine, finger, itWith, mouse, press, setTimeZone } from '../support/input.js';
import { listen, part, parts, readsLeftToRight, settled } from '../support/page.js';
import {
  GROUPS,
  TUESDAY,
  boxOf,
  detailsOf,
  dragTo,
  eventOf,
  eventually,
  focused,
  groupOf,
  isHittable,
  isInView,
  laidOut,
  markupOf,
  nameOf,
  on,
  piecesOf,
  pointIn,
  scrollBy,
  set,
  shownIds,
  slotOf,
  slotsUnder,
  slowSource,
  timeline,
  vans,
} from './support.js';

const MEETING = on(3, '09:00', '11:00', 'Meeting', { group: 1 });

const inRoom = (events) => events.map((event) => ({ title: event.id, group: 1, ...event }));

const placeOf = (element, id) => slotsUnder(element, eventOf(element, id)).slice(0, 2);

/** Where a slot's cell begins, and an event that should begin with it. */
const expectAt = (event, slot, share = 0) =>
  expect(boxOf(event).left, event.dataset.id).to.be.closeTo(pointIn(slot, 0, share).x, 2.5);

describe('Whole days', () => {
  after(() => can.setTimeZone && setTimeZone());

  for (const zone of can.setTimeZone ? ['Pacific/Kiritimati', 'Pacific/Pago_Pago'] : [undefined]) {
    it(`exclude end and include to, in ${zone ?? 'this zone'}`, async () => {
      if (zone) await setTimeZone(zone);
      const element = await timeline(
        'time-zone=""',
        inRoom([
          { id: 'End', start: '2026-03-02', end: '2026-03-04' },
          { id: 'To', from: '2026-03-02', to: '2026-03-04' },
        ]),
      );
      expect(['End', 'To'].map((id) => placeOf(element, id))).to.eql([
        ['03-02', '03-03'],
        ['03-02', '03-04'],
      ]);
    });
  }

  it('and times follow time-zone, not the browser', async () => {
    if (can.setTimeZone) await setTimeZone('America/Los_Angeles');
    const element = await timeline(
      'time-zone="America/New_York" start="2026-03-03T12:00" end="2026-03-04"',
      inRoom([
        on(3, '18:00', '19:00', 'Wall'),
        { id: 'Instant', start: new Date('2026-03-03T23:00Z') },
      ]),
    );
    for (const event of ['Wall', 'Instant'])
      expectAt(eventOf(element, event), slotOf(element, '03T18:00', '1'));
  });
});

describe('Midnight', () => {
  it('ends an event on its first day, and a longer one runs on in one piece', async () => {
    const element = await timeline(
      'start="2026-03-02T16:00" end="2026-03-03T04:00"',
      inRoom([
        { id: 'Late', start: '2026-03-02T23:00', end: '2026-03-03T00:00' },
        { id: 'Night', start: '2026-03-02T17:00', end: '2026-03-03T02:00', group: 2 },
      ]),
    );
    expect(nameOf(slotOf(element, '03T00:00', '1'))).to.match(/Room 1$/);
    expect(placeOf(element, 'Late')).to.eql(['03-02T23:00', '03-02T23:00']);
    expect([piecesOf(element, 'Night').length, placeOf(element, 'Night')]).to.eql([
      1,
      ['03-02T17:00', '03-03T01:00'],
    ]);
  });
});

describe('Short events', () => {
  it('can be read and clicked', async () => {
    const events = inRoom([
      on(3, '09:00:00', '09:00:30', 'Blink'),
      { id: 'Moment', start: '2026-03-03T09:05' },
    ]);
    const element = await timeline('editable', events);
    const clicks = detailsOf(element, 'eventclick');
    for (const { id } of events) {
      const title = eventOf(element, id).querySelector('[dir]');
      expect(boxOf(eventOf(element, id)).width).to.be.at.least(23.9);
      expect([title.scrollWidth <= title.clientWidth, isHittable(title)]).to.eql([true, true]);
      await click(eventOf(element, id));
    }
    expect(clicks().map(({ event }) => event)).to.eql(events);
  });
});

describe('A change of the clocks', () => {
  it('back gives each 01:30 its own place and name, and either hour can be selected', async () => {
    const times = {
      First: '01:30-04:00',
      Second: '01:30-05:00',
      Six: '06:00-05:00',
      Late: '23:30-05:00',
    };
    const events = inRoom(
      Object.entries(times).map(([id, time]) => ({ id, start: `2026-11-01T${time}` })),
    );
    const element = await timeline(
      'selectable time-zone="America/New_York" start="2026-11-01" end="2026-11-01T12:00"',
      events,
    );
    const selections = detailsOf(element, 'select');
    const ones = parts(element, 'slot').filter(
      ({ dataset }) => dataset.start === '2026-11-01T01:00' && dataset.group === '2',
    );
    expectAt(eventOf(element, 'First'), ones[0], 0.5);
    expectAt(eventOf(element, 'Second'), ones[1], 0.5);
    expectAt(eventOf(element, 'Six'), slotOf(element, '2026-11-01T06:00', '1'));
    expect(nameOf(eventOf(element, 'Second'))).to.match(/1:30 AM UTC-05:00, Room 1$/);
    for (const slot of ones) await click(slot);
    expect(selections().map(({ start, end }) => start.slice(11) + ' ' + end.slice(11))).to.eql([
      '01:00:00-04:00 01:00:00-05:00',
      '01:00:00-05:00 02:00:00-05:00',
    ]);
    await set(element, { start: '2026-11-01T14:00' });
    expectAt(eventOf(element, 'Late'), slotOf(element, '2026-11-01T23:00', '1'), 0.5);
  });

  it('at midnight shifts no other day', async () => {
    const days = ['05', '06', '07'];
    const events = inRoom(days.map((id) => ({ id, start: `2026-09-${id}T09:00` })));
    const element = await timeline(
      'time-zone="America/Santiago" start="2026-09-05T09:00" end="2026-09-07T12:00"',
      events,
    );
    for (const id of days)
      expectAt(eventOf(element, id), slotOf(element, `2026-09-${id}T09:00`, '1'));
    expect(nameOf(slotOf(element, '2026-09-06T01:00', '1'))).to.include('1:00 AM to 3:00 AM');
  });

  it('leaves 09:00 at 09:00 when an event is moved over it', async () => {
    const event = { id: 'A', start: '2026-03-28T08:00:00Z', end: '2026-03-28T14:00:00Z', group: 1 };
    const element = await timeline('editable snap="60" start="2026-03-28" end="2026-03-30"', [
      event,
    ]);
    await dragTo(pointIn(eventOf(element, 'A')), pointIn(slotOf(element, '29T12:00', '1'), 0.5, 0));
    expect(element.events[0].start).to.equal('2026-03-29T07:00:00Z');
  });
});

describe('Overlapping events', () => {
  it('are none of them hidden or out of reach', async () => {
    const later = ['09', '10', '11', '12'].map((hour) => on(3, `${hour}:00`, `${hour}:45`, hour));
    const crowd = Array.from({ length: 30 }, (_, index) => on(3, '09:00', '10:00', `C${index}`));
    const events = inRoom([on(3, '08:00', '16:00', 'Long'), ...later, ...crowd]);
    const element = await timeline(TUESDAY, events);
    for (const { id } of events) {
      element.scrollToEvent(id);
      await settled(element);
      expect(isHittable(eventOf(element, id)), id).to.equal(true);
    }
  });
});

describe('In a scaled and scrolled parent, within a shadow root', () => {
  it('an event follows the pointer, and the edges scroll', async () => {
    const root = (await fixture('<div lang="en-US"></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<div style="height: 550px; width: 1000px; overflow: auto; transform: scale(0.7)">
      <div style="height: 200px"></div>${markupOf(`${TUESDAY} editable`)}</div>`;
    const element = root.querySelector('day-timeline');
    await settled(Object.assign(element, { events: [MEETING], groups: vans(100) }));
    root.firstChild.scrollTop = 80;
    const target = pointIn(slotOf(element, '03T14:00', '5'), 0.5, 0);
    await dragTo(pointIn(eventOf(element, 'Meeting')), target, async () => {
      const { x, y } = pointIn(eventOf(element, 'Meeting'));
      expect(Math.hypot(x - target.x, y - target.y)).to.be.below(4);
      const { right, bottom } = boxOf(part(element, 'grid'));
      await mouse.moveTo({ x: Math.round(right - 3), y: Math.round(bottom - 3) });
      await eventually(
        () => element.start > '2026-03-03T07' && part(element, 'grid').scrollTop > 100,
      );
    });
    const [{ start, group }] = element.events;
    expect([start > '2026-03-03T17:30', group > 10]).to.eql([true, true]);
  });
});

describe('From right to left', () => {
  it('an English time still reads "9 AM"', async () => {
    const element = await timeline('dir="rtl" start="2026-03-03T08:00" end="2026-03-03T15:00"');
    expect(readsLeftToRight(element.shadowRoot, /^9\sAM$/)).to.equal(true);
  });

  it('a drag, a key and a scroll to the left lead to a later time', async () => {
    const element = await timeline('dir="rtl" editable', [
      { id: 'A', from: '2026-03-03', group: 1 },
    ]);
    const { x, y } = pointIn(eventOf(element, 'A'));
    const day = Math.round(boxOf(slotOf(element, '03', '1')).width);
    await dragTo({ x, y }, { x: x - day, y });
    await press('Space', 'ArrowLeft', 'Enter');
    expect([element.events[0].from, placeOf(element, 'A')[0]]).to.eql(['2026-03-05', '03-05']);
    await scrollBy(element, -2.5 * day);
    expect(element.start).to.match(/^2026-03-03T1[12]/);
  });
});

describe('A scroll that begins on an event', () => {
  itWith('tap', 'scrolls, and activates nothing', async () => {
    const element = await timeline(`${TUESDAY} editable selectable`, [
      on(3, '13:00', '15:00', 'A', { group: 2 }),
    ]);
    const events = listen(element, 'eventclick', 'eventchange', 'select');
    const { x, y } = pointIn(eventOf(element, 'A'));
    await finger.swipe({ x, y }, { x: x - 150, y });
    // Firefox's driver sends the page touches, but does not pan by them.
    if (engine === 'chromium') await eventually(() => element.start > '2026-03-03T07');
    expect([...events, ...parts(element, 'editing')]).to.have.length(0);
  });
});

describe('Mounted in a hidden tab that is then resized and shown', () => {
  it('it is as if it had been shown all along, also the second time', async () => {
    const hidden = (markup) => `<div hidden style="width: 300px">${markup}</div>`;
    const element = await timeline(TUESDAY, [MEETING], { groups: vans(100) }, hidden);
    for (const width of [800, 950]) {
      await laidOut(element);
      Object.assign(element.parentNode, { style: `width: ${width}px`, hidden: false });
      await laidOut(element);
      for (const time of ['06:00', '17:00'])
        expect(isInView(element, slotOf(element, `03T${time}`, '2'))).to.equal(true);
      expect(isInView(element, slotOf(element, '03T18:00', '2'))).to.equal(false);
      expect(placeOf(element, 'Meeting')).to.eql(['03-03T09:00', '03-03T10:00']);
      element.parentNode.hidden = true;
    }
  });
});

describe('Slow sources', () => {
  it('show the last range, whatever the order of their answers', async () => {
    const { source, requests } = slowSource();
    const element = await timeline('', source);
    for (let count = 0; count < 3; count++) await click(part(element, 'next'));
    for (const [id, { answer }] of [...requests.entries()].reverse())
      await answer([{ id, from: '2026-03-23', group: 1 }]);
    expect(shownIds(element)).to.eql(['3']);
  });
});

describe('New data', () => {
  const renamed = inRoom([on(3, '08:00', '10:00', 'New'), { ...MEETING, title: 'Renamed' }]);

  it('leaves focus and the scroll position', async () => {
    const element = await timeline(TUESDAY, [MEETING]);
    eventOf(element, 'Meeting').focus();
    await scrollBy(element, 33);
    const { left } = boxOf(focused(element));
    await set(element, { events: renamed, groups: [...GROUPS] });
    expect([nameOf(focused(element)).slice(0, 7), boxOf(focused(element)).left]).to.eql([
      'Renamed',
      left,
    ]);
  });

  it('lets a drag go on', async () => {
    const element = await timeline(`${TUESDAY} editable`, [MEETING]);
    const lineOf = (start, group) => pointIn(slotOf(element, start, group), 0.5, 0);
    await dragTo(pointIn(eventOf(element, 'Meeting')), lineOf('03T12:00', '2'), async () => {
      await set(element, { events: renamed });
      await mouse.moveTo(lineOf('03T14:00', '3'));
    });
    expect(element.events[1]).to.eql(
      on(3, '13:00', '15:00', 'Meeting', { title: 'Renamed', group: 3 }),
    );
  });
});

describe('Tall content', () => {
  it('makes the lanes taller, also when it grows later', async () => {
    const renderEvent = ({ event }) => html`<div style="height: var(--tall)">${event.title}</div>`;
    const events = inRoom([MEETING, on(3, '10:00', '12:00', 'Next')]);
    const element = await timeline(`${TUESDAY} style="--tall: 40px"`, events, { renderEvent });
    for (const tall of [40, 80]) {
      element.style.setProperty('--tall', `${tall}px`);
      await laidOut(element);
      const [first, second] = parts(element, 'event').map(boxOf);
      expect([
        first.height >= tall,
        first.bottom <= second.top,
        second.bottom <= boxOf(groupOf(element, 1)).bottom,
      ]).to.eql([true, true, true]);
    }
  });
});
