import { expect } from '@open-wc/testing';
import fc from 'fast-check';

/** The day of an ISO date, worked out without the code under test. */
export const day = (iso) => Date.parse(`${iso}T00:00Z`) / 864e5;

export const iso = (number) => new Date(number * 864e5).toISOString().split('T')[0];

/** A local `Date`. The constructor would take the year 40 for 1940. */
export const local = (text, time = '00:00') => new Date(`${text}T${time}`);

export const daysFrom = (from, to, step = 1) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);

/** A `Warn` that keeps what it is told in `told`. */
export function recorder() {
  const told = [];
  const warn = (input, problem, wasRead) => told.push({ input, problem, wasRead });
  return { told, warn };
}

export const noWarning = (input, problem) => expect.fail(`${String(input)} ${problem}`);

/** What `action` writes with `console.warn`. */
export function consoleWarnings(action) {
  const { warn } = console;
  const messages = [];
  console.warn = (message) => messages.push(message);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return messages;
}

/** Checks a property. The seed is fixed, so that a failure comes back on every run. */
export const forAll = (arbitraries, check, numRuns = 300) =>
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 20260314, numRuns, includeErrorInReport: true },
  );

/** Skipped, and counted as such, in a browser without Temporal. */
export const itWithTemporal = globalThis.Temporal ? it : it.skip;
