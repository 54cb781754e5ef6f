import { expect, nextFrame } from '@open-wc/testing';
import { click, doubleClick, hover, press } from '../support/input.js';
import { listen, part, parts, settled } from '../support/page.js';
import {
  MEETING,
  boxOf,
  detailsOf,
  eventOf,
  focused,
  hears,
  nameOf,
  on,
  plain,
  schedule,
  set,
  shownIds,
  slowSaves,
  slowSource,
} from './support.js';

const week = (events = [MEETING], attributes = '') =>
  schedule(`view="week" editable deletable ${attributes}`, events);

async function move(element, ...keys) {
  eventOf(element, 'Meeting').focus();
  await press('Space', ...keys, 'Enter');
}

const dayOf = (element) => /March (\d+)/.exec(nameOf(eventOf(element, 'Meeting')))[1];
const noticeOf = (element) => plain(part(element, 'notice').textContent);

const PUT_BACK = 'Put back: Meeting, Tuesday, March 3, 2026, 9:00 AM to 10:00 AM.';

describe('An edit that is being saved', () => {
  it('is pending, and is said to be, until its promise resolves', async () => {
    const element = await week();
    const saves = slowSaves(element);
    await move(element, 'ArrowRight');
    expect(nameOf(part(element, 'pending'))).to.match(/^Meeting, Wednesday.*, saving$/);
    await saves[0].succeed();
    expect([dayOf(element), parts(element, 'pending').length]).to.eql(['4', 0]);
  });

  it('outlasts every answer that was asked for before it was saved, and no later one', async () => {
    const { source, requests } = slowSource();
    const element = await week(source);
    const saves = slowSaves(element);
    const reload = () => (element.reload(), settled(element));
    await requests[0].answer([MEETING]);
    await move(element, 'ArrowRight');
    await reload();
    await requests[1].answer([{ ...MEETING, title: 'Renamed' }]);
    expect(nameOf(eventOf(element, 'Meeting'))).to.match(/^Renamed, Wednesday/);
    await reload();
    await saves[0].succeed();
    await requests[2].answer([MEETING]);
    expect(dayOf(element)).to.equal('4');
    await reload();
    await requests[3].answer([MEETING]);
    expect(dayOf(element)).to.equal('3');
  });

  it('gives way to what the server made of it, if the app assigns that as the save ends', async () => {
    const element = await week();
    const saved = on(6, '09:00', '10:00', 'Meeting');
    element.addEventListener('eventchange', ({ detail }) =>
      detail.waitUntil(Promise.resolve().then(() => (element.events = [saved]))),
    );
    await move(element, 'ArrowRight');
    expect(element.events).to.eql([saved]);
  });

  it('outlasts paging without waitUntil too, but not reload()', async () => {
    const element = await week(async () => [MEETING]);
    const after = async (method) => (element[method](), nextFrame());
    await nextFrame();
    await move(element, 'ArrowRight');
    await after('next');
    await after('previous');
    expect(dayOf(element)).to.equal('4');
    await after('reload');
    expect(dayOf(element)).to.equal('3');
  });
});

describe('A save that fails', () => {
  it('puts the event back, and that is shown beside it and spoken', async () => {
    const element = await week();
    const saves = slowSaves(element);
    await move(element, 'ArrowRight');
    await saves[0].fail();
    const text = `The change could not be saved. ${PUT_BACK}`;
    await hears(element, text);
    expect([element.events[0], focused(element).dataset.id]).to.eql([MEETING, 'Meeting']);
    const gap = boxOf(eventOf(element, 'Meeting')).top - boxOf(part(element, 'notice')).bottom;
    expect(gap).to.be.within(0, 16);
    await press('ArrowDown');
    expect(noticeOf(element)).to.equal(text);
    await press('Escape');
    expect(noticeOf(element)).to.equal('');
  });

  it('may be a response with an error status', async () => {
    const element = await week();
    const saves = slowSaves(element);
    await move(element, 'ArrowRight');
    await saves[0].succeed(new Response('', { status: 500 }));
    expect(element.events).to.eql([MEETING]);
  });

  it('goes back to what the server has come to hold meanwhile', async () => {
    const element = await week();
    const saves = slowSaves(element);
    await move(element, 'ArrowRight');
    await set(element, { events: [on(6, '09:00', '10:00', 'Meeting')] });
    expect(dayOf(element)).to.equal('4');
    await saves[0].fail();
    expect(dayOf(element)).to.equal('6');
  });

  it('does not bring back an event that the app has removed', async () => {
    const element = await week();
    const saves = slowSaves(element);
    await move(element, 'ArrowRight');
    await set(element, { events: [] });
    await saves[0].fail();
    expect(element.events).to.eql([]);
  });
});

describe('revert()', () => {
  it('restores only the fields that the edit changed', async () => {
    const element = await week();
    const changes = detailsOf(element, 'eventchange');
    await move(element, 'ArrowRight');
    await set(element, { events: [{ ...element.events[0], title: 'Renamed', group: 2 }] });
    changes()[0].revert();
    expect(element.events).to.eql([{ ...MEETING, title: 'Renamed', group: 2 }]);
  });

  for (const order of ['01', '10']) {
    it(`of two edits in the order ${order} ends at the original time`, async () => {
      const element = await week();
      const changes = detailsOf(element, 'eventchange');
      await move(element, 'ArrowRight');
      await move(element, 'Shift+ArrowDown');
      for (const index of order) changes()[index].revert();
      expect(element.events).to.eql([MEETING]);
    });
  }
});

describe('Deleting', () => {
  const events = [MEETING, on(4, '09:00', '10:00', 'Next'), on(5, '09:00', '10:00', 'Last')];

  it('by key tells the app, is spoken, and gives focus to a neighbour and then to a slot', async () => {
    const element = await week(events);
    const fired = listen(element, 'beforeeventdelete', 'eventdelete');
    eventOf(element, 'Next').focus();
    await press('Delete');
    await hears(element, 'Deleted: Next, Wednesday, March 4, 2026, 9:00 AM to 10:00 AM.');
    expect(fired.map(({ type, detail }) => [type, detail.event])).to.eql([
      ['beforeeventdelete', events[1]],
      ['eventdelete', events[1]],
    ]);
    expect(focused(element).dataset.id).to.equal('Last');
    await press('Backspace', 'Delete');
    expect([element.events, focused(element).part[0]]).to.eql([[], 'slot']);
  });

  it('by the button removes one event, even on a double-click', async () => {
    const element = await schedule('deletable', [MEETING, on(3, '11:00', '12:00', 'Below')]);
    await hover(eventOf(element, 'Meeting'));
    await doubleClick(eventOf(element, 'Meeting').querySelector('[part~=delete]'));
    expect(shownIds(element)).to.eql(['Below']);
  });

  it('follows the event’s own deletable, and can be cancelled', async () => {
    const own = [MEETING, { ...events[1], deletable: true }, { ...events[2], deletable: true }];
    const element = await schedule('view="week"', own);
    element.addEventListener('beforeeventdelete', (event) => {
      if (event.detail.event.id === 'Last') event.preventDefault();
    });
    for (const { id } of own) {
      await click(eventOf(element, id));
      await press('Delete');
    }
    expect(shownIds(element)).to.eql(['Meeting', 'Last']);
  });

  it('outlasts a reload, and is undone in place if its save fails', async () => {
    const element = await week(events);
    const saves = slowSaves(element);
    eventOf(element, 'Meeting').focus();
    await press('Delete');
    await set(element, { events: [...events] });
    expect(shownIds(element)).to.eql(['Next', 'Last']);
    await saves[0].fail();
    await hears(element, `The change could not be saved. ${PUT_BACK}`);
    expect(element.events).to.eql(events);
  });
});
