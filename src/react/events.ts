import type { DayPickerEventMap } from '../types.js';

/** The event that each handler hears. */
export const events = {
  onDayClick: 'dayclick',
  onBeforeSelect: 'beforeselect',
  onSelect: 'select',
  // As on React's own inputs, it follows every change of value.
  onChange: 'input',
  onMonthChange: 'monthchange',
  onDayFocus: 'dayfocus',
  onDayHover: 'dayhover',
  onWeekClick: 'weekclick',
} as const satisfies Record<string, keyof DayPickerEventMap>;

/** Keeps a handler from hearing the events of slotted controls. */
export const ownEventsOnly =
  (handler: EventListener): EventListener =>
  (event) => {
    if (event.target === event.currentTarget) handler(event);
  };
