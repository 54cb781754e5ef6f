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
 * A calendar in which the user chooses a day, a week, a month or a year, several of them, or a range. A day or a range can have times.
 *
 * @tag day-picker
 *
 * @attr {boolean} defer-hydration - While this attribute is present, the element draws nothing and leaves its children as the server wrote them. Remove it after hydration.
 *
 * @fires {CustomEvent<DayClickDetail>} dayclick - Fires when the user activates an enabled day, month or year by a click, a tap, Enter or Space. A drag or a preset does not fire it.
 * @fires {CustomEvent<SelectDetail>} beforeselect - Fires before the user, or `selectDay()`, changes the value. Cancel it to keep the old value.
 * @fires {CustomEvent<SelectDetail>} select - Fires after the user, or `selectDay()`, has changed the value. Setting a property does not fire it.
 * @fires {Event} input - Fires after `select`. It is composed.
 * @fires {Event} change - Fires after `input`, unless a range has no end or a day has no time yet. It is composed.
 * @fires {CustomEvent<DayRefuseDetail>} refuse - Fires when a choice breaks a rule. The detail has the code of the error, and the sentence that the user was shown.
 * @fires {CustomEvent<AvailabilityErrorDetail>} loaderror - Fires when the function or the URL that loads `availability` fails.
 * @fires {Event} validitychange - Fires when `validity` or `validationMessage` changes, for any reason.
 * @fires {CustomEvent<MonthChangeDetail>} monthchange - Fires after the first render, and when the user, `goToMonth()` or a new value moves the calendar to other months. Setting other properties, such as `month`, `min` and `numberOfMonths`, does not fire it.
 * @fires {CustomEvent<DayEnterDetail>} dayfocus - Fires when focus moves to a day, and when it leaves the grid.
 * @fires {CustomEvent<DayEnterDetail>} dayhover - Fires when the pointer moves onto a day, and when it leaves the grid.
 * @fires {CustomEvent<WeekClickDetail>} weekclick - Fires when the user activates a week number.
 *
 * @slot header - Content above the months.
 * @slot footer - Content below the months.
 * @slot previous-icon - The icon of the previous button. It is mirrored on a right-to-left page.
 * @slot next-icon - The icon of the next button. It is mirrored on a right-to-left page.
 * @slot day-YYYY-MM-DD - Content under the number of that day.
 *
 * @csspart root - The whole calendar.
 * @csspart header - The box around the `header` slot's content.
 * @csspart footer - The box around the `footer` slot's content.
 * @csspart nav - The box around the previous and next buttons.
 * @csspart button - Both the previous and the next button.
 * @csspart previous - The previous button.
 * @csspart next - The next button.
 * @csspart months - The box around the months. It is a CSS grid.
 * @csspart month - One month, with its caption and its grid.
 * @csspart caption - A month's name, or its dropdowns.
 * @csspart caption-button - The caption when it is a button that opens the months or the years, with `caption-layout="panels"`.
 * @csspart dropdown - Both the month's and the year's dropdown.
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
 * @csspart presets - The box around the presets.
 * @csspart preset - A preset's button. It may also have the part `selected` or `disabled`.
 * @csspart day-content - The content under a day's number. That is its slotted content and what `renderDay` returned, or else its `content` from the availability.
 * @csspart notice - The notice that says why a choice was refused.
 * @csspart load-error - The line that says that `availability` could not be loaded.
 * @csspart retry - The button in that line, which tries to load it again.
 * @csspart time-inputs - The row of time inputs under the months.
 * @csspart time-input - The text input for a time of day. While it has an error, it also has the part `invalid`.
 * @csspart time-label - The label of a time input, or the heading of a list of times.
 * @csspart time-error - The error message under the time inputs.
 * @csspart time-lists - The box around the list of times, or around a range's two lists.
 * @csspart times - A list of times, or the text that says why there are none.
 * @csspart time - A time in a list. It has `data-time="14:30"`, and the chosen time also has the part `selected`.
 * @csspart today - A modifier for today.
 * @csspart selected - A modifier for a selected day, and for every day of a selected range.
 * @csspart range-start - A modifier for the first day of a range.
 * @csspart range-middle - A modifier for the days between a range's start and its end.
 * @csspart range-end - A modifier for the last day of a range.
 * @csspart preview - A modifier for the days of the range, or the week, that a click on the day under the pointer or with focus would choose.
 * @csspart unreachable - A modifier for a day that cannot end the range that the user has started. A click on it starts a new range.
 * @csspart no-start - A modifier for a day on which no valid range can start.
 * @csspart no-end - A modifier for a day on which the availability does not let a range end.
 * @csspart loading - A modifier for a day whose `availability` has not been loaded yet.
 * @csspart disabled - A modifier for a day that cannot be chosen.
 * @csspart outside - A modifier for a day that belongs to the month before or after.
 * @csspart hidden - A modifier for an empty cell.
 * @csspart weekend - A modifier for a day on the locale's weekend.
 *
 * @cssprop --day-picker-accent - The colour of selected days. The other colours are derived from it.
 * @cssprop --day-picker-on-accent - The colour of text on the accent. By default, it is black or white, whichever is easier to read.
 * @cssprop --day-picker-range - The colour of the band behind a range.
 * @cssprop --day-picker-muted - The colour of weekday names, week numbers, outside days and the field's hint.
 * @cssprop --day-picker-focus - The colour of the focus ring.
 * @cssprop --day-picker-error - The colour of an error in a time, and of the line that says that availability could not be loaded.
 * @cssprop --day-picker-day-size - The height of a day, and its width where there is room. By default, it is 2.5em, and at least 44px on a touch screen.
 * @cssprop --day-picker-radius - The radius of the corners of days, and of the ends of a range.
 * @cssprop --day-picker-gap - The space between months.
 *
 * @cssstate empty - Nothing is selected.
 * @cssstate loading - The `availability` of the days in view, or of the value, is still being loaded.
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
   * Your own modifiers, as an object with a Matcher for each name. The matching days get that name as a part. In the attribute, write the object as JSON.
   * @attr modifiers
   */
  get modifiers(): Record<string, Matcher | undefined> | undefined {
    return this.#settings.input('modifiers') as undefined;
  }
  set modifiers(input: Optional<Record<string, Matcher | undefined> | string>) {
    this.#settings.write('modifiers', fromJson(input));
  }

  /**
   * The first month that is shown. Set it to `YYYY-MM`, or to any day of the month. It reads back as the month's first day.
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

  /** The first and the last day that are shown, including days of neighbouring months. */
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

  /** Loads `availability` again from its function or URL. The old answers stay until the new ones arrive. If `availability` is a list, the list is read again. */
  reload(): void {
    this.#calendar.availability.reload();
  }

  /** Shows a month first, as the previous and next buttons do. Pass `YYYY-MM`, or any day of the month. */
  goToMonth(day: AnyDayInput | undefined): void {
    const { options, warnFor } = this.#settings;
    this.#calendar.goTo(readMonth(day, warnFor('goToMonth()'), options));
  }

  /** Does what a click on the day would do, and fires the same events. */
  selectDay(day: AnyDayInput): void {
    const chosen = this.#read(day, 'selectDay()');
    if (chosen === undefined) return;
    this.#calendar.choose(chosen);
  }

  /** Returns whether a day is selected, or lies in the selected range. */
  isSelected(day: AnyDayInput): boolean {
    return !!this.getModifiers(day).selected;
  }

  /** Returns the modifiers that a day has. The day does not have to be in view. */
  getModifiers(day: AnyDayInput): Modifiers {
    const asked = this.#read(day, 'day');
    return asked === undefined ? {} : dayDetail(asked, this.#calendar.modifiersOf(asked)).modifiers;
  }

  /** Returns the day on which a native event happened, as `YYYY-MM-DD`. Call it in the event's listener, and not later. */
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
