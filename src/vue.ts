// Lets vue-tsc check the tags in templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { BoardElement } from './board/board-element.js';
import type { DayField, DayPicker, Mode, Selected } from './field.js';
import type { SelectedIn, SelectedInputIn } from './frameworks/typings/by-mode.js';
import type { EventMap, Listener } from './frameworks/typings/events.js';
import type { Properties } from './frameworks/typings/properties.js';
import type { BoardListeners, BoardProperties, ItemProperty } from './frameworks/typings/boards.js';
import type { DaySchedule, ScheduleEvent } from './schedule.js';
import type { DayTimeline } from './timeline.js';

/** vue-tsc checks `min-nights="2"` as the property `minNights`. */
type OrAttribute<Props> = {
  [Name in keyof Props]: Props[Name] | (number extends Props[Name] ? `${number}` : never);
};

type Listeners<Element, Shape extends Selected> = {
  [Type in keyof EventMap as `on${Capitalize<Type>}`]?: Listener<Element, EventMap<Shape>[Type]>;
};

type AnySelected = Properties<DayPicker>['selected'];

/** A type that allows for the mode's shape among others, such as `Selected`, is let through. */
type Fitting<Given, Input> = [Extract<Given, Input>] extends [never]
  ? Input | null | undefined
  : unknown;

type OwnProps<Element extends DayPicker, InMode extends Mode, Given> = OrAttribute<
  Omit<Properties<Element>, 'mode' | 'selected'>
> &
  Listeners<Element, SelectedIn<InMode>> & {
    mode?: InMode | null | undefined;
    selected?: Given & NoInfer<Fitting<Given, SelectedInputIn<InMode>>>;
    readonly?: boolean | undefined;
    autofocus?: boolean | undefined;
    // `v-model` is checked under these names, though it binds `value`.
    modelValue?: string | null | undefined;
    'onUpdate:modelValue'?: (value: string) => void;
  };

type Props<Element extends DayPicker, InMode extends Mode, Given> = PublicProps &
  Omit<HTMLAttributes, keyof OwnProps<Element, Mode, unknown>> &
  OwnProps<Element, InMode, Given>;

/** vue-tsc reads a tag's props off a component's instance, which is also what a template ref holds. */
interface Tag<Element extends DayPicker> {
  new <InMode extends Mode = 'single', Given extends AnySelected = AnySelected>(
    props: Props<Element, InMode, Given>,
  ): Element & { $props: Props<Element, InMode, Given> };
  // What `InstanceType` gives: an element in any mode.
  new (): Element & { $props: Props<Element, Mode, AnySelected> };
}

type BoardProps<Element extends BoardElement, Item extends ScheduleEvent> = Omit<
  HTMLAttributes,
  'onSelect'
> &
  PublicProps &
  OrAttribute<Omit<BoardProperties<Element>, ItemProperty>> &
  Pick<BoardProperties<Element, Item>, ItemProperty> & {
    [Type in keyof BoardListeners<Element> as `on${Capitalize<Type>}`]?: BoardListeners<
      Element,
      Item
    >[Type];
  };

/** Its listeners get the type of its `events`. */
type BoardTag<Element extends BoardElement> = new <Item extends ScheduleEvent = ScheduleEvent>(
  props: BoardProps<Element, Item>,
) => Element & { $props: BoardProps<Element, Item> };

declare module 'vue' {
  // Vue's own types lack it, so `strictTemplates` would reject all slotted content.
  interface HTMLAttributes {
    slot?: string | undefined;
  }

  interface GlobalComponents {
    'day-picker': Tag<DayPicker>;
    'day-field': Tag<DayField>;
    'day-schedule': BoardTag<DaySchedule>;
    'day-timeline': BoardTag<DayTimeline>;
  }
}

export { vClearOnNull } from './frameworks/clear-on-null.js';
