import { lengthText } from '../locale/intl-words.js';
import type { MessageContext } from '../locale/messages.js';
import type { PeriodTextContext } from '../locale/period-text.js';
import { phrase, phraseAbout } from '../locale/sentences.js';
import { unitOf } from '../time/periods.js';
import type { Problem } from './validation.js';

function sentenceOf(
  context: MessageContext & PeriodTextContext,
  { error, day, end, count }: Problem,
): string {
  const unit = unitOf(context);
  if (unit !== 'day' && (error === 'tooFewDays' || error === 'tooManyDays')) {
    const length = lengthText(context.locale, Number(count), unit);
    return phrase(context, error === 'tooFewDays' ? 'tooFewPeriods' : 'tooManyPeriods', {
      count,
      length,
    });
  }
  if (day === undefined) return phrase(context, error, { count });
  // "The earliest date" is not a week.
  const isAboutDay = unit === 'week' && (error === 'tooEarly' || error === 'tooLate');
  return phraseAbout(isAboutDay ? { ...context, periods: undefined } : context, error, day, end);
}

/** Puts the app's reason in brackets, before the full stop of any script. */
const withReason = (sentence: string, reason: string | undefined): string =>
  reason && sentence ? sentence.replace(/[.。।۔]?$/u, (stop) => ` (${reason})${stop}`) : sentence;

/** The sentence that tells the user which rule is broken. */
export function explain(context: MessageContext & PeriodTextContext, problem: Problem): string {
  const { error, count, reason } = problem;
  const sentence = withReason(sentenceOf(context, problem), reason);
  // A day may be unable to start a range only because the minimum stay does not fit after it.
  return error === 'noStart' && count
    ? `${sentence} ${phrase(context, 'tooFewNights', { count })}`
    : sentence;
}
