import { wallOf, type DateValue, type Timing } from '../time/date-time.js';
import { MS_PER_DAY, type Day } from '../time/day.js';
import { memo } from '../time/memo.js';
import { MINUTE } from '../time/zone.js';
import { LONG_DATE, MONTH_AND_YEAR, type Locale, type Style } from './locale.js';
import { NUMERIC_DATE } from './parsing/written-form.js';

export interface TimeTextContext {
  locale: Locale;
  timing?: Timing | undefined;
  hourCycle?: Style['hourCycle'];
}

type TimeStyles = Record<'time' | 'numeric' | 'long', Style>;

const stylesFor = memo((hourCycle: Style['hourCycle']) =>
  memo((hasSeconds: boolean): TimeStyles => {
    const second = hasSeconds ? '2-digit' : undefined;
    const fields: Style = { hour: 'numeric', minute: '2-digit', second, hourCycle };
    return {
      time: { timeStyle: hasSeconds ? 'medium' : 'short', hourCycle },
      numeric: { ...NUMERIC_DATE, ...fields },
      long: { ...MONTH_AND_YEAR, day: 'numeric', ...fields },
    };
  }),
);

/** The styles of a time alone, and of a numeric and a long date with their times. */
export const timeStylesOf = ({ timing, hourCycle }: TimeTextContext): TimeStyles =>
  stylesFor(hourCycle)(!!timing && timing.unit < MINUTE);

/** Some engines put a narrow space before PM, which looks like none in an input. */
export const withPlainSpaces = (text: string): string => text.replaceAll('\u202f', ' ');

/** A time of day, given in milliseconds after midnight. */
export const clockText = (context: TimeTextContext, clock: number): string =>
  withPlainSpaces(context.locale.formatter(timeStylesOf(context).time).format(clock));

export const dayAndClockText = (context: TimeTextContext, day: Day, clock: number): string =>
  withPlainSpaces(
    context.locale.formatter(timeStylesOf(context).long).format(day * MS_PER_DAY + clock),
  );

/** Names a date or a range in words, with the times that it has. */
export function datesText(context: TimeTextContext, dates: readonly DateValue[]): string {
  const { locale } = context;
  const [start, end] = dates;
  if (start?.time && end?.time && wallOf(start) < wallOf(end)) {
    const format = locale.formatter(timeStylesOf(context).long);
    return withPlainSpaces(format.formatRange(wallOf(start), wallOf(end)));
  }
  return dates
    .map(({ day, time }) =>
      time ? dayAndClockText(context, day, time.clock) : locale.formatDay(day, LONG_DATE),
    )
    .join(' – ');
}
