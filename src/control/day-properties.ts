import type { DayInput } from '../time/day-input.js';
import type { Formatters } from '../locale/formatters.js';
import type { Messages } from '../locale/message-keys.js';
import type { DateFnsLocale } from '../locale/locale-properties.js';
import type { Matcher } from '../selection/matchers.js';
import type { Mode } from '../selection/selection.js';
import type { CaptionLayout, RenderDay } from './options.js';

/** `null` and `undefined` clear a property. */
export type Optional<T> = T | null | undefined;

/** The properties that both elements get from the table of options. */
export interface DayProperties {
  /**
   * What a click does: `single`, `multiple`, `range`, or `custom` for no rule.
   * @attr mode
   * @default 'single'
   */
  mode: Mode;
  /**
   * An empty value is invalid, and a click cannot clear the selection.
   * @attr required
   */
  required: boolean;
  /**
   * The user can look around, but cannot change the value.
   * @attr readonly
   */
  readOnly: boolean;
  /**
   * The fewest days in multiple mode.
   * @attr min-count
   */
  minCount: Optional<number>;
  /**
   * The most days in multiple mode.
   * @attr max-count
   */
  maxCount: Optional<number>;
  /**
   * The shortest range. A range of one day has 0 nights.
   * @attr min-nights
   */
  minNights: Optional<number>;
  /**
   * The longest range.
   * @attr max-nights
   */
  maxNights: Optional<number>;
  /**
   * A range may not hold a disabled day.
   * @attr exclude-disabled
   */
  excludeDisabled: boolean;
  /**
   * The first disabled day after the start may end a range, as for a check-out.
   * @attr allow-disabled-end
   */
  allowDisabledEnd: boolean;
  /**
   * Later clicks move an end of the range, as `addToRange` does, and do not start anew.
   * @attr extend-range
   */
  extendRange: boolean;
  /**
   * The first day that can be chosen or navigated to.
   * @attr min
   */
  min: Optional<DayInput>;
  /**
   * The last day that can be chosen or navigated to.
   * @attr max
   */
  max: Optional<DayInput>;
  /**
   * Days that take focus but cannot be chosen.
   * @attr disabled-days
   */
  disabledDays: Optional<Matcher>;
  /**
   * Days that are not drawn.
   * @attr hidden-days
   */
  hiddenDays: Optional<Matcher>;
  /** What is spoken for a modifier, by its name. */
  modifierLabels: Optional<Record<string, string>>;
  /**
   * The day to treat as today.
   * @attr today
   */
  today: Optional<DayInput>;
  /**
   * The IANA time zone that decides what today is. It never moves a chosen day.
   * @attr time-zone
   */
  timeZone: Optional<string>;
  /**
   * How many months are shown, up to 36.
   * @attr number-of-months
   * @default 1
   */
  numberOfMonths: number;
  /**
   * The buttons move by all the months shown, not by one.
   * @attr paged-navigation
   */
  pagedNavigation: boolean;
  /**
   * Shows the latest month first.
   * @attr reverse-months
   */
  reverseMonths: boolean;
  /**
   * The caption as a `label`, or with `dropdown`, `dropdown-months` or `dropdown-years`.
   * @attr caption-layout
   * @default 'label'
   */
  captionLayout: CaptionLayout;
  /**
   * Lists the latest year first in the dropdown.
   * @attr reverse-years
   */
  reverseYears: boolean;
  /**
   * Leaves out the previous and next buttons.
   * @attr hide-navigation
   */
  hideNavigation: boolean;
  /**
   * Keeps the buttons, dropdowns, keys and `goToMonth()` from changing the month.
   * @attr disable-navigation
   */
  disableNavigation: boolean;
  /**
   * Leaves out the row of weekday names.
   * @attr hide-weekdays
   */
  hideWeekdays: boolean;
  /**
   * Gives every month six rows.
   * @attr fixed-weeks
   */
  fixedWeeks: boolean;
  /**
   * Fills a month's rows with the days of its neighbours.
   * @attr show-outside-days
   */
  showOutsideDays: boolean;
  /**
   * Shows week numbers, which fire `weekclick`.
   * @attr show-week-number
   */
  showWeekNumber: boolean;
  /**
   * Slides a new month in, unless the user prefers reduced motion.
   * @attr animated
   */
  animated: boolean;
  /**
   * A BCP 47 tag or a date-fns locale. By default the nearest `lang`, else the browser's language.
   * @attr locale
   */
  locale: Optional<string | DateFnsLocale>;
  /**
   * An `Intl` calendar, such as `persian`. By default the locale's. `value` stays ISO.
   * @attr calendar
   */
  calendar: Optional<string>;
  /**
   * An `Intl` numbering system, such as `arab`. By default the locale's.
   * @attr numerals
   */
  numerals: Optional<string>;
  /**
   * The first day of the week, from 0 (Sunday) to 6. By default the locale's.
   * @attr week-starts-on
   */
  weekStartsOn: Optional<number>;
  /**
   * The day of January, from 1 to 7, that week 1 holds. By default the locale's.
   * @attr first-week-contains-date
   */
  firstWeekContainsDate: Optional<number>;
  /**
   * Starts weeks on Monday and numbers them by ISO 8601.
   * @attr iso-week
   */
  isoWeek: boolean;
  /** Replacements for any of the sentences and names, by key. */
  messages: Optional<Messages>;
  /** Replacements for any of the dates and numbers that are written. */
  formatters: Optional<Formatters>;
  /**
   * The name of the value in form data.
   * @attr name
   */
  name: string;
  /**
   * Submits a range as two entries, and names the first.
   * @attr start-name
   */
  startName: string;
  /**
   * Submits a range as two entries, and names the second.
   * @attr end-name
   */
  endName: string;
  /** Returns extra content for a day: a string (shown as text), a Node or a Lit template. */
  renderDay: Optional<RenderDay>;
}
