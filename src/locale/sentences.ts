import type { Day } from '../time/day.js';
import { unitOf } from '../time/periods.js';
import { say, type MessageValues, type MessageContext } from './messages.js';
import { periodText, type PeriodTextContext } from './period-text.js';
import { pickerCatalog, type PickerMessages } from './picker-messages.js';

export const phrase = (
  context: MessageContext,
  key: keyof PickerMessages,
  values?: MessageValues,
): string => say(pickerCatalog, context, key, values);

/** A sentence about a day's period, or about the range from it to `end`. */
export function phraseAbout(
  context: MessageContext & PeriodTextContext,
  key: keyof PickerMessages,
  day: Day,
  end = day,
): string {
  const { periods } = context;
  let date = periodText(context, day);
  // Only where weeks are numbered as in ISO 8601 do people go by the number.
  if (unitOf(context) === 'week' && periods?.hasIsoWeeks) {
    const week = periods.numberOfWeek(periods.of(day).from);
    date = `${phrase(context, 'weekNumber', { week })}, ${date}`;
  }
  return phrase(context, key, {
    date,
    range: day === end ? date : periodText(context, day, end),
  });
}
