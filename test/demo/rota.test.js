import { expect } from '@open-wc/testing';
import { dragTo, nameOf, slotOf } from '../schedule/support.js';
import { centreOf, click, drag, finger, hover, itWith, press, tap } from '../support/input.js';
import { part, parts } from '../support/page.js';
import { openExample, until } from './support.js';

/** On Wednesday night, nobody is on duty. */
const NIGHT = '2026-06-10T22:00';
const DONE = [
  'Added: Night, Night nurse',
  'Moved: Night, Relief nurse',
  'Deleted: Night, Relief nurse',
];

/** Runs the steps that add, move and delete a night shift, and checks the result of each. */
async function addMoveAndDelete(...steps) {
  const { control, output } = await openExample('rota');
  const shift = () => parts(control, 'event').find(({ dataset }) => dataset.id === 'new 1');
  const slot = (group, time = NIGHT) => slotOf(control, time, group);
  for (const [index, step] of steps.entries()) {
    await step({ control, shift, slot });
    await until(() => output() === `${DONE[index]}, 2026-06-10 at 22:00`);
    if (index < 2)
      expect(nameOf(shift())).to.include('10:00 PM to Thursday, June 11, 2026, 6:00 AM');
  }
  expect(shift()).to.equal(undefined);
}

const deleteButtonOf = (event) => event.querySelector('[part~=delete]');

describe('in a staff rota, a night shift is added, moved to someone else and deleted', () => {
  it('by mouse', () =>
    addMoveAndDelete(
      async ({ slot }) => {
        slot('night', '2026-06-11T05:00').scrollIntoView();
        await drag(slot('night'), slot('night', '2026-06-11T05:00'));
      },
      ({ shift, slot }) => {
        const { x } = centreOf(slot('relief'));
        const from = centreOf(shift());
        return dragTo(from, { x, y: from.y });
      },
      async ({ shift }) => {
        await hover(shift());
        await click(deleteButtonOf(shift()));
      },
    ));

  it('by keyboard', () =>
    addMoveAndDelete(
      ({ slot }) => (slot('night').focus(), press('Enter')),
      () => press('F2', 'Space', 'ArrowRight', 'Enter'),
      () => press('Delete'),
    ));

  itWith('tap', 'by touch', () =>
    addMoveAndDelete(
      ({ slot }) => tap(slot('night')),
      async ({ control, shift }) => {
        const from = centreOf(shift());
        await finger.down(from);
        await until(() => part(control, 'editing'));
        for (const by of [40, 96]) await finger.moveTo({ x: from.x + by, y: from.y });
        await finger.up();
      },
      async ({ shift }) => {
        await tap(shift());
        await tap(deleteButtonOf(shift()));
      },
    ),
  );
});
