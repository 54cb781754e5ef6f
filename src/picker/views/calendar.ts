import { html, nothing, type TemplateResult } from 'lit';
import { languageOf } from '../../element/language.js';
import { usesApplicationRole } from '../../element/orca.js';
import { renderText } from '../../element/render-text.js';
import { phrase } from '../../locale/sentences.js';
import { cellUnitOf } from '../grid.js';
import { renderNotice } from './notice-view.js';
import { renderPresets } from './presets.js';
import type { CalendarState } from './calendar-state.js';

/** What a page is, by what its cells are. */
const PAGES = { day: 'Month', month: 'Year', year: 'Years' } as const;

/** At a limit it is `aria-disabled`, since `disabled` would drop focus. Safari needs the `tabindex`. */
const renderPageButton = (
  name: 'previous' | 'next',
  direction: number,
  state: CalendarState,
): TemplateResult =>
  html`<button
    type="button"
    class=${name}
    part="button ${name}"
    tabindex="0"
    aria-label=${phrase(state.options, `${name}${PAGES[cellUnitOf(state.grid)]}`)}
    aria-disabled=${state.canPage(direction) ? nothing : 'true'}
    ?disabled=${state.isDisabled}
    @click=${() => {
      state.page(direction);
    }}
  >
    <slot name="${name}-icon"><i></i></slot>
  </button>`;

const renderLoadError = ({ options, isDisabled, retry }: CalendarState): TemplateResult =>
  html`<div part="load-error" class="load-error">
    ${renderText(phrase(options, 'availabilityFailed'))}
    <button type="button" part="retry" tabindex="0" ?disabled=${isDisabled} @click=${retry}>
      ${renderText(phrase(options, 'retry'))}
    </button>
  </div>`;

/**
 * NVDA keeps the arrow keys for itself on a button in a grid, unless it is within an `application`.
 * The header, the footer and the presets are outside it, so that they can be read in browse mode.
 */
export function renderCalendar(state: CalendarState, months: Element[]): TemplateResult {
  const { options, notice } = state;
  const isApplication = usesApplicationRole();
  return html`<div part="root" class="root" tabindex="-1" lang=${languageOf(options)}>
    <slot part="header" name="header"></slot>
    <div class="frame" aria-disabled=${state.isDisabled || nothing}>
      <div class="pages">
        <div class="ruler"></div>
        ${
          options.hideNavigation
            ? nothing
            : html`<div part="nav" class="nav">
                ${renderPageButton('previous', -1, state)}${renderPageButton('next', 1, state)}
              </div>`
        }
        <div
          class="application"
          role=${isApplication ? 'application' : nothing}
          aria-label=${(isApplication && phrase(options, 'calendar')) || nothing}
        >
          <div part="months" class="months">${months}</div>
        </div>
      </div>
      ${state.times?.beside} ${options.presets.length ? renderPresets(state) : nothing}
      ${notice ? renderNotice(notice) : nothing}
    </div>
    ${state.times?.below} ${state.hasLoadFailed ? renderLoadError(state) : nothing}
    <slot part="footer" name="footer"></slot>
  </div>`;
}
