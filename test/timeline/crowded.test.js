import { expect } from '@open-wc/testing';
import { click, emulateMedia, hover, itWith, mouse, movePointerAway } from '../support/input.js';
import { part, parts } from '../support/page.js';
import {
  TUESDAY,
  boxOf,
  crossings,
  eventOf,
  groupOf,
  labelsOf,
  laidOut,
  on,
  plain,
  plotOf,
  pointIn,
  shownIds,
  slotOf,
  timeline,
  vans,
} from './support.js';

const inRoom = (start, end, id, more) => on(3, start, end, id, { group: 1, ...more });

describe('Short events in a row', () => {
  afterEach(movePointerAway);

  it('share a lane when they follow one another, each about 3em wide', async () => {
    const element = await timeline(TUESDAY, [
      inRoom('09:00', '09:15', 'A'),
      inRoom('09:15', '09:30', 'B'),
    ]);
    const [one, other] = parts(element, 'event').map(boxOf);
    expect(one.top).to.equal(other.top);
    expect(one.right).to.be.closeTo(other.left, 1);
    expect(Math.min(one.width, other.width)).to.be.at.least(44);
  });

  it('go behind a button if they have no room to widen, and are shown by it', async () => {
    const element = await timeline(TUESDAY, [
      inRoom('08:00', '09:45', 'Before'),
      inRoom('09:45', '10:00', 'A'),
      inRoom('10:00', '10:15', 'B'),
      inRoom('10:15', '12:00', 'After'),
    ]);
    expect([shownIds(element), part(element, 'more').textContent]).to.eql([
      ['Before', 'After'],
      '2',
    ]);
    await click(part(element, 'more'));
    const list = part(element, 'day-list');
    expect(['A', 'B'].map((id) => list.contains(eventOf(element, id)))).to.eql([true, true]);
  });

  it('show a title that is cut short on hover', async () => {
    const title = 'Quarterly planning workshop with finance';
    const element = await timeline(TUESDAY, [
      inRoom('09:00', '10:00', 'A', { title }),
      inRoom('10:00', '12:00', 'B'),
    ]);
    await hover(eventOf(element, 'A'));
    expect(plain(part(element, 'tooltip').innerText)).to.equal(`${title} 9 – 10 AM, Room 1`);
  });

  it('follow eventOrder from the top down', async () => {
    const events = [
      inRoom('08:00', '12:00', 'C'),
      inRoom('09:00', '12:00', 'A'),
      inRoom('10:00', '12:00', 'B'),
    ];
    const element = await timeline(TUESDAY, events, {
      eventOrder: (a, b) => a.title.localeCompare(b.title),
    });
    const topDown = parts(element, 'event').sort((a, b) => boxOf(a).top - boxOf(b).top);
    expect(topDown.map(({ dataset }) => dataset.id)).to.eql(['A', 'B', 'C']);
  });
});

describe('A timeline’s labels', () => {
  afterEach(movePointerAway);

  it('name the days of an event that lasts several', async () => {
    const element = await timeline('', [
      { title: 'Tour', start: '2026-03-02T09:00', end: '2026-03-05T17:00', group: 1 },
    ]);
    const { text } = part(element, 'event').querySelector('[data-text]').dataset;
    expect(plain(text)).to.equal('Mon 9 AM – Thu 5 PM');
  });

  it('tell each day of two weeks on a phone', async () => {
    const element = await timeline('start="2026-03-08" end="2026-03-22" style="width: 320px"');
    expect(labelsOf(element, 'lower')).to.eql(Array.from({ length: 14 }, (_, n) => `${n + 8}`));
  });

  it('of close markers and of the pointer cover neither each other nor the header', async () => {
    const markers = ['Code freeze', 'Release build', 'Sign-off'].map((label, n) => ({
      time: `2026-03-03T10:${n}0`,
      label,
    }));
    const element = await timeline(TUESDAY, [], { markers });
    await laidOut(element);
    await mouse.moveTo(pointIn(parts(element, 'marker-label')[0]));
    const labels = [
      ...parts(element, 'marker-label'),
      ...parts(element, 'header').map((header) => header.firstChild),
      part(element, 'pointer').firstChild,
    ];
    expect(crossings(labels)).to.eql([]);
    expect(boxOf(parts(element, 'marker-label').at(-1)).bottom).to.be.at.most(
      plotOf(element).top + 1,
    );
    expect(boxOf(slotOf(element, '03T10:00', '1')).top).to.be.closeTo(plotOf(element).top, 1);
  });
});

describe('A printed timeline', () => {
  afterEach(() => emulateMedia());

  itWith('emulateMedia', 'has whole titles at both edges of the page', async () => {
    const title = 'Quarterly planning workshop';
    const element = await timeline(TUESDAY, [
      inRoom('05:00', '06:30', 'Early', { title }),
      inRoom('15:00', '16:00', 'Before', { title }),
      inRoom('17:30', '19:00', 'Late', { title }),
    ]);
    await emulateMedia({ type: 'print' });
    await laidOut(element);
    const row = groupOf(element, 1).parentElement;
    const titles = [...row.querySelectorAll('[part~=event] .title')];
    const isWhole = (node) =>
      node.scrollWidth <= node.clientWidth &&
      boxOf(node).left >= boxOf(groupOf(element, 1)).right &&
      boxOf(node).right <= boxOf(row).right;
    expect([titles.map(isWhole), crossings(titles)]).to.eql([[true, true, true], []]);
  });

  itWith(
    'emulateMedia',
    'repeats its header, and keeps each row whole with its events',
    async () => {
      const element = await timeline('', [{ id: 'A', from: '2026-03-03', group: 40 }], {
        groups: vans(60),
      });
      await emulateMedia({ type: 'print' });
      await laidOut(element);
      const row = groupOf(element, 40).parentElement;
      expect(getComputedStyle(part(element, 'axis')).display).to.equal('table-header-group');
      expect(getComputedStyle(row).breakInside).to.equal('avoid');
      expect(row.contains(eventOf(element, 'A'))).to.equal(true);
    },
  );
});
