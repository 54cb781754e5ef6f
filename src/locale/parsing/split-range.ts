import type { Day } from '../../time/day.js';
import { unitOf } from '../../time/periods.js';
import { fold } from './fold.js';
import { ROMAN_MONTHS } from './numerals.js';
import { MAX_LENGTH, parseText, refusalOf, type ParseContext, type Parsed } from './parse-date.js';
import { withDashForSlash } from './period-ranges.js';
import type { Reading } from './reading.js';
import { readingsOf } from './readings.js';
import { resolve } from './resolve.js';
import { hasYear, parseWeek } from './week-numbers.js';

/** What can join two ends: a sign, the slash of an ISO interval, or any word except "or" and its like. */
const JOINER =
  / ?([\p{Pd}−~至到]+|から|부터|(?<=-w?\d\d(t\S+)?)\/) ?| (?!(or|not|oder|ou?) )[\p{L}\p{M}./]+ /gu;
const FROM_AND_UNTIL = /^(from|between|vo[mn]|van|du|dal|desde|fran?|od|[сз]|از|من) |まで$|까지$/g;

/** The start of "2027-W10-12", which has a hyphen of its own. */
const ISO_WEEK = /^\d{4}-w\d\d$/;

/** An end without a year lies less than a year from the other, even in a lunar calendar. */
const NEARLY_A_YEAR = 330;
/** From a month's first day, eleven Gregorian months reach further. */
const ELEVEN_MONTHS = 337;

const reachOf = (context: ParseContext): number =>
  unitOf(context) === 'month' ? ELEVEN_MONTHS : NEARLY_A_YEAR;

/** Resolves one end. If it lacks a month or an era, it takes the other end's. */
function resolveEnd(own: Reading[], [other]: Reading[], context: ParseContext): Day | undefined {
  const readings = own.map((reading) => ({
    ...(reading.year && { era: other?.era }),
    ...reading,
    // In "3/2026 – 5/14/2026", 3 is no day in May.
    ...(other?.month &&
      !other.packed &&
      !(other.year && reading.year) &&
      !reading.month && { month: other.month, leap: other.leap, locale: other.locale }),
  }));
  const result = resolve(readings, context);
  return 'day' in result ? result.day : undefined;
}

/** The context in which an end without a year is read: beside the other end, and from `min` on. */
const beside = (readings: Reading[], other: Day, min: Day, context: ParseContext): ParseContext =>
  readings[0]?.year ? context : { ...context, today: other, min, max: min + reachOf(context) };

/** A week without a year is the first with its number from `start` on, unless that is too far away. */
const parseWeekAfter = (text: string, start: Day, context: ParseContext): Parsed | undefined =>
  parseWeek(text, { ...context, today: start, min: start, max: start + NEARLY_A_YEAR });

/** Reads a range's end that is typed on its own. */
export function parseEnd(text: string, start: Day, context: ParseContext): Parsed {
  const refusal = refusalOf(text, context);
  if (refusal) return refusal;
  const week = parseWeekAfter(text, start, context);
  if (week) return week;
  const readings = readingsOf(text, context);
  return resolve(readings, beside(readings, start, start, context));
}

function rangeOf(start: Reading[], end: Reading[], context: ParseContext): [Day, Day] | undefined {
  let from, to;
  if (end[0]?.year) {
    to = resolveEnd(end, start, context);
    if (to !== undefined)
      from = resolveEnd(start, end, beside(start, to, to - reachOf(context), context));
  } else {
    from = resolveEnd(start, end, context);
    if (from !== undefined) to = resolveEnd(end, start, beside(end, from, from, context));
  }
  return from === undefined || to === undefined ? undefined : [from, to];
}

/** Two whole dates side by side, as two cells of a table are pasted. */
function splitCells(text: string, context: ParseContext): [Day, Day] | undefined {
  const cells = text.replace(/["“”]/g, ' ').replace(/^[\s,;|]+|[\s,;|]+$/g, '');
  const gaps = [...cells.matchAll(/[\s,;|]+/g)];
  const borders = gaps.filter(([gap]) => /[\t\r\n;|]/.test(gap));
  // Spaces and commas also stand within dates, and an input turns a pasted line break into a space.
  const candidates = borders.length ? borders : gaps;
  for (const { 0: gap, index } of candidates) {
    const start = readingsOf(cells.slice(0, index), context);
    const end = readingsOf(cells.slice(index + gap.length), context);
    // Among several places to cut, only the years show which is meant.
    const isWhole = ([reading]: Reading[]): boolean =>
      reading?.known !== undefined ||
      !!(reading?.month && (reading.year || candidates.length === 1));
    const range = isWhole(start) && isWhole(end) && rangeOf(start, end, context);
    if (range) return range;
  }
}

/** Two weeks by their numbers, as in "2027-W10/2027-W12" or "W10 – W12 2027". */
function weekRangeOf(start: string, end: string, context: ParseContext): [Day, Day] | undefined {
  const dayOf = (week: Parsed | undefined): Day | undefined =>
    week && 'day' in week ? week.day : undefined;
  const fixedEnd = hasYear(end, context) ? dayOf(parseWeek(end, context)) : undefined;
  // A start without a year lies before an end that has one.
  const beforeEnd =
    fixedEnd === undefined ? {} : { today: fixedEnd, min: fixedEnd - NEARLY_A_YEAR, max: fixedEnd };
  const from = dayOf(parseWeek(start, { ...context, ...beforeEnd }));
  const to = from === undefined ? from : dayOf(parseWeekAfter(end, from, context));
  return from === undefined || to === undefined ? undefined : [from, to];
}

/** Two ends with a sign or a word between them. */
function splitAtJoiner(text: string, context: ParseContext): [Day, Day] | undefined {
  const folded = fold(text, context.locale).replace(/\s+/g, ' ').trim().replace(FROM_AND_UNTIL, '');
  const joiners = new RegExp(JOINER);
  for (let match = joiners.exec(folded); match; match = joiners.exec(folded)) {
    const { 0: joiner, index } = match;
    // Neighbouring words share the space between them.
    joiners.lastIndex = index + joiner.trimEnd().length;
    const [start, end] = [folded.slice(0, index), folded.slice(index + joiner.length)];
    // The hyphens of 13-1-26 are within a date: a range's joiner is the middle one of its kind.
    const isMiddle = start.split(joiner).length === end.split(joiner).length;
    if (!isMiddle && !ISO_WEEK.test(start)) continue;
    // A month's name is not a joiner. "to" and "au" are, though a month's name may begin with them.
    if (!/ [a-z]{1,2} /.test(joiner) && readingsOf(joiner, context)[0]?.month) continue;
    if (ROMAN_MONTHS.includes(joiner.trim())) continue;
    const range =
      weekRangeOf(start, end, context) ??
      rangeOf(readingsOf(start, context), readingsOf(end, context), context);
    if (range) return range;
  }
}

/** The ends of a range as they were written, or `undefined` for one date and for anything else. */
export function splitRange(text: string, context: ParseContext): [Day, Day] | undefined {
  if (text.length > MAX_LENGTH || 'day' in parseText(text, context)) return;
  // The slash of an ISO interval stands between two years as well.
  const spaced =
    unitOf(context) === 'year' ? text.replace(/^\s*(\d{4})\/(?=\d{4}\s*$)/, '$1 – ') : text;
  return splitAtJoiner(withDashForSlash(spaced, context), context) ?? splitCells(text, context);
}
