import { css } from 'lit';
import { windowOf } from '../element/ancestry.js';
import { isSimulated } from '../element/simulated.js';
import type { FormAssociation } from '../form/form-association.js';

export const ownInputStyles = css`
  :host(:state(fills-line)) {
    display: flex;
  }
  :host(:state(fills-line)[hidden]) {
    display: none;
  }
  .track.own {
    display: block;
  }
  .own > .field {
    position: relative;
    display: block;
    border: 0;
    background: none;
    color: inherit;
    opacity: 1 !important;
  }
  :host(:state(in-table)) .own > .field {
    white-space: nowrap;
  }
  .own ::slotted(input:nth-last-child(1 of input:not([slot]))) {
    padding-inline-end: var(--_buttons) !important;
  }
  .own .buttons {
    position: absolute;
    display: flex;
    border-radius: 0.25em;
  }
  .own .buttons > button {
    width: 2em;
    height: auto;
  }
  .own .buttons > :disabled {
    opacity: 0.5;
  }
`;

/** Sets the field's buttons inside the end of the page's input, wherever the page's styles put that. */
export class OwnInputLayout {
  readonly #host: HTMLElement;
  readonly #association: FormAssociation;
  #input: HTMLElement | undefined;
  #observer: ResizeObserver | undefined;
  #isFlowKnown = false;

  constructor(host: HTMLElement, association: FormAssociation) {
    this.#host = host;
    this.#association = association;
  }

  follow(input: HTMLElement | undefined): void {
    if ((input === this.#input && (!input || this.#observer)) || isSimulated()) return;
    this.stop();
    this.#input = input;
    this.#isFlowKnown = false;
    this.#association.setState('fills-line', !!input);
    this.#find('.track').classList.toggle('own', !!input);
    this.#find('.buttons').style.cssText = '';
    if (!input) return;
    this.#place();
    // Changing a size as it is reported would be an error on the page.
    const view = windowOf(input);
    this.#observer = new view.ResizeObserver(() => view.requestAnimationFrame(this.#place));
    for (const element of [input, this.#find('.field'), this.#find('.buttons')])
      this.#observer.observe(element);
  }

  /** Stops following, and leaves all where it is, since the element may only be moving. */
  stop(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #find(selector: string): HTMLElement {
    return this.#host.shadowRoot?.querySelector(selector) as HTMLElement;
  }

  readonly #place = (): void => {
    const input = this.#input;
    if (!input?.offsetWidth) return;
    const field = this.#find('.field');
    const buttons = this.#find('.buttons');
    const { display, color, direction } = getComputedStyle(input);
    field.style.setProperty('--_buttons', `${buttons.offsetWidth}px`);
    if (!this.#isFlowKnown) {
      // The host takes a line of its own only if the input would have.
      const fills = !display.startsWith('inline') || input.offsetWidth >= field.offsetWidth - 1;
      this.#association.setState('fills-line', fills);
      this.#isFlowKnown = true;
    }
    const [box, frame] = [input.getBoundingClientRect(), field.getBoundingClientRect()];
    // A dialog may be in the middle of growing.
    const scale = frame.width / field.offsetWidth;
    const inset = direction === 'rtl' ? box.left - frame.left : frame.right - box.right;
    Object.assign(buttons.style, {
      top: `${(box.top - frame.top) / scale}px`,
      insetInlineEnd: `${inset / scale}px`,
      height: `${input.offsetHeight}px`,
      color,
    });
  };
}
