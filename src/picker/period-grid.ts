import { YEAR } from '../locale/locale.js';
import { runningYear } from '../locale/parsing/calendar-fields.js';
import type { FocusLimits, FocusMove } from '../selection/focus-movement.js';
import { FIRST_DAY, LAST_DAY, clamp, modulo, type Day, type Span } from '../time/day.js';
import { PERIOD_COLUMNS, type Grid } from './grid.js';
import type { PickerOptions } from './picker-properties.js';
import { yearText } from './views/captions.js';

const YEARS_PER_PAGE = 20;
const LONGEST_YEAR = 385;
/** Ends the search when a function hides every day. */
const MAX_STEPS = 100;

/** How many years Page Down moves by, which is a page, and how many Shift+Page Down does. */
const PAGE_STEPS = {
  month: { years: 1, leap: 10 },
  year: { years: YEARS_PER_PAGE, leap: 100 },
};

/** A year's months, or a page of years. */
export function periodGrid(
  options: PickerOptions,
  unit: 'month' | 'year',
  pageCount: number,
): Grid {
  const { periods, locale } = options;
  const columns = PERIOD_COLUMNS[unit];
  const { years, leap } = PAGE_STEPS[unit];
  const inRange = (day: Day): Day => clamp(day, FIRST_DAY, LAST_DAY);
  const cellOf = (day: Day): Span => periods.of(inRange(day), unit);
  const yearOf = (day: Day, later: number): Span =>
    periods.of(inRange(later ? periods.calendar.addYears(day, later) : day), 'year');

  /** Pages of years begin on round numbers. */
  function pageOf(day: Day): Span {
    const { from } = yearOf(day, 0);
    const place = unit === 'year' ? modulo(runningYear(locale, periods.namingDay(from)), years) : 0;
    return { from: yearOf(day, -place).from, to: yearOf(day, years - 1 - place).to };
  }

  function cellsIn({ from, to }: Span): Day[] {
    const starts = [];
    for (let day = from; day <= to; day = cellOf(day).to + 1) starts.push(day);
    return starts;
  }

  function step(day: Day, count: number): Day {
    let cell = cellOf(day);
    for (let left = Math.abs(count); left > 0; left--)
      cell = cellOf(count > 0 ? cell.to + 1 : cell.from - 1);
    return cell.from;
  }

  /** The keys mean what they do among days: a cell, a row, a row's edge, a page and a leap. */
  function targetOf(day: Day, [focusStep, direction]: FocusMove): Day {
    if (focusStep === 'day') return step(day, direction);
    if (focusStep === 'week') return step(day, direction * columns);
    if (focusStep !== 'weekEdge')
      return periods.calendar.addYears(day, direction * (focusStep === 'year' ? leap : years));
    const cells = cellsIn(pageOf(day));
    const first = cells.indexOf(day) - (cells.indexOf(day) % columns);
    return cells.slice(first, first + columns).at(direction > 0 ? -1 : 0) ?? day;
  }

  function move(day: Day, key: FocusMove, { bounds, isHidden }: FocusLimits): Day {
    const [focusStep, direction] = key;
    const bounded = (target: Day): Day => cellOf(clamp(target, bounds.from, bounds.to)).from;
    function search(way: number): Day | undefined {
      let candidate = bounded(targetOf(day, key));
      for (let steps = 0; steps < MAX_STEPS && candidate !== day; steps++) {
        if (!isHidden(candidate)) return candidate;
        candidate = bounded(step(candidate, way));
      }
    }
    const onward = focusStep === 'week' ? direction * columns : direction;
    return (focusStep === 'weekEdge' ? undefined : search(onward)) ?? search(-direction) ?? day;
  }

  return {
    unit,
    pageCount,
    longestPage: years * LONGEST_YEAR,
    pageOf,
    startOfPage: (day, count = 0) => pageOf(yearOf(day, count * years).from).from,
    drawnOn: (page) => page,
    cellOf,
    cellsIn,
    move,
    captionOf: (page) =>
      unit === 'month'
        ? yearText(page, options)
        : [periods.namingDay(page.from), page.to]
            .map((day) => locale.formatDay(day, YEAR))
            .join(' – '),
  };
}
