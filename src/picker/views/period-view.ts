import { render } from 'lit';
import { make, setText, update, words } from '../../element/dom.js';
import { dayText } from '../../locale/formatters.js';
import { relativeText } from '../../locale/intl-words.js';
import { MONTH, MONTH_AND_YEAR, type Style } from '../../locale/locale.js';
import type { Availability } from '../../selection/availability/availability.js';
import { modes } from '../../selection/modes/modes.js';
import { toIso, type Day, type Span } from '../../time/day.js';
import { PERIOD_COLUMNS, cellOf } from '../grid.js';
import { renderCaption, yearText } from './captions.js';
import { cellClassOf, isSolid, buttonClassOf, nameWithStates } from './cell-attributes.js';
import type { CalendarState } from './calendar-state.js';
import { DayContent } from './day-content.js';

const SHORT_MONTH: Style = { month: 'short' };

/** How many letters fit a column at the usual size. */
const ROOM = { month: 10, year: 6 };

interface Cell {
  start: Day;
  /** From the first start in its row to the last. */
  row: Span;
  element: HTMLElement;
  button: HTMLElement;
  content: DayContent;
}

/** A month or a year has the content and the label that its first and last days share. */
function textsOfPeriod(
  { from, to }: Span,
  availability: Availability,
): Partial<Record<'content' | 'label', string>> {
  const [first, last] = [availability.on(from), availability.on(to)];
  const shared = (['content', 'label'] as const).filter((name) => first[name] === last[name]);
  return Object.fromEntries(shared.map((name) => [name, first[name]]));
}

/** A caption, and a table of months or years. They are few, so each render looks at them all. */
export class PeriodView {
  readonly unit: 'month' | 'year';
  readonly element = make('div', { part: 'month', class: 'month' });
  readonly #caption = make('div', { part: 'caption', class: 'caption' }, this.element);
  readonly #table = make('table', {}, this.element);
  #cells: Cell[] = [];
  #starts = '';

  constructor(unit: 'month' | 'year') {
    this.unit = unit;
  }

  paint(page: Span, state: CalendarState): void {
    const { options, grid } = state;
    const starts = grid.cellsIn(page);
    // A button must not turn into another period, which would go unspoken.
    if (starts.join() !== this.#starts) this.#build(starts);
    const caption = grid.captionOf(page);
    const texts = this.#textsOf(starts, state);
    const isLong = texts.some((text) => text.length > ROOM[this.unit]);
    render(renderCaption(caption, page, state), this.#caption);
    update(this.#table, {
      part: 'grid',
      class: isLong ? 'periods wordy' : 'periods',
      role: 'grid',
      'aria-label': caption,
      'aria-multiselectable': modes[options.mode].isMultiselectable && 'true',
      'aria-readonly': options.readOnly && !state.isPanelShown && 'true',
    });
    this.#cells.forEach((cell, index) => this.#paintCell(cell, texts[index] ?? '', state));
  }

  #build(starts: Day[]): void {
    const body = make('tbody');
    const columns = PERIOD_COLUMNS[this.unit];
    let row: HTMLElement | undefined;
    this.#starts = starts.join();
    this.#cells = starts.map((start, index) => {
      if (index % columns === 0) row = make('tr', {}, body);
      const element = make('td', {}, row);
      const inRow = starts.slice(index - (index % columns)).slice(0, columns);
      const span = { from: Math.min(...inRow), to: Math.max(...inRow) };
      return {
        start,
        row: span,
        element,
        button: make('button'),
        content: new DayContent(element),
      };
    });
    body.style.setProperty('--_rows', String(body.children.length));
    this.#table.replaceChildren(body);
  }

  #textsOf(starts: Day[], { options, grid }: CalendarState): string[] {
    const { formatters, locale, periods } = options;
    if (grid.unit === 'year') return starts.map((start) => yearText(cellOf(start, grid), options));
    const days = starts.map((start) => periods.namingDay(start));
    const fits = days.every((day) => locale.formatDay(day, MONTH).length <= ROOM.month);
    return days.map((day) =>
      dayText(formatters.formatMonthDropdown, day, locale, fits ? MONTH : SHORT_MONTH),
    );
  }

  #paintCell(
    { start, row, element, button, content }: Cell,
    text: string,
    state: CalendarState,
  ): void {
    const { options } = state;
    const names = state.modifiersOf(start);
    const parts = names.join(' ');
    const isShown = !names.includes('hidden');
    update(element, {
      part: `cell ${parts}`,
      class: isShown && cellClassOf(start, names, state, isSolid(names), row),
      'aria-selected': isShown && names.includes('selected') && 'true',
    });
    if (!isShown) {
      button.remove();
      content.hide();
      return;
    }
    const { locale, periods } = options;
    const { unit } = this;
    const name =
      unit === 'year' ? text : locale.formatDay(periods.namingDay(start), MONTH_AND_YEAR);
    const rules = state.isPanelShown
      ? {}
      : textsOfPeriod(cellOf(start, state.grid), options.dayRules);
    update(button, {
      class: words(buttonClassOf(names, isSolid(names)), 'period'),
      part: `period ${parts}`,
      'data-date': toIso(start),
      tabindex: start === state.tabStop ? '0' : '-1',
      disabled: state.isDisabled && '',
      'aria-label': nameWithStates(
        name,
        names,
        options,
        rules.label,
        names.includes('today') ? relativeText(locale, 0, unit) : '',
      ),
      'aria-disabled': names.includes('disabled') && 'true',
      'aria-current': names.includes('today') && 'date',
      'aria-describedby': content.showText(start, names, rules.content),
    });
    // The two names of a year in which an era begins take a line each.
    setText(button, text.replace(' / ', ' /\n'));
    if (!button.parentNode) element.prepend(button);
  }
}
