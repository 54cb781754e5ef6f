import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { occurrences } from '../../../src/events.ts';

/** With changes of the clocks at midnight, of half an hour, and in either hemisphere. */
export const ZONES = [
  'Europe/Berlin',
  'America/New_York',
  'America/Santiago',
  'Australia/Lord_Howe',
  'Asia/Kolkata',
  'UTC',
];

export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

export const onWarning = (message) => expect.fail(message);

export const expand = (events, start, end, timeZone = 'UTC') =>
  occurrences([events].flat().filter(Boolean), { start, end, timeZone, onWarning });

/** The wall times at which the occurrences start, to the minute. */
export const startsOf = (...args) => expand(...args).map(({ start }) => start.slice(0, 16));

/** Calls `action` with an `onWarning`, and gives its result with the warnings. */
export function withWarnings(action) {
  const warnings = [];
  return { result: action((message) => warnings.push(message)), warnings };
}

export const addToWall = (wall, minutes) =>
  new Date(Date.parse(`${wall.slice(0, 16)}Z`) + minutes * 6e4).toISOString().slice(0, 16);

export const basic = (iso) => iso.replace(/[-:]|\.\d+/g, '');

export const integer = (min, max) => fc.noBias(fc.integer({ min, max }));

export const someOf = (arbitrary, maxLength = 3) =>
  fc.uniqueArray(arbitrary, { minLength: 1, maxLength });

export const weekdays = someOf(fc.constantFrom(...WEEKDAYS), 5);

export const ruleOf = (parts) =>
  Object.entries(parts)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${value}`)
    .join(';');

export function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}
