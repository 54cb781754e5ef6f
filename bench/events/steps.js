// Runs in the page: lets the driver go through an action, one step at a time.
import { scheduleActions, timelineActions, fullCalendarActions } from './actions.js';
import { ownActions } from './own-actions.js';

const ACTIONS = Object.assign(
  {},
  scheduleActions,
  fullCalendarActions,
  timelineActions,
  ...Object.values(ownActions),
);

let running;
let step;

/** Gets the next step ready, and describes it. Returns nothing once the action is over. */
export function prepare(action) {
  step = (running ??= ACTIONS[action](globalThis.subject)).next().value;
  if (!step) running = undefined;
  return step && { isSetUp: step.isSetUp, mouse: step.mouse, key: step.key };
}

export const act = () => void step.act?.();

export function check() {
  if (!step.isSetUp && !step.isDone()) throw new Error(`No effect: ${step.isDone}`);
}

export function heap() {
  globalThis.gc();
  return performance.memory.usedJSHeapSize;
}
