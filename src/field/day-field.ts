import type { CSSResultGroup } from 'lit';
import { DECLARATIONS } from '../element/services.js';
import type { ControlView } from '../form/control-view.js';
import { ADOPTION, FORM_SERVICES, VIEW, type FormControl } from '../form/form-control.js';
import type { Declarations, PropertiesOf } from '../inputs/declarations.js';
import { CALENDAR, DayPicker } from '../picker/day-picker.js';
import type { AnyDayInput } from '../time/day-input.js';
import type { FieldServices } from './field-host.js';
import { fieldProperties } from './field-properties.js';
import { FieldView } from './field-view.js';
import { fieldStyles } from './styles/field-styles.js';
import { ownInputStyles } from './styles/own-input-styles.js';
import { popupStyles } from './styles/popup-styles.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface DayField extends Omit<
  PropertiesOf<typeof fieldProperties>,
  Exclude<keyof FormControl, 'mode' | keyof HTMLElement>
> {}

/**
 * A text input for a date or a range, with a button that opens a calendar in a popup. The dates can have times.
 *
 * @tag day-field
 *
 * @attr mode - With `single`, the field has one input, and with `range` it has two. Any other mode logs a warning.
 * @attr {string} inputmode - The kind of on-screen keyboard for the inputs, such as `numeric`.
 * @attr {string} enterkeyhint - The label of an on-screen keyboard's Enter key, such as `next`.
 * @attr {string} aria-invalid - Set this to `true` to make the inputs look and sound invalid, for an error that your page shows itself.
 *
 * @fires {Event} input - Fires when a keystroke changes the value, and after `select` when the user chooses in the calendar. It is composed.
 * @fires {CustomEvent<SelectDetail>} beforeselect - Fires when the user finishes typing a new value, and before a choice in the calendar changes the value. Cancel it to keep the old value.
 * @fires {CustomEvent<SelectDetail>} select - Fires after `beforeselect`, unless that was cancelled. When the user types, it comes after the last `input`.
 * @fires {Event} change - Fires last when the value has changed, unless a range has no end or a day has no time yet. It is composed.
 * @fires {CustomEvent<MonthChangeDetail>} monthchange - Fires when the calendar opens, and when it moves to other months.
 * @fires {ToggleEvent} toggle - Fires when the popup opens or closes. It does not bubble.
 *
 * @slot clear-icon - The icon of the button that empties the field.
 * @slot trigger-icon - The icon of the button that opens the calendar.
 *
 * @csspart field - The box around the inputs and the button.
 * @csspart input - Each of the field's text inputs.
 * @csspart start - A range's first input.
 * @csspart end - A range's second input.
 * @csspart clear - The button that empties the field. It is there if `clearable` is set.
 * @csspart trigger - The button that opens the calendar.
 * @csspart popup - The dialog around the calendar.
 * @csspart ends - In the popup of a range, the line that shows which end is being chosen.
 * @csspart choosing - The end of the range that is being chosen, both in that line and among the inputs.
 * @csspart done - The button beside the time inputs, which closes the popup.
 * @csspart hint - The hint under the inputs, which shows how to write a date.
 * @csspart checking - The text that replaces the hint while the value waits for an answer from `availability`.
 * @csspart error - The error message under the inputs.
 *
 * @cssprop --day-picker-error - The colour of the error message, and of the field's border while an error is shown.
 */
export class DayField extends DayPicker {
  static override styles: CSSResultGroup = [
    DayPicker.styles,
    fieldStyles,
    popupStyles,
    ownInputStyles,
  ];
  /** @internal */
  static override [DECLARATIONS]: Declarations = fieldProperties;

  readonly #field = new FieldView(
    { ...this[FORM_SERVICES], adoption: this[ADOPTION] } as FieldServices,
    (owner) => this[CALENDAR].embedIn(owner),
  );

  /** @internal */
  protected override get [VIEW](): ControlView {
    return this.#field;
  }

  /** Opens the popup with the calendar, unless the field is disabled or read-only. */
  showPicker(): void {
    this.open = this.willValidate;
  }

  /** Shows a month first in the calendar, until the popup closes. Pass `YYYY-MM`, or any day of the month. */
  override goToMonth(day: AnyDayInput | undefined): void {
    this.#field.beforeMove();
    super.goToMonth(day);
  }
}
