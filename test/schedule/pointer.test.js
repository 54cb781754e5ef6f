import { expect } from '@open-wc/testing';
import { click, doubleClick, finger, itWith, mouse, press, tap } from '../support/input.js';
import { listen, part, parts } from '../support/page.js';
import {
  GROUPS,
  MEETING,
  clickOn,
  detailsOf,
  dragTo,
  eventOf,
  eventually,
  handleOf,
  on,
  pointIn,
  schedule,
  slotOf,
} from './support.js';

const week = (attributes = '') =>
  schedule(`view="week" editable selectable ${attributes}`, [MEETING]);

/** The line on which a slot begins. */
const lineOf = (element, start, group) => pointIn(slotOf(element, start, group), 0.05);

describe('A drag', () => {
  it('moves an event by whole steps, and is no click', async () => {
    const element = await week();
    const others = listen(element, 'eventclick', 'select');
    await dragTo(pointIn(eventOf(element, 'Meeting')), pointIn(slotOf(element, '05T13:30'), 0.6));
    expect(element.events).to.eql([on(5, '13:15', '14:15', 'Meeting')]);
    expect(others).to.have.length(0);
  });

  it('resizes an event at either end, but not past the other', async () => {
    const element = await week();
    await dragTo(await handleOf(eventOf(element, 'Meeting'), 'end'), lineOf(element, '03T11:30'));
    expect(element.events).to.eql([on(3, '09:00', '11:30', 'Meeting')]);
    await dragTo(await handleOf(eventOf(element, 'Meeting'), 'start'), lineOf(element, '03T13:00'));
    expect(element.events).to.eql([on(3, '11:15', '11:30', 'Meeting')]);
  });

  it('moves and resizes whole days', async () => {
    const element = await schedule('editable', [
      { id: 'Trip', start: '2026-03-03', end: '2026-03-05' },
    ]);
    await dragTo(pointIn(eventOf(element, 'Trip'), 0.5, 0.7), pointIn(slotOf(element, '12')));
    await dragTo(await handleOf(eventOf(element, 'Trip'), 'end'), pointIn(slotOf(element, '17')));
    expect(element.events).to.eql([{ id: 'Trip', start: '2026-03-11', end: '2026-03-18' }]);
  });

  it('moves an event to another group, and out of a day’s list', async () => {
    const events = Array.from({ length: 8 }, (_, n) =>
      on(4, `1${n}:00`, `1${n}:30`, `E${n}`, { group: 1 }),
    );
    const element = await schedule('view="groups" editable', events, { groups: GROUPS });
    await dragTo(pointIn(eventOf(element, 'E0')), pointIn(slotOf(element, '04T10:00', '3')));
    expect(element.events[0]).to.eql({ ...events[0], group: 3 });
    element.view = 'month';
    await element.updateComplete;
    await click(part(element, 'more'));
    await dragTo(pointIn(eventOf(element, 'E7'), 0.5, 0.1), pointIn(slotOf(element, '27')));
    expect(element.events[7].start).to.equal('2026-03-27T17:00');
  });

  it('selects the slots that it passes, in either direction', async () => {
    const element = await week();
    const selections = detailsOf(element, 'select');
    await dragTo(pointIn(slotOf(element, '04T12:00')), pointIn(slotOf(element, '04T10:30')), () =>
      expect(parts(element, 'selection')).to.have.length(1),
    );
    await dragTo(pointIn(slotOf(element, '02')), pointIn(slotOf(element, '04T12:00')));
    expect(selections().map(({ start, end }) => [start, end])).to.eql([
      ['2026-03-04T10:30:00+01:00', '2026-03-04T12:30:00+01:00'],
      ['2026-03-02', '2026-03-05'],
    ]);
  });

  it('is cancelled by Escape', async () => {
    const element = await week();
    const events = listen(element, 'eventchange', 'eventclick', 'select');
    await dragTo(pointIn(eventOf(element, 'Meeting')), lineOf(element, '05T13:00'), async () => {
      await press('Escape');
      await mouse.moveTo(pointIn(eventOf(element, 'Meeting')));
    });
    expect([...events, ...parts(element, 'editing')]).to.have.length(0);
  });

  it('does nothing unless the schedule is editable or selectable', async () => {
    const element = await schedule('view="week"', [MEETING]);
    const events = listen(element, 'eventchange', 'select');
    await dragTo(pointIn(eventOf(element, 'Meeting')), lineOf(element, '05T13:00'));
    await click(slotOf(element, '05T13:00'));
    expect([...events, ...parts(element, 'handle')]).to.have.length(0);
  });
});

describe('Clicks', () => {
  it('activate an event, and select a slot', async () => {
    const element = await week();
    const events = listen(element.parentNode, 'eventclick', 'select');
    await click(eventOf(element, 'Meeting'));
    await click(slotOf(element, '05T13:00'));
    expect(events.map(({ detail }) => detail.event ?? detail.end)).to.eql([
      MEETING,
      '2026-03-05T13:30:00+01:00',
    ]);
  });

  it('move an event with no drag, also to another page', async () => {
    const element = await week();
    const others = listen(element, 'eventclick', 'select');
    await clickOn(await handleOf(eventOf(element, 'Meeting'), 'move'));
    await click(part(element, 'next'));
    await clickOn(pointIn(slotOf(element, '12T14:00')));
    expect(element.events).to.eql([on(12, '14:00', '15:00', 'Meeting')]);
    expect(others).to.have.length(0);
  });

  it('resize an event with no drag, to any step', async () => {
    const element = await week();
    await clickOn(await handleOf(eventOf(element, 'Meeting'), 'end'));
    await clickOn(pointIn(slotOf(element, '03T12:00')));
    await clickOn(await handleOf(eventOf(element, 'Meeting'), 'start'));
    await clickOn(pointIn(slotOf(element, '03T08:00'), 0.8));
    expect(element.events).to.eql([on(3, '08:15', '12:30', 'Meeting')]);
  });

  it('outside the schedule put the event back', async () => {
    const element = await week();
    await clickOn(await handleOf(eventOf(element, 'Meeting'), 'move'));
    await mouse.moveTo(lineOf(element, '05T13:00'));
    await clickOn({ x: 1100, y: 20 });
    expect([element.events[0], parts(element, 'editing').length]).to.eql([MEETING, 0]);
  });

  it('are explained by targetOf', async () => {
    const element = await schedule('view="groups"', [on(4, '09:00', '10:00', 'A', { group: 1 })], {
      groups: GROUPS,
    });
    const targets = [];
    element.addEventListener('dblclick', (event) => targets.push(element.targetOf(event)));
    for (const node of [
      eventOf(element, 'A'),
      slotOf(element, '04T11:00', '2'),
      part(element, 'title'),
    ])
      await doubleClick(node);
    expect(
      targets.map((target) => target && [target.event?.id, target.start, target.group]),
    ).to.eql([
      ['A', '2026-03-04T09:00:00+01:00', 1],
      [undefined, '2026-03-04T11:00:00+01:00', 2],
      undefined,
    ]);
  });
});

describe('A finger', () => {
  itWith('tap', 'drags an event once it has rested on it', async () => {
    const element = await week();
    const { scrollTop } = part(element, 'grid');
    await finger.down(pointIn(eventOf(element, 'Meeting')));
    await eventually(() => part(element, 'editing'));
    await finger.moveTo(lineOf(element, '04T11:00'));
    await finger.moveTo(lineOf(element, '05T13:30'));
    await finger.up();
    await eventually(() => element.events[0] !== MEETING);
    expect(element.events).to.eql([on(5, '13:00', '14:00', 'Meeting')]);
    expect(part(element, 'grid').scrollTop).to.equal(scrollTop);
  });

  itWith('tap', 'moves an event by taps alone', async () => {
    const element = await week();
    const clicks = listen(element, 'eventclick');
    await tap(eventOf(element, 'Meeting'));
    await eventually(() => clicks.length);
    await tap(part(element, 'move'));
    await eventually(() => part(element, 'editing'));
    await tap(slotOf(element, '05T13:00'));
    await eventually(() => element.events[0] !== MEETING);
    expect(element.events).to.eql([on(5, '13:00', '14:00', 'Meeting')]);
  });
});
