import type { HTMLAttributes, RefAttributes } from 'react';
import type { DayField, DayPicker } from '../../field.js';
import type { DateRange, AnyDayInput, Selected } from '../../types.js';
import type { EventMap, Listener } from '../typings/events.js';
import type { Properties } from '../typings/properties.js';
import type { events } from './events.js';

type Events = typeof events;

type Handlers<Element, Shape extends Selected> = {
  [Name in keyof Events]?: Listener<Element, EventMap<Shape>[Events[Name]]> | undefined;
};

type Selecting<Element, Input, Shape extends Selected> = Handlers<Element, Shape | undefined> & {
  /** Controls the selection. Its shape follows `mode`. */
  selected?: Input | null | undefined;
};

type Single<Element> = { mode?: 'single' | undefined } & Selecting<Element, AnyDayInput, Date>;
type Multiple<Element> = { mode: 'multiple' } & Selecting<Element, readonly AnyDayInput[], Date[]>;
type Range<Element> = { mode: 'range' } & Selecting<Element, DateRange<AnyDayInput>, DateRange>;
type Custom<Element> = { mode: 'custom' } & Selecting<
  Element,
  Properties<DayPicker>['selected'],
  Selected
>;

/**
 * What react-hook-form's `register` returns is typed with numeric bounds. Only there are they let
 * through, since `min={2}` is a length in react-day-picker and a mistake here.
 */
type Bounds =
  | Partial<Record<'min' | 'max', Exclude<AnyDayInput, number> | null | undefined>>
  | ({ name: string; onBlur: unknown } & Partial<Record<'min' | 'max', AnyDayInput>>);

type Common<Element extends DayPicker> = Omit<
  HTMLAttributes<Element>,
  keyof Properties<Element> | keyof Events
> &
  Omit<Properties<Element>, 'mode' | 'selected' | 'min' | 'max'> &
  Bounds &
  RefAttributes<Element>;

export type DayPickerProps = Common<DayPicker> &
  (Single<DayPicker> | Multiple<DayPicker> | Range<DayPicker> | Custom<DayPicker>);

export type DayFieldProps = Common<DayField> & (Single<DayField> | Range<DayField>);
