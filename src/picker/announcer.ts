import { html, type TemplateResult } from 'lit';
import type { Core } from '../control/core.js';

/** The element's one live region. */
export class Announcer {
  #text = '';
  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
  }

  announce(text: string): void {
    // Only a change is spoken, so a repeat must differ by something silent.
    this.#text = text && text === this.#text ? `${text}\u00a0` : text;
    this.#core.hooks.redraw();
  }

  render(): TemplateResult {
    return html`<div class="spoken" aria-live="polite" aria-atomic="true">${this.#text}</div>`;
  }
}
