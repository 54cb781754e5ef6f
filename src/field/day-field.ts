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
 * A text input for a date or a range, with a button that opens the calendar.
 *
 * @tag day-field
 *
 * @attr mode - `single` for one input, or `range` for two. Any other gets a warning.
 * @attr {string} inputmode - The kind of on-screen keyboard for the inputs, such as `numeric`.
 * @attr {string} enterkeyhint - The label of an on-screen keyboard's Enter key, such as `next`.
 * @attr {string} aria-invalid - With `true`, the inputs look and sound invalid, for an error that the page shows itself.
 *
 * @fires {Event} input - A keystroke changed the value, or follows `select` after a choice in the calendar. Composed.
 * @fires {CustomEvent<SelectDetail>} beforeselect - Typing ended with a new value, or a choice is about to change it. Cancel it to keep the old one.
 * @fires {CustomEvent<SelectDetail>} select - Follows `beforeselect`. While typing, it comes after the last `input`.
 * @fires {Event} change - The last event of a change, unless a range is open. Composed.
 * @fires {CustomEvent<MonthChangeDetail>} monthchange - The calendar opened, or moved to other months.
 * @fires {ToggleEvent} toggle - The calendar opened or closed. It does not bubble.
 *
 * @slot clear-icon - The icon of the button that empties the field.
 * @slot trigger-icon - The icon of the button that opens the calendar.
 *
 * @csspart field - The box around the inputs and the button.
 * @csspart input - Any text input.
 * @csspart start - A range's first input.
 * @csspart end - A range's second input.
 * @csspart clear - The button that empties the field, with `clearable`.
 * @csspart trigger - The button that opens the calendar.
 * @csspart popup - The dialog around the calendar.
 * @csspart ends - In the popup of a range, the line that shows which end is being chosen.
 * @csspart choosing - The end in that line that is being chosen, and its input.
 * @csspart hint - The format hint.
 * @csspart checking - Takes the hint's place while the value waits for `availability`.
 * @csspart error - The error.
 *
 * @cssprop --day-picker-error - The colour of the error, and of the box while it shows.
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

  /** Opens the calendar, unless the field is disabled or read-only. */
  showPicker(): void {
    this.open = this.willValidate;
  }

  /** Makes a month the first one shown, until the calendar closes. Takes `YYYY-MM` or a day input. */
  override goToMonth(day: AnyDayInput | undefined): void {
    this.#field.beforeMove();
    super.goToMonth(day);
  }
}
