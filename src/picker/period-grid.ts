import { YEAR } from '../locale/locale.js';
import { runningYear } from '../locale/parsing/calendar-fields.js';
import type { Limits, Move } from '../selection/focus-movement.js';
import { FIRST_DAY, LAST_DAY, clamp, modulo, type Day, type Span } from '../time/day.js';
import type { Grid } from './grid.js';
import type { PickerOptions } from './picker-properties.js';
import { yearText } from './views/captions.js';
import { PeriodView } from './views/period-view.js';

const YEARS_PER_PAGE = 20;
const LONGEST_YEAR = 385;
/** Ends the search when a function hides every day. */
const MAX_STEPS = 100;

/** The cells in a row, and the years that a page, Page Down and Shift+Page Down cover. */
const LAYOUTS = {
  month: { columns: 3, years: 1, leap: 10 },
  year: { columns: 4, years: YEARS_PER_PAGE, leap: 100 },
};

/** A year's months, or a page of years. */
export function periodGrid(
  options: PickerOptions,
  unit: 'month' | 'year',
  pageCount: number,
): Grid {
  const { periods, locale } = options;
  const { columns, years, leap } = LAYOUTS[unit];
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
  function aimOf(day: Day, [stride, direction]: Move): Day {
    if (stride === 'day') return step(day, direction);
    if (stride === 'week') return step(day, direction * columns);
    if (stride !== 'weekEdge')
      return periods.calendar.addYears(day, direction * (stride === 'year' ? leap : years));
    const cells = cellsIn(pageOf(day));
    const first = cells.indexOf(day) - (cells.indexOf(day) % columns);
    return cells.slice(first, first + columns).at(direction > 0 ? -1 : 0) ?? day;
  }

  function move(day: Day, key: Move, { bounds, isHidden }: Limits): Day {
    const [stride, direction] = key;
    const bounded = (aim: Day): Day => cellOf(clamp(aim, bounds.from, bounds.to)).from;
    function search(way: number): Day | undefined {
      let candidate = bounded(aimOf(day, key));
      for (let steps = 0; steps < MAX_STEPS && candidate !== day; steps++) {
        if (!isHidden(candidate)) return candidate;
        candidate = bounded(step(candidate, way));
      }
    }
    const onward = stride === 'week' ? direction * columns : direction;
    return (stride === 'weekEdge' ? undefined : search(onward)) ?? search(-direction) ?? day;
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
    createView: () => new PeriodView(unit, columns),
  };
}
