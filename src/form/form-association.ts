import { explain } from '../selection/explain.js';
import { isOpenRange, toValue, type Selection } from '../selection/selection.js';
import { checkSelection, type RuleError } from '../selection/validation.js';
import { toIso, type Day } from '../time/day.js';
import type { FormOptions } from './form-properties.js';
import { onBlockedSubmit } from './submit-attempts.js';

export type Fault = [flag: keyof ValidityStateFlags, message: string];

const FLAGS: Partial<Record<RuleError, keyof ValidityStateFlags>> = {
  required: 'valueMissing',
  endMissing: 'valueMissing',
  tooEarly: 'rangeUnderflow',
  tooLate: 'rangeOverflow',
  tooFewDays: 'tooShort',
  tooFewNights: 'tooShort',
  tooManyDays: 'tooLong',
  tooManyNights: 'tooLong',
};

export function faultOf(selection: Selection, options: FormOptions): Fault | undefined {
  const problem = checkSelection(selection, options);
  return problem && [FLAGS[problem.error] ?? 'badInput', explain(options, problem)];
}

/** For languages without a sentence of ours: the browser's, which its user can read. */
const nativeMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;

function entriesOf(
  selection: Selection,
  options: FormOptions,
  write?: (day: Day) => string,
): FormData | string {
  const { mode, name, startName, endName } = options;
  const { shape, days } = selection;
  const isSplit =
    (startName || endName) && (shape === 'range' || (mode === 'custom' && !days.length));
  if (!isSplit && shape !== 'multiple') return toValue(selection, write);

  const data = new FormData();
  const texts = days.map(write ?? toIso);
  const names = isSplit ? [startName, endName] : texts;
  names.forEach((own, index) => {
    const key = (isSplit && own) || name;
    if (key) data.append(key, texts[index] ?? '');
  });
  return data;
}

/** Keeps what the form knows of an element in step with its value. */
export class FormAssociation {
  readonly internals: ElementInternals;
  /** By its own attribute or by a fieldset. */
  isDisabled = false;
  /** Whether the value has parted from the `value` attribute. */
  isDirty = false;
  /** Whether the user has acted on the value, or tried to submit it. */
  isTouched = false;
  customMessage = '';
  /** Writes the form data, where that is not ISO days. */
  writeDay: ((day: Day) => string) | undefined;
  readonly #host: HTMLElement;
  #isChecking = false;
  /** The validity that listeners know of. */
  #verdict: string | undefined;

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

  publishValue(selection: Selection, options: FormOptions): void {
    // Going Back restores a choice, but never an outdated default.
    this.internals.setFormValue(
      entriesOf(selection, options, this.writeDay),
      this.isDirty ? toValue(selection) : null,
    );
    this.setState('empty', !selection.days.length);
    this.setState('open-range', isOpenRange(selection));
  }

  /** `anchor` takes focus when the browser reports the fault. */
  publishValidity(fault: Fault | undefined, anchor: HTMLElement | null | undefined): void {
    const { internals, customMessage } = this;
    const flags: ValidityStateFlags = { customError: !!customMessage };
    if (fault && (internals.willValidate || fault[0] !== 'valueMissing')) flags[fault[0]] = true;
    internals.setValidity(
      flags,
      customMessage || (fault && (fault[1] || nativeMessage())),
      anchor ?? undefined,
    );
    this.setState(
      'user-invalid',
      this.isTouched && internals.willValidate && !internals.validity.valid,
    );
    const message = internals.willValidate ? internals.validationMessage : '';
    this.#tell(JSON.stringify([flags, message]));
  }

  #tell(verdict: string): void {
    const isNews = this.#verdict !== undefined && verdict !== this.#verdict;
    this.#verdict = verdict;
    if (isNews) this.#host.dispatchEvent(new Event('validitychange', { bubbles: true }));
  }

  setState(state: string, isOn: boolean): void {
    try {
      this.internals.states[isOn ? 'add' : 'delete'](state);
    } catch {
      // Older browsers have no states, or only dashed ones. The form must work there all the same.
    }
  }
}
