import type { Selected } from '../selection/selection.js';
import type { RuleError } from '../selection/validation.js';

/** The names of the modifiers that are true of a day. */
export type Modifiers = Partial<Record<string, true>>;

export interface DayDetail {
  /** The day, as `YYYY-MM-DD`. */
  day: string;
  /** The day, as a `Date` at local midnight. */
  date: Date;
  modifiers: Modifiers;
}

export interface DayClickDetail extends DayDetail {
  /** The click or the key event that chose the day. It is `undefined` after `selectDay()`. */
  originalEvent: Event | undefined;
}

/** `day`, `date` and `modifiers` are missing when no day caused the change, as after Escape. */
export interface SelectDetail<Shape extends Selected = Selected> extends Partial<DayDetail> {
  value: string;
  selected: Shape;
  /** Whether the value is finished. It is false while a range has no end, or while a day has no time. */
  complete: boolean;
}

export interface MonthChangeDetail {
  /** The first day of the first month shown. */
  month: string;
  from: string;
  to: string;
}

export interface WeekClickDetail {
  week: number;
  from: string;
  to: string;
}

/** `day` is `null` when focus or the pointer leaves the grid. */
export type DayEnterDetail = DayDetail | { day: null; date?: undefined; modifiers?: undefined };

export interface DayRefuseDetail {
  /** The code of the rule that was broken, as `validate` returns it. */
  error: RuleError;
  /** The sentence that was shown. */
  message: string;
  /** The day that was chosen, as `YYYY-MM-DD`. A preset that names no day has none. */
  day: string | undefined;
}

export interface AvailabilityErrorDetail {
  /** What the source threw, or why its answer could not be used. */
  error: unknown;
  /** The first day that was asked about. */
  from: string;
  /** The last day that was asked about. */
  to: string;
}

export interface DayPickerEventMap<Shape extends Selected = Selected> {
  dayclick: CustomEvent<DayClickDetail>;
  beforeselect: CustomEvent<SelectDetail<Shape>>;
  select: CustomEvent<SelectDetail<Shape>>;
  input: Event;
  change: Event;
  validitychange: Event;
  monthchange: CustomEvent<MonthChangeDetail>;
  dayfocus: CustomEvent<DayEnterDetail>;
  dayhover: CustomEvent<DayEnterDetail>;
  weekclick: CustomEvent<WeekClickDetail>;
  refuse: CustomEvent<DayRefuseDetail>;
  loaderror: CustomEvent<AvailabilityErrorDetail>;
}

type Details = {
  [
    Type in Exclude<keyof DayPickerEventMap, 'input' | 'change' | 'validitychange'>
  ]: DayPickerEventMap[Type]['detail'];
};

/** Returns false if a listener cancelled the event. */
export const emit = <Type extends keyof Details>(
  host: EventTarget,
  type: Type,
  detail: Details[Type],
): boolean =>
  host.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, cancelable: type === 'beforeselect' }),
  );

export const emitPlain = (host: EventTarget, type: 'input' | 'change'): boolean =>
  host.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
