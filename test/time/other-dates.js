import { TZDate } from '@date-fns/tz';
import { HebrewCalendar, parseDate, parseZonedDateTime, toCalendar } from '@internationalized/date';
import { Temporal as Reference } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import relativeTime from 'dayjs/plugin/relativeTime.js';
import utc from 'dayjs/plugin/utc.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal as Small } from 'temporal-polyfill/full';

// This gives Day.js objects a `from` and a `to`, as a range has.
dayjs.extend(relativeTime);
dayjs.extend(utc);

/** The zone in which the instants below are to be read. Each date's own zone is a day ahead. */
export const TIME_ZONE = 'Pacific/Pago_Pago';
const OWN_ZONE = 'Pacific/Kiritimati';

const earlyInOwnZone = (iso) => Date.parse(`${iso}T00:30+14:00`);
const lateInTimeZone = (iso) => Date.parse(`${iso}T23:30-11:00`);

export const TEMPORALS = Object.entries({
  native: globalThis.Temporal,
  '@js-temporal/polyfill': Reference,
  'temporal-polyfill': Small,
}).filter(([, Temporal]) => Temporal);

/** Each kind of date that apps hold, with a function that makes one for an ISO day. */
export const OTHER_DATES = [
  ['epoch milliseconds', lateInTimeZone],
  ['a Firestore timestamp', (iso) => ({ toDate: () => new Date(lateInTimeZone(iso)) })],
  ['Day.js', (iso) => dayjs(`${iso}T23:30`)],
  ['Day.js in UTC', (iso) => dayjs.utc(`${iso}T00:30`)],
  ['Moment', (iso) => moment(earlyInOwnZone(iso)).utcOffset('+14:00')],
  ['Luxon', (iso) => DateTime.fromMillis(earlyInOwnZone(iso), { zone: OWN_ZONE, locale: 'fa' })],
  ['TZDate', (iso) => new TZDate(earlyInOwnZone(iso), OWN_ZONE)],
  ['a Hebrew CalendarDate', (iso) => toCalendar(parseDate(iso), new HebrewCalendar())],
  ['a zoned @internationalized/date', (iso) => parseZonedDateTime(`${iso}T00:30[${OWN_ZONE}]`)],
  ...TEMPORALS.flatMap(([name, Temporal]) => [
    [`${name} Instant`, (iso) => Temporal.Instant.fromEpochMilliseconds(lateInTimeZone(iso))],
    [`${name} PlainDate`, (iso) => Temporal.PlainDate.from(`${iso}[u-ca=hebrew]`)],
    [`${name} PlainDateTime`, (iso) => Temporal.PlainDateTime.from(`${iso}T23:30`)],
    [
      `${name} ZonedDateTime`,
      (iso) => Temporal.ZonedDateTime.from(`${iso}T00:30[${OWN_ZONE}][u-ca=persian]`),
    ],
  ]),
];

export const INVALID_DATES = [
  dayjs('soon'),
  moment.invalid(),
  DateTime.invalid('unknown'),
  { toDate: () => 'soon' },
  { year: () => 2026 },
  { year: 2026, month: 3, day: 14 },
];
