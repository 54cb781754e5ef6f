import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { conflictsAmong } from '../../src/events/conflicts.ts';
import { IntervalIndex } from '../../src/events/interval-index.ts';
import { laneCount, sideBySide, stack } from '../../src/events/layout.ts';
import { byTime } from '../../src/events/placement.ts';
import { forAll } from '../time/support.js';

const interval = (unit, least, most) =>
  fc
    .tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: least, max: most }))
    .map(([start, length]) => ({ start: start * unit, end: (start + length) * unit }));
const many = (item) => fc.array(item, { maxLength: 40, size: 'max' });
const pairsOf = (list) => list.flatMap((a, index) => list.slice(0, index).map((b) => [a, b]));
const meet = (a, b) => a.start === b.start || (a.start < b.end && b.start < a.end);

describe('Layouts', () => {
  it('stack every item, never two in one place, in as few lanes as can be', () => {
    forAll([many(interval(1, 1, 20))], (items) => {
      const stacked = stack(items);
      expect(stacked.map(({ item }) => item)).to.have.members(items);
      expect(pairsOf(stacked).filter(([a, b]) => a.lane === b.lane && meet(a.item, b.item))).to.eql(
        [],
      );
      const depthAt = ({ start }) => items.filter((b) => b.start <= start && start < b.end).length;
      expect(laneCount(stacked)).to.equal(Math.max(0, ...items.map(depthAt)));
    });
  });

  it('give every item a width of its own, side by side', () => {
    forAll([many(interval(1, 1, 20))], (items) => {
      const boxes = sideBySide(items).map(({ item, lane, span, lanes }) => ({
        item,
        start: lane / lanes,
        end: (lane + span) / lanes,
      }));
      expect(boxes.map(({ item }) => item)).to.have.members(items);
      expect(boxes.every(({ start, end }) => start >= 0 && start < end && end <= 1)).to.equal(true);
      expect(pairsOf(boxes).filter(([a, b]) => meet(a, b) && meet(a.item, b.item))).to.eql([]);
    });
  });

  it('widen an item into the free lanes beside it', () => {
    const items = [9, 2, 1].map((end) => ({ start: 0, end }));
    expect(sideBySide([...items, { start: 3, end: 4 }]).at(-1)).to.include({ lane: 1, span: 2 });
  });
});

describe('The index', () => {
  it('finds exactly what touches a range, in time order', () => {
    const stretch = fc.oneof(interval(216e5, 0, 6), interval(216e5, 0, 900));
    forAll([many(stretch), stretch], (items, range) => {
      const index = new IntervalIndex();
      for (const item of items) index.add(item);
      expect(index.within(range)).to.eql(items.filter((item) => meet(item, range)).sort(byTime));
    });
  });

  it('does not look at what is far away', () => {
    const index = new IntervalIndex();
    let looks = 0;
    for (let day = 0; day < 5000; day++) {
      index.add({
        end: day * 864e5 + 1,
        get start() {
          looks++;
          return day * 864e5;
        },
      });
    }
    looks = 0;
    expect(index.within({ start: 700 * 864e5, end: 707 * 864e5 })).to.have.length(7);
    expect(looks).to.be.below(100);
  });
});

describe('Conflicts', () => {
  it('hold exactly the events that overlap another of their group', () => {
    const instance = fc
      .tuple(interval(10, 0, 8), fc.constantFrom('', 'a', 'b'))
      .map(([times, group]) => ({ ...times, group, raw: {} }));
    forAll([many(instance)], (instances) => {
      const found = conflictsAmong(instances.toSorted(byTime)).flatMap((each) => each.instances);
      const clashing = pairsOf(instances).filter(([a, b]) => a.group === b.group && meet(a, b));
      expect([...new Set(found)]).to.have.members([...new Set(clashing.flat())]);
    });
  });
});
