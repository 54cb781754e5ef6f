import type { Content } from '../element/content.js';
import { isSameList } from '../inputs/same-list.js';
import { arrange, make, setStyle, setText, update, words } from '../element/dom.js';
import type { ViewModel } from '../board/view-model.js';
import { bindSlot, classesOf, makeSlotButton, paintSlotButton } from '../board/slot-button.js';
import type { Slot } from '../board/view.js';
import { colorStyle } from '../board/tile.js';
import { sentence, titlesOf } from '../board/wording.js';
import { differByWeekday, hoursOf } from '../events/hours.js';
import { rangeOf, type Interval } from '../events/placement.js';
import type { TimeColumn } from './time-columns.js';
import { percentAt, positionsOf, type Frame } from './frame.js';
import { within, type Row } from './rows.js';

/** The rows of the header. */
export const HEADER_ROWS = ['upper', 'lower'] as const;

type HeaderLevel = (typeof HEADER_ROWS)[number];

/** The columns that are drawn, and their widths as CSS. */
export interface Tracks {
  columns: TimeColumn[];
  style: string;
}

/** `kept` is the column that has focus. If it is out of view, it is added with no width. */
export function tracksOf(near: TimeColumn[], kept: TimeColumn | undefined, frame: Frame): Tracks {
  const edges = near.map((column) => percentAt(positionsOf(column, frame).start, frame));
  edges.push(percentAt(positionsOf(near.at(-1) as TimeColumn, frame).end, frame));
  const columns = [...near];
  if (kept && !near.includes(kept)) {
    const isBefore = kept.start < (near[0] as TimeColumn).start;
    columns[isBefore ? 'unshift' : 'push'](kept);
    edges[isBefore ? 'unshift' : 'push'](edges.at(isBefore ? 0 : -1) as number);
  }
  const widths = edges.map((edge, index) => `${edge - (edges[index - 1] ?? 0)}%`);
  return { columns, style: `grid-template-columns:${widths.join(' ')}` };
}

const keyOf = ({ start, end }: Interval): string => `${start} ${end}`;

/** A row of the grid: a pinned cell at either side, and between them a button for each column. */
abstract class GridRow {
  readonly element = make('div', { class: 'row', role: 'row' });
  readonly sidebar = make('div', { class: 'sidebar', role: 'gridcell' }, this.element);
  readonly #cells = make('div', { class: 'cells', role: 'none' }, this.element);
  readonly end = make('div', { class: 'sidebar end', role: 'gridcell' }, this.element);
  #buttons = new Map<string, HTMLElement>();
  #painted = new Set<TimeColumn>();
  #inputs: unknown[] = [];

  buttonOf(column: TimeColumn): HTMLElement | undefined {
    return this.#buttons.get(keyOf(column));
  }

  /** A button is painted when it is new, and when `inputs` differ. */
  protected drawCells(
    { columns, style }: Tracks,
    inputs: unknown[],
    create: (column: TimeColumn) => HTMLElement,
    paint: (button: HTMLElement, column: TimeColumn) => void,
  ): void {
    setStyle(this.#cells, style);
    if (!isSameList(inputs, this.#inputs)) this.#painted.clear();
    this.#inputs = inputs;
    if (isSameList(columns, [...this.#painted])) return;
    const buttons = new Map<string, HTMLElement>();
    const cells = columns.map((column) => {
      const button = this.buttonOf(column) ?? create(column);
      if (!this.#painted.has(column)) paint(button, column);
      buttons.set(keyOf(column), button);
      return button.parentElement as HTMLElement;
    });
    this.#buttons = buttons;
    this.#painted = new Set(columns);
    arrange(this.#cells, cells);
  }
}

export class HeaderRow extends GridRow {
  readonly #content: Content;
  /** For each button, its usual label and the holder of what `renderHeader` returns. */
  readonly #labels = new WeakMap<Element, { usual: HTMLElement; custom: HTMLElement }>();

  constructor(content: Content) {
    super();
    this.#content = content;
  }

  /** Each of its columns spans those of `lower` that begin in it. */
  paint(heads: HeaderLevel, tracks: Tracks, frame: Frame, lower: TimeColumn[]): void {
    update(this.element, {
      class: `row ${heads}`,
      'aria-rowindex': `${HEADER_ROWS.indexOf(heads) + 1}`,
    });
    this.end.hidden = !frame.options.renderGroupEnd;
    const create = (): HTMLElement => {
      const cell = make('div', { class: 'cell', role: 'columnheader' });
      const button = make('button', { type: 'button', tabindex: '-1' }, cell);
      const custom = make('span', { class: `custom ${heads}-content` });
      this.#labels.set(button, { usual: make('span', {}, button), custom });
      return button;
    };
    this.drawCells(tracks, [], create, (button, column) => {
      const { slot, label, name, modifiers } = column;
      const isCustom = this.#fill(button, column, heads, frame);
      bindSlot(button, { ...slot, heads });
      update(button, {
        class: words('header', slot.allDay && 'dated', classesOf(modifiers)),
        part: words('header', heads, ...modifiers),
        // An `aria-label` would be spoken again with every slot in the column.
        title: (isCustom || name !== label) && name,
      });
    });
    if (heads === 'lower') return;
    for (const column of tracks.columns) {
      const span = lower.filter(({ start }) => start >= column.start && start < column.end).length;
      update(this.buttonOf(column)?.parentElement as Element, { 'aria-colspan': `${span || 1}` });
    }
  }

  /** Returns whether the app has content of its own for the cell. */
  #fill(button: Element, column: TimeColumn, level: HeaderLevel, frame: Frame): boolean {
    const labels = this.#labels.get(button);
    if (!labels) return false;
    const { renderHeader, zone } = frame.options;
    const unit = frame[level].unit.name;
    const isCustom =
      !!renderHeader &&
      this.#content.fill(labels.custom, 'renderHeader', [unit, frame.model.inputs.version], () =>
        renderHeader({ ...rangeOf(column, zone), unit, level }),
      );
    setText(labels.usual, column.label);
    arrange(button, [isCustom ? labels.custom : labels.usual]);
    return isCustom;
  }
}

/** What a group's row is drawn from. */
export interface RowProps {
  row: Row;
  index: number;
  isFolded: boolean;
  /** Whether any group is nested, so that rows have levels. */
  isInTree: boolean;
  /** The model of its own events. */
  model: ViewModel;
  top: number;
  height: number;
}

export const titleOfRow = ({ group }: Row, { options, wording }: ViewModel): string =>
  group?.title ?? wording.phrase(options.groups.size ? 'noGroup' : 'events');

export class GroupRow extends GridRow {
  readonly #title = make('span', { class: 'label', dir: 'auto' });
  readonly #custom = make('div', { class: 'custom' });
  readonly #endContent = make('div', { class: 'custom' }, this.end);
  #fold: HTMLElement | undefined;
  #inputs: unknown[] = [];

  /** What takes focus in its header. */
  get header(): HTMLElement {
    return this.#fold ?? this.sidebar;
  }

  /** Its pinned cells stand for `view`, the time in view. `common` has the background events of all groups. */
  paint(
    props: RowProps,
    tracks: Tracks,
    frame: Frame,
    view: Slot,
    common: Row,
    content: Content,
  ): void {
    const { row, model } = props;
    const { wording } = frame.model;
    const title = titleOfRow(row, frame.model);
    setStyle(this.element, `top:${props.top}px;height:${props.height}px`);
    const inputs = [row, model, props.index, props.isFolded];
    if (!isSameList(inputs, this.#inputs)) this.#paintSides(props, title, frame, content);
    this.#inputs = inputs;
    for (const cell of [this.header, this.sidebar, this.end])
      bindSlot(cell, { ...view, group: row.id, heads: cell === this.end ? 'end' : 'group' });

    const create = ({ slot }: TimeColumn): HTMLElement =>
      makeSlotButton({ ...slot, group: row.id }, make('div', { class: 'cell', role: 'gridcell' }));
    this.drawCells(tracks, [model], create, (button, column) => {
      const all = [...within(common, column), ...within(row, column)];
      const instances = all.filter(({ background }) => !background);
      const closures = all.filter(({ background }) => background);
      // The column is closed by the element's hours, and the group may have its own.
      const modifiers = column.modifiers.filter((name) => name !== 'closed');
      if (model.isClosed(column.slot, row.id)) modifiers.push('closed');
      if (instances.some((instance) => model.isInConflict(instance))) modifiers.push('conflict');
      const name = sentence(
        column.name,
        row.group && title,
        modifiers.length > 0 && wording.states(modifiers),
        closures.length > 0 && titlesOf(closures),
        column.marks,
        instances.length > 0 && wording.count(instances.length),
      );
      paintSlotButton(button, name, modifiers);
    });
  }

  #paintSides(props: RowProps, title: string, { options, model }: Frame, content: Content): void {
    const { row, index, isFolded } = props;
    const raw = row.group?.raw;
    const isParent = row.children.length > 0;
    const fill = (holder: HTMLElement, name: 'renderGroup' | 'renderGroupEnd'): boolean =>
      content.fill(holder, name, [raw, model.inputs.version], () => {
        return raw && options[name]?.({ group: raw });
      });

    update(this.element, {
      class: words(
        'row',
        isParent && 'parent',
        isFolded && 'folded',
        differByWeekday(hoursOf(row.id, options)) && 'has-weekday-hours',
      ),
      'aria-rowindex': `${index + HEADER_ROWS.length + 1}`,
      'aria-level': props.isInTree && `${row.depth + 1}`,
    });
    update(this.sidebar, {
      role: 'rowheader',
      part: words('group', isParent && 'parent', isParent && isFolded && 'folded'),
      tabindex: !isParent && (this.sidebar.getAttribute('tabindex') ?? '-1'),
      'data-group': !!row.id && row.id,
    });
    setStyle(this.sidebar, `--_depth:${row.depth}${colorStyle(row.group?.color)}`);
    setText(this.#title, title);
    update(this.#title, { title });
    // The button lies behind the content, which may have controls of its own.
    this.#fold = isParent
      ? (this.#fold ??
        make('button', { type: 'button', class: 'fold', part: 'fold', tabindex: '-1' }))
      : undefined;
    // Only the button has the folded state. Orca would say it twice if the row had it too.
    if (this.#fold) update(this.#fold, { 'aria-label': title, 'aria-expanded': `${!isFolded}` });
    update(this.#title, { 'aria-hidden': isParent && 'true' });
    const label = fill(this.#custom, 'renderGroup') ? this.#custom : this.#title;
    arrange(this.sidebar, this.#fold ? [this.#fold, label] : [label]);

    this.end.hidden = !options.renderGroupEnd;
    update(this.end, { part: 'group-end', tabindex: this.end.getAttribute('tabindex') ?? '-1' });
    fill(this.#endContent, 'renderGroupEnd');
  }
}
