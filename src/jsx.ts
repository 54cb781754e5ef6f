// Types only: lets React 19's JSX take the bare tags.
import type { ChangeEventHandler, DetailedHTMLProps, HTMLAttributes } from 'react';
import type { BoardElement } from './board/board-element.js';
import type { DayField, DayPicker } from './field.js';
import type { EventMap, Listener } from './frameworks/typings/events.js';
import type { Properties } from './frameworks/typings/properties.js';
import type { BoardListeners, BoardProperties } from './frameworks/typings/boards.js';
import type { DaySchedule } from './schedule.js';
import type { DayTimeline } from './timeline.js';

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

type BoardTagProps<Element extends BoardElement> = Omit<
  DetailedHTMLProps<HTMLAttributes<Element>, Element>,
  'onSelect'
> &
  BoardProperties<Element> & {
    [Type in keyof BoardListeners<Element> as `on${Type}`]?:
      BoardListeners<Element>[Type] | undefined;
  };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'day-picker': TagProps<DayPicker>;
      'day-field': TagProps<DayField>;
      'day-schedule': BoardTagProps<DaySchedule>;
      'day-timeline': BoardTagProps<DayTimeline>;
    }
  }
}
