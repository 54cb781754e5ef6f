import type { ValidationError } from './validation-error.js';

/** What a form control needs from the view that draws it. */
export interface ControlView {
  /** An error that cannot be seen in the value, such as text that is not a date. */
  readonly error?: ValidationError | undefined;
  /** Takes focus for the control, also when the browser reports an error. */
  readonly focusTarget: HTMLElement | null | undefined;
  render(): unknown;
  /** The value was replaced, by the app or by a choice in the calendar. */
  onReplace(isByApp: boolean): void;
  /** Empties the control, if the view holds more than the value. */
  clear?(): void;
}
