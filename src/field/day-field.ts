import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Optional } from '../control/day-properties.js';
import type { Fault } from '../control/form-association.js';
import type { DayInput } from '../time/day-input.js';
import type { DayFormatter } from '../locale/formatters.js';
import { DayPicker } from '../picker/day-picker.js';
import { pickerStyles } from '../picker/styles.js';
import { FieldController } from './field-controller.js';
import { fieldReaders, type DayParser } from './field-properties.js';
import { fieldStyles } from './styles.js';

/**
 * A text input for a date or a range, with a button that opens the calendar.
 *
 * @tag day-field
 *
 * @fires {ToggleEvent} toggle - The calendar opened or closed. It does not bubble.
 *
 * @slot trigger-icon - The icon of the button that opens the calendar.
 *
 * @csspart field - The box around the inputs and the button.
 * @csspart input - Any text input.
 * @csspart start - A range's first input.
 * @csspart end - A range's second input.
 * @csspart trigger - The button that opens the calendar.
 * @csspart popup - The dialog around the calendar.
 * @csspart hint - The format hint.
 * @csspart error - The error.
 *
 * @cssprop --day-picker-error - The colour of the error, and of the box while it shows.
 */
export class DayField extends DayPicker {
  static override styles: CSSResultGroup = [pickerStyles, fieldStyles];
  /** @internal */
  static override readers = fieldReaders as unknown as typeof DayPicker.readers;

  /**
   * Shown in an empty input.
   * @attr placeholder
   */
  declare placeholder: string;
  /**
   * Passed on to the input, such as `bday`.
   * @attr autocomplete
   */
  declare autocomplete: string;
  /**
   * Whether the calendar is open.
   * @attr open
   */
  declare open: boolean;
  /** How a date is written in the input: `Intl.DateTimeFormat` options, or a function. */
  declare format: Optional<Intl.DateTimeFormatOptions | DayFormatter>;
  /** Reads typed text, in place of `parseDate`. Returns a day input, or nothing. */
  declare parse: Optional<DayParser>;

  readonly #field: FieldController = new FieldController(this, this.controller);

  /** Opens the calendar, unless the field is disabled or read-only. */
  showPicker(): void {
    this.open = this.willValidate;
  }

  /** Makes a month the first one shown, until the calendar closes. Takes `YYYY-MM` or a day input. */
  override goToMonth(day: DayInput | undefined): void {
    this.#field.beforeMove();
    super.goToMonth(day);
  }

  /** @internal */
  protected override render(): TemplateResult {
    return html`${this.#field.render()}${this.controller.announcer.render()}`;
  }

  /** @internal */
  protected override findFault(): Fault | undefined {
    return this.#field.text.fault ?? super.findFault();
  }

  /** @internal */
  protected override focusTarget(): HTMLElement | undefined {
    return this.#field.focusTarget;
  }

  /** @internal */
  protected override replaced(byApp: boolean): void {
    super.replaced(byApp);
    this.#field.text.clear();
    // A screen reader's cursor could still find an old error there.
    if (byApp) this.controller.announcer.announce('');
  }
}
