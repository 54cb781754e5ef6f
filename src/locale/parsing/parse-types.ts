import type { Day } from '../../time/day.js';
import type { Periods } from '../../time/periods.js';
import type { Locale } from '../locale.js';
import type { Message, MessageValues } from '../message-types.js';

/** Why text is no time of day. */
export type TimeError = 'notATime' | 'noSuchHour' | 'noSuchMinute';

/** Why text is no date. Each code is also the key of its sentence in `messages`. */
export type ParseError =
  | 'notADate'
  | 'noSuchDate'
  | 'monthTooShort'
  | 'monthFirst'
  | 'dayFirst'
  | 'wrongWeekday'
  | 'dayMissing'
  | 'monthMissing'
  | 'yearDigits'
  | 'ambiguous'
  | 'serialNumber'
  | 'textTooLong'
  | TimeError;

export type Parsed = { day: Day } | { error: ParseError; values?: MessageValues };

export interface ParseContext {
  locale: Locale;
  today: Day;
  timeZone?: string | undefined;
  min: Day;
  max: Day;
  /** Text is read as the first day of a period. Without them, the unit is the day. */
  periods?: Periods | undefined;
  showWeekNumber?: boolean;
  /** The app's own texts, whose word for a week is read too. */
  messages?: Partial<Record<string, Message>>;
}
