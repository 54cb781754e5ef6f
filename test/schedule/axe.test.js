import { expect } from '@open-wc/testing';
import { click, movePointerAway, press } from '../support/input.js';
import { part } from '../support/page.js';
import { GROUPS, eventOf, eventually, on, schedule, set, slotOf } from './support.js';
import { violations } from './violations.js';

const EVENTS = [
  on(4, '09:00', '10:00', 'White', { group: 1, color: 'white' }),
  on(4, '09:30', '11:00', 'Black', { group: 1, color: 'black' }),
  on(4, '11:00', '12:00', 'Yellow', { group: 2, color: 'yellow' }),
  on(4, '12:00', '13:00', 'Lunch', { background: true }),
  ...['red', 'navy', 'lime', 'gray'].map((color) => ({
    id: color,
    title: color,
    color,
    start: '2026-03-04',
  })),
];

/** A short day keeps axe quick. */
const mount = (attributes, events = EVENTS) =>
  schedule(
    `${attributes} editable selectable start-time="08:00" end-time="14:00" show-week-number
    business-hours="09:00-13:00" disabled-days="sun" style="height: 800px"`,
    events,
    { groups: GROUPS },
  );

describe('axe finds nothing', () => {
  before(movePointerAway);

  for (const view of ['month', 'week', 'day', 'groups', 'agenda']) {
    it(`in the ${view}, also in the middle of a move`, async () => {
      const element = await mount(`view="${view}"`);
      expect(await violations(element)).to.eql([]);
      eventOf(element, view === 'month' ? 'red' : 'Black').focus();
      await press('Space', 'ArrowDown');
      expect(part(element, 'editing')).to.not.equal(undefined);
      expect(await violations(element)).to.eql([]);
    });
  }

  it('in a day’s list', async () => {
    const element = await mount('');
    await click(part(element, 'more'));
    expect(await violations(element)).to.eql([]);
  });

  it('in a week by group with a second time zone', async () => {
    const element = await mount(
      'view="group-week" second-time-zone="Asia/Tokyo" hidden-days="mon tue fri sat sun" step="120"',
    );
    expect(await violations(element)).to.eql([]);
  });

  it('in small months, their list, and a move from it', async () => {
    const views = '{"spring":{"type":"multi-month","months":2}}';
    const element = await mount(`view="spring" custom-views='${views}'`);
    await click(slotOf(element, '04'));
    expect(await violations(element)).to.eql([]);
    await press('Space', 'ArrowDown');
    expect([!!part(element, 'editing'), await violations(element)]).to.eql([true, []]);
  });

  it('with the app’s content', async () => {
    const element = await mount('view="day"');
    await set(element, {
      renderEvent: ({ event }) => `${event.title} in short`,
      renderDay: () => 'Free',
    });
    expect(await violations(element)).to.eql([]);
  });

  it('in an empty agenda whose source has failed', async () => {
    const element = await mount('view="agenda"', () => Promise.reject(new Error('Down')));
    await eventually(() => part(element, 'error'));
    expect(await violations(element)).to.eql([]);
  });
});

describe('The text on an event', () => {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

  function luminanceOf(...layers) {
    for (const color of layers) Object.assign(canvas, { fillStyle: color }).fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map(
      (value) => ((value / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  }

  // axe cannot judge text that lies over other elements.
  for (const scheme of ['light', 'dark']) {
    it(`has a contrast of 4.5 on any colour, in ${scheme}`, async () => {
      const element = await mount('view="day"');
      element.style.colorScheme = scheme;
      for (const id of ['White', 'Black', 'Yellow']) {
        const event = eventOf(element, id);
        const { backgroundColor } = getComputedStyle(event);
        for (const text of event.querySelectorAll('span:not(:empty), [data-text]')) {
          const pair = [
            luminanceOf(backgroundColor),
            luminanceOf(backgroundColor, getComputedStyle(text).color),
          ];
          expect(Math.max(...pair) / Math.min(...pair), id).to.be.at.least(4.5);
        }
      }
    });
  }
});
