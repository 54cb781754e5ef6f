// The timeline keeps the user's place, and shows where the pointer and focus are.
import { expect } from '@open-wc/testing';
import { click, hover, mouse, movePointerAway, press } from '../support/input.js';
import { part, parts } from '../support/page.js';
import {
  boxOf,
  dragTo,
  eventOf,
  focused,
  groupOf,
  isInView,
  labelsOf,
  pointIn,
  slotOf,
  viewOf,
  headersOf,
  laidOut,
  plotOf,
  scrollBy,
  set,
  timeline,
  vans,
  wheel,
} from './support.js';

describe('The scroll position', () => {
  it('stays when visible-groups hides every row in view', async () => {
    const groups = vans(100);
    const element = await timeline('', [], { groups });
    await scrollBy(element, 0, 1000);
    const ids = groups.map(({ id }) => id);
    await set(element, { visibleGroups: ids.filter((id) => id < 20 || id > 45) });
    await laidOut(element);
    expect(part(element, 'grid').scrollTop).to.be.closeTo(1000, 40);
  });

  it('counts in a zoom that comes before its scroll event', async () => {
    const element = await timeline('');
    const plot = plotOf(element);
    part(element, 'grid').scrollLeft += plot.width;
    await wheel(element, { x: plot.left, y: plot.top + 10 }, { deltaY: -40, ctrlKey: true });
    await laidOut(element);
    expect(Date.parse(element.start)).to.be.closeTo(Date.parse('2026-03-08T00:00+01:00'), 36e5);
  });
});

describe('The user’s place', () => {
  const tree = [
    { id: 'all', title: 'Fleet' },
    ...vans(60).map((van) => ({ ...van, parent: 'all' })),
  ];
  const placeOf = (element) => [...viewOf(element), part(element, 'grid').scrollTop];

  async function tabInFromToolbar(element) {
    part(element, 'zoom-in').focus();
    await press('Tab');
  }

  it('stays when Tab returns to a fold button', async () => {
    const element = await timeline('', [], { groups: tree });
    await laidOut(element);
    const place = placeOf(element);
    const fold = part(element, 'fold');
    fold.focus({ preventScroll: true });
    await tabInFromToolbar(element);
    await laidOut(element);
    expect([focused(element) === fold, ...placeOf(element)]).to.eql([true, ...place]);
  });

  it('stays when Tab returns to a header', async () => {
    const element = await timeline('', [], { groups: tree });
    await scrollBy(element, 0, 800);
    const place = placeOf(element);
    for (const header of [headersOf(element, 'lower')[2], headersOf(element, 'upper')[0]]) {
      header.focus({ preventScroll: true });
      await tabInFromToolbar(element);
      await laidOut(element);
      expect([focused(element) === header, ...placeOf(element)]).to.eql([true, ...place]);
    }
  });

  it('is the same day after zooming far out and back in by keys', async () => {
    const element = await timeline('');
    slotOf(element, '05', '2').focus();
    await press(...'------++++++');
    await laidOut(element);
    expect({ ...focused(element).dataset }).to.eql({ start: '2026-03-05', group: '2' });
    await press(...'++++');
    await laidOut(element);
    expect(focused(element).dataset.start).to.match(/^2026-03-05T/);
    expect(isInView(element, focused(element))).to.equal(true);
  });

  it('is the event again after it was carried far and put back', async () => {
    const events = [{ id: 'A', from: '2026-03-03', group: 1 }];
    const element = await timeline('editable', events, { groups: vans(40) });
    eventOf(element, 'A').focus();
    await press('Space', ...Array(6).fill('PageDown'), ...Array(14).fill('ArrowDown'), 'Escape');
    await laidOut(element);
    expect(focused(element).dataset.id).to.equal('A');
    expect(isInView(element, focused(element))).to.equal(true);
  });

  it('is the next shown day, at the same zoom, when today is hidden', async () => {
    const element = await timeline(
      'start="2026-03-03" end="2026-03-04" hidden-days="sat sun" now="2026-03-08T10:00"',
    );
    await click(part(element, 'today'));
    expect(viewOf(element)).to.eql(['03-09T00:00', '03-10T00:00']);
    expect(labelsOf(element, 'upper')).to.eql(['Monday, March 9, 2026']);
  });
});

describe('During a drag', () => {
  it('rows keep their place, whatever becomes of their events', async () => {
    const stack = ['A', 'B', 'C'].map((id) => ({ id, from: '2026-03-03', group: 1 }));
    const element = await timeline('editable', stack);
    const tops = () => parts(element, 'group').map((header) => boxOf(header).top);
    const before = tops();
    const from = pointIn(eventOf(element, 'C'));
    await dragTo(from, { ...from, x: from.x + 230 }, async () => {
      await set(element, { events: stack.slice(2) });
      await mouse.moveTo({ ...from, x: from.x + 235 });
      expect(tops()).to.eql(before);
    });
    expect(element.events[0]).to.include({ from: '2026-03-05', group: 1 });
    expect(boxOf(groupOf(element, 2)).top).to.be.below(before[1]);
  });
});

describe('The look', () => {
  afterEach(movePointerAway);

  it('shades a header under the pointer', async () => {
    const element = await timeline('');
    const header = headersOf(element, 'lower')[2];
    const { backgroundColor } = getComputedStyle(header);
    await hover(header);
    expect(getComputedStyle(header).backgroundColor).to.not.equal(backgroundColor);
  });

  it('draws no focus ring around the whole grid', async () => {
    const grid = part(await timeline(''), 'grid');
    grid.focus({ focusVisible: true });
    expect(getComputedStyle(grid).outlineStyle).to.equal('none');
  });

  it('draws no start on an event that began long before', async () => {
    const element = await timeline('', [{ from: '2025-01-01', to: '2026-03-03', group: 1 }]);
    expect(getComputedStyle(part(element, 'event')).borderLeftWidth).to.equal('0px');
    expect(boxOf(part(element, 'event')).left).to.be.below(plotOf(element).left);
  });
});
