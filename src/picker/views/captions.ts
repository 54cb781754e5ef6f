import { html, type TemplateResult } from 'lit';
import { renderText } from '../../element/render-text.js';
import { customDayText, dayText } from '../../locale/formatters.js';
import { MONTH_AND_YEAR, YEAR } from '../../locale/locale.js';
import { phrase } from '../../locale/sentences.js';
import type { Day, Span } from '../../time/day.js';
import { namingDayOf } from '../../time/periods.js';
import { cellUnitOf } from '../grid.js';
import type { PickerOptions } from '../picker-properties.js';
import { renderDropdowns, renderYearName } from './dropdowns.js';
import type { CalendarState } from './calendar-state.js';

export const monthText = (start: Day, options: PickerOptions): string =>
  dayText(
    options.formatters.formatCaption,
    namingDayOf(start, options),
    options.locale,
    MONTH_AND_YEAR,
  );

/** A year in which an era begins has two names. */
export function yearText(
  { from, to }: Span,
  { formatters, locale, periods }: PickerOptions,
): string {
  const first = periods.namingDay(from);
  const names = new Set([first, to].map((day) => locale.formatDay(day, YEAR)));
  return customDayText(formatters.formatYearDropdown, first) ?? [...names].join(' / ');
}

/** Its name begins with its visible text, so that users of voice control can say what they see. */
const renderZoomButton = (text: string, page: Span, state: CalendarState): TemplateResult =>
  html`<button
    type="button"
    class="zoom"
    part="caption-button"
    tabindex="0"
    aria-label="${text}, ${phrase(state.options, state.grid.unit ? 'chooseYear' : 'chooseMonth')}"
    ?disabled=${state.isDisabled}
    @click=${() => {
      state.zoomOut(page);
    }}
  >
    ${renderText(text)}<i></i>
  </button>`;

/** A page's name, in the form that `caption-layout` chooses. A page of years always has a plain label. */
export function renderCaption(text: string, page: Span, state: CalendarState): unknown {
  const { captionLayout } = state.options;
  const unit = cellUnitOf(state.grid);
  if (state.offersPanels && unit !== 'year') return renderZoomButton(text, page, state);
  if (captionLayout === 'label' || captionLayout === 'panels' || unit === 'year')
    return renderText(text);
  return unit === 'day' ? renderDropdowns(page, state) : renderYearName(page, state);
}
