import { expect } from '@open-wc/testing';
import { collectGarbage, itWith, press } from '../support/input.js';
import { part, parts, settled, spoken } from '../support/page.js';
import {
  boxOf,
  eventOf,
  eventually,
  focused,
  groupOf,
  groupTitles,
  isInView,
  labelsOf,
  laidOut,
  nameOf,
  plotOf,
  scrollBy,
  set,
  shownIds,
  slotOf,
  slowSource,
  timeline,
  titleOf,
  vans,
  viewOf,
} from './support.js';

const nodeCount = (element) => element.shadowRoot.querySelectorAll('*').length;

/** Three events at once, on one day, in each of these groups. */
const crowds = (from, ids) => ids.flatMap((group) => [1, 2, 3].map(() => ({ from, group })));

describe('Scrolling across', () => {
  it('changes the time in view, under headers that stay, and says nothing', async () => {
    const element = await timeline('');
    const { left } = boxOf(groupOf(element, 1));
    await scrollBy(element, plotOf(element).width);
    expect([labelsOf(element, 'lower')[0], titleOf(element)]).to.eql(['Sun 8', 'Mar 8 – 14, 2026']);
    expect([boxOf(groupOf(element, 1)).left, spoken(element)]).to.eql([left, '']);
  });

  it('has no end, and nothing jumps when time is added', async () => {
    const element = await timeline('');
    const grid = part(element, 'grid');
    for (let turn = 0; turn < 2; turn++) {
      grid.scrollLeft = 0;
      await eventually(() => grid.scrollLeft > 1000);
    }
    await laidOut(element);
    // Ten screens at a time.
    expect(element.start).to.match(/^2025-10-12T0[01]/);
    expect(boxOf(slotOf(element, '2025-10-12', '1')).left).to.be.closeTo(plotOf(element).left, 7);
  });

  it('asks a source for what comes into view, but not at each step', async () => {
    const { source, requests } = slowSource();
    const element = await timeline('', source);
    await requests[0].answer([{ id: 'A', from: '2026-03-09', group: 1 }]);
    await scrollBy(element, 200);
    expect([requests.length, shownIds(element)]).to.eql([1, ['A']]);
    await scrollBy(element, 3000);
    const { start, end } = requests.at(-1);
    expect([start <= element.start, end >= element.end]).to.eql([true, true]);
  });

  it('keeps its place when the element is moved on the page, or its direction changes', async () => {
    const element = await timeline('', [], { groups: vans(100) });
    await scrollBy(element, 0, 1000);
    element.parentNode.append(element);
    await laidOut(element);
    expect([labelsOf(element, 'lower')[0], part(element, 'grid').scrollTop]).to.eql([
      'Sun 1',
      1000,
    ]);
    element.parentNode.dir = 'rtl';
    await laidOut(element);
    const { right } = boxOf(
      parts(element, 'slot').find(({ dataset }) => dataset.start === '2026-03-01'),
    );
    expect(viewOf(element)).to.eql(['03-01T00:00', '03-08T00:00']);
    expect(right).to.be.closeTo(boxOf(part(element, 'group')).left, 2);
  });
});

describe('Scrolling down', () => {
  it('draws only the rows near the view, with true counts and indexes', async () => {
    const element = await timeline('', [], { groups: vans(10_000) });
    await scrollBy(element, 0, 1e7);
    const last = groupOf(element, 10_000);
    expect(element.shadowRoot.querySelector('[role=grid]').ariaRowCount).to.equal('10002');
    expect(last.parentNode.ariaRowIndex).to.equal('10002');
    expect(boxOf(last).bottom).to.be.closeTo(plotOf(element).bottom, 2);
    expect(groupTitles(element).length).to.be.below(20);
  });

  it('does not jump when rows above turn out taller, or grow', async () => {
    const groups = vans(200);
    const element = await timeline(
      '',
      crowds(
        '2026-03-03',
        groups.map(({ id }) => id),
      ),
      { groups },
    );
    await scrollBy(element, 0, 1e6);
    expect(boxOf(groupOf(element, 200)).bottom).to.be.closeTo(plotOf(element).bottom, 2);
    let id;
    for (let turn = 0; turn < 4; turn++) {
      id = parts(element, 'group').find((each) => boxOf(each).top > plotOf(element).top).dataset
        .group;
      const { top } = boxOf(groupOf(element, id));
      await scrollBy(element, 0, -150);
      expect(boxOf(groupOf(element, id)).top).to.be.closeTo(top + 150, 1.5);
    }
    const first = parts(element, 'group').find(
      (each) => boxOf(each).bottom > plotOf(element).top + 2,
    );
    const { top } = boxOf(first);
    await set(element, {
      events: [...element.events, ...crowds('2026-03-03', [first.dataset.group - 1])],
    });
    await laidOut(element);
    expect(boxOf(first).top).to.be.closeTo(top, 1.5);
  });
});

describe('What has focus', () => {
  const events = [
    { id: 'A', title: 'A', from: '2026-03-03', group: 2 },
    { id: 'B', title: 'B', from: '2026-03-05', group: 2 },
  ];

  it('stays however far the view goes, and a key brings it back', async () => {
    const element = await timeline('', events, { groups: vans(500) });
    for (const [find, next] of [
      [() => slotOf(element, '03', '2'), /^Wednesday, March 4, 2026, Van 2/],
      [() => eventOf(element, 'A'), /^B, /],
    ]) {
      const node = find();
      node.focus();
      await scrollBy(element, 5000, 9000);
      await set(element, { events: [...events] });
      expect([focused(element) === node, isInView(element, node)]).to.eql([true, false]);
      await press('ArrowRight');
      expect(nameOf(focused(element))).to.match(next);
      expect(isInView(element, focused(element))).to.equal(true);
      await set(element, { start: '2026-03-01' });
    }
  });

  it('goes to a slot when its group has gone', async () => {
    const element = await timeline('', events);
    eventOf(element, 'A').focus();
    await set(element, { visibleGroups: [1] });
    expect(focused(element).dataset.group).to.equal('1');
  });
});

describe('100,000 events', () => {
  const many = (groupCount, timesOf) =>
    Array.from({ length: 100_000 }, (_, id) => ({
      id,
      group: (id % groupCount) + 1,
      ...timesOf(id),
    }));

  it('over five years leave the DOM small, and are all counted', async () => {
    const first = Date.parse('2026-01-01T00:00+01:00');
    const events = many(4, (id) => ({ start: first + id * 15e5, end: first + id * 15e5 + 36e5 }));
    const element = await timeline('start="2026-01-01" end="2031-01-01"', events, {
      groups: vans(4),
    });
    const total = parts(element, 'more').reduce(
      (sum, { textContent }) => sum + Number(textContent),
      0,
    );
    expect([total, nodeCount(element) < 1000]).to.eql([100_000, true]);
  });
});

describe('A row of thousands of lanes', () => {
  it('draws only those near the view', async () => {
    const events = Array.from({ length: 2000 }, (_, id) => ({ id, from: '2026-03-03', group: 1 }));
    const element = await timeline('', events);
    element.scrollToEvent(1500);
    await laidOut(element);
    expect([isInView(element, eventOf(element, '1500')), shownIds(element).length < 40]).to.eql([
      true,
      true,
    ]);
  });
});

describe('A timeline that has left the page', () => {
  itWith('collectGarbage', 'is collected', async () => {
    const page = (await timeline('')).parentNode;
    const gone = await (async () => {
      const element = Object.assign(document.createElement('day-timeline'), {
        groups: vans(3),
        events: [{ from: 'today', group: 1 }],
      });
      await laidOut(await settled(page.appendChild(element)));
      element.remove();
      return new WeakRef(element);
    })();
    for (let turn = 0; turn < 5 && gone.deref(); turn++) await collectGarbage();
    expect(gone.deref() === undefined).to.equal(true);
  });
});
