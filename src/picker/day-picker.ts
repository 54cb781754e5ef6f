import type { CSSResultGroup } from 'lit';
import { DECLARATIONS } from '../element/services.js';
import type { ControlView } from '../form/control-view.js';
import type { DayPickerEventMap, Modifiers } from '../form/events.js';
import { FORM_SERVICES, FormControl, VIEW, type FormServices } from '../form/form-control.js';
import type { Declarations, Optional, PropertiesOf } from '../inputs/declarations.js';
import { fromJson } from '../inputs/readers.js';
import { ANSWERS } from '../selection/availability/properties.js';
import type { Matcher } from '../selection/matchers.js';
import { readItem } from '../selection/selection.js';
import type { AnyDayInput } from '../time/day-input.js';
import { toIso, type Day } from '../time/day.js';
import { namingDayOf } from '../time/periods.js';
import { CalendarView } from './calendar-view.js';
import { dayOfEvent } from './day-elements.js';
import { dayDetail } from './day-states.js';
import { pickerProperties, readMonth, type PickerOptions } from './picker-properties.js';
import { pickerStyles } from './styles/picker-styles.js';

const isoOrNothing = (day: Day | undefined): string | undefined =>
  day === undefined ? day : toIso(day);

export const CALENDAR = Symbol();

type EventMap = Omit<HTMLElementEventMap, keyof DayPickerEventMap> & DayPickerEventMap;

// Types the listeners. `select` has another meaning on other elements.
export interface DayPicker extends Omit<PropertiesOf<typeof pickerProperties>, keyof FormControl> {
  addEventListener<Type extends keyof EventMap>(
    type: Type,
    listener: (this: this, event: EventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
  removeEventListener<Type extends keyof EventMap>(
    type: Type,
    listener: (this: this, event: EventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<HTMLElement['removeEventListener']>): void;
}

/**
 * A calendar in which to choose a day, a week, a month or a year, several of them, or a range.
 *
 * @tag day-picker
 *
 * @attr {boolean} defer-hydration - Until it is removed, the element draws nothing and leaves its children as the server wrote them.
 *
 * @fires {CustomEvent<DayClickDetail>} dayclick - A click, tap, Enter or Space on an enabled day, month or year. A drag or a preset fires none.
 * @fires {CustomEvent<SelectDetail>} beforeselect - The user, or `selectDay()`, is about to change the value. Cancelable.
 * @fires {CustomEvent<SelectDetail>} select - The user, or `selectDay()`, changed the value. Setting a property does not fire it.
 * @fires {Event} input - Follows `select`. Composed.
 * @fires {Event} change - Follows `input`, unless a range is open. Composed.
 * @fires {CustomEvent<DayRefuseDetail>} refuse - A choice broke a rule. The detail has the validator's code, and the sentence that the user was given.
 * @fires {CustomEvent<AvailabilityErrorDetail>} loaderror - The source of `availability` failed.
 * @fires {Event} validitychange - `validity` or `validationMessage` changed, for any reason.
 * @fires {CustomEvent<MonthChangeDetail>} monthchange - The first render, or the user, `goToMonth()` or a new value moved the view. Other properties, such as `month`, `min` and `numberOfMonths`, do not fire it.
 * @fires {CustomEvent<DayEnterDetail>} dayfocus - Focus entered a day, or left the grid.
 * @fires {CustomEvent<DayEnterDetail>} dayhover - The pointer entered a day, or left the grid.
 * @fires {CustomEvent<WeekClickDetail>} weekclick - A week number was activated.
 *
 * @slot header - Above the months.
 * @slot footer - Below the months.
 * @slot previous-icon - The icon of the previous button. Mirrored right-to-left.
 * @slot next-icon - The icon of the next button. Mirrored right-to-left.
 * @slot day-YYYY-MM-DD - Content under that day's number.
 *
 * @csspart root - The whole calendar.
 * @csspart header - Holds the `header` slot's content.
 * @csspart footer - Holds the `footer` slot's content.
 * @csspart nav - Holds the previous and next buttons.
 * @csspart button - Either of those buttons.
 * @csspart previous - The previous button.
 * @csspart next - The next button.
 * @csspart months - Holds the months, as a CSS grid.
 * @csspart month - A caption and its grid.
 * @csspart caption - A month's name, or its dropdowns.
 * @csspart caption-button - The caption as a button that zooms out, with `caption-layout="panels"`.
 * @csspart dropdown - Either dropdown.
 * @csspart month-dropdown - The month's dropdown.
 * @csspart year-dropdown - The year's dropdown.
 * @csspart grid - A month's table.
 * @csspart weekdays - The row of column headers.
 * @csspart weekday - A column header.
 * @csspart week - A row of days.
 * @csspart week-number - A week number's button.
 * @csspart week-number-header - The header above the week numbers.
 * @csspart cell - A day's table cell. It also has the day's modifiers as parts.
 * @csspart day - A day's button. It also has the day's modifiers as parts.
 * @csspart period - The button of a month or a year. It also has its modifiers as parts.
 * @csspart presets - Holds the presets.
 * @csspart preset - A preset's button. It may also be `selected` or `disabled`.
 * @csspart day-content - Holds a day's slotted content and what `renderDay` returned, or else its `content` from the availability.
 * @csspart notice - Says why a choice was refused.
 * @csspart load-error - Says that the source of `availability` failed.
 * @csspart retry - The button that asks that source again.
 * @csspart today - Modifier: today.
 * @csspart selected - Modifier: a selected day, or any day of a range.
 * @csspart range-start - Modifier: a range's first day.
 * @csspart range-middle - Modifier: a day between a range's ends.
 * @csspart range-end - Modifier: a range's last day.
 * @csspart preview - Modifier: in the range, or the week, that the day under the pointer or focus would choose.
 * @csspart unreachable - Modifier: cannot end the open range, and would start a new one.
 * @csspart no-start - Modifier: no valid range can start on it.
 * @csspart no-end - Modifier: the availability forbids a range to end on it.
 * @csspart loading - Modifier: the source of `availability` has not answered for it yet.
 * @csspart disabled - Modifier: cannot be chosen.
 * @csspart outside - Modifier: belongs to a neighbouring month.
 * @csspart hidden - Modifier: an empty cell.
 * @csspart weekend - Modifier: on the locale's weekend.
 *
 * @cssprop --day-picker-accent - The colour of selected days. The other colours derive from it.
 * @cssprop --day-picker-on-accent - Text on the accent. By default black or white, whichever reads better.
 * @cssprop --day-picker-range - The band behind a range.
 * @cssprop --day-picker-muted - Weekdays, week numbers, outside days and the field's hint.
 * @cssprop --day-picker-focus - The colour of the focus ring.
 * @cssprop --day-picker-error - The colour of the line that says that availability could not be loaded.
 * @cssprop --day-picker-day-size - A day's height, and its width where there is room. By default 2.5em, and at least 44px for touch.
 * @cssprop --day-picker-radius - The corners of days and of a range's ends.
 * @cssprop --day-picker-gap - The space between months.
 *
 * @cssstate empty - Nothing is selected.
 * @cssstate loading - The source of `availability` has yet to answer for days in view, or for the value.
 * @cssstate open-range - A range has a start and no end.
 * @cssstate user-invalid - The value is invalid, and the user has changed it or tried to submit it.
 */
export class DayPicker extends FormControl {
  static override styles: CSSResultGroup = pickerStyles;
  /** @internal */
  static override [DECLARATIONS]: Declarations = pickerProperties;

  readonly #services = this[FORM_SERVICES] as FormServices<PickerOptions>;
  readonly #settings = this.#services.settings;
  readonly #calendar = new CalendarView(this.#services);
  readonly #viewport = this.#calendar.viewport;

  /** @internal */
  protected readonly [CALENDAR] = this.#calendar;

  constructor() {
    super();
    // With a role, the browser names and describes the host by its labels and ARIA attributes.
    this.#services.association.setRole('group');
  }

  /** @internal */
  protected get [VIEW](): ControlView {
    return this.#calendar;
  }

  /**
   * The app's own modifiers: a Matcher for each name, which becomes a part. JSON as an attribute.
   * @attr modifiers
   */
  get modifiers(): Record<string, Matcher | undefined> | undefined {
    return this.#settings.input('modifiers') as undefined;
  }
  set modifiers(input: Optional<Record<string, Matcher | undefined> | string>) {
    this.#settings.write('modifiers', fromJson(input));
  }

  /**
   * The first month shown. Takes `YYYY-MM` or a day input, and reads back as the month's first day.
   * @attr month
   */
  get month(): string {
    return toIso(namingDayOf(this.#viewport.span.from, this.#settings.options));
  }
  set month(input: Optional<AnyDayInput>) {
    this.#viewport.followMonth();
    this.#settings.write('month', input);
    this.#services.redraw();
  }

  /** The first day of the month that the next button leads to, or `undefined` at a limit. */
  get nextMonth(): string | undefined {
    return isoOrNothing(this.#viewport.neighbour(1));
  }

  /** The first day of the month that the previous button leads to, or `undefined` at a limit. */
  get previousMonth(): string | undefined {
    return isoOrNothing(this.#viewport.neighbour(-1));
  }

  /** The first and last days shown, outside days included. */
  get visibleRange(): { from: string; to: string } {
    const { from, to } = this.#viewport.drawn;
    return { from: toIso(from), to: toIso(to) };
  }

  /**
   * A page's shortcuts, such as `/` for search, look at this to leave typing alone.
   * @internal
   */
  override get isContentEditable(): boolean {
    return this.shadowRoot?.activeElement?.localName === 'input';
  }

  /** @internal */
  get [ANSWERS](): unknown {
    return this.#settings.input('answers');
  }

  /** Asks the source of `availability` again. The old answers stay until the new ones arrive. A list is read again. */
  reload(): void {
    this.#calendar.availability.reload();
  }

  /** Makes a month the first one shown, as the buttons do. Takes `YYYY-MM` or a day input. */
  goToMonth(day: AnyDayInput | undefined): void {
    const { options, warnFor } = this.#settings;
    this.#calendar.goTo(readMonth(day, warnFor('goToMonth()'), options));
  }

  /** Acts as a click on the day would, events included. */
  selectDay(day: AnyDayInput): void {
    const chosen = this.#read(day, 'selectDay()');
    if (chosen === undefined) return;
    this.#calendar.choose(chosen);
  }

  /** Whether a day is selected, or lies in the selected range. */
  isSelected(day: AnyDayInput): boolean {
    return !!this.getModifiers(day).selected;
  }

  /** The modifiers that are true of a day, whether it is shown or not. */
  getModifiers(day: AnyDayInput): Modifiers {
    const asked = this.#read(day, 'day');
    return asked === undefined ? {} : dayDetail(asked, this.#calendar.modifiersOf(asked)).modifiers;
  }

  /** The day under any native event, as `YYYY-MM-DD`. Call it while the event is being dispatched. */
  dayFromEvent(event: Event): string | undefined {
    // The cells of a panel are not days.
    const hasDays = this.hasUpdated && !this.#calendar.panels.isPanelShown;
    return isoOrNothing(hasDays ? dayOfEvent(event, this.renderRoot) : undefined);
  }

  #read(input: AnyDayInput, name: string): Day | undefined {
    const { options, warnFor } = this.#settings;
    return readItem(input, options, warnFor(name));
  }
}
