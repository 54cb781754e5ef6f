import { MS_PER_DAY, type Day } from '../time/day.js';
import { LONG_DATE, type Locale } from './locale.js';
import { say, type MessageValues, type Voice } from './messages.js';
import { pickerCatalog, type PickerMessages } from './picker-messages.js';

export const phrase = (voice: Voice, key: keyof PickerMessages, values?: MessageValues): string =>
  say(pickerCatalog, voice, key, values);

export const rangeText = (locale: Locale, from: Day, to: Day): string =>
  locale.formatter(LONG_DATE).formatRange(from * MS_PER_DAY, to * MS_PER_DAY);

/** A sentence about a day, or about the range from it to `end`. */
export const phraseAbout = (
  voice: Voice,
  key: keyof PickerMessages,
  day: Day,
  end = day,
): string => {
  const date = voice.locale.formatDay(day, LONG_DATE);
  return phrase(voice, key, {
    date,
    // `formatRange` is slow to start, so it waits for a real range.
    range: day === end ? date : rangeText(voice.locale, day, end),
  });
};
