// Types only: lets vue-tsc check the tags in templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { DayField, DayPicker, DayPickerEventMap } from './field.js';
import type { EventOn, Properties } from './typings/properties.js';

/** vue-tsc checks `min-nights="2"` as the property `minNights`. */
type OrAttribute<Props> = {
  [Name in keyof Props]: Props[Name] | (number extends Props[Name] ? `${number}` : never);
};

type Listeners<Element> = {
  [Type in keyof DayPickerEventMap as `on${Capitalize<Type>}`]?: (
    event: EventOn<Element, DayPickerEventMap[Type]>,
  ) => void;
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

declare module 'vue' {
  interface GlobalComponents {
    'day-picker': Tag<DayPicker>;
    'day-field': Tag<DayField>;
  }
}
