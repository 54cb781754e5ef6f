import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { renderText } from '../../element/render-text.js';
import { FULL_DATE, type Style } from '../../locale/locale.js';
import { phrase } from '../../locale/sentences.js';
import type { PickerOptions } from '../picker-properties.js';
import type { TimeChooser } from '../time-chooser.js';
import type { TimeInputs } from '../time-inputs.js';
import type { ListedTime, TimeLists } from '../time-lists.js';

export interface TimeViewModel {
  options: PickerOptions;
  chooser: TimeChooser;
  isDisabled: boolean;
  isInPopup: boolean;
}

const SHORT_DAY: Style = { weekday: 'short', month: 'short', day: 'numeric' };

export function renderTimeInputs(model: TimeViewModel, inputs: TimeInputs): TemplateResult {
  const { options, chooser, isDisabled, isInPopup } = model;
  const error = inputs.shownError;

  function renderInput(index: number): TemplateResult {
    const isInvalid = error?.isAboutTime && error.index === index;
    return html`<label>
      <span part="time-label" class="time-label" .textContent=${chooser.nameOf(index)}></span>
      <input
        type="text"
        part=${isInvalid ? 'time-input invalid' : 'time-input'}
        class="time-input"
        size="1"
        autocomplete="off"
        spellcheck="false"
        placeholder=${options.granularity === 'second' ? '--:--:--' : '--:--'}
        aria-invalid=${isInvalid ? 'true' : nothing}
        aria-describedby=${isInvalid && inputs.isDescribedByError(index) ? 'time-error' : nothing}
        aria-required=${options.required ? 'true' : nothing}
        ?disabled=${isDisabled}
        ?readonly=${options.readOnly}
        @input=${({ target }: Event) => inputs.edit(index, (target as HTMLInputElement).value)}
        @change=${() => inputs.commit(index)}
        @blur=${() => inputs.leave(index)}
      />
    </label>`;
  }

  const renderDone = (): TemplateResult =>
    html`<button
      type="button"
      part="done"
      class="done"
      tabindex="0"
      @click=${(event: Event) => inputs.finish(event)}
    >
      ${renderText(phrase(options, 'done'))}
    </button>`;

  return html`<div part="time-inputs" class="time-controls time-inputs">
    ${chooser.indexes.map(renderInput)}${isInPopup ? renderDone() : nothing}
    <div
      part="time-error"
      id="time-error"
      ?hidden=${!error}
      .textContent=${error?.message ?? ''}
    ></div>
  </div>`;
}

function renderList(index: number, model: TimeViewModel, lists: TimeLists): TemplateResult {
  const { options, chooser, isDisabled } = model;
  const { times, selected, tabStop, note } = lists.listOf(index);
  const name = chooser.nameOf(index);
  const day = chooser.dateOf(index)?.day;
  const dayIn = (style: Style): string =>
    day === undefined ? '' : options.locale.formatDay(day, style);

  const renderTime = ({ clock, iso, text }: ListedTime): TemplateResult =>
    html`<button
      type="button"
      role="option"
      part=${clock === selected ? 'time selected' : 'time'}
      data-time=${iso}
      tabindex=${clock === tabStop ? 0 : -1}
      aria-selected=${clock === selected}
      ?disabled=${isDisabled}
      aria-label=${text}
      .textContent=${text}
      @click=${onClick}
    ></button>`;

  function onClick(event: Event): void {
    const iso = (event.target as Element).closest<HTMLElement>('[data-time]')?.dataset.time;
    const time = times.find((each) => each.iso === iso);
    if (time) lists.choose(index, time.clock, event);
  }

  // Firefox would make a list that scrolls a tab stop of its own.
  return html`<div class="time-column">
    <div part="time-label" class="time-label">
      ${renderText(name)}${renderText(dayIn(SHORT_DAY))}
    </div>
    ${
      note
        ? html`<div part="times" class="times empty" .textContent=${note}></div>`
        : html`<div class="time-list">
            <div
              part="times"
              class="times"
              role="listbox"
              tabindex="-1"
              aria-label="${name}, ${dayIn(FULL_DATE)}"
              aria-readonly=${options.readOnly ? 'true' : nothing}
            >
              ${repeat(times, ({ clock }) => clock, renderTime)}
            </div>
          </div>`
    }
  </div>`;
}

export const renderTimeLists = (model: TimeViewModel, lists: TimeLists): TemplateResult =>
  html`<div part="time-lists" class="time-controls time-lists">
    ${model.chooser.indexes.map((index) => renderList(index, model, lists))}
  </div>`;
