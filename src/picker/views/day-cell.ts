import { html, type TemplateResult } from 'lit';
import { customDayText } from '../../locale/formatters.js';
import { FULL_DATE, type Locale } from '../../locale/locale.js';
import { phrase } from '../../locale/sentences.js';
import { isInRange, modifierName } from '../../selection/modifiers.js';
import { toIso, within, type Day, type Span } from '../../time/day.js';
import { gregorian } from '../../time/gregorian.js';
import type { PickerOptions } from '../picker-properties.js';
import type { Scene } from './scene.js';
import { Tag } from './tag.js';

const STATES = [
  ['today', 'today'],
  ['selected', 'selected'],
  ['range-start', 'rangeStart'],
  ['range-end', 'rangeEnd'],
] as const;

const isBanded = (names: string[]): boolean => names.includes('preview') || isInRange(names);

/** The classes that draw a range, or its preview, as one band with round ends. */
function bandOf(day: Day, names: string[], { namesOf }: Scene): string {
  const ends = (name: string, neighbour: Day): boolean =>
    (names.includes(name) && !names.includes('preview')) || !isBanded(namesOf(neighbour));
  return `band${ends('range-start', day - 1) ? ' head' : ''}${ends('range-end', day + 1) ? ' tail' : ''}`;
}

function lookOf(names: string[]): string {
  let classes = 'day';
  if (names.includes('outside')) classes += ' outside';
  if (names.includes('unreachable')) classes += ' unreachable';
  if (names.includes('selected') && !names.includes('range-middle')) classes += ' solid';
  return classes;
}

/** The Chinese and Hebrew calendars name days in letters. Someone who speaks to the page says the number they see. */
function fullDateOf(day: Day, locale: Locale): string {
  const date = locale.formatDay(day, FULL_DATE);
  if (locale.calendar === gregorian) return date;
  const number = locale.formatNumber(day - locale.calendar.monthOf(day).from + 1);
  return date.match(/\p{Nd}+/gu)?.includes(number) ? date : `${number}, ${date}`;
}

/** The states are put in words, because screen readers often pass over their ARIA attributes. */
function nameOf(day: Day, names: string[], options: PickerOptions): string {
  const date =
    customDayText(options.formatters.formatFullDate, day) ?? fullDateOf(day, options.locale);
  if (!names.length) return date;
  const words = [date];
  for (const [name, key] of STATES) if (names.includes(name)) words.push(phrase(options, key));
  for (const [name, label = ''] of Object.entries(options.modifierLabels)) {
    if (names.includes(modifierName(name))) words.push(label);
  }
  return words.filter(Boolean).join(', ');
}

function numberOf(day: Day, month: Span, { locale, formatters }: PickerOptions): string {
  const { from } = within(day, month) ? month : locale.calendar.monthOf(day);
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

  /** `isStale` says that the day or the options may be new. Returns whether there was work to do. */
  paint(day: Day, month: Span, scene: Scene, isStale: boolean): boolean {
    const { options } = scene;
    const isOutside = !within(day, month);
    const own = isOutside && !options.showOutsideDays ? ['hidden'] : scene.namesOf(day);
    const names = isOutside ? [...own, 'outside'] : own;
    const parts = names.join(' ');
    const band = isBanded(names) && bandOf(day, names, scene);
    // A day that is drawn twice has its tab stop and its content in its own month.
    const isCopy = isOutside && within(day, scene.span);
    const isTabStop = day === scene.tabStop && !isCopy;
    const signature = band ? `${parts},${band}` : parts;
    if (!isStale && signature === this.#signature && isTabStop === this.isTabStop) return false;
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
          class: lookOf(names),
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
    return true;
  }
}
