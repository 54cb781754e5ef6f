import type { DayDetail } from '../form/events.js';
import { formProperties } from '../form/form-properties.js';
import { given, type Declarations, type OptionsOf } from '../inputs/declarations.js';
import { flag, integer, ofType, oneOf, recordOf, type Reader } from '../inputs/readers.js';
import type { Formatters } from '../locale/formatters.js';
import { MATCHER_CONTEXT, modifierProperties } from '../selection/day-properties.js';
import { readPresets, type Preset } from '../selection/presets.js';
import type { SelectionContext } from '../selection/selection.js';
import { TIME_CONTEXT } from '../selection/time-properties.js';
import { readDay } from '../time/day-input.js';
import type { Day } from '../time/day.js';
import { fromIsoPeriod } from '../time/iso-periods.js';

export type CaptionLayout = 'label' | 'dropdown' | 'dropdown-months' | 'dropdown-years' | 'panels';

/** How a time of day is chosen: by typing it, or from a list. */
export type TimeLayout = 'input' | 'list';

/** Returns a day's extra content: a string, a Node, a Lit template, or nothing. */
export type RenderDay = (detail: DayDetail) => unknown;

export const readMonth: Reader<Day | undefined, SelectionContext> = (input, warn, clock) =>
  fromIsoPeriod(input, clock.periods)?.from ??
  readDay(
    typeof input === 'string' ? input.replace(/^\d{4}-\d\d$/, '$&-01') : input,
    clock,
    (_, problem) => {
      warn(input, problem);
    },
    'is not a month. Use YYYY-MM or a day',
  );

const readFormatters: Reader<Formatters, unknown> = recordOf(ofType<never>('function'));

const own = {
  month: {
    attribute: true,
    accessors: false,
    dependsOn: MATCHER_CONTEXT,
    read: readMonth,
  },
  /**
   * The number of months to show, up to 36. With a `unit` of `month` or `year`, it is the number of pages.
   * @default 1
   */
  numberOfMonths: { attribute: true, read: integer<number>(1, 36, 1) },
  /** Makes the previous and next buttons move by as many months as are shown. Without it, they move by one month. */
  pagedNavigation: { attribute: true, read: flag },
  /** Shows the months in reverse order, with the latest first. */
  reverseMonths: { attribute: true, read: flag },
  /**
   * How a month's caption is shown. `label` is plain text. `dropdown` has dropdowns for the month and the year, and `dropdown-months` and `dropdown-years` have only one of them. `panels` is a button that opens a page of months, and then of years.
   * @default 'label'
   */
  captionLayout: {
    attribute: true,
    read: oneOf<CaptionLayout>('label', 'dropdown', 'dropdown-months', 'dropdown-years', 'panels'),
  },
  /** Lists the years in the dropdown in reverse order, with the latest first. */
  reverseYears: { attribute: true, read: flag },
  /** Hides the previous and next buttons. */
  hideNavigation: { attribute: true, read: flag },
  /** Stops the buttons, the dropdowns, the keys and `goToMonth()` from changing the month. */
  disableNavigation: { attribute: true, read: flag },
  /** Hides the notice that says why a choice was refused. Use it if you show your own message in a `refuse` listener. */
  hideNotice: { attribute: true, read: flag },
  /** Hides the row of weekday names. */
  hideWeekdays: { attribute: true, read: flag },
  /** Gives every month six rows, so that the height does not change. A broadcast calendar gets five. */
  fixedWeeks: { attribute: true, read: flag },
  /** Fills a month's first and last rows with the days of the months before and after it. */
  showOutsideDays: { attribute: true, read: flag },
  /** Shows the number of each week. A click on a number fires `weekclick`. */
  showWeekNumber: { attribute: true, read: flag },
  /** Slides a new month in, unless the user prefers reduced motion. */
  animated: { attribute: true, read: flag },
  /** Adds buttons that each choose a value, such as the last 7 days. Give a list of `{ label, value, clamp }`. In the attribute, write the list as JSON. */
  presets: {
    attribute: true,
    as: given<readonly Preset[] | string>(),
    dependsOn: [...TIME_CONTEXT, 'mode', 'periods', 'min', 'max'],
    read: readPresets,
  },
  /**
   * How the user chooses a time of day. `input` puts a text input for each time under the months. `list` shows the chosen day's times as a list.
   * @default 'input'
   */
  timeLayout: { attribute: true, read: oneOf<TimeLayout>('input', 'list') },
  /** Your own functions for writing any of the calendar's dates and numbers. */
  formatters: { as: given<Formatters>(), read: readFormatters },
  /** A function that returns extra content for a day. It may return a string, which is shown as text, a Node or a Lit template. */
  renderDay: { read: ofType<RenderDay>('function') },
} satisfies Declarations;

export const pickerProperties: typeof formProperties & typeof modifierProperties & typeof own = {
  ...formProperties,
  ...modifierProperties,
  ...own,
};

export type PickerOptions = OptionsOf<typeof pickerProperties>;
