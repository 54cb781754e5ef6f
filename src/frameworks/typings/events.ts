import type { DayPickerEventMap, Selected } from '../../types.js';

/** The elements' own events, and the standard ones that React hears on built-in elements only. */
export type EventMap<Shape extends Selected = Selected> = DayPickerEventMap<Shape> &
  Pick<HTMLElementEventMap, 'invalid' | 'toggle'>;

/** Hears an event whose target is known to be the element. */
export type Listener<Element, Type> = (
  event: Type & { target: Element; currentTarget: Element },
) => void;
