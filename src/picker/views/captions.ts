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
import type { Scene } from './scene.js';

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

/** Its name begins with its text, which someone who speaks to the page would say. */
const renderZoomButton = (text: string, page: Span, scene: Scene): TemplateResult =>
  html`<button
    type="button"
    class="zoom"
    part="caption-button"
    tabindex="0"
    aria-label="${text}, ${phrase(scene.options, scene.grid.unit ? 'chooseYear' : 'chooseMonth')}"
    ?disabled=${scene.isDisabled}
    @click=${() => {
      scene.zoomOut(page);
    }}
  >
    ${renderText(text)}<i></i>
  </button>`;

/** A page's name, as `caption-layout` asks. Nothing lies beyond a page of years. */
export function renderCaption(text: string, page: Span, scene: Scene): unknown {
  const { captionLayout, disableNavigation } = scene.options;
  const unit = cellUnitOf(scene.grid);
  if (captionLayout === 'label' || unit === 'year') return renderText(text);
  if (captionLayout === 'panels')
    return disableNavigation ? renderText(text) : renderZoomButton(text, page, scene);
  return unit === 'day' ? renderDropdowns(page, scene) : renderYearName(page, scene);
}
