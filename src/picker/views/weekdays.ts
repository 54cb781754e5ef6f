import { make } from '../../element/dom.js';
import type { PickerOptions } from '../picker-properties.js';
import type { Day } from '../../time/day.js';
import { customDayText, customText } from '../../locale/formatters.js';
import { WEEKDAY, type Style } from '../../locale/locale.js';
import { phrase } from '../../locale/sentences.js';
import { daysOf } from '../weeks.js';

const SHORT: Style = { weekday: 'short' };
const NARROW: Style = { weekday: 'narrow' };

export type Header = [part: string, shown: string, spoken: string];

/** The column headers of a grid that begins on `from`. */
export function headersOf(from: Day, options: PickerOptions): Header[] {
  const { locale, formatters } = options;
  const days = daysOf({ from, to: from + 6 });
  // Any week will do, and the locale remembers what it has written.
  const nameOf = (day: Day, style: Style): string => locale.formatDay(day % 7, style);
  // Some languages, such as Arabic, have no short names that fit a column.
  const style = days.some((day) => nameOf(day, SHORT).length > 5) ? NARROW : SHORT;
  const headers = days.map((day): Header => [
    'weekday',
    customDayText(formatters.formatWeekdayName, day) ?? nameOf(day, style),
    nameOf(day, WEEKDAY),
  ]);
  if (options.showWeekNumber) {
    const text = customText(formatters.formatWeekNumberHeader) ?? '';
    headers.unshift(['week-number-header', text, phrase(options, 'week')]);
  }
  return headers;
}

export function createHead(headers: Header[]): HTMLElement {
  const head = make('thead');
  const row = make('tr', { part: 'weekdays' }, head);
  for (const [part, shown, spoken] of headers) {
    const header = make('th', { scope: 'col', part }, row);
    make('span', { 'aria-hidden': 'true' }, header).textContent = shown;
    // Screen readers ignore a header's `abbr` and `aria-label`, so the full name is hidden text.
    make('span', { class: 'spoken' }, header).textContent = spoken;
  }
  return head;
}
