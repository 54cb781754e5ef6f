import type { Day } from '../time/day.js';
import { unitOf } from '../time/periods.js';
import { say, type MessageValues, type Voice } from './messages.js';
import { periodText, type Writer } from './period-text.js';
import { pickerCatalog, type PickerMessages } from './picker-messages.js';

export const phrase = (voice: Voice, key: keyof PickerMessages, values?: MessageValues): string =>
  say(pickerCatalog, voice, key, values);

/** A sentence about a day's period, or about the range from it to `end`. */
export function phraseAbout(
  voice: Voice & Writer,
  key: keyof PickerMessages,
  day: Day,
  end = day,
): string {
  const { periods } = voice;
  let date = periodText(voice, day);
  // Only where weeks are numbered as in ISO 8601 do people go by the number.
  if (unitOf(voice) === 'week' && periods?.hasIsoWeeks) {
    const week = periods.numberOfWeek(periods.of(day).from);
    date = `${phrase(voice, 'weekNumber', { week })}, ${date}`;
  }
  return phrase(voice, key, {
    date,
    range: day === end ? date : periodText(voice, day, end),
  });
}
