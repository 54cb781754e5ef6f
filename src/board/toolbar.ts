import { html, nothing, type TemplateResult } from 'lit';
import { renderText } from '../element/render-text.js';
import type { ViewModel } from './view-model.js';
import type { ViewManager } from './view.js';

/** `announceTitle` follows each action. Safari gives a button focus only if it has a `tabindex`. */
export function renderToolbar(
  viewManager: ViewManager,
  model: ViewModel,
  announceTitle: () => void,
): TemplateResult {
  const { wording } = model;
  // At a limit it is `aria-disabled`, since `disabled` would drop focus.
  const pageButton = (name: 'previous' | 'next', direction: number): TemplateResult =>
    html`<button
      type="button"
      class="arrow ${name}"
      part="button ${name}"
      tabindex="0"
      aria-label=${wording.phrase(name)}
      aria-disabled=${viewManager.canPage(direction) ? nothing : 'true'}
      @click=${() => {
        viewManager.page(direction);
        announceTitle();
      }}
    ></button>`;
  const goToToday = (): void => {
    viewManager.goToToday();
    announceTitle();
  };

  return html`<div class="toolbar" part="toolbar">
    <slot name="toolbar-start"></slot>
    <div class="paging">
      ${pageButton('previous', -1)}
      <button type="button" part="button today" tabindex="0" @click=${goToToday}>
        ${renderText(wording.capitalize(wording.phrase('today')))}
      </button>
      ${pageButton('next', 1)}
    </div>
    <h2 part="title">${renderText(viewManager.title)}</h2>
    ${viewManager.renderChoices(model, announceTitle)}
    <slot name="toolbar-end"></slot>
  </div>`;
}
