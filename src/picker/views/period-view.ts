import { render } from 'lit';
import { dayText } from '../../locale/formatters.js';
import { relativeText } from '../../locale/intl-words.js';
import { MONTH, MONTH_AND_YEAR, type Style } from '../../locale/locale.js';
import { modes } from '../../selection/modes/modes.js';
import { toIso, type Day, type Span } from '../../time/day.js';
import { cellOf, type PageView } from '../grid.js';
import { renderCaption, yearText } from './captions.js';
import { cellClassOf, lookOf, withStates } from './cell-look.js';
import type { Scene } from './scene.js';
import { Tag } from './tag.js';

const SHORT_MONTH: Style = { month: 'short' };

/** How many letters fit a column at the usual size. */
const ROOM = { month: 10, year: 6 };

interface Cell {
  start: Day;
  tag: Tag;
  button: Tag;
}

/** A caption, and a table of months or years. They are few, so each render looks at them all. */
export class PeriodView implements PageView {
  readonly unit: 'month' | 'year';
  readonly #page = new Tag('div', undefined, { part: 'month', class: 'month' });
  readonly #caption = new Tag('div', this.#page, { part: 'caption', class: 'caption' });
  readonly #table = new Tag('table', this.#page);
  readonly #columns: number;
  #cells: Cell[] = [];
  #starts = '';

  constructor(unit: 'month' | 'year', columns: number) {
    this.unit = unit;
    this.#columns = columns;
  }

  paint(page: Span, scene: Scene): Element {
    const { options, grid } = scene;
    const starts = grid.cellsIn(page);
    // A button must not turn into another period, which would go unspoken.
    if (starts.join() !== this.#starts) this.#build(starts);
    const caption = grid.captionOf(page);
    const texts = this.#textsOf(starts, scene);
    const isLong = texts.some((text) => text.length > ROOM[this.unit]);
    render(renderCaption(caption, page, scene), this.#caption.element);
    this.#table.set({
      part: 'grid',
      class: isLong ? 'periods wordy' : 'periods',
      role: 'grid',
      'aria-label': caption,
      'aria-multiselectable': modes[options.mode].isMultiselectable && 'true',
      'aria-readonly': options.readOnly && !scene.isZoomed && 'true',
    });
    this.#cells.forEach((cell, index) => this.#paintCell(cell, texts[index] ?? '', scene));
    return this.#page.element;
  }

  drop(): void {
    // Periods hold none of the app's content.
  }

  #build(starts: Day[]): void {
    const body = new Tag('tbody');
    let row: Tag | undefined;
    this.#starts = starts.join();
    this.#cells = starts.map((start, index) => {
      if (index % this.#columns === 0) row = new Tag('tr', body);
      return { start, tag: new Tag('td', row), button: new Tag('button') };
    });
    body.element.style.setProperty('--_rows', String(body.element.children.length));
    this.#table.element.replaceChildren(body.element);
  }

  #textsOf(starts: Day[], { options, grid }: Scene): string[] {
    const { formatters, locale, periods } = options;
    if (grid.unit === 'year') return starts.map((start) => yearText(cellOf(start, grid), options));
    const days = starts.map((start) => periods.namingDay(start));
    const fits = days.every((day) => locale.formatDay(day, MONTH).length <= ROOM.month);
    return days.map((day) =>
      dayText(formatters.formatMonthDropdown, day, locale, fits ? MONTH : SHORT_MONTH),
    );
  }

  #paintCell({ start, tag, button }: Cell, text: string, scene: Scene): void {
    const { options } = scene;
    const names = scene.namesOf(start);
    const parts = names.join(' ');
    const isShown = !names.includes('hidden');
    tag.set({
      part: `cell ${parts}`,
      class: isShown && cellClassOf(start, names, scene),
      'aria-selected': isShown && names.includes('selected') && 'true',
    });
    if (!isShown) {
      button.element.remove();
      return;
    }
    const { locale, periods } = options;
    const { unit } = this;
    const name =
      unit === 'year' ? text : locale.formatDay(periods.namingDay(start), MONTH_AND_YEAR);
    button.set(
      {
        class: `${lookOf(names)} period`,
        part: `period ${parts}`,
        'data-date': toIso(start),
        tabindex: start === scene.tabStop ? '0' : '-1',
        disabled: scene.isDisabled && '',
        'aria-label': withStates(
          name,
          names,
          options,
          names.includes('today') ? relativeText(locale, 0, unit) : '',
        ),
        'aria-disabled': names.includes('disabled') && 'true',
        'aria-current': names.includes('today') && 'date',
      },
      // The two names of a year in which an era begins take a line each.
      text.replace(' / ', ' /\n'),
    );
    if (!button.element.parentNode) tag.element.append(button.element);
  }
}
