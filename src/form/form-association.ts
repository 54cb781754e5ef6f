import { isOpenRange, type Selection } from '../selection/selection.js';
import { onBlockedSubmit } from './submit-attempts.js';
import { isPending, type ValidationError } from './validation-error.js';

/** The browser's own message, for languages in which we have none. */
export const nativeMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;

/** Keeps what the form knows of an element in step with its value. */
export class FormAssociation {
  readonly internals: ElementInternals;
  /** By its own attribute or by a fieldset. */
  isDisabled = false;
  /** Whether the value no longer follows the `value` attribute. */
  isDirty = false;
  /** Whether the user has acted on the value, or tried to submit it. */
  isTouched = false;
  /** Whether the value is invalid only because it waits for a server's answer. */
  isPending = false;
  customMessage = '';
  readonly #host: HTMLElement;
  #isChecking = false;
  /** The validity at the last `validitychange`. */
  #lastValidity: string | undefined;

  constructor(host: HTMLElement, internals: ElementInternals, onChange: () => void) {
    this.#host = host;
    this.internals = internals;
    onBlockedSubmit(host, () => {
      if (this.#isChecking) return;
      this.isTouched = true;
      onChange();
    });
  }

  setRole(role: string): void {
    this.internals.role = role;
  }

  /** As on `<input>`, asking does not make the control look invalid. */
  checkQuietly(): boolean {
    this.#isChecking = true;
    const isValid = this.internals.checkValidity();
    this.#isChecking = false;
    return isValid;
  }

  /** `state` is what the browser gives back after Back. */
  publishValue(selection: Selection, data: FormData | string | null, state: string): void {
    // A default is not restored, because the server may have changed it.
    this.internals.setFormValue(data, this.isDirty ? state : null);
    this.setState('empty', !selection.days.length);
    this.setState('open-range', isOpenRange(selection));
  }

  /** `anchor` takes focus when the browser reports the error. */
  publishValidity(
    error: ValidationError | undefined,
    anchor: HTMLElement | null | undefined,
  ): void {
    const { internals, customMessage } = this;
    const flags: ValidityStateFlags = { customError: !!customMessage };
    if (error && (internals.willValidate || error.flag !== 'valueMissing'))
      flags[error.flag] = true;
    internals.setValidity(
      flags,
      customMessage || (error && (error.message || nativeMessage())),
      anchor ?? undefined,
    );
    this.isPending = isPending(error) && !customMessage;
    this.setState(
      'user-invalid',
      this.isTouched && !this.isPending && internals.willValidate && !internals.validity.valid,
    );
    const message = internals.willValidate ? internals.validationMessage : '';
    this.#emitIfChanged(JSON.stringify([flags, message]));
  }

  #emitIfChanged(validity: string): void {
    const isChanged = this.#lastValidity !== undefined && validity !== this.#lastValidity;
    this.#lastValidity = validity;
    if (isChanged) this.#host.dispatchEvent(new Event('validitychange', { bubbles: true }));
  }

  setState(state: string, isOn: boolean): void {
    try {
      this.internals.states[isOn ? 'add' : 'delete'](state);
    } catch {
      // Older browsers have no states, or only dashed ones. The form must work there all the same.
    }
  }
}
