import { given, type Declarations } from '../inputs/declarations.js';
import { integer, reader, type PlainReader, type Reader } from '../inputs/readers.js';
import { localeFor, supportedTag, type Locale } from './locale.js';

/** The part of a date-fns locale that matters here. */
export interface DateFnsLocale {
  code: string;
  options?: { weekStartsOn?: number; firstWeekContainsDate?: number };
}

/** `Intl` passes over an unknown value in silence, and answers with what English uses. */
const intlValue = (
  key: 'calendar' | 'numberingSystem',
  english: string,
  example: string,
): PlainReader<string | undefined> =>
  reader(`an Intl ${key}, such as ${example}`, (input) => {
    const asked = (input as string).toLowerCase();
    const used = new Intl.DateTimeFormat('en', { [key]: asked }).resolvedOptions()[key];
    return used !== english || asked === english ? used : undefined;
  });

const readTag = reader('a known BCP 47 tag, such as en-GB, or a date-fns locale', (input) =>
  supportedTag(typeof input === 'string' ? input : (input as DateFnsLocale).code),
);

export const readWeekday = integer(0, 6);
export const readFirstWeek = integer(1, 7);

const readLocale: Reader<Locale, Partial<Record<'lang' | 'calendar' | 'numerals', string>>> = (
  input,
  warn,
  { lang, calendar, numerals },
) => {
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
};

export const localeProperties = {
  /** The language of the surroundings, which stands in for a missing `locale`. */
  lang: { accessors: false, read: (input) => supportedTag(input as string | undefined) },
  /** The language and region, as a BCP 47 tag such as `en-GB` or as a date-fns locale. By default, it is the nearest `lang` attribute, or else the browser's language. */
  locale: {
    attribute: true,
    as: given<string | DateFnsLocale>(),
    dependsOn: ['lang', 'calendar', 'numerals'],
    read: readLocale,
  },
  /** The calendar to show, by its `Intl` name, such as `persian`. By default, the locale decides. Values and form data always use ISO dates. */
  calendar: { attribute: true, read: intlValue('calendar', 'gregory', 'persian') },
  /** The digits to show, by their `Intl` name, such as `arab`. By default, the locale decides. */
  numerals: { attribute: true, read: intlValue('numberingSystem', 'latn', 'arab') },
} satisfies Declarations;
