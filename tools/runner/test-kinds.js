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

const pathOf = (file) => relative(root, file).replaceAll(sep, '/');

export const runsInNode = (file) => pathOf(file).startsWith('test/package/');

export const needsEveryEngine = (file) => !LOGIC.test(pathOf(file)) || INTL.includes(pathOf(file));
