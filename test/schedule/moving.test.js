// What may happen to an event, or around it, while it is being moved.
import { expect, nextFrame } from '@open-wc/testing';
import { accessibleNodes, click, finger, itWith, mouse, press } from '../support/input.js';
import { listen, part, parts, settled } from '../support/page.js';
import {
  GROUPS,
  MEETING,
  boxOf,
  clickOn,
  detailsOf,
  dragTo,
  eventOf,
  eventually,
  focused,
  handleOf,
  hears,
  laidOut,
  on,
  pointIn,
  schedule,
  set,
  shownIds,
  slotOf,
  slowSource,
} from './support.js';

const week = (attributes = '', events = [MEETING], ...rest) =>
  schedule(`view="week" editable ${attributes}`, events, ...rest);

const middleOf = (element) => pointIn(eventOf(element, 'Meeting'));
const lineOf = (element, start) => pointIn(slotOf(element, start), 0);

async function pickUp(element, ...keys) {
  eventOf(element, 'Meeting').focus();
  await press('Space', ...keys);
}

describe('New data during a move', () => {
  const elsewhere = on(6, '14:00', '15:00', 'Meeting', { title: 'Renamed' });

  it('leaves a dragged event under the pointer', async () => {
    const element = await week();
    await dragTo(middleOf(element), lineOf(element, '04T11:30'), () =>
      set(element, { events: [elsewhere] }),
    );
    expect(element.events).to.eql([on(4, '11:00', '12:00', 'Meeting', { title: 'Renamed' })]);
  });

  it('leaves an event where the keys have taken it, with its new length and group', async () => {
    const element = await week();
    await pickUp(element, 'ArrowRight');
    await set(element, { events: [on(6, '14:00', '16:00', 'Meeting', { group: 2 })] });
    await press('ArrowDown', 'Enter');
    expect(element.events).to.eql([on(4, '09:15', '11:15', 'Meeting', { group: 2 })]);
  });

  it('cancels the move, and says so, if a source no longer has the event', async () => {
    const { source, requests } = slowSource();
    const element = await week('', source);
    const changes = listen(element, 'eventchange');
    await requests[0].answer([MEETING]);
    await dragTo(middleOf(element), lineOf(element, '04T11:30'), async () => {
      element.reload();
      await settled(element);
      await requests[1].answer([]);
    });
    const text = 'Meeting is no longer there, so the move was cancelled.';
    await hears(element, text);
    expect([part(element, 'notice').textContent, changes, shownIds(element)]).to.eql([
      text,
      [],
      [],
    ]);
  });

  it('shows a load that failed only after the drop, so that nothing shifts', async () => {
    const { source, requests } = slowSource();
    const element = await week('', source);
    await requests[0].answer([MEETING]);
    element.reload();
    await dragTo(middleOf(element), lineOf(element, '04T11:30'), async () => {
      await requests[1].answer(Promise.reject(new Error('Down')));
      expect(parts(element, 'error')).to.have.length(0);
    });
    expect(parts(element, 'error')).to.have.length(1);
  });
});

describe('A drag', () => {
  it('drops under the pointer after the view has scrolled', async () => {
    const element = await week();
    await dragTo(middleOf(element), lineOf(element, '04T11:30'), async () => {
      part(element, 'grid').scrollTop += 4 * boxOf(slotOf(element, '04T11:30')).height;
      await nextFrame();
    });
    expect(element.events).to.eql([on(4, '13:00', '14:00', 'Meeting')]);
  });

  it('ends when the button is released over an iframe', async () => {
    const element = await week();
    const frame = element.parentNode.appendChild(document.createElement('iframe'));
    const { x, y } = lineOf(element, '06T11:30');
    frame.style = `position: fixed; left: ${x - 30}px; top: ${y - 30}px; width: 60px; height: 60px; z-index: 9`;
    await dragTo(middleOf(element), lineOf(element, '04T11:30'), () => mouse.moveTo({ x, y }));
    expect(element.events).to.eql([on(6, '11:00', '12:00', 'Meeting')]);
  });

  it('never starts an event on a hidden day', async () => {
    const stay = { id: 'Meeting', from: '2026-03-05', to: '2026-03-06' };
    const element = await schedule('editable hidden-days="sat sun"', [stay]);
    const friday = pointIn(eventOf(element, 'Meeting'), 0.5, 0.7);
    await dragTo(friday, pointIn(slotOf(element, '09')));
    expect(element.events[0].from).to.equal('2026-03-06');
  });
});

describe('An event of an unknown group', () => {
  it('keeps its group when it is moved by its handle', async () => {
    const event = on(4, '09:00', '10:00', 'Meeting', { group: 'gone' });
    // With few hours it does not scroll. WebKit's scrollbar would lie over the last column's handle.
    const element = await schedule(
      'view="groups" editable start-time="08:00" end-time="15:00"',
      [event],
      { groups: GROUPS },
    );
    await laidOut(element);
    await clickOn(await handleOf(eventOf(element, 'Meeting'), 'move'));
    await eventually(() => parts(element, 'editing').length);
    await clickOn({ ...middleOf(element), y: pointIn(slotOf(element, '04T13:00', '1'), 0.2).y });
    expect(element.events).to.eql([on(4, '13:00', '14:00', 'Meeting', { group: 'gone' })]);
  });
});

describe('A refusal', () => {
  it('shows and speaks the reason that constrain gives, and fires refuse', async () => {
    const element = await week('', [MEETING], { constrain: () => 'The room is <b>shut</b>.' });
    const refusals = detailsOf(element, 'refuse');
    await pickUp(element, 'ArrowRight', 'Enter');
    await hears(element, 'The room is <b>shut</b>.');
    expect(part(element, 'notice').textContent).to.equal('The room is <b>shut</b>.');
    expect(refusals()).to.eql([
      { error: 'constrained', message: 'The room is <b>shut</b>.', event: MEETING },
    ]);
  });

  it('names the rule that was broken', async () => {
    const element = await week(
      'selectable prevent-overlap min="2026-03-02" max="2026-03-05" disabled-days="wed"',
    );
    const refusals = detailsOf(element, 'refuse');
    for (const start of ['01T12:00', '06T12:00', '04T12:00']) await click(slotOf(element, start));
    slotOf(element, '03T09:00').click();
    expect(refusals().map(({ error }) => error)).to.eql([
      'tooEarly',
      'tooLate',
      'unavailable',
      'overlapping',
    ]);
  });

  it('keeps an end within the year 9999', async () => {
    const event = { id: 'Meeting', start: '2026-03-03', end: '9999-12-31' };
    const element = await week('', [event]);
    const refusals = detailsOf(element, 'refuse');
    await pickUp(element, 'ArrowRight', 'Enter');
    expect([element.events[0], refusals()[0].error]).to.eql([event, 'tooLate']);
  });

  it('is beside the event in a schedule that is taller than the window', async () => {
    const element = await week('style="height: 3000px" disabled-days="wed"', [
      on(3, '02:00', '03:00', 'Meeting'),
    ]);
    await pickUp(element, 'ArrowRight');
    const [notice, event] = [part(element, 'notice'), eventOf(element, 'Meeting')].map(boxOf);
    expect(event.top - notice.bottom).to.be.within(0, 16);
    expect(notice.top).to.be.within(0, innerHeight);
    await press('Escape', 'Space');
    expect(boxOf(part(element, 'notice')).bottom).to.be.within(0, innerHeight);
  });
});

describe('Focus', () => {
  it('returns with an event that is put back from a far page, before the source answers', async () => {
    const { source, requests } = slowSource();
    const element = await week('', source);
    await requests[0].answer([MEETING]);
    await pickUp(element, 'PageDown', 'PageDown');
    await requests.at(-1).answer([]);
    await press('Escape');
    expect([element.date, focused(element).dataset.id]).to.eql(['2026-03-03', 'Meeting']);
  });

  it('goes to a slot when the toolbar is hidden under it', async () => {
    const element = await week();
    element.innerHTML = '<button slot="toolbar-end">Print</button>';
    for (const button of [() => part(element, 'next'), () => element.firstChild]) {
      await set(element, { hideToolbar: false });
      button().focus();
      await set(element, { hideToolbar: true });
      expect(focused(element).part[0]).to.equal('slot');
    }
  });
});

describe('Where a system or a screen reader takes keys', () => {
  it('S moves the start with plain arrows, and the hint names it', async () => {
    const element = await week();
    await pickUp(element);
    expect(part(element, 'notice').textContent).to.include('S switches the arrows to its start');
    await press('s');
    await hears(element, 'Arrows move its start. S switches back.');
    await press('ArrowUp', 's', 'ArrowRight', 'Enter');
    expect(element.events).to.eql([on(4, '08:45', '10:00', 'Meeting')]);
  });

  it('an event can be moved with only what NVDA’s browse mode sends', async () => {
    const element = await week();
    eventOf(element, 'Meeting').focus();
    await press('Control+Enter');
    slotOf(element, '05T13:00').focus();
    slotOf(element, '05T13:00').click();
    expect(element.events).to.eql([on(5, '13:00', '14:00', 'Meeting')]);
  });

  it('Backspace puts a held event back, and does not delete it', async () => {
    const element = await week('deletable');
    await pickUp(element, 'ArrowRight', 'Backspace');
    expect([element.events, parts(element, 'editing')]).to.eql([[MEETING], []]);
  });

  // Inside an application, NVDA has no browse mode to take Escape, Space or the arrows.
  itWith('accessibilityTree', 'whatever can be moved lies in an application', async () => {
    const namesIn = (node) => [node.name, ...node.children.flatMap(namesIn)];
    const element = await week();
    for (const [view, editable, expected] of [
      ['week', true, true],
      ['month', true, true],
      ['agenda', true, true],
      ['agenda', false, false],
    ]) {
      await set(element, { view, editable });
      const names = (await accessibleNodes('application')).flatMap(namesIn);
      expect(
        names.some((name) => /^Meeting, /.test(name)),
        view,
      ).to.equal(expected);
      expect(names).to.not.include('Next');
    }
  });
});

// It comes last, since Chromium drops the mouse's hover for a moment after a tap.
describe('Two taps in one place', () => {
  itWith('tap', 'activate an event twice, also where a handle appears', async () => {
    const element = await week('deletable');
    const fired = listen(element, 'eventclick', 'eventdelete');
    const point = await handleOf(eventOf(element, 'Meeting'), 'move');
    await mouse.moveTo({ x: 0, y: 0 });
    for (let count = 0; count < 2; count++) {
      await finger.down(point);
      await finger.up();
    }
    await settled(element);
    expect(fired.map(({ type }) => type)).to.eql(['eventclick', 'eventclick']);
    expect(parts(element, 'editing')).to.have.length(0);
  });
});
