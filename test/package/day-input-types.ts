// Compiled by day-input-types.test.js, and never run.
import { TZDate } from '@date-fns/tz';
import { now, parseDate } from '@internationalized/date';
import { Temporal } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import moment from 'moment';
import { rangeIncludesDate, validate } from '../../src/dates.js';
import type { AnyDayInput, DayInput, Matcher } from '../../src/dates.js';

const accepted: AnyDayInput[] = [
  Date.now(),
  dayjs(),
  moment(),
  DateTime.now(),
  new TZDate(),
  now('UTC'),
  parseDate('2026-06-15'),
  Temporal.Now.instant(),
  Temporal.Now.zonedDateTimeISO(),
  Temporal.Now.plainDateTimeISO(),
  Temporal.PlainYearMonth.from('2026-06'),
  { toDate: () => new Date() },
];

for (const day of accepted) {
  const disabledDays: Matcher = [day, { from: day }, { before: day }];
  validate({ from: day, to: day }, { min: day, today: day, disabledDays, strict: false });
  rangeIncludesDate({ from: day }, day);
}

// @ts-expect-error Its month could count from 0 or from 1.
validate({ year: 2026, month: 6, day: 15 });
// @ts-expect-error A duration is no day.
validate(Temporal.Duration.from('P1D'));

/** Apps narrow a `DayInput` to its last member. */
export function dayOfMonth(input: DayInput): number {
  if (typeof input === 'string') return Number(input.slice(8));
  return input instanceof Date ? input.getDate() : input.day;
}
