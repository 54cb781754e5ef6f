import type { Content } from '../../element/content.js';
import type { ReadPreset } from '../../selection/presets.js';
import type { Selection } from '../../selection/selection.js';
import type { Day, Span } from '../../time/day.js';
import type { Grid } from '../grid.js';
import type { PickerOptions } from '../picker-properties.js';

/** All that the views draw, and the actions that their controls take. */
export interface CalendarState {
  options: PickerOptions;
  selection: Selection;
  grid: Grid;
  /** From the first day of the first month to the last day of the last. */
  span: Span;
  /** Differs whenever any day's modifiers, other than `preview`, may have changed. */
  version: number;
  /** The days whose modifiers can change without a change of the options. */
  affected: Span;
  preview: Span | undefined;
  tabStop: Day | undefined;
  /** Whether the whole control is disabled. */
  isDisabled: boolean;
  isFocusInGrid: boolean;
  /** Whether a caption is a button that opens a panel. */
  offersPanels: boolean;
  /** Whether a panel stands in for the calendar's own pages. */
  isPanelShown: boolean;
  /** The slots that have content. */
  slots: Set<string>;
  content: Content;
  /** Whether any day may have content under its number. */
  hasContent: boolean;
  /** Whether some of it comes from `renderDay` or from a slot. */
  hasAppContent: boolean;
  notice: string | undefined;
  hasLoadFailed: boolean;
  /** The controls for a time of day, by where they go. */
  times: { beside: unknown; below: unknown } | undefined;
  modifiersOf: (day: Day) => string[];
  canPage: (direction: number) => boolean;
  page: (direction: number) => void;
  /** Whether the bounds let the month of `day` stand where `month` is now. */
  canShow: (month: Span, day: Day) => boolean;
  /** Shows the month of `day` where `month` is now. */
  replaceMonth: (month: Span, day: Day) => void;
  zoomOut: (page: Span) => void;
  choosePreset: (preset: ReadPreset, event: Event) => void;
  retry: () => void;
  warnOfYears: () => void;
}
