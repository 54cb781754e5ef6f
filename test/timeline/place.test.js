// The timeline keeps the user's place, and shows where the pointer and focus are.
import { expect } from '@open-wc/testing';
import { hover, movePointerAway } from '../support/input.js';
import { part } from '../support/page.js';
import {
  boxOf,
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
