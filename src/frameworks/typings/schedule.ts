import type { EventInput } from '../../events/event.js';
import type {
  Constrain,
  DaySchedule,
  DayScheduleEventMap,
  EventLoader,
  RenderEvent,
  ScheduleEvent,
} from '../../schedule.js';
import type { Listener } from './events.js';
import type { Properties } from './properties.js';

/** The properties that carry the app's own type of event. */
interface ItemProperties<Item extends ScheduleEvent> {
  events?: readonly Item[] | EventLoader<Item> | null | undefined;
  renderEvent?: RenderEvent<Item> | null | undefined;
  constrain?: Constrain<Item> | null | undefined;
}

export type ItemProperty = keyof ItemProperties<ScheduleEvent>;

export type ScheduleProperties<Item extends ScheduleEvent = EventInput> = Omit<
  Properties<DaySchedule>,
  ItemProperty
> &
  ItemProperties<Item>;

export type ScheduleListeners<Item extends ScheduleEvent = ScheduleEvent> = {
  [Type in keyof DayScheduleEventMap]: Listener<DaySchedule, DayScheduleEventMap<Item>[Type]>;
};
