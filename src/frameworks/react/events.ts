import type { EventMap } from '../typings/events.js';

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
  onValidityChange: 'validitychange',
  onRefuse: 'refuse',
  onLoadError: 'loaderror',
  onInvalid: 'invalid',
  onToggle: 'toggle',
} as const satisfies Record<string, keyof EventMap>;
