// Types only: lets vue-tsc check the tags in templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { DayField, DayPicker } from './field.js';
import type { EventMap, Listener } from './frameworks/typings/events.js';
import type { Properties } from './frameworks/typings/properties.js';
import type {
  ItemProperty,
  ScheduleListeners,
  ScheduleProperties,
} from './frameworks/typings/schedule.js';
import type { DaySchedule, ScheduleEvent } from './schedule.js';

/** vue-tsc checks `min-nights="2"` as the property `minNights`. */
type OrAttribute<Props> = {
  [Name in keyof Props]: Props[Name] | (number extends Props[Name] ? `${number}` : never);
};

type Listeners<Element> = {
  [Type in keyof EventMap as `on${Capitalize<Type>}`]?: Listener<Element, EventMap[Type]>;
};

type OwnProps<Element extends DayPicker> = OrAttribute<Properties<Element>> &
  Listeners<Element> & {
    readonly?: boolean | undefined;
    autofocus?: boolean | undefined;
    // `v-model` is checked under these names, though it binds `value`.
    modelValue?: string | null | undefined;
    'onUpdate:modelValue'?: (value: string) => void;
  };

/** vue-tsc reads a tag's props off a component's instance, which is also what a template ref holds. */
type Tag<Element extends DayPicker> = new () => Element & {
  $props: Omit<HTMLAttributes, keyof OwnProps<Element>> & PublicProps & OwnProps<Element>;
};

type ScheduleProps<Item extends ScheduleEvent> = Omit<HTMLAttributes, 'onSelect'> &
  PublicProps &
  OrAttribute<Omit<ScheduleProperties, ItemProperty>> &
  Pick<ScheduleProperties<Item>, ItemProperty> & {
    [Type in keyof ScheduleListeners as `on${Capitalize<Type>}`]?: ScheduleListeners<Item>[Type];
  };

/** Its listeners get the type of its `events`. */
type ScheduleTag = new <Item extends ScheduleEvent = ScheduleEvent>(
  props: ScheduleProps<Item>,
) => DaySchedule & { $props: ScheduleProps<Item> };

declare module 'vue' {
  // Vue's own types lack it, so `strictTemplates` would reject all slotted content.
  interface HTMLAttributes {
    slot?: string | undefined;
  }

  interface GlobalComponents {
    'day-picker': Tag<DayPicker>;
    'day-field': Tag<DayField>;
    'day-schedule': ScheduleTag;
  }
}
