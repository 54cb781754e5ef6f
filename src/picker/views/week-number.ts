import type { Day } from '../../days/day.js';
import { customText } from '../../locale/formatters.js';
import { phrase } from '../../locale/sentences.js';
import { weekNumberOf } from '../weeks.js';
import { setButton } from './dom.js';
import type { Scene } from './scene.js';

/** The week of the days' tab stop is a tab stop too, and the arrows lead to the other weeks. */
export function paintWeekNumber(
  row: HTMLTableRowElement,
  from: Day,
  isTabStop: boolean,
  { options, isDisabled }: Scene,
): void {
  let header = row.cells.length > 7 ? row.cells[0] : undefined;
  if (!options.showWeekNumber) return header?.remove();
  if (!header)
    row.prepend((header = Object.assign(row.ownerDocument.createElement('th'), { scope: 'row' })));

  const week = weekNumberOf(from, options);
  const text =
    customText(options.formatters.formatWeekNumber, week) ?? options.locale.formatNumber(week);
  setButton(header, text, {
    class: 'week-button',
    part: 'week-number',
    'data-from': String(from),
    tabindex: isTabStop ? '0' : '-1',
    disabled: isDisabled && '',
    'aria-label': phrase(options, 'weekNumber', { week }),
  });
}
