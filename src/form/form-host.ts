import type { LitElement } from 'lit';

/** What the parts of a form control use of its element. */
export interface FormHost extends LitElement {
  name: string;
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  reportValidity(): boolean;
  showPicker?(): void;
  formDisabledCallback(isDisabled: boolean): void;
  formResetCallback(): void;
}
