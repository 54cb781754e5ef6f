// Types only: lets React 19's JSX take the bare tags.
import type { ChangeEventHandler, DetailedHTMLProps, HTMLAttributes } from 'react';
import type { DayField, DayPicker } from './field.js';
import type { EventMap, Listener } from './frameworks/typings/events.js';
import type { Properties } from './frameworks/typings/properties.js';
import type { ScheduleListeners, ScheduleProperties } from './frameworks/typings/schedule.js';
import type { DaySchedule } from './schedule.js';

/** React listens for the rest of the name as it is written: `onselect` hears `select`. */
type Listeners<Element> = {
  [Type in keyof EventMap as `on${Type}`]?: Listener<Element, EventMap[Type]> | undefined;
};

// React would never call its own `onSelect`, `onInvalid` or `onToggle` on these tags.
type TagProps<Element extends DayPicker> = Omit<
  DetailedHTMLProps<HTMLAttributes<Element>, Element>,
  keyof Properties<Element> | 'onChange' | 'onSelect' | 'onInvalid' | 'onToggle'
> &
  Properties<Element> &
  Listeners<Element> & { onChange?: ChangeEventHandler<Element> | undefined };

type ScheduleTagProps = Omit<
  DetailedHTMLProps<HTMLAttributes<DaySchedule>, DaySchedule>,
  'onSelect'
> &
  ScheduleProperties & {
    [Type in keyof ScheduleListeners as `on${Type}`]?: ScheduleListeners[Type] | undefined;
  };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'day-picker': TagProps<DayPicker>;
      'day-field': TagProps<DayField>;
      'day-schedule': ScheduleTagProps;
    }
  }
}
