// The agenda and the list behind "+3 more", at any length.
import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { part, parts, settled } from '../support/page.js';
import { boxOf, eventOf, focused, laidOut, on, plain, schedule, set, slotOf } from './support.js';

const daily = (month) =>
  Array.from({ length: 28 }, (_, n) => ({
    id: `${month}-${n + 1}`,
    from: `2026-${month}-${String(n + 1).padStart(2, '0')}`,
  }));

function isInSight(node, scroller) {
  const [own, view] = [node, scroller].map(boxOf);
  return own.top >= view.top - 1 && own.bottom <= view.bottom + 1;
}

describe('The agenda', () => {
  const topHeading = (element) =>
    plain(
      parts(element, 'header').find((each) => isInSight(each, part(element, 'grid'))).innerText,
    );

  it('scrolls to date, at first and whenever it is asked for', async () => {
    const element = await schedule('view="agenda" date="2026-03-12"', [
      ...daily('03'),
      ...daily('04'),
    ]);
    expect(topHeading(element)).to.equal('Thursday, March 12, 2026');
    await set(element, { date: '2026-04-09' });
    expect(topHeading(element)).to.equal('Thursday, April 9, 2026');
    element.goTo('2026-04-15');
    expect(topHeading(await settled(element))).to.equal('Wednesday, April 15, 2026');
  });

  it('opens the next month at its start, and stays where the user clicks', async () => {
    const element = await schedule('view="agenda"', [...daily('03'), ...daily('04')]);
    await click(part(element, 'next'));
    await click(slotOf(element, '2026-04-03'));
    expect(topHeading(element)).to.equal('Wednesday, April 1, 2026');
  });

  it('draws few of 5,000 events, and reaches each by scrolling, keys and scrollToEvent()', async () => {
    const events = Array.from({ length: 5000 }, (_, n) =>
      on(1 + Math.floor(n / 200), '09:00', '10:00', `E${n}`),
    );
    const element = await schedule('view="agenda" date="2026-03-01"', events);
    const grid = part(element, 'grid');
    grid.scrollTop = grid.scrollHeight;
    await laidOut(element);
    expect(isInSight(eventOf(element, 'E4999'), grid)).to.equal(true);
    element.scrollToEvent('E2599');
    await laidOut(element);
    eventOf(element, 'E2599').focus();
    await press('ArrowDown');
    expect(focused(element).dataset.id).to.equal('E2600');
    await press('Home');
    await laidOut(element);
    expect([focused(element).dataset.id, isInSight(focused(element), grid)]).to.eql(['E0', true]);
    expect(parts(element, 'event').length).to.be.within(15, 80);
  });
});

describe('The list of a day', () => {
  it('draws few of 2,000 events, and the keys reach the last', async () => {
    const events = Array.from({ length: 2000 }, (_, id) => ({
      id,
      from: '2025-01-01',
      to: '2027-01-01',
    }));
    const element = await schedule('', events);
    await click(parts(element, 'more')[10]);
    await press('End', 'ArrowUp');
    await laidOut(element);
    const list = part(element, 'day-list');
    expect([focused(element).dataset.id, isInSight(focused(element), list)]).to.eql(['1998', true]);
    expect(list.querySelectorAll('[part~=event]').length).to.be.within(10, 80);
  });
});

describe('A month whose first week has only hidden days of its own', () => {
  it('has no row for that week', async () => {
    const element = await schedule('date="2026-08-10" hidden-days="sat sun"');
    expect(parts(element, 'slot')[0].dataset.start).to.equal('2026-08-03');
  });
});
