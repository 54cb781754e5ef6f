import { lengthText } from '../locale/intl-words.js';
import type { Voice } from '../locale/messages.js';
import type { Writer } from '../locale/period-text.js';
import { phrase, phraseAbout } from '../locale/sentences.js';
import { unitOf } from '../time/periods.js';
import type { Problem } from './validation.js';

/** The sentence that tells the user which rule is broken. */
export function explain(voice: Voice & Writer, { error, day, end, count }: Problem): string {
  const unit = unitOf(voice);
  if (unit !== 'day' && (error === 'tooFewDays' || error === 'tooManyDays')) {
    const length = lengthText(voice.locale, Number(count), unit);
    return phrase(voice, error === 'tooFewDays' ? 'tooFewPeriods' : 'tooManyPeriods', {
      count,
      length,
    });
  }
  if (day === undefined) return phrase(voice, error, { count });
  // "The earliest date" is not a week.
  const isAboutDay = unit === 'week' && (error === 'tooEarly' || error === 'tooLate');
  return phraseAbout(isAboutDay ? { ...voice, periods: undefined } : voice, error, day, end);
}
