import { html, type TemplateResult } from 'lit';
import { customDayText } from '../../locale/formatters.js';
import { FULL_DATE, type Locale } from '../../locale/locale.js';
import { isInRange } from '../../selection/modifiers.js';
import { toIso, within, type Day, type Span } from '../../time/day.js';
import { gregorian } from '../../time/gregorian.js';
import { unitOf } from '../../time/periods.js';
import type { PickerOptions } from '../picker-properties.js';
import { cellClassOf, lookOf, withStates } from './cell-look.js';
import type { Scene } from './scene.js';
import { Tag } from './tag.js';

/** The first and last days of a chosen week are drawn as its ends. */
function isInsideWeek(day: Day, names: string[], { periods }: PickerOptions): boolean {
  if (isInRange(names)) return false;
  const { from, to } = periods.of(day);
  return day > from && day < to;
}

/** The Chinese and Hebrew calendars name days in letters. Someone who speaks to the page says the number they see. */
function fullDateOf(day: Day, locale: Locale): string {
  const date = locale.formatDay(day, FULL_DATE);
  if (locale.calendar === gregorian) return date;
  const number = locale.formatNumber(day - locale.calendar.monthOf(day).from + 1);
  return date.match(/\p{Nd}+/gu)?.includes(number) ? date : `${number}, ${date}`;
}

function nameOf(day: Day, names: string[], options: PickerOptions): string {
  const date =
    customDayText(options.formatters.formatFullDate, day) ?? fullDateOf(day, options.locale);
  return withStates(date, names, options);
}

function numberOf(day: Day, month: Span, options: PickerOptions): string {
  const { locale, formatters } = options;
  const { from } =
    within(day, month) && !options.broadcastCalendar ? month : locale.calendar.monthOf(day);
  return customDayText(formatters.formatDay, day) ?? locale.formatNumber(day - from + 1);
}

/** The content under a day's number, from `renderDay` and from its slot. */
function extraOf(day: Day, names: string[], scene: Scene): TemplateResult | undefined {
  const id = `day-${toIso(day)}`;
  const content = scene.dayContent.contentOf(day, names);
  const slot = scene.slots.has(id) ? html`<slot name=${id}></slot>` : undefined;
  if ((content ?? slot) !== undefined) {
    return html`<div part="day-content" class="extra" id=${id}>${content}${slot}</div>`;
  }
}

/** A place in a month's grid, which can show any day or none. */
export class DayCell {
  isTabStop = false;
  readonly #cell = new Tag('td');
  readonly element = this.#cell.element;
  #button: Tag | undefined;
  /** What can change while the day and the options stay the same. */
  #signature = '';

  get isEmpty(): boolean {
    return !this.#button;
  }

  /** `isStale` says that the day or the options may be new. */
  paint(day: Day, month: Span, scene: Scene, isStale: boolean): void {
    const { options } = scene;
    const isOutside = !within(day, month);
    const own = isOutside && !options.showOutsideDays ? ['hidden'] : scene.namesOf(day);
    const names = isOutside ? [...own, 'outside'] : own;
    const parts = names.join(' ');
    const band = cellClassOf(day, names, scene);
    // A day that is drawn twice has its tab stop and its content in its own month.
    const isCopy = isOutside && within(day, scene.span);
    const isTabStop = day === scene.tabStop && !isCopy;
    const signature = band ? `${parts},${band}` : parts;
    if (!isStale && signature === this.#signature && isTabStop === this.isTabStop) return;
    this.#signature = signature;
    this.isTabStop = isTabStop;

    const isShown = !names.includes('hidden');
    const extra = scene.hasExtras && isShown && !isCopy && extraOf(day, names, scene);
    this.#cell.set({
      part: `cell ${parts}`,
      class: isShown && band,
      'aria-selected': isShown && names.includes('selected') && 'true',
    });
    if (isShown) {
      const iso = toIso(day);
      const button = this.#button ?? new Tag('button');
      button.set(
        {
          class: lookOf(names, unitOf(options) === 'week' && isInsideWeek(day, names, options)),
          part: `day ${parts}`,
          'data-date': iso,
          tabindex: isTabStop ? '0' : '-1',
          disabled: scene.isDisabled && '',
          'aria-label': nameOf(day, names, options),
          'aria-disabled': names.includes('disabled') && 'true',
          'aria-current': names.includes('today') && 'date',
          'aria-describedby': !!extra && `day-${iso}`,
        },
        numberOf(day, month, options),
      );
      if (!this.#button) this.element.prepend(button.element);
      this.#button = button;
    } else {
      this.#button?.element.remove();
      this.#button = undefined;
    }
    scene.dayContent.show(this.element, extra || undefined);
  }
}
