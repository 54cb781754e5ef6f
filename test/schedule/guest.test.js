// The schedule in someone's page: their policy, their width, their printer and their memory.
import { expect, fixture, nextFrame } from '@open-wc/testing';
import { withClock } from '../control/clock.js';
import { mountFrame } from '../control/support.js';
import { collectGarbage, itWith, movePointerAway, press } from '../support/input.js';
import { part, parts, settled } from '../support/page.js';
import {
  GROUPS,
  MEETING,
  boxOf,
  eventOf,
  eventually,
  isHittable,
  laidOut,
  markupOf,
  on,
  schedule,
  shownIds,
  slotOf,
  slowSource,
} from './support.js';

const BUSY = Array.from({ length: 12 }, (_, n) =>
  on(4, `${n + 10}:00`, `${n + 10}:45`, `E${n}`, { group: 1 }),
);

describe("Under default-src 'self' with Trusted Types", () => {
  it('it loads its feed, places its events and edits them', async () => {
    const page = (await mountFrame('../schedule/csp.html')).contentWindow;
    const element = page.document.querySelector('day-schedule');
    await eventually(() => element.shadowRoot && eventOf(element, 'Meeting'));
    eventOf(element, 'Meeting').focus();
    await press('Space', 'ArrowRight', 'Enter');
    expect(boxOf(eventOf(element, 'Meeting')).top).to.be.closeTo(
      boxOf(slotOf(element, '04T09:00')).top,
      2,
    );
    expect(element.events[0].start).to.equal('2026-03-04T09:00');
    // Reports come in order, so one that is provoked last shows that all are in.
    page.document.body.append(Object.assign(page.document.createElement('img'), { src: 'data:,' }));
    await eventually(() => page.faults.includes('img-src'));
    expect([...page.faults]).to.eql(['img-src']);
  });
});

for (const view of ['month', 'week', 'groups', 'agenda']) {
  describe(`The ${view}`, () => {
    for (const size of [16, 32]) {
      it(`fits 320 px with text of ${size} px, and its events can be reached`, async () => {
        const wrap = (markup) => `<div style="width: 320px; font-size: ${size}px">${markup}</div>`;
        const element = await schedule(
          `view="${view}" style="height: 700px"`,
          BUSY,
          { groups: GROUPS },
          wrap,
        );
        expect(element.parentNode.scrollWidth).to.equal(320);
        const targets = [
          ...parts(element, 'button'),
          ...parts(element, 'more'),
          ...parts(element, 'event'),
        ];
        expect(targets.filter((node) => !isHittable(node)).map((node) => node.ariaLabel)).to.eql(
          [],
        );
      });
    }

    it('has every event when it is printed', async () => {
      const days = BUSY.map(({ id }) => ({ id: `D${id}`, start: '2026-03-04', group: 1 }));
      const element = await schedule(`view="${view}"`, [...BUSY, ...days], { groups: GROUPS });
      const onScreen = shownIds(element);
      dispatchEvent(new Event('beforeprint'));
      expect(shownIds(element)).to.have.length(24);
      dispatchEvent(new Event('afterprint'));
      await laidOut(element);
      expect(shownIds(element)).to.eql(onScreen);
    });
  });
}

describe('Its size', () => {
  it('fills a flex row, and follows its content if the page says so', async () => {
    const element = await schedule(
      'view="day" style="height: auto"',
      [],
      {},
      (markup) => `<div style="display: flex">${markup}</div>`,
    );
    const { scrollHeight, clientHeight } = part(element, 'grid');
    expect([element.offsetWidth, scrollHeight]).to.eql([1000, clientHeight]);
  });

  it('keeps its scroll position when it is moved', async () => {
    const element = await schedule('view="week"');
    part(element, 'grid').scrollTop = 123;
    await laidOut(element);
    element.parentNode.append(element);
    await laidOut(element);
    expect(part(element, 'grid').scrollTop).to.be.closeTo(123, 1);
  });
});

describe('The clock', () => {
  it('moves the line for now, and at midnight the day', () =>
    withClock('2026-03-04T22:30Z', async ({ advance, timers }) => {
      const element = await schedule('view="day" now=""');
      const lineAt = () =>
        boxOf(part(element, 'now')).top - boxOf(slotOf(element, `${element.date}T00:00`)).top;
      const early = lineAt();
      advance(15 * 6e4);
      await settled(element);
      expect(lineAt() - early).to.be.closeTo(13, 1);
      advance(15 * 6e4);
      expect((await settled(element)).date).to.equal('2026-03-05');
      element.remove();
      expect(timers.size).to.equal(0);
    }));
});

describe('Once removed', () => {
  async function addUsed(page, view) {
    page.innerHTML = markupOf(`view="${view}" editable`);
    const element = page.firstChild;
    const { source, requests } = slowSource();
    await settled(Object.assign(element, { events: source, renderEvent: () => element.id }));
    await requests[0].answer([MEETING]);
    eventOf(element, 'Meeting').focus();
    await press('Space', 'ArrowRight');
    element.reload();
    return settled(element);
  }

  itWith(
    'collectGarbage',
    'it is collected, even from the middle of a move and a request',
    async () => {
      await movePointerAway();
      const page = await fixture('<div></div>');
      const references = [];
      for (const view of ['month', 'week', 'agenda'])
        references.push(new WeakRef(await addUsed(page, view)));
      // The browser remembers where focus last was.
      page.innerHTML = '<input>';
      page.firstChild.focus();
      await press('a');
      await nextFrame();
      await collectGarbage();
      await collectGarbage();
      expect(references.filter((reference) => reference.deref()).length).to.equal(0);
    },
  );
});
