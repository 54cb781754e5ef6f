import type { ReactiveController } from 'lit';
import { ancestryOf } from '../element/ancestry.js';
import type { FormHost } from './form-host.js';
import { setAttribute } from './own-inputs/own-input.js';
import { validityOf } from './validation-error.js';

/**
 * Stands in for `ElementInternals` in an app's unit tests, and calls what a browser would. Hidden
 * inputs take the element's part in its form.
 */
class SimulatedInternals implements ReactiveController {
  readonly states = new Set<string>();
  validity = validityOf({});
  validationMessage = '';
  readonly #host: FormHost;
  #entries: [name: string, text: string][] = [];
  #inputs: HTMLInputElement[] = [];
  #written = '';
  #isDisabled = false;
  #root: Node | undefined;
  #observer: MutationObserver | undefined;

  constructor(host: FormHost) {
    this.#host = host;
    host.addController(this);
  }

  get form(): HTMLFormElement | null {
    const id = this.#host.getAttribute('form');
    if (id === null) return this.#host.closest('form');
    return this.#host.ownerDocument.getElementById(id) as HTMLFormElement | null;
  }

  get labels(): Element[] {
    const host = this.#host;
    return [...(host.getRootNode() as ParentNode).querySelectorAll('label')].filter((label) =>
      label.htmlFor ? label.htmlFor === host.id : label.contains(host),
    );
  }

  get willValidate(): boolean {
    return !this.#isDisabledNow && !this.#host.hasAttribute('readonly');
  }

  get #isDisabledNow(): boolean {
    return this.#host.hasAttribute('disabled') || !!this.#host.closest('fieldset[disabled]');
  }

  hostConnected(): void {
    this.#root = this.#host.getRootNode();
    this.#root.addEventListener('reset', this.#onReset);
    this.#observer ??= new MutationObserver(this.#followDisabled);
    for (const element of ancestryOf(this.#host)) {
      this.#observer.observe(element, { attributes: true, attributeFilter: ['disabled'] });
    }
    this.#followDisabled();
  }

  hostDisconnected(): void {
    this.#root?.removeEventListener('reset', this.#onReset);
    this.#observer?.disconnect();
  }

  setFormValue(value: FormData | string | null): void {
    const entries = typeof value === 'string' ? [[this.#host.name, value]] : [...(value ?? [])];
    this.#entries = entries as [string, string][];
  }

  setValidity(flags: ValidityStateFlags, message = ''): void {
    this.validity = validityOf(flags);
    this.validationMessage = this.validity.valid ? '' : message;
    this.#writeInputs();
  }

  checkValidity(): boolean {
    const isValid = this.validity.valid || !this.willValidate;
    if (!isValid) this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return isValid;
  }

  reportValidity(): boolean {
    const isValid = this.checkValidity();
    if (!isValid) this.#host.focus();
    return isValid;
  }

  #writeInputs(): void {
    const host = this.#host;
    const message = this.willValidate ? this.validationMessage : '';
    const entries = this.form ? this.#entries.filter(([name]) => name) : [];
    // A change of children has the element render, which would bring it back here without end.
    const written = JSON.stringify([
      entries,
      message,
      !this.form,
      this.#isDisabledNow,
      host.getAttribute('form'),
    ]);
    const isIntact = this.#inputs.every(({ parentNode }) => parentNode === host);
    if (written === this.#written && isIntact) return;
    this.#written = written;

    const inputs = entries.map(([name, value]) =>
      this.#createInput({ type: 'hidden', name, value }),
    );
    if (this.form && message) {
      const blocker = this.#createInput({ hidden: true });
      blocker.setCustomValidity(message);
      blocker.addEventListener('invalid', () => this.reportValidity());
      inputs.push(blocker);
    }
    for (const input of this.#inputs) input.remove();
    this.#inputs = inputs;
    host.append(...inputs);
  }

  #createInput(properties: Partial<HTMLInputElement>): HTMLInputElement {
    const input = this.#host.ownerDocument.createElement('input');
    Object.assign(input, properties);
    input.setAttribute('slot', 'form');
    input.disabled = this.#isDisabledNow;
    setAttribute(input, 'form', this.#host.getAttribute('form'));
    return input;
  }

  readonly #followDisabled = (): void => {
    if (this.#isDisabled === this.#isDisabledNow) return;
    this.#isDisabled = this.#isDisabledNow;
    this.#host.formDisabledCallback(this.#isDisabled);
  };

  readonly #onReset = (event: Event): void => {
    if (event.target === this.form && !event.defaultPrevented) this.#host.formResetCallback();
  };
}

export const simulateInternals = (host: FormHost): ElementInternals =>
  new SimulatedInternals(host) as unknown as ElementInternals;
