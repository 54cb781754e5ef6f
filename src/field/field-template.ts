import { html, nothing, type TemplateResult } from 'lit';
import { languageOf } from '../element/language.js';
import { periodText } from '../locale/period-text.js';
import { phrase } from '../locale/sentences.js';
import { extentOf, type Selection } from '../selection/selection.js';
import { fieldPhrase, hintOf } from './day-text.js';
import type { FieldOptions } from './field-properties.js';
import type { OuterTexts } from './outer-texts.js';
import { PURPOSES } from './period-forms.js';

export interface FieldScene {
  options: FieldOptions;
  selection: Selection;
  texts: string[];
  outer: OuterTexts;
  /** Whether the inputs are the page's. */
  hasOwnInputs: boolean;
  isDisabled: boolean;
  /** The error on show, and the input that it is about. */
  error: string;
  faultyIndex: number;
  isOpen: boolean;
  /** The popup's content. */
  calendar: unknown;
}

const ICON = html`<svg viewBox="0 0 20 20" aria-hidden="true">
  <path
    d="M5 4h10a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2ZM3 8.5h14M7 2.5v3m6-3v3"
  />
</svg>`;

const CLEAR_ICON = html`<svg viewBox="0 0 20 20" aria-hidden="true">
  <path d="m6 6 8 8m0-8-8 8" />
</svg>`;

export const isMarkedInvalid = ({ ariaInvalid }: FieldOptions): boolean =>
  !!ariaInvalid && ariaInvalid !== 'false';

/** With nothing to clear it is hidden, and keeps its place. */
const renderClearButton = ({ options, texts, isDisabled }: FieldScene): TemplateResult =>
  html`<button
    type="button"
    part="clear"
    class="clear"
    tabindex="0"
    aria-label=${fieldPhrase(options, options.mode === 'range' ? 'clearDates' : 'clearDate')}
    ?disabled=${isDisabled || options.readOnly || !texts.some(Boolean)}
  >
    <slot name="clear-icon">${CLEAR_ICON}</slot>
  </button>`;

const sideOf = (index: number, { mode }: FieldOptions): 'start' | 'end' | undefined =>
  mode === 'range' ? (['start', 'end'] as const)[index] : undefined;

export function inputNameOf(index: number, { options, outer }: FieldScene): string {
  const side = sideOf(index, options);
  return [outer.label, side && fieldPhrase(options, `${side}Date`)].filter(Boolean).join(', ');
}

function renderInput(index: number, scene: FieldScene): TemplateResult {
  const { options, error } = scene;
  const side = sideOf(index, options);
  const isFaulty = error && index === scene.faultyIndex;
  return html`${index ? html`<span class="dash" aria-hidden="true">–</span>` : nothing}<input
      type="text"
      part=${side ? `input ${side}` : 'input'}
      spellcheck="false"
      autocomplete=${options.autocomplete || 'off'}
      placeholder=${options.placeholder || nothing}
      aria-label=${inputNameOf(index, scene) || nothing}
      aria-describedby=${isFaulty ? 'error hint about' : 'hint about'}
      inputmode=${options.inputMode || nothing}
      enterkeyhint=${options.enterKeyHint || nothing}
      aria-invalid=${isFaulty || isMarkedInvalid(options) ? 'true' : nothing}
      aria-required=${options.required ? 'true' : nothing}
      ?disabled=${scene.isDisabled}
      ?readonly=${options.readOnly}
    />`;
}

function focusHost({ target }: Event): void {
  (((target as Node).getRootNode() as ShadowRoot).host as HTMLElement).focus();
}

/** Firefox and WebKit look for a dialog's first focus in the shadow tree alone, so a span passes it on. */
const renderSlot = ({ isDisabled }: FieldScene): TemplateResult =>
  html`<span tabindex=${isDisabled ? nothing : -1} @focus=${focusHost}></span><slot></slot>`;

export function renderField(scene: FieldScene): TemplateResult {
  const { options, selection, calendar } = scene;
  const { from, to } = extentOf(selection);
  const noun = options.mode === 'range' ? 'Dates' : 'Date';
  const { unit } = options;
  const purpose =
    unit === 'day' || options.mode === 'range'
      ? fieldPhrase(options, `choose${noun}`)
      : phrase(options, PURPOSES[unit]);
  const dateText = (): string => periodText(options, from, to);
  const lang = languageOf(options);
  return html`<div class="track">
      <div part="field" class="field" lang=${lang}>
        ${scene.hasOwnInputs ? renderSlot(scene) : scene.texts.map((_, index) => renderInput(index, scene))}<span
          class="buttons"
        >
          ${options.clearable ? renderClearButton(scene) : nothing}
          <button
            type="button"
            part="trigger"
            class="trigger"
            tabindex="0"
            aria-haspopup="dialog"
            aria-expanded=${scene.isOpen}
            aria-label=${selection.days.length ? fieldPhrase(options, `change${noun}`, { date: dateText() }) : purpose}
            ?disabled=${scene.isDisabled || options.readOnly}
          >
            <slot name="trigger-icon">${ICON}</slot>
          </button></span
        >
      </div>
    </div>
    <div part="hint" id="hint" lang=${lang} .textContent=${hintOf(options)}></div>
    <div
      part="error"
      id="error"
      lang=${lang}
      ?hidden=${!scene.error}
      .textContent=${scene.error}
    ></div>
    <div id="about" hidden .textContent=${scene.outer.description}></div>
    <div
      part="popup"
      class="popup"
      popover="manual"
      lang=${lang}
      role="dialog"
      aria-label=${purpose}
    >
      ${calendar}
    </div>`;
}
