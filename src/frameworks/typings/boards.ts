import type { BoardElement } from '../../board/board-element.js';
import type { BoardEventMap, RenderEvent } from '../../board/board-events.js';
import type {
  Constrain,
  EventInput,
  EventLoader,
  EventOrder,
  ScheduleEvent,
  ScheduleSource,
} from '../../events/event.js';
import type { Listener } from './events.js';
import type { Properties } from './properties.js';

/** The properties that carry the app's own type of event. */
interface ItemProperties<Item extends ScheduleEvent> {
  events?: readonly Item[] | EventLoader<Item> | null | undefined;
  sources?: readonly ScheduleSource<Item>[] | null | undefined;
  renderEvent?: RenderEvent<Item> | null | undefined;
  eventOrder?: EventOrder<Item> | null | undefined;
  constrain?: Constrain<Item> | null | undefined;
}

export type ItemProperty = keyof ItemProperties<ScheduleEvent>;

export type BoardProperties<
  Element extends BoardElement,
  Item extends ScheduleEvent = EventInput,
> = Omit<Properties<Element>, ItemProperty> & ItemProperties<Item>;

type ViewOf<Element> = Element extends { view: infer View extends string } ? View : 'timeline';

export type BoardListeners<
  Element extends BoardElement,
  Item extends ScheduleEvent = ScheduleEvent,
> = {
  [Type in keyof BoardEventMap]: Listener<Element, BoardEventMap<Item, ViewOf<Element>>[Type]>;
};
