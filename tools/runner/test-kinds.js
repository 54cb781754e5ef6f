import { relative, sep } from 'node:path';
import { root } from '../root.js';

/** These folders test logic that needs no DOM, so one engine is enough. */
const LOGIC = /^test\/(dates|events|locale|selection|time)\//;

/** These files test how that logic copes with an engine's own `Intl` data, so all engines run them. */
const INTL = [
  'test/locale/parsing/parse-date.test.js',
  'test/locale/parsing/round-trip.test.js',
  'test/locale/parsing/times.test.js',
  'test/locale/week-info.test.js',
  'test/time/calendars.test.js',
  'test/time/zone.test.js',
];

/**
 * These slow files check the gallery's pages, axe's rules, or the same steps as other files with
 * other inputs. Other files show that the elements work in each engine.
 */
const REPEATS = [
  /^test\/demo\//,
  /axe\.test\.js$/,
  /^test\/control\/random\.test\.js$/,
  /^test\/own-input\/\w+-suites\.test\.js$/,
];

const pathOf = (file) => relative(root, file).replaceAll(sep, '/');

export const runsInNode = (file) => pathOf(file).startsWith('test/package/');

export const isRepeat = (file) => REPEATS.some((pattern) => pattern.test(pathOf(file)));

export const needsEveryEngine = (file) => !LOGIC.test(pathOf(file)) || INTL.includes(pathOf(file));
