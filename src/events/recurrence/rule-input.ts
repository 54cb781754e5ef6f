// The forms that `rrule` and `exrule` take: a rule, several iCalendar lines, or an object.
import { modulo } from '../../time/day.js';
import { readTime, writeTime, writtenTimeOf } from '../../time/time-input.js';
import { zoneNamed } from '../../time/zone-names.js';
import { UTC, type Zone } from '../../time/zone.js';
import { isBlank } from '../event-fields.js';
import { textOf } from '../groups.js';
import { dateTimeText, isoDateTime, parseDateTime, type DateTime } from './date-time.js';
import type { Fields } from './recurrence.js';
import { FREQUENCIES, WEEKDAY_CODES, parseRule, weekdayText, type Rule } from './rule.js';

/** What an `rrule` holds. The times are time inputs that have yet to be read. */
export interface RuleInput {
  rules: Rule[];
  exrules: Rule[];
  dtstart: unknown;
  tzid: string | undefined;
  exdates: unknown[];
  rdates: unknown[];
}

const LINE = /^(DTSTART|DTEND|EXDATE|RDATE|EXRULE|RRULE)((?:;[^:]*)?)[:=](.*)$/i;

export const listOf = (input: unknown): readonly unknown[] =>
  Array.isArray(input) ? (input as unknown[]) : isBlank(input) || input === false ? [] : [input];

/** The rrule library counts weekdays from Monday. */
function weekdayInput(input: unknown): string {
  const { weekday, n } = (
    typeof input === 'object' && input ? input : { weekday: input }
  ) as Fields;
  if (typeof weekday !== 'number') return textOf(weekday).replace(/([a-z]{2})[a-z]+$/i, '$1');
  return textOf(n) + (WEEKDAY_CODES[weekday === 6 ? 0 : weekday + 1] ?? '?');
}

function untilInput(input: unknown): string {
  const written = writtenTimeOf(input);
  if (written && !(written.zone && written.stamp.time))
    return dateTimeText({ wall: written.stamp.wall, form: written.stamp.time ? 'local' : 'date' });
  const time = readTime(input, UTC);
  return time ? dateTimeText({ wall: time.instant, form: 'utc' }) : textOf(input) || '?';
}

function partInput(name: string, input: unknown): string {
  if (name === 'until') return untilInput(input);
  if (name === 'freq' && typeof input === 'number') return FREQUENCIES[input] ?? '?';
  const write = /^(?:byweekday|byday|wkst)$/.test(name) ? weekdayInput : textOf;
  return listOf(input)
    .map((item) => write(item) || '?')
    .join();
}

const textOfObject = (object: object): string =>
  Object.entries(object)
    .filter(([name, value]) => !isBlank(value) && !/^(?:dtstart|tzid)$/i.test(name))
    .map(([name, value]) => `${name}=${partInput(name.toLowerCase(), value)}`)
    .join(';');

function addRule(text: string, rules: Rule[]): string | undefined {
  const rule = parseRule(text);
  if (typeof rule === 'string') return rule;
  rules.push(rule);
}

function addLine(line: string, found: RuleInput): string | undefined {
  const [, written = 'RRULE', parameters = '', value = line] = LINE.exec(line) ?? [];
  const name = written.toUpperCase();
  if (name === 'RRULE') return addRule(value, found.rules);
  if (name === 'EXRULE') return addRule(value, found.exrules);
  const tzid = /TZID="?([^;"]+)/i.exec(parameters)?.[1];
  if (tzid && !zoneNamed(tzid)) return `the time zone ${tzid.slice(0, 60)} is unknown`;
  for (const text of value.split(',')) {
    const time = parseDateTime(text);
    if (!time) return `${name} has no readable time`;
    const iso = isoDateTime(time);
    if (name === 'DTSTART') Object.assign(found, { dtstart: iso, tzid });
    else if (name !== 'DTEND')
      found[name === 'EXDATE' ? 'exdates' : 'rdates'].push(
        tzid && time.form === 'local' ? { dateTime: iso, timeZone: tzid } : iso,
      );
  }
}

/** Older versions of the rrule library write DTSTART as one of the rule's parts. */
const linesOf = (text: string): string[] =>
  text
    .replace(/\r?\n[ \t](?!\s*(?:DTSTART|EXDATE|RDATE|EXRULE|RRULE))/gi, '')
    .replace(/(?:^|;)(DTSTART=\w+)(.*)/i, '$2\n$1')
    .split(/[\r\n]|\\n| (?=(?:EXDATE|RDATE|EXRULE|RRULE)[:;])/i)
    .map((line) => line.trim())
    .filter(Boolean);

/** Reads one rule or a list of them, or gives what is wrong. */
export function readRuleInput(input: unknown): RuleInput | string {
  const found: RuleInput = {
    rules: [],
    exrules: [],
    dtstart: undefined,
    tzid: undefined,
    exdates: [],
    rdates: [],
  };
  for (const item of listOf(input)) {
    const isObject = typeof item === 'object' && !!item;
    if (!isObject && typeof item !== 'string') return 'it is neither text nor an object';
    if (isObject) {
      found.dtstart = (item as Fields).dtstart;
      found.tzid = textOf((item as Fields).tzid) || undefined;
    }
    for (const line of isObject ? [textOfObject(item)] : linesOf(item)) {
      const problem = addLine(line, found);
      if (problem) return problem;
    }
  }
  return found;
}

function untilLike(until: DateTime, model: unknown, zone: Zone): unknown {
  if (isBlank(model) || typeof model === 'string' || until.form === 'date')
    return isoDateTime(until);
  return writeTime(until.form === 'utc' ? until.wall : zone.instantOf(until.wall), model, zone);
}

/** Writes a rule as an object. What is the same as in `old` stays as `model` has it. */
export function writeRuleObject(rule: Rule, old: Rule, model: Fields, zone: Zone): Fields {
  const object = { ...model };
  for (const name of Object.keys({ ...old, ...rule }) as (keyof Rule)[]) {
    if (JSON.stringify(rule[name]) === JSON.stringify(old[name])) continue;
    const key =
      Object.keys(model).find((each) => each.toLowerCase() === name) ??
      name.replace('byday', 'byweekday');
    const isNumeric = typeof listOf(model[key])[0] === 'number';
    const weekdayLike = (weekday: number, nth = 0) => {
      const number = modulo(weekday - 1, 7);
      if (nth) return { weekday: number, n: nth };
      return isNumeric ? number : weekdayText({ weekday, nth }).toLowerCase();
    };
    if (rule[name] === undefined) Reflect.deleteProperty(object, key);
    else if (name === 'until') object[key] = untilLike(rule.until as DateTime, model[key], zone);
    else if (name === 'wkst') object[key] = weekdayLike(rule.wkst as number);
    else if (name !== 'byday') object[key] = rule[name];
    else object[key] = rule.byday?.map(({ weekday, nth }) => weekdayLike(weekday, nth));
  }
  return object;
}
