import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { renderText } from '../element/render-text.js';
import type { EventSource } from '../events/event-source.js';
import type { EventStore } from '../events/event-store.js';
import type { SourceList } from './source-list.js';
import type { Wording } from './wording.js';

/** Names each source that failed to load, with a button that asks it again. */
export class Failures {
  #shown: EventSource[] = [];
  readonly #store: EventStore;
  readonly #sourceList: SourceList;
  readonly #redraw: () => void;

  constructor(store: EventStore, sourceList: SourceList, redraw: () => void) {
    this.#store = store;
    this.#sourceList = sourceList;
    this.#redraw = redraw;
  }

  update(): void {
    this.#shown = this.#store.failed;
  }

  /** It names them all, since each new text in the live region cuts off the one before. */
  speech(wording: Wording): string {
    return this.#store.failed.map((source) => this.#textOf(source, wording)).join(' ');
  }

  render(wording: Wording): TemplateResult | typeof nothing {
    if (!this.#shown.length) return nothing;
    const renderRow = (source: EventSource, index: number): TemplateResult =>
      html`<div class="failure" part="error" data-source=${source.info.id || nothing}>
        <span id="failure${index}">${renderText(this.#textOf(source, wording))}</span>
        <button
          type="button"
          part="button retry"
          tabindex="0"
          aria-describedby="failure${index}"
          @click=${() => this.#retry(source)}
        >
          ${renderText(wording.phrase('retry'))}
        </button>
      </div>`;
    return html`<div class="failures">${repeat(this.#shown, (source) => source, renderRow)}</div>`;
  }

  #textOf(source: EventSource, wording: Wording): string {
    const title = this.#sourceList.titleOf(source);
    return title ? wording.phrase('sourceFailed', { source: title }) : wording.phrase('loadFailed');
  }

  /** The next update asks the source again. */
  #retry({ loading }: EventSource): void {
    loading.reset();
    this.#redraw();
  }
}
