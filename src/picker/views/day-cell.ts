import { make, setText, update } from '../../element/dom.js';
import { customDayText } from '../../locale/formatters.js';
import { FULL_DATE, type Locale } from '../../locale/locale.js';
import { isInRange } from '../../selection/modifiers.js';
import { toIso, within, type Day, type Span } from '../../time/day.js';
import { gregorian } from '../../time/gregorian.js';
import { unitOf } from '../../time/periods.js';
import type { PickerOptions } from '../picker-properties.js';
import { cellClassOf, isSolid, buttonClassOf, nameWithStates } from './cell-attributes.js';
import type { CalendarState } from './calendar-state.js';
import { DayContent } from './day-content.js';

/** The first and last days of a chosen week are drawn as its ends. */
function isInsideWeek(day: Day, names: string[], { periods }: PickerOptions): boolean {
  if (isInRange(names)) return false;
  const { from, to } = periods.of(day);
  return day > from && day < to;
}

/** The Chinese and Hebrew calendars name days in letters. Users of voice control say the number that they see. */
function fullDateOf(day: Day, locale: Locale): string {
  const date = locale.formatDay(day, FULL_DATE);
  if (locale.calendar === gregorian) return date;
  const number = locale.formatNumber(day - locale.calendar.monthOf(day).from + 1);
  return date.match(/\p{Nd}+/gu)?.includes(number) ? date : `${number}, ${date}`;
}

function nameOf(day: Day, names: string[], options: PickerOptions): string {
  const date =
    customDayText(options.formatters.formatFullDate, day) ?? fullDateOf(day, options.locale);
  return nameWithStates(date, names, options, options.dayRules.on(day).label);
}

function numberOf(day: Day, month: Span, options: PickerOptions): string {
  const { locale, formatters } = options;
  const { from } =
    within(day, month) && !options.broadcastCalendar ? month : locale.calendar.monthOf(day);
  return customDayText(formatters.formatDay, day) ?? locale.formatNumber(day - from + 1);
}

/** A place in a month's grid, which can show any day or none. */
export class DayCell {
  isTabStop = false;
  readonly element = make('td');
  #button: HTMLElement | undefined;
  #content: DayContent | undefined;
  /** What can change while the day and the options stay the same. */
  #signature = '';

  get isEmpty(): boolean {
    return !this.#button;
  }

  /** `row` is the days that are drawn beside it. `isStale` says that the day or the options may be new. */
  paint(day: Day, row: Span, month: Span, state: CalendarState, isStale: boolean): void {
    const { options } = state;
    const isOutside = !within(day, month);
    const own = isOutside && !options.showOutsideDays ? ['hidden'] : state.modifiersOf(day);
    const names = isOutside ? [...own, 'outside'] : own;
    const parts = names.join(' ');
    const isFilled =
      isSolid(names) && !(unitOf(options) === 'week' && isInsideWeek(day, names, options));
    const band = cellClassOf(day, names, state, isFilled, row);
    // A day that is drawn twice has its tab stop and its content in its own month.
    const isCopy = isOutside && within(day, state.span);
    const isTabStop = day === state.tabStop && !isCopy;
    const signature = band ? `${parts},${band}` : parts;
    if (!isStale && signature === this.#signature && isTabStop === this.isTabStop) return;
    this.#signature = signature;
    this.isTabStop = isTabStop;

    const isShown = !names.includes('hidden');
    update(this.element, {
      part: `cell ${parts}`,
      class: isShown && band,
      'aria-selected': isShown && names.includes('selected') && 'true',
    });
    let contentId: string | undefined;
    if (state.hasContent && isShown && !isCopy) {
      this.#content ??= new DayContent(this.element);
      contentId = this.#content.showDay(day, names, options.dayRules.on(day).content, state);
    } else this.#content?.hide();

    if (!isShown) {
      this.#button?.remove();
      this.#button = undefined;
      return;
    }
    const attributes = {
      class: buttonClassOf(names, isFilled),
      part: `day ${parts}`,
      'data-date': toIso(day),
      tabindex: isTabStop ? '0' : '-1',
      disabled: state.isDisabled && '',
      'aria-label': nameOf(day, names, options),
      'aria-disabled': names.includes('disabled') && 'true',
      'aria-current': names.includes('today') && 'date',
      'aria-describedby': contentId,
    };
    if (this.#button) update(this.#button, attributes);
    else this.element.prepend((this.#button = make('button', attributes)));
    setText(this.#button, numberOf(day, month, options));
  }
}
