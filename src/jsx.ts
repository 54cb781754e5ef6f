// Types only: lets React 19's JSX take the bare tags.
import type { ChangeEventHandler, DetailedHTMLProps, HTMLAttributes } from 'react';
import type { DayField, DayPicker, DayPickerEventMap } from './field.js';
import type { EventOn, Properties } from './typings/properties.js';

/** React listens for the rest of the name as it is written: `onselect` hears `select`. */
type Listeners<Element> = {
  [Type in keyof DayPickerEventMap as `on${Type}`]?:
    ((event: EventOn<Element, DayPickerEventMap[Type]>) => void) | undefined;
};

// React's own `onSelect` is about selected text, and would never be called.
type TagProps<Element extends DayPicker> = Omit<
  DetailedHTMLProps<HTMLAttributes<Element>, Element>,
  keyof Properties<Element> | 'onChange' | 'onSelect'
> &
  Properties<Element> &
  Listeners<Element> & { onChange?: ChangeEventHandler<Element> | undefined };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'day-picker': TagProps<DayPicker>;
      'day-field': TagProps<DayField>;
    }
  }
}
