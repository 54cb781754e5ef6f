import type { Fault } from './form-association.js';

/** What a form control asks of whatever draws it. */
export interface ControlView {
  /** A fault that the value cannot show, such as text that is no date. */
  readonly fault?: Fault | undefined;
  /** Takes focus for the control, and when the browser reports a fault. */
  readonly focusTarget: HTMLElement | null | undefined;
  render(): unknown;
  /** The value was replaced, by the app or by a choice in the calendar. */
  onReplace(isByApp: boolean): void;
}
