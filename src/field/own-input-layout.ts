import { windowOf } from '../element/ancestry.js';
import { isSimulated } from '../element/simulated.js';
import type { FormAssociation } from '../form/form-association.js';

/** Whether the page draws a box around an input, or around its wrapper in the field. */
function isBoxed(input: HTMLElement, host: HTMLElement): boolean {
  const { borderBottomWidth, boxShadow } = getComputedStyle(input);
  if (parseFloat(borderBottomWidth) > 0 || boxShadow !== 'none') return true;
  const wrapper = input.parentElement;
  return !!wrapper && wrapper !== host && isBoxed(wrapper, host);
}

/** Puts the field's buttons inside the end of the page's input, wherever the page's styles put that. */
export class OwnInputLayout {
  readonly #host: HTMLElement;
  readonly #association: FormAssociation;
  #input: HTMLElement | undefined;
  #observer: ResizeObserver | undefined;
  /** The input's `display` when its place in the flow was worked out. A late style sheet may change it. */
  #display: string | undefined;
  #isPadded = false;

  constructor(host: HTMLElement, association: FormAssociation) {
    this.#host = host;
    this.#association = association;
  }

  follow(input: HTMLElement | undefined): void {
    if ((input === this.#input && (!input || this.#observer)) || isSimulated()) return;
    this.stop();
    if (this.#isPadded) this.#input?.style.removeProperty('padding-inline-end');
    this.#isPadded = false;
    this.#input = input;
    this.#display = undefined;
    this.#association.setState('fills-line', !!input);
    this.#association.setState('grows', false);
    this.#find('.track').classList.toggle('own', !!input);
    this.#find('.buttons').style.cssText = '';
    if (!input) return;
    this.#place();
    // Changing a size inside the observer's callback would report a loop error to the page.
    const view = windowOf(input);
    this.#observer = new view.ResizeObserver(() => view.requestAnimationFrame(this.#place));
    for (const element of [input, this.#find('.field'), this.#find('.buttons')])
      this.#observer.observe(element);
  }

  /** Stops observing, but changes no style, since the element may only be moving. */
  stop(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #find(selector: string): HTMLElement {
    return this.#host.shadowRoot?.querySelector(selector) as HTMLElement;
  }

  /** Whether an input's width is a share of its container's, as with `width: 100%`. */
  #stretches(input: HTMLElement): boolean {
    const { style } = this.#find('.field');
    const before = input.offsetWidth;
    style.width = `${before * 2}px`;
    const isWider = input.offsetWidth > before;
    style.width = '';
    return isWider;
  }

  readonly #place = (): void => {
    const input = this.#input;
    if (!input?.offsetWidth) return;
    const field = this.#find('.field');
    const buttons = this.#find('.buttons');
    const { display, color, direction, flexGrow } = getComputedStyle(input);
    field.style.setProperty('--_buttons', `${buttons.offsetWidth}px`);
    field.classList.toggle('boxed', isBoxed(input, this.#host));
    // `::slotted()` does not reach an input in a wrapper.
    this.#isPadded = input.parentElement !== this.#host;
    if (this.#isPadded)
      input.style.setProperty('padding-inline-end', 'var(--_buttons)', 'important');
    if (display !== this.#display) {
      // The host takes a line of its own only if the input would have.
      const fills = !display.startsWith('inline') || input.offsetWidth >= field.offsetWidth - 1;
      this.#association.setState('fills-line', fills);
      // In a flex row, the host takes the room that the input would have taken.
      const row = this.#host.parentElement && getComputedStyle(this.#host.parentElement);
      const isInRow = !!row?.display.endsWith('flex') && row.flexDirection.startsWith('row');
      this.#association.setState(
        'grows',
        isInRow && (Number(flexGrow) > 0 || this.#stretches(input)),
      );
      this.#display = getComputedStyle(input).display;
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
