import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { emulateMedia, hover, itWith, mouse, movePointerAway, press } from '../support/input.js';
import { part, parts, settled } from '../support/page.js';
import {
  MEETING,
  boxOf,
  crossings,
  dragTo,
  eventOf,
  focused,
  isHittable,
  laidOut,
  nameOf,
  on,
  plain,
  pointIn,
  schedule,
  set,
  shownIds,
  slotOf,
} from './support.js';

const TITLE = 'Quarterly planning workshop with finance and legal';
const crowd = Array.from({ length: 8 }, (_, n) => on(4, '09:00', '10:00', `C${n}`));
const titleIn = (event) => event.querySelector('[dir]');
const labelOf = (event) => plain(event.querySelector('[data-text]').dataset.text);
const idsBy = (element, side) =>
  parts(element, 'event')
    .sort((a, b) => boxOf(a)[side] - boxOf(b)[side])
    .map(({ dataset }) => dataset.id)
    .join('');

afterEach(movePointerAway);

describe('Events in a time grid', () => {
  it('lie indented over one that started well before, and both titles show', async () => {
    const element = await schedule('view="week"', [
      on(4, '09:00', '13:00', 'Long', { title: TITLE }),
      on(4, '10:00', '11:00', 'Late'),
    ]);
    const [long, late] = parts(element, 'event');
    expect(boxOf(late).left - boxOf(long).left).to.be.within(6, 16);
    expect(boxOf(late).right).to.be.closeTo(boxOf(long).right, 1);
    expect(crossings([long.firstChild, late])).to.eql([]);
  });

  for (const minutes of [15, 10, 5]) {
    it(`of ${minutes} minutes follow one another at full width, with a line of text each`, async () => {
      const at = (n) => `09:${String(n * minutes).padStart(2, '0')}`;
      const element = await schedule(
        'view="week"',
        [0, 1, 2].map((n) => on(4, at(n), at(n + 1), `E${n}`)),
      );
      const events = parts(element, 'event');
      expect(crossings(events)).to.eql([]);
      for (const event of events) {
        expect(boxOf(event).width).to.be.above(110);
        expect(boxOf(titleIn(event)).bottom).to.be.at.most(boxOf(event).bottom + 0.5);
      }
      expect(boxOf(events[0]).top).to.be.closeTo(boxOf(slotOf(element, '04T09:00')).top, 2);
    });
  }

  it('that do not fit go behind a button, which keys and scrollToEvent() open', async () => {
    const element = await schedule('view="week"', crowd);
    const shown = shownIds(element).length;
    expect(parts(element, 'event').filter((event) => boxOf(event).width < 44)).to.eql([]);
    expect(nameOf(part(element, 'more'))).to.equal(
      `+${8 - shown} more, Wednesday, March 4, 2026, 9:00 AM`,
    );
    eventOf(element, 'C0').focus();
    await press('End', 'Enter', 'End');
    expect(focused(element).dataset.id).to.equal('C7');
    await press('Escape');
    expect(focused(element) === part(element, 'more')).to.equal(true);
    element.scrollToEvent('C6');
    expect(isHittable(eventOf(await settled(element), 'C6'))).to.equal(true);
  });

  it('stay in sight where they are dropped, even in a crowd', async () => {
    const element = await schedule('view="week" editable', [
      ...crowd,
      on(3, '09:15', '09:45', 'Mine'),
    ]);
    eventOf(element, 'Mine').focus();
    await press('Space', 'ArrowRight', 'Enter');
    expect([focused(element).dataset.id, parts(element, 'day-list').length]).to.eql(['Mine', 0]);
  });

  it('keep their title in sight while they are scrolled', async () => {
    const element = await schedule('view="week"', [on(4, '02:00', '20:00', 'Long')]);
    const title = boxOf(titleIn(eventOf(element, 'Long')));
    expect(title.top - boxOf(slotOf(element, '04')).bottom).to.be.within(0, 10);
  });

  it('keep the slots in place when new data comes during a drag', async () => {
    const element = await schedule('view="week" editable', [MEETING]);
    const place = () => boxOf(slotOf(element, '05T11:00')).toJSON();
    const before = place();
    const target = pointIn(slotOf(element, '05T11:00'));
    await dragTo(pointIn(eventOf(element, 'Meeting')), target, async () => {
      const days = [1, 2, 3].map(() => ({ from: '2026-03-02' }));
      await set(element, { events: [MEETING, ...crowd, ...days] });
      await mouse.moveTo({ ...target, x: target.x + 1 });
      expect(place()).to.eql(before);
    });
    expect(element.events[0].start).to.match(/^2026-03-05/);
    expect(place().top).to.be.above(before.top);
  });

  it('have the title of a holiday above them', async () => {
    const element = await schedule('view="week"', [
      { title: 'Founders’ Day', from: '2026-03-03', background: true },
    ]);
    expect(plain(parts(element, 'header')[2].innerText)).to.equal('Tue 3 Founders’ Day');
  });

  it('open at their date where the days do not all fit', async () => {
    const week = [2, 3, 4, 5, 6].flatMap((day) =>
      [1, 2, 3].map((n) => on(day, '09:00', '10:00', `${day}-${n}`)),
    );
    const element = await schedule('view="week" date="2026-03-05" style="width: 360px"', week);
    expect(boxOf(slotOf(element, '05')).left - boxOf(element).left).to.be.within(30, 60);
  });
});

describe('A title that does not fit', () => {
  for (const [view, end] of [
    ['week', '09:30'],
    ['week', '09:45'],
    ['month', '10:00'],
  ]) {
    it(`in the ${view}, until ${end}, is shown whole on hover and on focus`, async () => {
      const events = [MEETING, on(4, '09:00', end, 'Long', { title: `${TITLE}, ${TITLE}` })];
      const element = await schedule(`view="${view}"`, events);
      const tip = () => part(element, 'tooltip')?.firstChild.textContent;
      expect(getComputedStyle(titleIn(eventOf(element, 'Long'))).textOverflow).to.equal('ellipsis');
      await hover(eventOf(element, 'Long'));
      expect(tip()).to.equal(events[1].title);
      await hover(eventOf(element, 'Meeting'));
      expect(tip()).to.equal(undefined);
      await movePointerAway();
      parts(element, 'view').at(-1).focus();
      await press('Tab', 'Tab', 'End');
      expect(tip()).to.equal(events[1].title);
      await press('Escape');
      expect(tip()).to.equal(undefined);
    });
  }

  it('comes before the time', async () => {
    const element = await schedule('style="width: 800px"', [
      on(4, '09:30', '10:00', 'A', { title: TITLE }),
    ]);
    const event = eventOf(element, 'A');
    expect(boxOf(titleIn(event)).width).to.be.above(70);
    expect(boxOf(event.querySelector('[data-text]')).top).to.be.above(
      boxOf(event.firstChild).bottom,
    );
  });
});

describe('An event of several days', () => {
  it('names them in its label', async () => {
    const element = await schedule('', [
      { id: 'Fair', from: '2026-03-10', to: '2026-03-12' },
      { id: 'Trip', start: '2026-03-03T10:00', end: '2026-03-05T16:00' },
    ]);
    expect(labelOf(eventOf(element, 'Fair'))).to.equal('Mar 10 – 12');
    expect(labelOf(eventOf(element, 'Trip'))).to.equal('Tue 10 AM – Thu 4 PM');
    await set(element, { view: 'week' });
    expect(labelOf(eventOf(element, 'Trip'))).to.equal('Tue 10 AM – Thu 4 PM');
  });
});

describe('eventOrder', () => {
  const events = [
    on(4, '09:00', '12:00', 'C'),
    on(4, '09:15', '12:00', 'A'),
    on(4, '09:30', '12:00', 'B'),
  ];
  const eventOrder = (a, b) => a.title.localeCompare(b.title);
  for (const [view, side] of [
    ['month', 'top'],
    ['day', 'left'],
    ['agenda', 'top'],
  ]) {
    it(`orders the ${view}`, async () => {
      const element = await schedule(`view="${view}" style="height: 800px"`, events);
      expect(idsBy(element, side)).to.equal('CAB');
      await set(element, { eventOrder });
      expect(idsBy(element, side)).to.equal('ABC');
    });
  }
});

describe('A template that throws', () => {
  it('leaves that event its title, and the others their content', async () => {
    const { onerror } = window;
    const errors = [];
    window.onerror = (message) => errors.push(message) > 0;
    const bad = { toString: () => JSON.parse('{') };
    const renderEvent = ({ event }) => html`<b title=${event.id === 'Meeting' ? bad : ''}>Own</b>`;
    const element = await schedule('', [MEETING, crowd[0]], { renderEvent });
    await laidOut(element);
    window.onerror = onerror;
    expect(parts(element, 'event').map(({ innerText }) => innerText.trim())).to.eql([
      'Meeting',
      'Own',
    ]);
    expect(errors).to.have.length(1);
  });
});

describe('The page’s own styles', () => {
  it('turn the schedule dark by their text colour, and mirror it by direction', async () => {
    const wrap = (markup) =>
      `<div style="color: #eee; background: #111; direction: rtl">${markup}</div>`;
    const element = await schedule('view="week"', [MEETING], {}, wrap);
    await laidOut(element);
    const redOf = (color) => Number(/\d+/.exec(color)[0]);
    expect(redOf(getComputedStyle(part(element, 'grid')).backgroundColor)).to.be.below(60);
    expect(redOf(getComputedStyle(eventOf(element, 'Meeting')).color)).to.be.above(200);
    expect(getComputedStyle(part(element, 'next')).scale).to.equal('-1 1');
    expect(getComputedStyle(titleIn(eventOf(element, 'Meeting'))).textAlign).to.equal('right');
  });
});

describe('On paper', () => {
  afterEach(() => emulateMedia());
  const dark = (markup) =>
    `<div style="color-scheme: dark; color: white; width: 700px">${markup}</div>`;

  async function printed(view, events) {
    const element = await schedule(`view="${view}"`, events, {}, dark);
    await emulateMedia({ type: 'print' });
    await laidOut(element);
    return element;
  }
  const isListed = (event) => event.checkVisibility() && !event.closest('[role=toolbar]');

  for (const view of ['week', 'month']) {
    itWith(
      'emulateMedia',
      `the ${view} is black on white, and lists every crowded event`,
      async () => {
        const element = await printed(
          view,
          crowd.map((event) => ({ ...event, title: TITLE })),
        );
        const whole = parts(element, 'event').filter(isListed);
        expect(whole).to.have.length(8);
        expect(crossings(whole)).to.eql([]);
        expect(getComputedStyle(part(element, 'grid')).backgroundColor).to.equal(
          'rgb(255, 255, 255)',
        );
        expect(getComputedStyle(whole[0]).color).to.equal('rgb(0, 0, 0)');
      },
    );
  }

  itWith(
    'emulateMedia',
    'events stay at their hours, and the screen is as it was after',
    async () => {
      const element = await printed('week', [MEETING]);
      const offset = () =>
        boxOf(eventOf(element, 'Meeting')).top - boxOf(slotOf(element, '03T09:00')).top;
      expect([Math.abs(offset()) < 2, slotOf(element, '03T03:00').checkVisibility()]).to.eql([
        true,
        false,
      ]);
      await emulateMedia();
      await laidOut(element);
      expect(offset()).to.be.closeTo(0, 2);
      expect(
        boxOf(slotOf(element, '03T08:00')).top - boxOf(slotOf(element, '03')).bottom,
      ).to.be.within(0, 20);
    },
  );
});
