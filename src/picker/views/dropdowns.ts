import { html, type TemplateResult } from 'lit';
import { renderText } from '../../element/render-text.js';
import { dayText } from '../../locale/formatters.js';
import { MONTH, MONTH_AND_YEAR, YEAR } from '../../locale/locale.js';
import { phrase } from '../../locale/sentences.js';
import { monthsOfYear } from '../../time/calendar.js';
import { MS_PER_DAY, type Day, type Span } from '../../time/day.js';
import { namingDayOf } from '../../time/periods.js';
import { yearChoices } from '../dropdown-choices.js';
import type { CalendarState } from './calendar-state.js';

/** A dropdown's entry: the day that stands for it, its text, and whether it is out of bounds. */
type Choice = [day: Day, text: string, isDisabled?: boolean];

/** `data-value` is applied after each render, since the user's own choice outlasts `selected`. */
const renderDropdown = (
  unit: 'month' | 'year',
  choices: Choice[],
  current: Day,
  onChoice: (day: Day) => void,
  { options, isDisabled }: CalendarState,
): TemplateResult =>
  html`<select
    part="dropdown ${unit}-dropdown"
    aria-label=${phrase(options, unit)}
    data-value=${current}
    ?disabled=${isDisabled || options.disableNavigation}
    @change=${(event: Event) => {
      onChoice(+(event.target as HTMLSelectElement).value);
    }}
  >
    ${choices.map(([day, text, isOff]) => html`<option value=${day} ?disabled=${isOff} .textContent=${text}></option>`)}
  </select>`;

function renderMonthName(month: Span, state: CalendarState): TemplateResult {
  const { captionLayout, formatters, locale } = state.options;
  const first = namingDayOf(month.from, state.options);
  const nameOf = (day: Day): string => dayText(formatters.formatMonthDropdown, day, locale, MONTH);
  if (captionLayout === 'dropdown-years') return renderText(nameOf(first));

  const choices = monthsOfYear(locale.calendar, first).map((day): Choice => [
    day,
    nameOf(day),
    !state.canShow(month, day),
  ]);
  const onChoice = (day: Day): void => {
    state.replaceMonth(month, day);
  };
  return renderDropdown('month', choices, first, onChoice, state);
}

export function renderYearName(month: Span, state: CalendarState): TemplateResult {
  const { captionLayout, formatters, locale, reverseYears } = state.options;
  const first = namingDayOf(month.from, state.options);
  const nameOf = (day: Day): string => dayText(formatters.formatYearDropdown, day, locale, YEAR);
  if (captionLayout === 'dropdown-months') return renderText(nameOf(first));

  const current = locale.calendar.startOfYear(first);
  const [years, isCut] = yearChoices(first, state.options);
  if (isCut) state.warnOfYears();
  // An era can change within a year, so the year shown is named by the month shown.
  const choices = years.map((day, index): Choice => [
    day,
    nameOf(day === current ? first : day),
    // Only near a bound can a whole year be out of this dropdown's reach.
    (index < 4 || index >= years.length - 4) &&
      !monthsOfYear(locale.calendar, day).some((start) => state.canShow(month, start)),
  ]);
  const onChoice = (day: Day): void => {
    const distance = years.indexOf(day) - years.indexOf(current);
    state.replaceMonth(month, locale.calendar.addYears(first, distance));
  };
  return renderDropdown(
    'year',
    reverseYears ? choices.reverse() : choices,
    current,
    onChoice,
    state,
  );
}

export function renderDropdowns(month: Span, state: CalendarState): TemplateResult[] {
  const parts = state.options.locale
    .formatter(MONTH_AND_YEAR)
    .formatToParts(month.from * MS_PER_DAY);
  const isYearFirst = /year.*month/i.test(parts.map(({ type }) => type).join());
  const names = [renderMonthName(month, state), renderYearName(month, state)];
  return isYearFirst ? names.reverse() : names;
}
