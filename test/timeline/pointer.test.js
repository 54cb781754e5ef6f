import { expect } from '@open-wc/testing';
import { click, finger, itWith, press } from '../support/input.js';
import { part, settled } from '../support/page.js';
import {
  TUESDAY,
  clickOn,
  detailsOf,
  dragTo,
  eventOf,
  eventually,
  groupOf,
  handleOf,
  on,
  pointIn,
  slotOf,
  timeline,
  viewOf,
} from './support.js';

const MEETING = on(3, '09:00', '11:00', 'Meeting', { group: 1 });

const lineOf = (element, start, group) => pointIn(slotOf(element, start, group), 0.5, 0);

describe('A drag', () => {
  it('moves an event in time and to another group, and Escape cancels it', async () => {
    const element = await timeline(`${TUESDAY} editable`, [MEETING]);
    const middle = () => pointIn(eventOf(element, 'Meeting'));
    await dragTo(middle(), lineOf(element, '03T15:00', '2'), () => press('Escape'));
    expect(element.events).to.eql([MEETING]);
    await dragTo(middle(), pointIn(slotOf(element, '03T13:00', '3'), 0.5, 0.25));
    expect(element.events).to.eql([on(3, '12:15', '14:15', 'Meeting', { group: 3 })]);
  });

  it('resizes it at either end', async () => {
    const element = await timeline(`${TUESDAY} editable`, [MEETING]);
    await dragTo(
      await handleOf(eventOf(element, 'Meeting'), 'end'),
      lineOf(element, '03T14:00', '2'),
    );
    await dragTo(
      await handleOf(eventOf(element, 'Meeting'), 'start'),
      lineOf(element, '03T08:00', '1'),
    );
    expect(element.events).to.eql([on(3, '08:00', '14:00', 'Meeting', { group: 1 })]);
  });

  it('keeps the time of day where hours are too small to see', async () => {
    const element = await timeline('editable start="2026-03-01" end="2026-03-29"', [MEETING]);
    await dragTo(
      pointIn(eventOf(element, 'Meeting'), 0.5, 0.2),
      pointIn(slotOf(element, '12', '1')),
    );
    expect(element.events).to.eql([on(12, '09:00', '11:00', 'Meeting', { group: 1 })]);
  });

  it('over empty time selects hours or days, as the slots are', async () => {
    const element = await timeline(`${TUESDAY} selectable`);
    const selections = detailsOf(element, 'select');
    await dragTo(
      pointIn(slotOf(element, '03T12:00', '2')),
      pointIn(slotOf(element, '03T10:00', '3')),
    );
    await settled(Object.assign(element, { start: '2026-03-01', end: '2026-03-08' }));
    await dragTo(pointIn(slotOf(element, '02', '1')), pointIn(slotOf(element, '04', '1')));
    await click(groupOf(element, 1));
    expect(selections().map(({ start, end, group }) => [start, end, group])).to.eql([
      ['2026-03-03T10:00:00+01:00', '2026-03-03T13:00:00+01:00', 2],
      ['2026-03-02', '2026-03-05', 1],
    ]);
  });
});

describe('With no drag', () => {
  it('a click on a handle picks an event up, and the next drops it', async () => {
    const element = await timeline('editable', [
      { id: 'Stay', from: '2026-03-02', to: '2026-03-03', group: 1 },
    ]);
    await clickOn(await handleOf(eventOf(element, 'Stay'), 'move'));
    await clickOn(pointIn(slotOf(element, '04', '2')));
    await clickOn(await handleOf(eventOf(element, 'Stay'), 'end'));
    await clickOn(pointIn(slotOf(element, '06', '2')));
    expect(element.events).to.eql([{ id: 'Stay', from: '2026-03-04', to: '2026-03-06', group: 2 }]);
  });

  it('targetOf() gives the slot under a native event', async () => {
    const element = await timeline(TUESDAY);
    let target;
    element.addEventListener('click', (event) => (target = element.targetOf(event)));
    await click(slotOf(element, '03T12:00', '2'));
    expect(target).to.include({ start: '2026-03-03T12:00:00+01:00', group: 2, event: undefined });
  });
});

describe('Fingers', () => {
  itWith('tap', 'move an event after a rest', async () => {
    const element = await timeline(`${TUESDAY} editable`, [MEETING]);
    await finger.down(pointIn(eventOf(element, 'Meeting')));
    await eventually(() => part(element, 'editing'));
    await finger.moveTo(lineOf(element, '03T13:00', '2'));
    await finger.up();
    expect(element.events).to.eql([on(3, '12:00', '14:00', 'Meeting', { group: 2 })]);
  });

  it('zoom by a pinch, also once the slots under them have gone', async () => {
    const element = await timeline('');
    const target = slotOf(element, '04', '1');
    const { x, y } = pointIn(target);
    // Desktop browsers cannot all make a TouchEvent.
    for (const [type, spread] of [
      ['touchstart', 20],
      ['touchmove', 70],
      ['touchmove', 140],
    ]) {
      const touches = [-spread, spread].map((by) => ({ target, clientX: x + by, clientY: y }));
      target.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), { touches }));
      await settled(element);
    }
    expect(target.isConnected).to.equal(false);
    expect(Date.parse(element.end) - Date.parse(element.start)).to.be.closeTo(864e5, 5000);
    expect(viewOf(element)[0]).to.match(/^03-0(3T23:[3-5]|4T00:[0-2])/);
  });
});
