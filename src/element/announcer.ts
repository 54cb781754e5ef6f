import { html, type TemplateResult } from 'lit';
import type { Settings } from '../inputs/settings.js';
import type { BaseOptions } from './base-properties.js';
import { languageOf } from './language.js';
import { mayHaveOrca } from './orca.js';

/** How many names or nodes can change at once before Orca sees a flood and drops live regions. */
const FLOOD = 20;

/** The element's one live region. */
export class Announcer {
  #text = '';
  #timer: number | undefined;
  readonly #settings: Settings<BaseOptions>;
  readonly #redraw: () => void;

  constructor(settings: Settings<BaseOptions>, redraw: () => void) {
    this.#settings = settings;
    this.#redraw = redraw;
  }

  /** `changes` is roughly how many other nodes change with it. After many, Orca needs a pause first. */
  announce(text: string, changes = 0): void {
    const write = (): void => {
      // Screen readers speak only a change, so a repeated text gets a no-break space.
      this.#text = text && text === this.#text ? `${text}\u00a0` : text;
      this.#redraw();
    };
    clearTimeout(this.#timer);
    if (changes > FLOOD && mayHaveOrca())
      this.#timer = setTimeout(write, Math.min(200 + 25 * changes, 2500));
    else write();
  }

  render(): TemplateResult {
    return html`<div
      class="spoken"
      lang=${languageOf(this.#settings.options)}
      aria-live="polite"
      aria-atomic="true"
      .textContent=${this.#text}
    ></div>`;
  }
}
