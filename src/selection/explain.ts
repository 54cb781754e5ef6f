import { lengthText } from '../locale/intl-words.js';
import type { MessageContext } from '../locale/messages.js';
import type { PeriodTextContext } from '../locale/period-text.js';
import { phrase, phraseAbout } from '../locale/sentences.js';
import { clockText, dayAndClockText, type TimeTextContext } from '../locale/time-text.js';
import { unitOf } from '../time/periods.js';
import type { Problem } from './validation.js';

type Context = MessageContext & PeriodTextContext & TimeTextContext;

const MISSING_TIMES = {
  only: 'timeMissing',
  start: 'startTimeMissing',
  end: 'endTimeMissing',
} as const;

function sentenceOnTime(context: Context, problem: Problem, clock: number): string {
  const { error, day = 0, nearest = [] } = problem;
  const [first, second] = nearest.map((each) => clockText(context, each));
  const values = { date: dayAndClockText(context, day, clock), time: clockText(context, clock) };
  if (error === 'offStep')
    return phrase(context, second ? 'offStepTime' : 'unavailable', { ...values, first, second });
  return phrase(context, error === 'endBeforeStart' ? 'endTimeBeforeStart' : error, values);
}

/** The hours that a time is outside of, as in "9:00 AM – 5:00 PM". */
const hoursText = (context: Context, { hours }: Problem): string | undefined =>
  hours
    ?.map(({ start, end }) => `${clockText(context, start)} – ${clockText(context, end)}`)
    .join(', ');

function sentenceOf(context: Context, problem: Problem): string {
  const { error, day, end, count, clock, side = 'only' } = problem;
  if (error === 'timeMissing') return phrase(context, MISSING_TIMES[side]);
  if (clock !== undefined) return sentenceOnTime(context, problem, clock);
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
export function explain(context: Context, problem: Problem): string {
  const { error, count, reason = hoursText(context, problem) } = problem;
  const sentence = withReason(sentenceOf(context, problem), reason);
  // A day may be unable to start a range only because the minimum stay does not fit after it.
  return error === 'noStart' && count
    ? `${sentence} ${phrase(context, 'tooFewNights', { count })}`
    : sentence;
}
