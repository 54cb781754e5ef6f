import { memo } from '../time/memo.js';
import { dateFieldNames } from './intl-words.js';
import type { Locale } from './locale.js';
import type { Catalog, Message } from './messages.js';

const english = {
  // Names of the buttons, the dialog and a range's inputs. `{date}` may be a range.
  chooseDate: 'Choose date',
  chooseDates: 'Choose dates',
  chooseDateAndTime: 'Choose date and time',
  chooseDatesAndTimes: 'Choose dates and times',
  changeDate: 'Change date, {date}',
  changeDates: 'Change dates, {date}',
  clearDate: 'Clear date',
  clearDates: 'Clear dates',
  startDate: 'Start date',
  endDate: 'End date',

  // The format hint, which also follows an error in typed text.
  example: 'For example, {date}',

  // Errors, by their codes.
  startMissing: 'Choose a start date.',
  notADate: 'This is not a date.',
  noSuchDate: 'There is no such date.',
  monthTooShort: { one: '{month} has {count} day.', other: '{month} has {count} days.' },
  monthFirst: 'The month comes before the day here.',
  dayFirst: 'The day comes before the month here.',
  wrongWeekday: 'That date is a {weekday}.',
  dayMissing: 'The day is missing.',
  monthMissing: 'The month is missing.',
  yearDigits: 'The year needs 2 or 4 digits.',
  ambiguous: 'This could be {first} or {second}.',
  serialNumber: 'This looks like a serial number from a spreadsheet, not a date.',
  textTooLong: 'This is too long. The limit is 200 characters.',
} satisfies Record<string, Message>;

export type FieldMessages = Record<keyof typeof english, Message>;

function borrow(locale: Locale): Partial<FieldMessages> {
  const [day = '', month = '', year = ''] = dateFieldNames(locale);
  const date = `${day}, ${month}, ${year}`;
  return {
    chooseDate: date,
    chooseDates: date,
    chooseDateAndTime: date,
    chooseDatesAndTimes: date,
    changeDate: '{date}',
    changeDates: '{date}',
    clearDate: `✗ ${date}`,
    clearDates: `✗ ${date}`,
    startDate: `${day} 1`,
    endDate: `${day} 2`,
    example: '{date}',
    // The browser's own message stands in.
    startMissing: '',
    notADate: `${date}?`,
    noSuchDate: `✗ ${date}`,
    monthTooShort: `{month}: ${day} ≤ {count}`,
    monthFirst: `1. ${month}, 2. ${day}`,
    dayFirst: `1. ${day}, 2. ${month}`,
    wrongWeekday: '{weekday}?',
    dayMissing: `${day}?`,
    monthMissing: `${month}?`,
    yearDigits: `${year}?`,
    ambiguous: '{first}? {second}?',
    serialNumber: `${date}?`,
    textTooLong: `${date}?`,
  };
}

export const fieldCatalog: Catalog<keyof FieldMessages> = { english, borrowed: memo(borrow) };
