import type { Day } from '../time/day.js';

/** Why a value breaks the rules. Each code is also the key of its sentence in `messages`. */
export type RuleError =
  | 'required'
  | 'endMissing'
  | 'endBeforeStart'
  | 'tooEarly'
  | 'tooLate'
  | 'unavailable'
  | 'includesUnavailable'
  | 'tooFewDays'
  | 'tooManyDays'
  | 'tooFewNights'
  | 'tooManyNights'
  | 'noStart'
  | 'noEnd'
  | 'tooManyMonths'
  | 'checking'
  | 'timeMissing'
  | 'noSuchTime'
  | 'outsideHours'
  | 'offStep';

/** An error, with the day, the range or the number that its sentence names. */
export interface Problem {
  error: RuleError;
  day?: Day;
  end?: Day;
  count?: number;
  /** The app's own words for why the day is refused. */
  reason?: string | undefined;
  /** The time on `day` that the sentence names, in milliseconds after midnight. */
  clock?: number | undefined;
  /** Whose time is at fault, if a time is. */
  side?: 'only' | 'start' | 'end';
  /** The allowed times that are nearest to one that is off the step. */
  nearest?: number[];
  /** The day's open hours, for a time outside them. */
  hours?: readonly { start: number; end: number }[];
}
