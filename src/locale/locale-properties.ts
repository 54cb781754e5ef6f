import { integer, reader, type PlainReader, type Readers } from '../inputs/readers.js';
import { localeFor, supportedTag, type Locale } from './locale.js';

/** The part of a date-fns locale that matters here. */
export interface DateFnsLocale {
  code: string;
  options?: { weekStartsOn?: number; firstWeekContainsDate?: number };
}

export interface LocaleOptions {
  /** The language of the surroundings, which stands in for a missing `locale`. */
  lang: string | undefined;
  calendar: string | undefined;
  numerals: string | undefined;
  locale: Locale;
}

/** `Intl` passes over an unknown value in silence, and answers with what English uses. */
const intlValue = (
  key: 'calendar' | 'numberingSystem',
  english: string,
  example: string,
): PlainReader<string | undefined> =>
  reader(`an Intl ${key}, such as ${example}`, (input) => {
    const asked = (input as string).toLowerCase();
    const given = new Intl.DateTimeFormat('en', { [key]: asked }).resolvedOptions()[key];
    return given !== english || asked === english ? given : undefined;
  });

const readTag = reader('a known BCP 47 tag, such as en-GB, or a date-fns locale', (input) =>
  supportedTag(typeof input === 'string' ? input : (input as DateFnsLocale).code),
);

export const readWeekday = integer(0, 6);
export const readFirstWeek = integer(1, 7);

export const localeReaders: Readers<LocaleOptions> = {
  lang: (input) => supportedTag(input as string | undefined),
  calendar: intlValue('calendar', 'gregory', 'persian'),
  numerals: intlValue('numberingSystem', 'latn', 'arab'),
  locale(input, warn, { lang, calendar, numerals }) {
    const own = readTag(input, warn);
    const browser = (globalThis.navigator as Navigator | undefined)?.language;
    const tag = own ?? lang ?? supportedTag(browser) ?? 'en-US';
    const locale = localeFor(
      (calendar ?? numerals)
        ? new Intl.Locale(tag, { calendar, numberingSystem: numerals }).toString()
        : tag,
    );
    const rules = own && (input as DateFnsLocale).options;
    if (!rules) return locale;
    return {
      ...locale,
      weekStartsOn: readWeekday(rules.weekStartsOn, warn) ?? locale.weekStartsOn,
      firstWeekContainsDate:
        readFirstWeek(rules.firstWeekContainsDate, warn) ?? locale.firstWeekContainsDate,
    };
  },
};
