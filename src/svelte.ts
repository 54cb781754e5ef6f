// Types only: lets svelte-check check the tags in components.
import type { HTMLAttributes } from 'svelte/elements';
import type { BoardElement } from './board/board-element.js';
import type { DayField, DayPicker, Mode } from './field.js';
import type { BoardListeners, BoardProperties } from './frameworks/typings/boards.js';
import type { SelectedIn, SelectedInputIn } from './frameworks/typings/by-mode.js';
import type { EventMap, Listener } from './frameworks/typings/events.js';
import type { Properties } from './frameworks/typings/properties.js';
import type { Optional } from './inputs/declarations.js';
import type { DaySchedule } from './schedule.js';
import type { DayTimeline } from './timeline.js';

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : '';

/** Svelte writes an attribute as text, so an object is lost, and `false` turns a flag on. */
type AsAttribute<Type> = string extends Type
  ? string
  : Type extends number
    ? Type | `${Type}`
    : Extract<Type, string | true>;

/** A name that is no property's becomes an attribute. */
type Attributes<Props> = {
  [
    Name in keyof Props as Exclude<KebabCase<Name>, Name | 'read-only' | 'default-value'>
  ]?: Optional<AsAttribute<Props[Name]>>;
} & { readonly?: Optional<true> };

type Listeners<Element, InMode extends Mode> = {
  [Type in keyof EventMap as `on${Type}`]?: Optional<
    Listener<Element, EventMap<SelectedIn<InMode>>[Type]>
  >;
};

type ByMode<Element, InMode extends Mode> = InMode extends unknown
  ? (InMode extends 'single' ? { mode?: InMode | undefined } : { mode: InMode }) &
      Listeners<Element, InMode> & { selected?: Optional<SelectedInputIn<InMode>> }
  : never;

type Tag<Element extends DayPicker, InMode extends Mode> = Omit<
  HTMLAttributes<Element>,
  keyof Properties<Element> | keyof Listeners<Element, Mode>
> &
  Omit<Properties<Element>, 'mode' | 'selected'> &
  Attributes<Properties<Element>> &
  ByMode<Element, InMode>;

type BoardTag<Element extends BoardElement> = Omit<
  HTMLAttributes<Element>,
  keyof BoardProperties<Element> | `on${keyof BoardListeners<Element>}`
> &
  BoardProperties<Element> &
  Attributes<BoardProperties<Element>> & {
    [Type in keyof BoardListeners<Element> as `on${Type}`]?: Optional<
      BoardListeners<Element>[Type]
    >;
  };

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'day-picker': Tag<DayPicker, Mode>;
    'day-field': Tag<DayField, 'single' | 'range'>;
    'day-schedule': BoardTag<DaySchedule>;
    'day-timeline': BoardTag<DayTimeline>;
  }
}
