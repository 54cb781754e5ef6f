import { html, nothing, type TemplateResult } from 'lit';
import { languageOf } from '../../element/language.js';
import { phrase } from '../../locale/sentences.js';
import { cellUnitOf } from '../grid.js';
import { renderPresets } from './presets.js';
import type { Scene } from './scene.js';

/** What a page is, by what its cells are. */
const PAGES = { day: 'Month', month: 'Year', year: 'Years' } as const;

/** At a limit it is `aria-disabled`, since `disabled` would drop focus. Safari needs the `tabindex`. */
const renderPageButton = (
  name: 'previous' | 'next',
  direction: number,
  scene: Scene,
): TemplateResult =>
  html`<button
    type="button"
    class=${name}
    part="button ${name}"
    tabindex="0"
    aria-label=${phrase(scene.options, `${name}${PAGES[cellUnitOf(scene.grid)]}`)}
    aria-disabled=${scene.canPage(direction) ? nothing : 'true'}
    ?disabled=${scene.isDisabled}
    @click=${() => {
      scene.page(direction);
    }}
  >
    <slot name="${name}-icon"><i></i></slot>
  </button>`;

export function renderCalendar(scene: Scene, months: Element[]): TemplateResult {
  return html`<div part="root" class="root" tabindex="-1" lang=${languageOf(scene.options)}>
    <slot part="header" name="header"></slot>
    <div class="frame" aria-disabled=${scene.isDisabled || nothing}>
      ${
        scene.options.hideNavigation
          ? nothing
          : html`<div part="nav" class="nav">
              ${renderPageButton('previous', -1, scene)}${renderPageButton('next', 1, scene)}
            </div>`
      }
      <div part="months" class="months">${months}</div>
      ${scene.options.presets.length ? renderPresets(scene) : nothing}
    </div>
    <slot part="footer" name="footer"></slot>
  </div>`;
}
