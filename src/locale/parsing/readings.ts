import { readDay } from '../../time/day-input.js';
import type { Day } from '../../time/day.js';
import { unitOfText } from '../../time/iso-periods.js';
import { LONG_DATE, localeFor, type Locale, type Style } from '../locale.js';
import { calendarOf, writtenYear } from './calendar-fields.js';
import { fold } from './fold.js';
import { withoutHanNumbers, withoutRomanMonth } from './numerals.js';
import type { ParseContext } from './parse-types.js';
import { periodReadings } from './period-readings.js';
import type { Reading } from './reading.js';
import { scan, type Part, type Scan } from './scan.js';
import { SHORT_DATE } from './vocabulary.js';
import { NUMERIC_DATE, orderOf, type Field } from './written-form.js';

const DMY: Field[] = ['day', 'month', 'year'];
const MDY: Field[] = ['month', 'day', 'year'];
const YMD: Field[] = ['year', 'month', 'day'];
const YDM: Field[] = ['year', 'day', 'month'];
const DAY_AND_MONTH: Style = { month: 'numeric', day: 'numeric' };

const ISO = /(?<!\d)\d{4}-\d\d-\d\d(?!\d)/;
/** A lone dash between two short numbers, as in "Mar 14 – 20". */
const LONE_DASH = /^\P{Pd}*\b\d\d?([ .]*\p{Pd} *)\d\d?\b\P{Pd}*$/u;

/** A Minguo year of three digits begins the date, as in 116/3/14, 116年3月14日 and 1160314. */
const MINGUO = /^(0\d\d|1[0-8]\d)(,\d{0,2},\d\d?|\d{4})$/;

/** Four digits of which one half can be a month. Others, such as 2026, are a lone year. */
const DAY_AND_MONTH_DIGITS = /^((0[1-9]|1[0-2])\d\d|\d\d(0[1-9]|1[0-2]))$/;

const NORDIC = /^\D*\d\d?\/\d\d? ?-\d\d\b(?![:./])/;

/** The calendars whose eras are in daily use beside the Gregorian years. */
const ERA_CALENDARS: Partial<Record<string, string>> = { ja: 'japanese', zh: 'roc' };

const inCalendar = ({ tag }: Locale, calendar: string): Locale =>
  localeFor(new Intl.Locale(tag, { calendar }).toString());

const inGregorian = (locale: Locale): Locale => inCalendar(locale, 'gregory');

/** The orders in which the parts may be meant. More than one means that the locale does not say. */
function ordersFor(parts: Part[], locale: Locale): Field[][] {
  const has = (field: Field): boolean => parts.some((part) => part.field === field);
  // Of fewer than three parts, the year is the first to be left out, and then the month.
  const absent = (['year', 'month', 'day'] as const)
    .filter((field) => !has(field))
    .slice(0, 3 - parts.length);
  const fitting = (...orders: Field[][]): Field[][] =>
    orders
      .map((order) => order.filter((field) => !absent.includes(field)))
      .filter(
        (order) =>
          order.length === parts.length &&
          parts.every(({ field }, index) => !field || field === order[index]),
      );

  if (parts.some((part) => part.months)) {
    const yearFirst = has('year') ? [YMD, YDM] : [];
    return fitting(orderOf(locale, LONG_DATE), DMY, MDY, ...yearFirst).slice(0, 1);
  }
  const [numeric, short] = [orderOf(locale, NUMERIC_DATE), orderOf(locale, SHORT_DATE)];
  const threeFields = has('year') ? fitting(numeric, short) : fitting(short, numeric);
  const own =
    parts.length < 3 ? fitting(short, orderOf(locale, DAY_AND_MONTH)) : threeFields.slice(0, 1);
  return own.length ? own : fitting(DMY, MDY, YMD);
}

const arrange = ({ parts, ...rest }: Scan, order: Field[], locale: Locale): Reading[] =>
  (parts.find((part) => part.months)?.months ?? ['']).map((month) => ({
    ...rest,
    ...Object.fromEntries(order.map((field, index) => [field, parts[index]?.digits || month])),
    locale,
    dayFirst: order.indexOf('day') < order.indexOf('month'),
  }));

/** Cuts digits that have no separator into fields, each two wide unless `widths` says otherwise. */
function cut(
  scanned: Scan,
  order: Field[],
  locale: Locale,
  widths: Partial<Record<Field, number>> = {},
): Reading[] {
  let rest = scanned.parts[0]?.digits ?? '';
  const parts = order.map((field) => {
    const digits = rest.slice(0, widths[field] ?? 2);
    rest = rest.slice(digits.length);
    return { digits };
  });
  return arrange({ ...scanned, parts }, order, locale).map((one) => ({ ...one, packed: true }));
}

/** Reads four digits as a day and a month, and six to eight with a year. */
function unpack(scanned: Scan, digits: string, locale: Locale): Reading[] {
  if (digits.length === 4) {
    const orders = ordersFor([{ digits: '' }, { digits: '' }], locale);
    return orders.flatMap((order) => cut(scanned, order, locale));
  }
  if (digits.length === 6) return cut(scanned, orderOf(locale, SHORT_DATE), locale);

  const order = orderOf(locale, NUMERIC_DATE);
  if (digits.length === 7) {
    return [
      ...cut(scanned, order, locale, { year: 4, day: 1 }),
      ...cut(scanned, order, locale, { year: 4, month: 1 }),
    ];
  }
  return [
    ...cut(scanned, order, locale, { year: 4 }),
    ...cut(scanned, YMD, locale, { year: 4 }),
    ...cut(scanned, YMD, inGregorian(locale), { year: 4 }),
  ];
}

const usesMinguo = (locale: Locale): boolean =>
  locale.packNames.includes('zh-TW') || calendarOf(locale) === 'roc';

/** Whether a year of four digits is near the present in the locale's calendar, and in the Gregorian. */
const nearnessOf = (year: number, locale: Locale, today: Day): boolean[] =>
  [locale, inGregorian(locale)].map((one) => Math.abs(year - writtenYear(one, today)) <= 150);

/** Text without a day, where the unit is the month or the year. */
function readPeriod(
  scanned: Scan,
  text: string,
  locale: Locale,
  { periods, today }: ParseContext,
): Reading[] {
  const unit = periods?.unit;
  if (unit !== 'month' && unit !== 'year') return [];
  const year = scanned.era === undefined ? Number(/(?<!\d)\d{4}(?!\d)/.exec(text)?.[0]) : NaN;
  const [isOwnYear, isWesternYear] = nearnessOf(year, locale, today);
  const own = periodReadings(scanned, unit, locale);
  const western = periodReadings(scanned, unit, inGregorian(locale));
  // As in a date, Japanese and Minguo years never have four digits.
  if (year && writtenYear(locale, today) < 1000) return western;
  if (isOwnYear || !isWesternYear) return own;
  return unitOfText(text) ? western : [...own, ...western];
}

function readScan(scanned: Scan, text: string, locale: Locale, context: ParseContext): Reading[] {
  const { parts, offsets, era } = scanned;
  const { today } = context;
  if (offsets) {
    return parts.length ? [] : offsets.map((days) => ({ ...scanned, locale, known: today + days }));
  }
  const ofPeriod = readPeriod(scanned, text, locale, context);
  if (ofPeriod.length) return ofPeriod;
  const digits = parts.map((part) => part.digits).join();
  if (era === undefined && MINGUO.test(digits) && usesMinguo(locale)) {
    const minguo = inCalendar(locale, 'roc');
    return parts.length > 1
      ? arrange(scanned, YMD, minguo)
      : cut(scanned, YMD, minguo, { year: 3 });
  }
  const isDayAndMonth = DAY_AND_MONTH_DIGITS.test(digits) && !scanned.labelled && era === undefined;
  if (isDayAndMonth || /^\d{6,8}$/.test(digits)) return unpack(scanned, digits, locale);

  // Swedes write 26-03-14 with the year first, and 14/3-26 with the day.
  const isNordic =
    parts.length === 3 && NORDIC.test(text) && orderOf(locale, DAY_AND_MONTH)[0] === 'day';
  const dash = !isNordic && LONE_DASH.exec(text)?.[1];
  if (dash && parts.length > 2 && (dash !== '-' || parts.some((part) => part.months))) return [];

  const western = inGregorian(locale);
  const thisYear = writtenYear(locale, today);
  // An era settles the calendar. Without one, a year of four digits may point to either.
  const year = era === undefined ? Number(/\d{4}/.exec(digits)?.[0]) : NaN;
  const [isOwnYear, isWesternYear] = nearnessOf(year, locale, today);

  if (ISO.test(text) && era === undefined && parts.length === 3) {
    if (isOwnYear && !isWesternYear) return arrange(scanned, YMD, locale);
    // A timestamp in UTC may fall on another day here.
    const known = readDay(text, context, () => undefined);
    const iso = arrange({ ...scanned, known }, YMD, western);
    // Kyrgyz writes 2026-14-03, which cannot be told from ISO.
    const isYdm = orderOf(locale, NUMERIC_DATE).join() === YDM.join();
    return isYdm && !text.includes(':') ? [...iso, ...arrange(scanned, YDM, locale)] : iso;
  }

  // Japanese and Minguo years are short: one follows its era (R8.3.14), and none has four digits.
  const isYoung = thisYear < 1000;
  if (isYoung && scanned.eraFirst && parts[0]) parts[0].field ??= 'year';
  // In Thai, 14/3/2026 literally means a day in 1483, which is hardly intended.
  const usual = isWesternYear && !isOwnYear ? [locale, western] : [locale];
  const calendars = isYoung && year ? [western] : usual;

  return (isNordic ? [DMY] : ordersFor(parts, locale)).flatMap((order) =>
    calendars.flatMap((calendar) => arrange(scanned, order, calendar)),
  );
}

function readInAnyLocale(text: string, context: ParseContext): Reading[] {
  const own = context.locale;
  const language = own.tag.replace(/-.*/, '');
  // Pasted dates often name a Gregorian month, or name it as another region or English does.
  for (const locale of [own, inGregorian(own), localeFor(language), localeFor('en')]) {
    const scanned = scan(text, locale);
    // Numbers alone are never read in another locale's order.
    if (
      scanned &&
      (locale === own || scanned.offsets || scanned.parts.some((part) => part.months))
    ) {
      return readScan(scanned, fold(text, locale), locale, context);
    }
  }
  const calendar = ERA_CALENDARS[language];
  if (!calendar) return [];
  const locale = inCalendar(own, calendar);
  const scanned = scan(text, locale);
  return scanned?.era === undefined ? [] : readScan(scanned, fold(text, locale), locale, context);
}

/** Every way to read a text. There is none if it is not a date. */
export function readingsOf(text: string, context: ParseContext): Reading[] {
  const folded = fold(text, context.locale);
  // A Roman numeral would pass for the start of a weekday, so it is tried first.
  const named = withoutRomanMonth(folded, inGregorian(context.locale));
  // Han numerals are tried last, since they are also part of names.
  const spellings = new Set([named === folded ? text : named, text, withoutHanNumbers(text)]);
  for (const spelling of spellings) {
    const readings = readInAnyLocale(spelling, context);
    if (readings.length) return readings;
  }
  return [];
}
