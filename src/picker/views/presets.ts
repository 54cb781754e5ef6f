import { html, nothing, type TemplateResult } from 'lit';
import { renderText } from '../../element/render-text.js';
import { phrase } from '../../locale/sentences.js';
import { selectionOfPreset } from '../../selection/choose-times.js';
import type { ReadPreset } from '../../selection/presets.js';
import { toValue } from '../../selection/selection.js';
import { checkPresetRules } from '../../selection/validation.js';
import type { CalendarState } from './calendar-state.js';

/** Like a day, one that breaks a rule still takes focus, and says why when it is pressed. */
function renderPreset(preset: ReadPreset, state: CalendarState): TemplateResult {
  const { label } = preset;
  const { options } = state;
  const selection = selectionOfPreset(preset, options);
  const isCurrent = !!selection && toValue(selection) === toValue(state.selection);
  const isOff = !selection || options.readOnly || !!checkPresetRules(selection, options);
  return html`<button
    type="button"
    part="preset${isCurrent ? ' selected' : ''}${isOff ? ' disabled' : ''}"
    tabindex="0"
    aria-pressed=${isCurrent}
    aria-disabled=${isOff ? 'true' : nothing}
    ?disabled=${state.isDisabled}
    @click=${(event: Event) => {
      state.choosePreset(preset, event);
    }}
  >
    ${renderText(label)}
  </button>`;
}

export const renderPresets = (state: CalendarState): TemplateResult =>
  html`<div
    part="presets"
    class="presets"
    role="group"
    aria-label=${phrase(state.options, 'presets')}
  >
    ${state.options.presets.map((preset) => renderPreset(preset, state))}
  </div>`;
