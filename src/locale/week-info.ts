import { WEEKDAYS } from '../time/day.js';

export interface WeekInfo {
  /** 0 is Sunday. */
  weekStartsOn: number;
  weekend: readonly number[];
  firstWeekContainsDate: number;
}

// Regions that differ from the world's default, by CLDR. Older browsers have no `getWeekInfo`,
// and none gives the rule for week 1.
const STARTS_SUNDAY =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const STARTS_SATURDAY = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';
const RESTS_FRIDAY_SATURDAY = 'BH DZ EG IL IQ JO KW LY OM QA SA SD SY YE';
const OTHER_WEEKENDS = new Map([
  ['AF', [4, 5]],
  ['IR', [5]],
  ['IN', [0]],
  ['UG', [0]],
]);
const WEEK_ONE_HAS_FOUR_DAYS =
  'AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';

type LocaleWithWeeks = Intl.Locale & { getWeekInfo?(): { firstDay: number; weekend: number[] } };

function firstDayIn(region: string): number {
  if (STARTS_SUNDAY.includes(region)) return 0;
  if (STARTS_SATURDAY.includes(region)) return 6;
  return region === 'MV' ? 5 : 1;
}

const weekendIn = (region: string): number[] =>
  OTHER_WEEKENDS.get(region) ?? (RESTS_FRIDAY_SATURDAY.includes(region) ? [5, 6] : [6, 0]);

/** The value of a key in a tag's `-u-` extension, which ends at the next single letter. */
const keyword = (tag: string, key: string): string =>
  new RegExp(`-u(?:-\\w{2,})*-${key}-(\\w{3,})`).exec(tag.replace(/-x-.*/, ''))?.[1] ?? '';

/** `gbsct` and `gbzzzz` are in GB. */
const regionOf = (subdivision: string): string | undefined =>
  /^[a-z]{2}|^\d{3}/.exec(subdivision)?.[0].toUpperCase();

/**
 * Takes a canonical tag. The order is that of UTS 35: `fw`, `rg`, `ca`, the region, `sd`, and the
 * language's likely region. Browsers differ in the keys they heed, so they are asked for a region alone.
 */
export function weekInfoOf(tag: string): WeekInfo {
  const locale = new Intl.Locale(tag);
  const override = regionOf(keyword(tag, 'rg'));
  const region =
    override ?? locale.region ?? regionOf(keyword(tag, 'sd')) ?? locale.maximize().region ?? '001';
  const regional: LocaleWithWeeks = new Intl.Locale('en', { region });
  const { firstDay, weekend } = regional.getWeekInfo?.() ?? {
    firstDay: firstDayIn(region),
    weekend: weekendIn(region),
  };
  const isIso = locale.calendar === 'iso8601';
  const usualStart = isIso && !override ? 1 : firstDay % 7;
  const askedStart = WEEKDAYS.findIndex((name) => name.slice(0, 3) === keyword(tag, 'fw'));
  return {
    weekStartsOn: askedStart < 0 ? usualStart : askedStart,
    weekend: weekend.map((weekday) => weekday % 7),
    firstWeekContainsDate: isIso || WEEK_ONE_HAS_FOUR_DAYS.includes(region) ? 4 : 1,
  };
}
