import { waitUntil } from '@open-wc/testing';

/** The library's own limit is a second, which would make a test of the machine's speed. */
export const until = (condition, message = String(condition)) =>
  waitUntil(condition, message, { timeout: 15_000 });

/** Holds timers back while `action` runs, as a browser does that has input waiting. */
export async function aheadOfTimers(action) {
  const { setTimeout, clearTimeout } = window;
  const held = new Set();
  window.setTimeout = (callback, delay) => {
    if (delay) return setTimeout(callback, delay);
    const timer = { callback };
    held.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => held.delete(timer) || clearTimeout(timer);
  try {
    await action();
  } finally {
    Object.assign(window, { setTimeout, clearTimeout });
    for (const { callback } of held) callback();
  }
}
