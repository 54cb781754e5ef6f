export type {
  DayClickDetail,
  DayDetail,
  DayEnterDetail,
  DayPickerEventMap,
  Modifiers,
  MonthChangeDetail,
  SelectDetail,
  WeekClickDetail,
} from './control/events.js';
export type { CaptionLayout, RenderDay } from './control/options.js';
export type { DayInput } from './days/day-input.js';
export type { Formatters } from './locale/formatters.js';
export type { Messages } from './locale/message-keys.js';
export type { DateRange, Matcher } from './rules/matchers.js';
export type { Mode, Selected } from './rules/selection.js';
