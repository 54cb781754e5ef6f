import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { layOutColumn } from '../../src/events/column-layout.ts';
import { conflictsAmong } from '../../src/events/conflicts.ts';
import { IntervalIndex } from '../../src/events/interval-index.ts';
import { laneCount, stack } from '../../src/events/layout.ts';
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

  it('stack an item under all that it overlaps and follows in a given order', () => {
    const ranked = fc
      .tuple(interval(1, 1, 20), fc.nat(3))
      .map(([item, rank]) => ({ ...item, rank }));
    forAll([many(ranked)], (items) => {
      const stacked = stack(items, (a, b) => a.rank - b.rank);
      expect(stacked.map(({ item }) => item)).to.have.members(items);
      const isWrong = ([a, b]) =>
        a.lane === b.lane || (a.lane - b.lane) * (a.item.rank - b.item.rank) < 0;
      expect(
        pairsOf(stacked)
          .filter(([a, b]) => meet(a.item, b.item))
          .filter(isWrong),
      ).to.eql([]);
    });
  });
});

describe('A column of a time grid', () => {
  const column = (width, more) => ({ width, height: 100, ...more });
  const crosses = (a, b) => meet(a, b) && a.left < b.right - 0.01 && b.left < a.right - 0.01;
  const sidesOf = (items, width) =>
    layOutColumn(items, column(width)).boxes.map(({ left, right }) => [left, right]);
  const ranked = fc
    .tuple(interval(0.25, 4, 30), fc.nat(2))
    .map(([item, rank]) => ({ ...item, rank }));
  const cases = [many(ranked), fc.integer({ min: 5, max: 30 }), fc.boolean()];
  const byRank = (a, b) => a.rank - b.rank;

  it('draws each item at least 3em wide, or puts it behind one button', () => {
    forAll(cases, (items, width, isOrdered) => {
      const { boxes, overflows } = layOutColumn(
        items,
        column(width, isOrdered && { order: byRank }),
      );
      const hidden = overflows.flatMap((each) => each.items);
      expect([...boxes.map(({ item }) => item), ...hidden]).to.have.members(items);
      const isWrong = ({ left, right }) => left < 0 || right > width + 0.01 || right - left < 2.99;
      expect(boxes.filter(isWrong)).to.eql([]);
    });
  });

  it('covers no title and no button, and indents what lies over another', () => {
    forAll(cases, (items, width, isOrdered) => {
      const { boxes, overflows } = layOutColumn(
        items,
        column(width, isOrdered && { order: byRank }),
      );
      for (const [upper, lower] of pairsOf(boxes).filter(([a, b]) => crosses(a, b))) {
        expect(upper.start).to.be.at.least(Math.max(lower.start + 2, lower.clearUntil));
        expect(upper.left).to.be.above(lower.left);
      }
      const isCovered = (button) =>
        [...boxes, ...overflows].some((other) => other !== button && crosses(button, other));
      expect(overflows.filter(isCovered)).to.eql([]);
    });
  });

  it('widens an item into the free lanes beside it', () => {
    const items = [...[9, 2, 1].map((end) => ({ start: 0, end })), { start: 3, end: 4 }];
    expect(sidesOf(items, 12).at(-1)).to.eql([4, 12]);
  });

  it('hides the shortest items, but never the preferred one', () => {
    const items = [1, 9, 2, 8].map((end) => ({ start: 0, end }));
    const shown = (more) => layOutColumn(items, column(8, more)).boxes.map(({ item }) => item.end);
    expect([shown(), shown({ preferred: items[0] })]).to.eql([
      [9, 8],
      [9, 1],
    ]);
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
