// Runs in the page: the actions that every picker is timed on, through the adapter in `picker`.
import { everyOtherDay, loadSubject, newBox, rest, time, timings } from '../timing.js';
import { formActions } from './form-actions.js';

const isDrawn = (box, months) => globalThis.picker.days(box).length >= 30 * months;

async function mounted(options) {
  const box = newBox();
  let cleanUp;
  const ms = await time(
    () => (cleanUp = globalThis.picker.mount(box, { year: 2030, ...options })),
    () => isDrawn(box, options.months),
  );
  return { box, ms, remove: () => (cleanUp?.(), box.remove()) };
}

const mounting = (months, count) => () =>
  timings(count, async () => {
    const { ms, remove } = await mounted({ months });
    remove();
    return ms;
  });

/** Times `measure` on one picker that stays mounted. */
const using = (options, measure) =>
  async function* () {
    const { box, remove } = await mounted(options);
    if (options.disabled && ![...globalThis.picker.days(box)].some(globalThis.picker.isDisabled)) {
      throw new Error('No day is disabled.');
    }
    yield* timings(15, (index) => measure(globalThis.picker, box, index));
    remove();
  };

function page(picker, box) {
  const before = picker.caption(box);
  const button = picker.next(box);
  return time(
    () => button.click(),
    () => picker.caption(box) !== before,
  );
}

/** Clicks open and complete ranges in turn. */
function clickDay(picker, box, index) {
  const position = 33 + 3 * index;
  const day = picker.days(box)[position];
  return time(
    () => day.click(),
    () => picker.isSelected(picker.days(box)[position]),
  );
}

function focused(root = document) {
  return root.activeElement?.shadowRoot
    ? focused(root.activeElement.shadowRoot)
    : root.activeElement;
}

async function arrow(picker, box, index) {
  if (!index) {
    picker.days(box)[0].focus();
    await rest();
  }
  const from = focused();
  const expected = picker.days(box)[index + 1];
  const init = { key: 'ArrowRight', keyCode: 39, bubbles: true, composed: true, cancelable: true };

  return time(
    () => from.dispatchEvent(new KeyboardEvent('keydown', init)),
    () => focused() === expected,
  );
}

/** It must come first, in a fresh browser context. */
async function* load(name) {
  const run = await loadSubject(name);
  const box = newBox();
  yield time(
    () => {
      run();
      globalThis.picker.mount(box, { year: 2030, months: 1 });
    },
    () => isDrawn(box, 1),
  );
}

export const actions = {
  'Load the script and show the first month': load,
  'Mount another picker': mounting(1, 15),
  'Mount 12 months': mounting(12, 7),
  // Paging is timed on months that have not been shown, so that no cache can have them.
  'Next month': using({ year: 2032, months: 1 }, page),
  'Click a day, 12 months shown': using({ months: 12 }, clickDay),
  'Arrow key, 12 months shown': using({ months: 12 }, arrow),
  'Next month, 10,000 disabled dates': using(
    { year: 2034, months: 1, disabled: everyOtherDay(10_000) },
    page,
  ),
};

let running;

/** The next timing of an action, or nothing once it is over. */
export async function step(action, name) {
  const { value, done } = await (running ??= { ...actions, ...formActions }[action](name)).next();
  if (done) running = undefined;
  // This page's painting must not fall into another's timing.
  await rest();
  return value;
}
