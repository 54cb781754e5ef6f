import { html, type TemplateResult } from 'lit';
import type { Options } from '../../control/options.js';
import { toIso, within, type Day, type Span } from '../../days/day.js';
import { customDayText, dayText } from '../../locale/formatters.js';
import { FULL_DATE } from '../../locale/locale.js';
import { phrase } from '../../locale/sentences.js';
import { isInRange, modifierName } from '../../rules/modifiers.js';
import { setAttributes, setButton } from './dom.js';
import type { Scene } from './scene.js';

/** What may change in a cell while the options stay the same. Its text is the cell's signature. */
export type Cell = [day: Day, names: string[], band: string, isTabStop: boolean];

const STATES = [
  ['today', 'today'],
  ['selected', 'selected'],
  ['range-start', 'rangeStart'],
  ['range-end', 'rangeEnd'],
] as const;

const isBanded = (names: string[]): boolean => names.includes('preview') || isInRange(names);

/** The classes that draw a range, or its preview, as one band with round ends. */
function bandOf(day: Day, names: string[], { namesOf }: Scene): string {
  if (!isBanded(names)) return '';
  const ends = (name: string, neighbour: Day): boolean =>
    (names.includes(name) && !names.includes('preview')) || !isBanded(namesOf(neighbour));
  return `band${ends('range-start', day - 1) ? ' head' : ''}${ends('range-end', day + 1) ? ' tail' : ''}`;
}

/** A day that is drawn twice has its tab stop and its content in its own month. */
const isCopy = (day: Day, month: Span, { span }: Scene): boolean =>
  !within(day, month) && within(day, span);

export function cellOf(day: Day, month: Span, scene: Scene): Cell {
  const isOutside = !within(day, month);
  const own = isOutside && !scene.options.showOutsideDays ? ['hidden'] : scene.namesOf(day);
  const names = isOutside ? [...own, 'outside'] : own;
  return [
    day,
    names,
    bandOf(day, names, scene),
    day === scene.tabStop && !isCopy(day, month, scene),
  ];
}

/** The states are put in words, because screen readers often pass over their ARIA attributes. */
function nameOf(day: Day, names: string[], options: Options): string {
  const words = [dayText(options.formatters.formatFullDate, day, options.locale, FULL_DATE)];
  for (const [name, key] of STATES) if (names.includes(name)) words.push(phrase(options, key));
  for (const [name, label = ''] of Object.entries(options.modifierLabels)) {
    if (names.includes(modifierName(name))) words.push(label);
  }
  return words.filter(Boolean).join(', ');
}

function numberOf(day: Day, month: Span, { locale, formatters }: Options): string {
  const { from } = within(day, month) ? month : locale.calendar.monthOf(day);
  return customDayText(formatters.formatDay, day) ?? locale.formatNumber(day - from + 1);
}

const idOf = (day: Day): string => `day-${toIso(day)}`;

/** The content under a day's number, from `renderDay` and from its slot. */
export function extraOf([day, names]: Cell, month: Span, scene: Scene): TemplateResult | undefined {
  if (names.includes('hidden') || isCopy(day, month, scene)) return;
  const content = scene.dayContent.contentOf(day, names);
  const slot =
    scene.slots.size && scene.slots.has(idOf(day))
      ? html`<slot name=${idOf(day)}></slot>`
      : undefined;
  if ((content ?? slot) !== undefined) {
    return html`<div part="day-content" class="extra" id=${idOf(day)}>${content}${slot}</div>`;
  }
}

export function paintCell(
  element: Element,
  [day, names, band, isTabStop]: Cell,
  hasExtra: boolean,
  month: Span,
  scene: Scene,
): void {
  const parts = names.join(' ');
  const isShown = !names.includes('hidden');
  const when = (name: string, value = 'true'): string | false =>
    isShown && names.includes(name) && value;
  setAttributes(element, {
    part: `cell ${parts}`,
    class: isShown && !!band && band,
    'aria-selected': when('selected'),
  });
  if (!isShown) return element.firstElementChild?.remove();

  setButton(element, numberOf(day, month, scene.options), {
    class: 'day',
    part: `day ${parts}`,
    'data-date': toIso(day),
    tabindex: isTabStop ? '0' : '-1',
    disabled: scene.isDisabled && '',
    'aria-label': nameOf(day, names, scene.options),
    'aria-disabled': when('disabled'),
    'aria-current': when('today', 'date'),
    'aria-describedby': hasExtra && idOf(day),
  });
}
