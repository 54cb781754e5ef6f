// Faults that event calendars are known for.
import { expect, fixture } from '@open-wc/testing';
import { html } from 'lit';
import { can, click, engine, finger, itWith, mouse, press, setTimeZone } from '../support/input.js';
import { listen, part, parts, readsLeftToRight, settled } from '../support/page.js';
import {
  MEETING,
  boxOf,
  detailsOf,
  dragTo,
  eventOf,
  eventually,
  focused,
  isHittable,
  laidOut,
  markupOf,
  nameOf,
  on,
  piecesOf,
  pointIn,
  schedule,
  set,
  shownIds,
  slotOf,
  slowSource,
} from './support.js';

/** The slots on which a piece's top and bottom edges lie. */
function slotsUnder(element, piece) {
  const { left, right, top, bottom } = boxOf(piece);
  const covered = parts(element, 'slot').filter((slot) => {
    const { x, y } = pointIn(slot);
    const box = boxOf(slot);
    const isTimed = slot.dataset.start.includes('T');
    return isTimed
      ? left < box.right - 3 && right > box.left + 3 && y > top && y < bottom
      : element.view === 'month' && x > left && x < right && top > box.top && top < box.bottom;
  });
  return [covered[0], covered.at(-1)].map((slot) => slot.dataset.start.slice(5));
}

const placesOf = (element, id) => piecesOf(element, id).map((piece) => slotsUnder(element, piece));

describe('Whole days', () => {
  after(() => can.setTimeZone && setTimeZone());

  for (const zone of can.setTimeZone ? ['Pacific/Kiritimati', 'Pacific/Pago_Pago'] : [undefined]) {
    it(`exclude end and include to, in ${zone ?? 'this zone'}`, async () => {
      if (zone) await setTimeZone(zone);
      const element = await schedule('time-zone=""', [
        { id: 'End', start: '2026-03-02', end: '2026-03-04' },
        { id: 'To', from: '2026-03-02', to: '2026-03-04' },
        { id: 'Dates', allDay: true, start: new Date(2026, 2, 2), end: new Date(2026, 2, 2) },
      ]);
      await set(element, { style: 'height: 760px' }).then(() => laidOut(element));
      expect(['End', 'To', 'Dates'].flatMap((id) => placesOf(element, id))).to.eql([
        ['03-02', '03-03'],
        ['03-02', '03-04'],
        ['03-02', '03-02'],
      ]);
    });
  }

  it('and times follow time-zone, not the browser', async () => {
    if (can.setTimeZone) await setTimeZone('America/Los_Angeles');
    const element = await schedule('view="week" time-zone="America/New_York"', [
      on(3, '18:00', '19:00', 'Wall'),
      { id: 'Instant', start: new Date('2026-03-04T23:00Z'), end: '2026-03-05T00:00Z' },
    ]);
    expect(['Wall', 'Instant'].flatMap((id) => placesOf(element, id))).to.eql([
      ['03-03T18:00', '03-03T18:30'],
      ['03-04T18:00', '03-04T18:30'],
    ]);
  });
});

describe('Midnight', () => {
  it('ends an event on its first day, and cuts a longer one in two', async () => {
    const element = await schedule('view="week"', [
      { id: 'Late', start: '2026-03-02T23:00', end: '2026-03-03T00:00' },
      { id: 'Night', start: '2026-03-04T17:30', end: '2026-03-05T02:00' },
    ]);
    part(element, 'grid').scrollTop = 0;
    expect(placesOf(element, 'Late')).to.eql([['03-02T23:00', '03-02T23:30']]);
    expect(placesOf(element, 'Night')).to.eql([
      ['03-04T17:30', '03-04T23:30'],
      ['03-05T00:00', '03-05T01:30'],
    ]);
    await set(element, { view: 'month' });
    expect(placesOf(element, 'Late')).to.eql([['03-02', '03-02']]);
  });
});

describe('Short events', () => {
  it('can be read and clicked', async () => {
    const events = [
      on(3, '09:00:00', '09:00:30', 'Blink'),
      { id: 'Moment', title: 'Moment', start: '2026-03-03T09:05' },
      { id: 'Last', title: 'Last', start: '2026-03-03T23:59' },
    ];
    const element = await schedule('view="week" editable', events);
    const clicks = detailsOf(element, 'eventclick');
    for (const { id } of events) {
      expect(boxOf(eventOf(element, id)).height).to.be.at.least(24);
      await click(eventOf(element, id));
    }
    expect(clicks().map(({ event }) => event)).to.eql(events);
  });
});

describe('A change of the clocks', () => {
  it('back leaves each event once beside its wall time, and tells the repeated ones apart', async () => {
    const times = {
      Six: '06:00-05:00',
      Late: '23:30-05:00',
      First: '01:30-04:00',
      Second: '01:30-05:00',
    };
    const events = Object.entries(times).map(([id, time]) => ({
      id,
      title: id,
      start: `2026-11-01T${time}`,
    }));
    const element = await schedule(
      'view="week" time-zone="America/New_York" date="2026-11-01"',
      events,
    );
    for (const [id, time] of Object.entries(times)) {
      const slot = `11-01T${time.slice(0, 5)}`;
      expect(placesOf(element, id)).to.eql([[slot, slot]]);
      expect(isHittable(eventOf(element, id)), id).to.equal(true);
    }
    expect(nameOf(eventOf(element, 'First'))).to.match(/1:30 AM UTC-04:00$/);
    expect(nameOf(eventOf(element, 'Second'))).to.match(/1:30 AM UTC-05:00$/);
  });

  it('at midnight shifts no other day, and the skipped hour cannot be chosen', async () => {
    const events = ['05', '06', '07'].map((day) => ({ id: day, start: `2026-09-${day}T09:00` }));
    const element = await schedule(
      'view="week" selectable time-zone="America/Santiago" date="2026-09-05" number-of-days="7"',
      events,
    );
    const selections = detailsOf(element, 'select');
    for (const { id } of events) expect(placesOf(element, id)[0][0]).to.equal(`09-${id}T09:00`);
    for (const time of ['05T23:30', '06T00:30', '06T01:00'])
      await click(slotOf(element, `2026-09-${time}`));
    expect(selections().map(({ start }) => start)).to.eql([
      '2026-09-05T23:30:00-04:00',
      '2026-09-06T01:00:00-03:00',
    ]);
  });

  it('leaves 09:00 at 09:00 when an event is moved over it, and keys step over its gap', async () => {
    const element = await schedule(
      'view="week" editable snap="60" date="2026-03-28" week-starts-on="1"',
      [
        { id: 'A', start: '2026-03-28T08:00:00Z', end: '2026-03-28T09:00:00Z' },
        on(29, '00:00', '00:30', 'B'),
      ],
    );
    await dragTo(pointIn(eventOf(element, 'A')), pointIn(slotOf(element, '29T09:30'), 0));
    expect(element.events[0].start).to.equal('2026-03-29T07:00:00Z');
    eventOf(element, 'B').focus();
    await press('Space', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(element.events[1]).to.eql(on(29, '03:00', '03:30', 'B'));
  });
});

describe('Overlapping events', () => {
  it('are none of them out of reach', async () => {
    const later = ['09', '10', '11', '12'].map((hour) => on(2, `${hour}:00`, `${hour}:45`, hour));
    const crowd = Array.from({ length: 30 }, (_, index) => on(4, '09:00', '10:00', `C${index}`));
    const element = await schedule('view="week"', [
      on(2, '08:00', '16:00', 'Long'),
      ...later,
      ...crowd,
    ]);
    // Later events lie over the middle of the long one, but not over its title.
    const reached = new Set();
    const reach = () => {
      for (const event of parts(element, 'event'))
        if (isHittable(event.firstElementChild) && boxOf(event).width >= 44)
          reached.add(event.dataset.id);
    };
    reach();
    await click(part(element, 'more'));
    reach();
    expect(reached.size).to.equal(35);
  });
});

describe('In a scaled and scrolled parent, within a shadow root', () => {
  it('an event follows the pointer, and the edges scroll', async () => {
    const root = (await fixture('<div lang="en-US"></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<div style="height: 650px; width: 1000px; overflow: auto; transform: scale(0.7)">
      <div style="height: 200px"></div>${markupOf('view="week" editable')}</div>`;
    const element = Object.assign(root.querySelector('day-schedule'), { events: [MEETING] });
    await settled(element);
    root.firstChild.scrollTop = 150;
    const target = pointIn(slotOf(element, '05T13:30'), 0);
    await dragTo(pointIn(eventOf(element, 'Meeting')), target, async () => {
      const { x, y } = pointIn(eventOf(element, 'Meeting'));
      expect(Math.hypot(x - target.x, y - target.y)).to.be.below(4);
      await mouse.moveTo({ x, y: Math.round(boxOf(part(element, 'grid')).bottom - 4) });
      await eventually(() => placesOf(element, 'Meeting')[0][0] >= '03-05T21:30');
    });
    expect(element.events[0].start).to.match(/^2026-03-05T2[1-3]/);
  });
});

describe('From right to left', () => {
  it('an English time still reads "9 AM"', async () => {
    const element = await schedule('dir="rtl" view="week"');
    expect(readsLeftToRight(element.shadowRoot, /^9\sAM$/)).to.equal(true);
  });

  it('a drag to the left leads to a later day', async () => {
    const element = await schedule('dir="rtl" editable', [MEETING]);
    const { x, y } = pointIn(eventOf(element, 'Meeting'));
    await dragTo({ x, y }, { x: x - Math.round(boxOf(slotOf(element, '03')).width), y });
    expect(element.events).to.eql([on(4, '09:00', '10:00', 'Meeting')]);
    expect(placesOf(element, 'Meeting')).to.eql([['03-04', '03-04']]);
  });
});

describe('A scroll that begins on an event', () => {
  itWith('tap', 'scrolls, and activates nothing', async () => {
    const element = await schedule('view="week" editable selectable', [
      on(3, '13:00', '15:00', 'A'),
    ]);
    const events = listen(element, 'eventclick', 'eventchange', 'select');
    const scroller = part(element, 'grid');
    const { scrollTop } = scroller;
    const { x, y } = pointIn(eventOf(element, 'A'));
    await finger.swipe({ x, y }, { x, y: y - 150 });
    // Firefox's driver sends the page touches, but does not pan by them.
    if (engine === 'chromium') await eventually(() => scroller.scrollTop > scrollTop + 50);
    expect([...events, ...parts(element, 'editing')]).to.have.length(0);
  });
});

describe('Mounted in a hidden tab that is then resized and shown', () => {
  const busy = Array.from({ length: 9 }, (_, n) => on(3, `1${n}:00`, `1${n}:30`, `E${n}`));
  const picture = (element) => [
    Math.round(part(element, 'grid').scrollTop),
    ...[...parts(element, 'event'), ...parts(element, 'more')].map((node) => {
      const { top, width } = boxOf(node);
      return [node.ariaLabel, Math.round(top - boxOf(element).top), Math.round(width)];
    }),
  ];

  for (const view of ['month', 'week']) {
    it(`the ${view} is as if it had been shown all along`, async () => {
      const events = [...busy, { start: '2026-03-02' }];
      const shown = await schedule(
        `view="${view}"`,
        events,
        {},
        (markup) => `<div style="width: 800px">${markup}</div>`,
      );
      const element = await schedule(
        `view="${view}"`,
        events,
        {},
        (markup) => `<div hidden style="width: 300px">${markup}</div>`,
      );
      await laidOut(element);
      Object.assign(element.parentNode, { style: 'width: 800px', hidden: false });
      await laidOut(element);
      expect(picture(element)).to.eql(picture(shown));
    });
  }
});

describe('Slow sources', () => {
  it('show the last range, whatever the order of their answers', async () => {
    const { source, requests } = slowSource();
    const element = await schedule('view="week"', source);
    for (let count = 0; count < 3; count++) await click(part(element, 'next'));
    for (const { start, answer } of requests.toReversed())
      await answer([{ id: start.slice(0, 10), start }]);
    expect(shownIds(element)).to.eql(['2026-03-22']);
    expect(requests.map(({ signal }) => signal.aborted)).to.eql([true, true, true, false]);
  });
});

describe('New data', () => {
  const renamed = [on(2, '09:00', '10:00', 'New'), { ...MEETING, title: 'Renamed' }];

  it('leaves focus and the scroll position', async () => {
    const element = await schedule('view="week"', [MEETING, on(5, '09:00', '10:00', 'New')]);
    eventOf(element, 'Meeting').focus();
    part(element, 'grid').scrollTop = 333;
    await set(element, { events: renamed });
    expect(nameOf(focused(element))).to.match(/^Renamed/);
    expect(part(element, 'grid').scrollTop).to.be.closeTo(333, 1);
  });

  it('lets a drag go on, unless its event has gone', async () => {
    const element = await schedule('view="week" editable', [MEETING]);
    const lineOf = (start) => pointIn(slotOf(element, start), 0);
    await dragTo(pointIn(eventOf(element, 'Meeting')), lineOf('04T11:00'), async () => {
      await set(element, { events: renamed });
      await mouse.moveTo(lineOf('05T13:30'));
    });
    expect(element.events[1]).to.eql(on(5, '13:00', '14:00', 'Meeting', { title: 'Renamed' }));
    await dragTo(pointIn(eventOf(element, 'Meeting')), lineOf('04T11:00'), () =>
      set(element, { events: [] }),
    );
    expect(element.events).to.eql([]);
  });
});

describe('Tall content', () => {
  it('brings "more" before anything is clipped, also when it grows later', async () => {
    const events = Array.from({ length: 4 }, (_, n) => on(10, `1${n}:00`, `1${n}:30`, `E${n}`));
    const renderEvent = ({ event }) => html`<div style="height: var(--tall)">${event.title}</div>`;
    const element = await schedule('style="height: 900px; --tall: 40px"', events, { renderEvent });
    for (const tall of ['40px', '80px']) {
      element.style.setProperty('--tall', tall);
      await laidOut(element);
      const boxes = [...parts(element, 'event'), part(element, 'more')].map(boxOf);
      const limits = [...boxes.slice(1).map(({ top }) => top), boxOf(slotOf(element, '10')).bottom];
      expect(boxes[0].height).to.be.at.least(parseInt(tall));
      expect(boxes.filter(({ bottom }, index) => bottom > limits[index] + 0.5)).to.eql([]);
      expect(part(element, 'more').textContent).to.equal(`+${4 - shownIds(element).length} more`);
    }
  });
});
