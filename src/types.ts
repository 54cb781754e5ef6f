export type {
  AvailabilityErrorDetail,
  DayClickDetail,
  DayDetail,
  DayEnterDetail,
  DayPickerEventMap,
  DayRefuseDetail,
  Modifiers,
  MonthChangeDetail,
  SelectDetail,
  WeekClickDetail,
} from './form/events.js';
export type { CaptionLayout, RenderDay, TimeLayout } from './picker/picker-properties.js';
export type { AnyDayInput, DayInput } from './time/day-input.js';
export type { Unit } from './time/periods.js';
export type { Formatters } from './locale/formatters.js';
export type { Messages } from './locale/message-keys.js';
export type { AvailabilityItem } from './selection/availability/items.js';
export type { AvailabilityLoader, AvailabilityRequest } from './selection/availability/source.js';
export type { DateRange, Matcher } from './selection/matchers.js';
export type { Preset } from './selection/presets.js';
export type { Mode, Selected } from './selection/selection.js';
export type { Granularity } from './selection/time-properties.js';
