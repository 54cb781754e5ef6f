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
  'AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';

type LocaleWithWeeks = Intl.Locale & { getWeekInfo?(): { firstDay: number; weekend: number[] } };

/** Takes a maximized locale, which has a region. */
export function weekInfoOf(locale: LocaleWithWeeks): WeekInfo {
  const { region = '001' } = locale;
  const isIn = (regions: string): boolean => regions.includes(region);
  const { firstDay, weekend } = locale.getWeekInfo?.() ?? {
    firstDay: isIn(STARTS_SUNDAY) ? 0 : isIn(STARTS_SATURDAY) ? 6 : isIn('MV') ? 5 : 1,
    weekend: OTHER_WEEKENDS.get(region) ?? (isIn(RESTS_FRIDAY_SATURDAY) ? [5, 6] : [6, 0]),
  };
  // Not every `getWeekInfo` heeds a first day that the tag asks for, as `en-u-fw-mon` does.
  const asked = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'].findIndex((name) =>
    locale.toString().includes(`-fw-${name}`),
  );
  return {
    weekStartsOn: asked < 0 ? firstDay % 7 : asked,
    weekend: weekend.map((weekday) => weekday % 7),
    firstWeekContainsDate: isIn(WEEK_ONE_HAS_FOUR_DAYS) ? 4 : 1,
  };
}
