import type { PickerOptions } from '../picker-properties.js';
import type { Day, Span } from '../../time/day.js';
import type { ReadPreset } from '../../selection/presets.js';
import type { Selection } from '../../selection/selection.js';
import type { DayContent } from '../day-content.js';
import type { Grid } from '../grid.js';

/** What only periods, panels, presets and drags need. The smaller scripts have none of it. */
export interface ShortcutScene {
  selection: Selection;
  grid: Grid;
  /** Whether a panel stands in for the calendar's own pages. */
  isZoomed: boolean;
  zoomOut: (page: Span) => void;
  choosePreset: (preset: ReadPreset, event: Event) => void;
}

/** All that the views lay out, and the actions that their controls take. */
export interface Scene extends ShortcutScene {
  options: PickerOptions;
  /** From the first day of the first month to the last day of the last. */
  span: Span;
  /** Differs whenever any day's modifiers, other than `preview`, may have changed. */
  version: number;
  /** The days whose modifiers may rest on more than the options. */
  affected: Span;
  preview: Span | undefined;
  tabStop: Day | undefined;
  /** Whether the whole control is disabled. */
  isDisabled: boolean;
  /** The slots that have content. */
  slots: Set<string>;
  dayContent: DayContent;
  /** Whether any day may have content under its number. */
  hasExtras: boolean;
  isFocusInGrid: boolean;
  namesOf: (day: Day) => string[];
  canPage: (direction: number) => boolean;
  page: (direction: number) => void;
  /** Whether the bounds let the month of `day` stand where `month` is now. */
  canShow: (month: Span, day: Day) => boolean;
  /** Shows the month of `day` where `month` is now. */
  replaceMonth: (month: Span, day: Day) => void;
  warnOfYears: () => void;
}
