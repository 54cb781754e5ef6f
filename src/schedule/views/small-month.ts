import { dayNumber, firstDayOfWeek, isShown } from '../../board/days.js';
import { makeSlotButton, paintSlotButton } from '../../board/slot-button.js';
import { sentence } from '../../board/wording.js';
import { make, setStyle, setText, update } from '../../element/dom.js';
import { dayText } from '../../locale/formatters.js';
import { MONTH, MONTH_AND_YEAR, WEEKDAY } from '../../locale/locale.js';
import { within, type Day, type Span } from '../../time/day.js';
import { slotOfDay, type ViewProps } from './base-view.js';
import type { Busyness } from './busyness.js';
import { weeksOf, type DayRow } from './day-rows.js';
import { INITIAL } from './weekday-label.js';
import { weekLabel } from './week-label.js';

/** One month of a year: a grid of days, each of which shows how busy it is. */
export class SmallMonth {
  readonly element = make('div', { class: 'month', part: 'month' });
  readonly span: Span;
  readonly rows: DayRow[];
  readonly buttons = new Map<Day, HTMLElement>();
  /** The grid's name says the same. */
  readonly #title = make(
    'div',
    { class: 'month-title', part: 'month-title', 'aria-hidden': 'true' },
    this.element,
  );
  readonly #grid = make('div', { class: 'grid', role: 'grid' }, this.element);
  readonly #headers: HTMLElement[];
  readonly #weekNumbers: HTMLElement[] = [];

  constructor(span: Span, { options }: ViewProps) {
    this.span = span;
    this.rows = weeksOf(
      firstDayOfWeek(span.from, options),
      span.to,
      (day) => within(day, span) && isShown(day, options),
    );
    const weekdays = this.rows[0] ?? [];
    const count = weekdays.length + (options.showWeekNumber ? 1 : 0);
    setStyle(this.#grid, `grid-template-columns:repeat(${count || 1},minmax(0,1fr))`);
    this.element.hidden = !this.rows.length;

    const head = make('div', { class: 'row', role: 'row' }, this.#grid);
    if (options.showWeekNumber) make('div', { 'aria-hidden': 'true' }, head);
    this.#headers = weekdays.map(() =>
      make('div', { class: 'header', part: 'header', role: 'columnheader' }, head),
    );
    for (const columns of this.rows) {
      const row = make('div', { class: 'row', role: 'row' }, this.#grid);
      if (options.showWeekNumber)
        this.#weekNumbers.push(
          make('div', { class: 'axis', part: 'axis', 'aria-hidden': 'true' }, row),
        );
      for (const column of columns) {
        const cell = make('div', { role: 'gridcell' }, row);
        if (column) this.buttons.set(column.day, makeSlotButton(slotOfDay(column.day), cell));
      }
    }
  }

  paint(props: ViewProps, busyness: Busyness): void {
    const { model, options, definition } = props;
    const { locale, formatters } = options;
    const name = dayText(formatters.formatCaption, this.span.from, locale, MONTH_AND_YEAR);
    setText(this.#title, definition.years ? locale.formatDay(this.span.from, MONTH) : name);
    update(this.#grid, { 'aria-label': name });
    for (const [index, header] of this.#headers.entries()) {
      const day = this.rows.find((row) => row[index])?.[index]?.day as Day;
      setText(header, dayText(formatters.formatWeekdayName, day, locale, INITIAL));
      update(header, { 'aria-label': locale.formatDay(day, WEEKDAY) });
    }

    for (const [index, row] of this.rows.entries()) {
      const days = row.flatMap((column) => column?.day ?? []);
      const axis = this.#weekNumbers[index];
      const week = axis && weekLabel(days[0] as Day, model, options);
      if (week) setText(axis, week.number);
      for (const day of days) this.#paintDay(day, day === days[0] && week?.name, props, busyness);
    }
  }

  #paintDay(
    day: Day,
    week: string | false | undefined,
    { model, options }: ViewProps,
    busyness: Busyness,
  ): void {
    const { wording } = model;
    const button = this.buttons.get(day) as HTMLElement;
    const { count, level, holidays } = busyness.of(day);
    // A small day has no room to show a conflict. Its list does.
    const modifiers = model.modifiersOfDay(day).filter((name) => name !== 'conflict');
    const name = sentence(
      wording.date(day),
      week,
      wording.states(modifiers),
      holidays,
      count > 0 && wording.count(count),
    );
    paintSlotButton(button, name, level ? [...modifiers, 'busy', `busy-${level}`] : modifiers);
    update(button, {
      'data-busy': level > 0 && `${level}`,
      'data-holiday': !!holidays && '',
      'aria-haspopup': (count > 0 || !options.selectable) && 'dialog',
    });
    setText(button, dayNumber(day, options));
  }
}
