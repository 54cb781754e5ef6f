import { html, nothing, type TemplateResult } from 'lit';
import { words } from '../element/dom.js';
import { languageOf } from '../element/language.js';
import { periodText } from '../locale/period-text.js';
import { phrase } from '../locale/sentences.js';
import { datesText } from '../locale/time-text.js';
import { datesOf, extentOf, type Selection } from '../selection/selection.js';
import { fieldPhrase, hintOf } from './day-text.js';
import type { FieldOptions } from './field-properties.js';
import type { HostLabels } from './host-labels.js';
import { SIDES, type Side } from './range-ends.js';

/** The messages that name the popup. */
const PURPOSES = { week: 'chooseWeek', month: 'chooseMonth', year: 'chooseYear' } as const;

export interface FieldViewModel {
  options: FieldOptions;
  selection: Selection;
  texts: string[];
  labels: HostLabels;
  /** Whether the inputs are the page's. */
  hasOwnInputs: boolean;
  isDisabled: boolean;
  /** The error that is shown, and the input that it is about. */
  error: string;
  invalidIndex: number;
  /** Shown in the hint's place while the value waits for a server. */
  pending: string;
  /** The end of a range that a click in the popup would choose. */
  choosing: Side | undefined;
  /** The only end that the popup changes, if the other is held. */
  soleEnd: Side | undefined;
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

/** With nothing to clear, the button is hidden but keeps its place. */
const renderClearButton = ({ options, texts, isDisabled }: FieldViewModel): TemplateResult =>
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

const sideOf = (index: number, { mode }: FieldOptions): Side | undefined =>
  mode === 'range' ? SIDES[index] : undefined;

export function inputNameOf(index: number, { options, labels }: FieldViewModel): string {
  const side = sideOf(index, options);
  return [labels.label, side && fieldPhrase(options, `${side}Date`)].filter(Boolean).join(', ');
}

function renderInput(index: number, model: FieldViewModel): TemplateResult {
  const { options, error } = model;
  const side = sideOf(index, options);
  const isInvalid = error && index === model.invalidIndex;
  const isChoosing = !!side && side === model.choosing;
  // Without them, an empty range would show nothing but its dash.
  const placeholder = options.placeholder || (side && fieldPhrase(options, `${side}Date`));
  return html`${index ? html`<span class="dash" aria-hidden="true">–</span>` : nothing}<input
      type="text"
      part=${words('input', side, isChoosing && 'choosing')}
      class=${isChoosing ? 'choosing' : nothing}
      spellcheck="false"
      autocomplete=${options.autocomplete || 'off'}
      placeholder=${placeholder || nothing}
      aria-label=${inputNameOf(index, model) || nothing}
      aria-describedby=${isInvalid ? 'error hint about' : 'hint about'}
      inputmode=${options.inputMode || nothing}
      enterkeyhint=${options.enterKeyHint || nothing}
      aria-invalid=${isInvalid || isMarkedInvalid(options) ? 'true' : nothing}
      aria-required=${options.required ? 'true' : nothing}
      ?disabled=${model.isDisabled}
      ?readonly=${options.readOnly}
    />`;
}

function focusHost({ target }: Event): void {
  (((target as Node).getRootNode() as ShadowRoot).host as HTMLElement).focus();
}

/** Firefox and WebKit look for a dialog's first focus in the shadow tree alone, so a span passes it on. */
const renderSlot = ({ isDisabled }: FieldViewModel): TemplateResult =>
  html`<span tabindex=${isDisabled ? nothing : -1} @focus=${focusHost}></span><slot></slot>`;

/** Screen readers hear the end in the popup's name, and in what is said after each click. */
function renderEnds({ options, choosing }: FieldViewModel): TemplateResult {
  const renderEnd = (side: Side): TemplateResult => {
    const name = side === choosing ? 'choosing' : nothing;
    return html`<span part=${name} class=${name}>${fieldPhrase(options, `${side}Date`)}</span>`;
  };
  return html`<div part="ends" class="ends" aria-hidden="true">${SIDES.map(renderEnd)}</div>`;
}

export function renderField(model: FieldViewModel): TemplateResult {
  const { options, selection, calendar } = model;
  const { from, to } = extentOf(selection);
  const noun = options.mode === 'range' ? 'Dates' : 'Date';
  const { unit } = options;
  const withTimes = options.mode === 'range' ? 'chooseDatesAndTimes' : 'chooseDateAndTime';
  const purpose =
    unit === 'day' || options.mode === 'range'
      ? fieldPhrase(options, options.timing ? withTimes : `choose${noun}`)
      : phrase(options, PURPOSES[unit]);
  const dateText = (): string =>
    options.timing ? datesText(options, datesOf(selection)) : periodText(options, from, to);
  const lang = languageOf(options);
  return html`<div class="track">
      <div part="field" class="field" lang=${lang}>
        ${model.hasOwnInputs ? renderSlot(model) : model.texts.map((_, index) => renderInput(index, model))}<span
          class="buttons"
        >
          ${options.clearable ? renderClearButton(model) : nothing}
          <button
            type="button"
            part="trigger"
            class="trigger"
            tabindex="0"
            aria-haspopup="dialog"
            aria-expanded=${model.isOpen}
            aria-label=${selection.days.length ? fieldPhrase(options, `change${noun}`, { date: dateText() }) : purpose}
            ?disabled=${model.isDisabled || options.readOnly}
          >
            <slot name="trigger-icon">${ICON}</slot>
          </button></span
        >
      </div>
    </div>
    <div
      part=${model.pending ? 'hint checking' : 'hint'}
      id="hint"
      lang=${lang}
      .textContent=${model.pending || hintOf(options)}
    ></div>
    <div
      part="error"
      id="error"
      lang=${lang}
      ?hidden=${!model.error}
      .textContent=${model.error}
    ></div>
    <div id="about" hidden .textContent=${model.labels.description}></div>
    <div
      part="popup"
      class="popup"
      popover="manual"
      lang=${lang}
      role="dialog"
      aria-label=${model.soleEnd ? `${purpose}, ${fieldPhrase(options, `${model.soleEnd}Date`)}` : purpose}
    >
      ${model.choosing ? renderEnds(model) : nothing}${calendar}
    </div>`;
}
