import { html, nothing, type TemplateResult } from 'lit';
import { renderText } from '../../element/render-text.js';
import { phrase } from '../../locale/sentences.js';
import type { ReadPreset } from '../../selection/presets.js';
import { toValue } from '../../selection/selection.js';
import { checkSelection } from '../../selection/validation.js';
import type { Scene } from './scene.js';

/** Like a day, one that breaks a rule still takes focus, and says why when it is pressed. */
function renderPreset(preset: ReadPreset, scene: Scene): TemplateResult {
  const { label, selection } = preset;
  const { options } = scene;
  const isCurrent = !!selection && toValue(selection) === toValue(scene.selection);
  const isOff = !selection || options.readOnly || !!checkSelection(selection, options);
  return html`<button
    type="button"
    part="preset${isCurrent ? ' selected' : ''}${isOff ? ' disabled' : ''}"
    tabindex="0"
    aria-pressed=${isCurrent}
    aria-disabled=${isOff ? 'true' : nothing}
    ?disabled=${scene.isDisabled}
    @click=${(event: Event) => {
      scene.choosePreset(preset, event);
    }}
  >
    ${renderText(label)}
  </button>`;
}

export const renderPresets = (scene: Scene): TemplateResult =>
  html`<div
    part="presets"
    class="presets"
    role="group"
    aria-label=${phrase(scene.options, 'presets')}
  >
    ${scene.options.presets.map((preset) => renderPreset(preset, scene))}
  </div>`;
