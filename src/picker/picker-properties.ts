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
   * How many months are shown, up to 36. With a `unit` of `month` or `year`, how many pages.
   * @default 1
   */
  numberOfMonths: { attribute: true, read: integer<number>(1, 36, 1) },
  /** The buttons move by all the months shown, not by one. */
  pagedNavigation: { attribute: true, read: flag },
  /** Shows the latest month first. */
  reverseMonths: { attribute: true, read: flag },
  /**
   * The caption as a `label`, with `dropdown`, `dropdown-months` or `dropdown-years`, or as a button to `panels` of months and years.
   * @default 'label'
   */
  captionLayout: {
    attribute: true,
    read: oneOf<CaptionLayout>('label', 'dropdown', 'dropdown-months', 'dropdown-years', 'panels'),
  },
  /** Lists the latest year first in the dropdown. */
  reverseYears: { attribute: true, read: flag },
  /** Leaves out the previous and next buttons. */
  hideNavigation: { attribute: true, read: flag },
  /** Keeps the buttons, dropdowns, keys and `goToMonth()` from changing the month. */
  disableNavigation: { attribute: true, read: flag },
  /** Leaves out the notice that says why a choice was refused, for an app that shows its own on `refuse`. */
  hideNotice: { attribute: true, read: flag },
  /** Leaves out the row of weekday names. */
  hideWeekdays: { attribute: true, read: flag },
  /** Gives every month six rows, or five in a broadcast calendar. */
  fixedWeeks: { attribute: true, read: flag },
  /** Fills a month's rows with the days of its neighbours. */
  showOutsideDays: { attribute: true, read: flag },
  /** Shows week numbers, which fire `weekclick`. */
  showWeekNumber: { attribute: true, read: flag },
  /** Slides a new month in, unless the user prefers reduced motion. */
  animated: { attribute: true, read: flag },
  /** Buttons that each choose a value: a list of `{ label, value, clamp }`. JSON as an attribute. */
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
  /** Replacements for any of the dates and numbers that are written. */
  formatters: { as: given<Formatters>(), read: readFormatters },
  /** Returns extra content for a day: a string (shown as text), a Node or a Lit template. */
  renderDay: { read: ofType<RenderDay>('function') },
} satisfies Declarations;

export const pickerProperties: typeof formProperties & typeof modifierProperties & typeof own = {
  ...formProperties,
  ...modifierProperties,
  ...own,
};

export type PickerOptions = OptionsOf<typeof pickerProperties>;
