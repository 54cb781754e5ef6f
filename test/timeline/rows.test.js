import { expect } from '@open-wc/testing';
import { expectOneWarning, warningsOn } from '../control/nonsense.js';
import { click, movePointerAway } from '../support/input.js';
import { part } from '../support/page.js';
import {
  GROUPS,
  TUESDAY,
  boxOf,
  detailsOf,
  eventOf,
  groupOf,
  headersOf,
  isHittable,
  labelsOf,
  nameOf,
  on,
  set,
  slotOf,
  timeline,
} from './support.js';

describe('A timeline’s rows', () => {
  afterEach(movePointerAway);

  it('keep overlapping events in one lane with stacking="none"', async () => {
    const events = [
      on(3, '08:00', '15:00', 'Long', { group: 1 }),
      on(3, '08:00', '10:00', 'Short', { group: 1 }),
    ];
    const element = await timeline(`${TUESDAY} stacking="none"`, events);
    const tiles = ['Long', 'Short'].map((id) => eventOf(element, id));
    expect([boxOf(tiles[0]).top, groupOf(element, 1).offsetHeight]).to.eql([
      boxOf(tiles[1]).top,
      groupOf(element, 2).offsetHeight,
    ]);
    expect(tiles.map(isHittable)).to.eql([true, true]);
    await set(element, { stacking: undefined });
    expect(boxOf(tiles[0]).top).to.not.equal(boxOf(tiles[1]).top);
  });

  it('are at least as tall as their group’s height', async () => {
    const element = await timeline(TUESDAY);
    const usual = groupOf(element, 1).offsetHeight;
    const groups = ['5em', 60, '1px', 'tall'].map((height, index) => ({ id: index + 1, height }));
    expectOneWarning(
      await warningsOn(element, () => (element.groups = groups)),
      '"tall" is not a height',
    );
    expect(groups.map(({ id }) => groupOf(element, id).offsetHeight)).to.eql([
      80,
      60,
      usual,
      usual,
    ]);
  });

  it('have their group’s own hours', async () => {
    const groups = [GROUPS[0], { ...GROUPS[1], businessHours: 'tue 06:00-08:00' }];
    const element = await timeline(
      `${TUESDAY} business-hours="mon-fri 9-17" selectable prevent-closed`,
      [],
      { groups },
    );
    const selections = detailsOf(element, 'select');
    const slots = ['1', '2'].flatMap((group) =>
      ['03T07:00', '03T10:00'].map((time) => slotOf(element, time, group)),
    );
    expect(slots.map((slot) => nameOf(slot).endsWith('closed'))).to.eql([true, false, false, true]);
    for (const slot of slots) await click(slot);
    expect(selections().map(({ start, group }) => [start.slice(11, 16), group])).to.eql([
      ['10:00', 1],
      ['07:00', 2],
    ]);
  });
});

describe('renderHeader', () => {
  it('fills the header’s cells, which grow to fit', async () => {
    const details = [];
    const element = await timeline('', [], {
      renderHeader(detail) {
        details.push(detail);
        if (detail.level === 'upper') return;
        const node = Object.assign(document.createElement('div'), {
          textContent: detail.start.slice(8, 10),
        });
        node.style.height = '50px';
        return node;
      },
    });
    expect(details).to.deep.include({
      start: '2026-03-02T00:00:00+01:00',
      end: '2026-03-03T00:00:00+01:00',
      unit: 'day',
      level: 'lower',
    });
    expect([labelsOf(element, 'upper'), labelsOf(element, 'lower')[1]]).to.eql([
      ['March 2026'],
      '02',
    ]);
    expect(headersOf(element, 'lower')[0].offsetHeight).to.be.at.least(50);
    expect(boxOf(groupOf(element, 1)).top).to.be.closeTo(boxOf(part(element, 'axis')).bottom, 1);
    await set(element, { renderHeader: undefined });
    expect(labelsOf(element, 'lower')[1]).to.match(/Mon/);
  });
});
