import { memo } from '../time/memo.js';
import { fieldName, lengthText, relativeText } from './intl-words.js';
import type { Locale } from './locale.js';
import type { Catalog, Message, MessageValues } from './messages.js';

const english = {
  // States, which follow a day's date in its name.
  today: 'today',
  selected: 'selected',
  rangeStart: 'range start',
  rangeEnd: 'range end',
  notAStart: 'not a start date',
  notAnEnd: 'not an end date',

  // Names of controls and headers.
  calendar: 'Calendar',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  month: 'Month',
  year: 'Year',
  week: 'Week',
  weekNumber: 'Week {week}',

  // Spoken after a change.
  daySelected: 'Selected {date}.',
  dayRemoved: 'Removed {date}.',
  rangeStarted: 'Starts {date}. Choose an end date.',
  rangeEnded: 'Ends {date}. Choose a start date.',
  rangeSelected: 'Selected {range}.',
  rangeCancelled: 'Range cancelled.',

  // Errors, by their codes.
  required: 'Choose a date.',
  endMissing: 'Choose an end date.',
  endBeforeStart: 'The end date is before the start date.',
  tooEarly: 'The earliest date is {date}.',
  tooLate: 'The latest date is {date}.',
  unavailable: '{date} is not available.',
  includesUnavailable: 'The range includes a date that is not available.',
  tooFewDays: { one: 'Choose at least {count} date.', other: 'Choose at least {count} dates.' },
  tooManyDays: { one: 'Choose at most {count} date.', other: 'Choose at most {count} dates.' },
  tooFewNights: { one: 'Choose at least {count} night.', other: 'Choose at least {count} nights.' },
  tooManyNights: { one: 'Choose at most {count} night.', other: 'Choose at most {count} nights.' },
  noStart: '{date} cannot be the start date.',
  noEnd: '{date} cannot be the end date.',
  // `{count}` is always 120.
  tooManyMonths: 'The dates may cover at most {count} months.',
  offStep: 'The nearest allowed dates are {first} and {second}.',

  // For availability that comes from a server.
  checking: 'Checking availability…',
  availabilityFailed: 'Availability could not be loaded.',
  retry: 'Try again',

  // For units, panels and presets.
  previousYear: 'Previous year',
  nextYear: 'Next year',
  previousYears: 'Earlier years',
  nextYears: 'Later years',
  chooseWeek: 'Choose week',
  chooseMonth: 'Choose month',
  chooseYear: 'Choose year',
  presets: 'Presets',
  // For the two errors of a count when the unit is not the day. `{length}` is such as "3 months".
  tooFewPeriods: 'Choose at least {length}.',
  tooManyPeriods: 'Choose at most {length}.',

  // For a time of day: the names of its controls, and what a list of times says while it is empty.
  time: 'Time',
  startTime: 'Start time',
  endTime: 'End time',
  done: 'Done',
  chooseDayFirst: 'Choose a date to see its times.',
  noTimes: 'No times are available on this day.',
  // The user chose another day, on which the time that was chosen before is not on offer.
  timeDropped: '{time} is not available on this day.',
  // Errors in a time. `{time}`, `{first}` and `{second}` are times of day.
  timeMissing: 'Choose a time.',
  startTimeMissing: 'Choose a start time.',
  endTimeMissing: 'Choose an end time.',
  endTimeBeforeStart: 'The end time is before the start time.',
  noSuchTime: 'There is no {time} on this day, because the clocks go forward.',
  outsideHours: 'That time is outside the available hours.',
  offStepTime: 'The nearest allowed times are {first} and {second}.',
  // Errors in a typed time, and the example that follows them.
  notATime: 'This is not a time.',
  noSuchHour: 'There is no such hour.',
  noSuchMinute: 'Minutes and seconds go from 00 to 59.',
  exampleTime: 'For example, {time}',
} satisfies Record<string, Message>;

export type PickerMessages = Record<keyof typeof english, Message>;

function borrow(locale: Locale): Partial<PickerMessages> {
  const week = fieldName(locale, 'weekOfYear');
  const time = `${fieldName(locale, 'hour')}, ${fieldName(locale, 'minute')}`;
  const length = (sign: string) => (values: MessageValues) =>
    sign + lengthText(locale, Number(values.count), 'day');
  return {
    today: relativeText(locale, 0, 'day'),
    // English in every day's name would be worse than leaving the state to ARIA.
    selected: '',
    rangeStart: '',
    rangeEnd: '',
    notAStart: '',
    notAnEnd: '',
    calendar: '📅',
    previousMonth: relativeText(locale, -1, 'month'),
    nextMonth: relativeText(locale, 1, 'month'),
    month: fieldName(locale, 'month'),
    year: fieldName(locale, 'year'),
    week,
    weekNumber: `${week} {week}`,
    // A screen reader names these signs in its own language.
    daySelected: '✓ {date}',
    dayRemoved: '✗ {date}',
    rangeStarted: '{date} – ?',
    rangeEnded: '? – {date}',
    rangeSelected: '✓ {range}',
    rangeCancelled: '✗',
    // The browser's own message stands in.
    required: '',
    endMissing: '',
    endBeforeStart: '✗ {range}',
    tooEarly: '≥ {date}',
    tooLate: '≤ {date}',
    unavailable: '✗ {date}',
    includesUnavailable: '✗ {range}',
    tooFewDays: length('≥ '),
    tooManyDays: length('≤ '),
    tooFewNights: length('≥ '),
    tooManyNights: length('≤ '),
    noStart: '✗ {date} – …',
    noEnd: '✗ … – {date}',
    tooManyMonths: ({ count }) => `≤ ${lengthText(locale, Number(count), 'month')}`,
    offStep: '{first}? {second}?',
    checking: '…',
    availabilityFailed: '⚠',
    retry: '↻',
    previousYear: relativeText(locale, -1, 'year'),
    nextYear: relativeText(locale, 1, 'year'),
    previousYears: `− ${lengthText(locale, 20, 'year')}`,
    nextYears: `+ ${lengthText(locale, 20, 'year')}`,
    chooseWeek: fieldName(locale, 'weekOfYear'),
    chooseMonth: fieldName(locale, 'month'),
    chooseYear: fieldName(locale, 'year'),
    presets: '☆',
    tooFewPeriods: '≥ {length}',
    tooManyPeriods: '≤ {length}',
    time,
    startTime: `${fieldName(locale, 'hour')} 1`,
    endTime: `${fieldName(locale, 'hour')} 2`,
    done: 'OK',
    chooseDayFirst: `${fieldName(locale, 'day')}?`,
    noTimes: `✗ ${time}`,
    timeDropped: '✗ {time}',
    timeMissing: `${time}?`,
    startTimeMissing: `${fieldName(locale, 'hour')} 1?`,
    endTimeMissing: `${fieldName(locale, 'hour')} 2?`,
    endTimeBeforeStart: '✗ {time}',
    noSuchTime: '✗ {time}',
    outsideHours: '✗ {time}',
    offStepTime: '{first}? {second}?',
    notATime: `${time}?`,
    noSuchHour: `✗ ${fieldName(locale, 'hour')}`,
    noSuchMinute: `${fieldName(locale, 'minute')} ≤ 59`,
    exampleTime: '{time}',
  };
}

export const pickerCatalog: Catalog<keyof PickerMessages> = { english, borrowed: memo(borrow) };
