import type { Content } from '../../element/content.js';
import { arrange, make, setStyle, setText, update } from '../../element/dom.js';
import { drawMarks, originMarks } from '../../board/marks.js';
import type { ViewModel } from '../../board/view-model.js';
import type { Draft, FocusTarget } from '../../board/view.js';
import type { Segment } from '../../board/tile.js';
import { segmentKey, type PlacedSegment } from '../../board/tiles.js';
import { sentence } from '../../board/wording.js';
import type { EventInstance } from '../../events/event-instance.js';
import { byTime, type Interval, type Placement } from '../../events/placement.js';
import type { Day } from '../../time/day.js';
import { gridArea, groupTitle, isIn, keyOfColumn, type DayColumn } from './day-columns.js';
import { DayList } from './day-list.js';
import { fitLanes, type Run } from './fit-lanes.js';
import { SegmentTiles } from './segment-tiles.js';

/** A row's cells. A hidden day leaves a gap. */
export type DayRow = (DayColumn | undefined)[];

/** The columns that a placement covers in one row. */
interface BarSpan extends Interval {
  row: number;
  index: number;
}

interface Bar extends BarSpan, Run {
  instance: EventInstance;
}

interface More {
  column: DayColumn;
  count: number;
  style: string;
}

/** A bar's height with the gap under it, in ems, and that gap in pixels, as in the styles. */
export const PITCH = 1.5;
const GAP = 2;
/** Fitting changes what is shown, and so what there is to measure. */
const MOST_ROUNDS = 4;

const isLong = ({ allDay, from, to }: Placement): boolean => allDay || to > from;

const moreKey = (column: DayColumn): string => `\0more ${keyOfColumn(column)}`;

const areaOf = ({ row, start, end }: BarSpan): string => gridArea(start, end - start, row);

/** Events as bars in rows of days, with "+3 more" for what does not fit. */
export class Bars {
  readonly layer = make('div', { class: 'bars' });
  readonly origins = make('div', { class: 'bars' });
  readonly list: DayList;
  #model!: ViewModel;
  #rows: DayRow[] = [];
  #placed: PlacedSegment[] = [];
  #tops = new Map<string, number>();
  #mores = new Map<string, More>();
  #buttons = new Map<string, HTMLElement>();
  #firstTop = 0;
  #isEditing = false;
  readonly #tiles: SegmentTiles;
  readonly #redraw: () => void;

  constructor(view: HTMLElement, content: Content, redraw: () => void) {
    this.#tiles = new SegmentTiles(content);
    this.#redraw = redraw;
    this.list = new DayList(view, content, (isLeft) => {
      const opener = this.#buttons.get(this.dismiss() ?? '');
      if (!isLeft) opener?.focus();
    });
  }

  /** In pixels. */
  get pitch(): number {
    return PITCH * (parseFloat(getComputedStyle(this.layer).fontSize) || 16);
  }

  /** Fits the events into `room` pixels of each row, from `top`. Returns the height that each needs. */
  layOut(
    model: ViewModel,
    rows: DayRow[],
    instances: readonly EventInstance[],
    { top, room }: { top: number; room: number },
    draft: Draft | undefined,
  ): number[] {
    this.#model = model;
    this.#rows = rows;
    this.#firstTop = top;
    const { pitch } = this;
    const bars = rows.map((): Bar[] => []);
    for (const instance of [
      ...instances.filter(isLong),
      ...instances.filter((each) => !isLong(each)),
    ]) {
      for (const { row, index, start, end } of this.#spansOf(instance))
        bars[row]?.push({ row, index, start, end, instance, height: pitch });
    }

    for (let round = 1; ; round++) {
      const { heights, shown } = this.#fit(bars, room, pitch);
      if (round === MOST_ROUNDS) return heights;
      this.draw(draft);
      if (!this.#measure(shown)) return heights;
    }
  }

  draw(draft: Draft | undefined): void {
    const model = this.#model;
    const instance = draft?.instance;
    const top = (instance && this.#tops.get(instance.key)) ?? this.#firstTop;
    const segments = instance
      ? this.#spansOf(draft.placement).map((each) => this.#segmentOf(draft.placement, each, top))
      : [];
    const tiles = this.#tiles.drawAll(this.#placed, model, draft, segments);
    const old = this.#buttons;
    this.#isEditing = !!instance;
    this.#buttons = new Map(
      [...this.#mores].map(([key, more]) => [key, this.#drawButton(more, old.get(key))]),
    );
    arrange(this.layer, [...tiles, ...this.#buttons.values()]);
    drawMarks(this.origins, originMarks(this.#placed, model, draft));
    if (this.list.column) this.#open(this.list.column);
  }

  /** The cells that a placement covers in each row, as CSS. */
  areasOf(placement: Placement): string[] {
    return this.#spansOf(placement).map(areaOf);
  }

  /** `timeOf` sets each button among the events. */
  focusTargets(timeOf: (column: DayColumn) => number): FocusTarget[] {
    const buttons = [...this.#mores].map(([key, { column }]) => ({
      key,
      element: this.#buttons.get(key) as HTMLElement,
      time: timeOf(column),
    }));
    return [...this.#tiles.focusTargets(), ...buttons];
  }

  uncover(instance: EventInstance): void {
    const more = [...this.#mores.values()].find(({ column }) =>
      isIn(instance, column, this.#model),
    );
    if (more && !this.#tops.has(instance.key)) this.#open(more.column);
    else this.dismiss();
  }

  dismiss(): string | undefined {
    const { column } = this.list;
    if (!column) return;
    this.list.hide();
    this.#redraw();
    return moreKey(column);
  }

  #spansOf(placement: Placement): BarSpan[] {
    const spans: BarSpan[] = [];
    const covers = (column?: DayColumn): boolean =>
      !!column && isIn(placement, column, this.#model);
    for (const [row, columns] of this.#rows.entries()) {
      const start = columns.findIndex(covers);
      if (start < 0) continue;
      spans.push({
        row,
        index: spans.length,
        start,
        end: columns.findLastIndex(covers) + 1,
      });
    }
    return spans;
  }

  /** The app's content and styles decide how tall an event is. Returns whether any was misjudged. */
  #measure(bars: Bar[]): boolean {
    let isMisjudged = false;
    for (const bar of bars) {
      const height = this.#tiles.elementOf(segmentKey(bar.instance, bar.index))?.offsetHeight;
      if (!height || Math.abs(height + GAP - bar.height) <= 1) continue;
      bar.height = height + GAP;
      isMisjudged = true;
    }
    return isMisjudged;
  }

  #fit(bars: Bar[][], room: number, pitch: number): { heights: number[]; shown: Bar[] } {
    const shown: Bar[] = [];
    const placed: PlacedSegment[] = [];
    this.#mores = new Map();
    this.#tops = new Map();
    const heights = this.#rows.map((columns, row) => {
      const fit = fitLanes(bars[row] ?? [], columns.length, room, pitch);
      for (const { item, top: laneTop } of fit.shown) {
        const top = this.#firstTop + laneTop;
        shown.push(item);
        placed.push({
          instance: item.instance,
          segment: this.#segmentOf(item.instance, item, top),
        });
        this.#tops.set(item.instance.key, top);
      }
      for (const [index, count] of fit.hidden.entries()) {
        const column = columns[index];
        const style = `${gridArea(index, 1, row)};top:${this.#firstTop + fit.moreTop}px`;
        if (count && column) this.#mores.set(moreKey(column), { column, count, style });
      }
      return fit.height;
    });
    this.#placed = placed.sort((a, b) => byTime(a.instance, b.instance));
    return { heights, shown };
  }

  #segmentOf(placement: Placement, span: BarSpan, top: number): Segment {
    const { row, index, start, end } = span;
    const columns = this.#rows[row] as DayRow;
    const segment = this.#unplacedSegment(placement, columns[start]?.day, columns[end - 1]?.day);
    return { ...segment, index, style: `${areaOf(span)};top:${top}px` };
  }

  /** A piece from one day to another, that has no place of its own. */
  #unplacedSegment(placement: Placement, from: Day | undefined, to = from): Segment {
    const hasStart = from === placement.from;
    return {
      index: 0,
      hasStart,
      hasEnd: to === placement.to,
      shape: isLong(placement) ? 'bar' : 'line',
      style: '',
      times: hasStart && !placement.allDay ? this.#model.wording.shownTimes(placement, false) : '',
    };
  }

  #drawButton({ column, count, style }: More, old: HTMLElement | undefined): HTMLElement {
    const { wording, options } = this.#model;
    const button = old ?? this.#makeButton(column);
    const text = wording.phrase('moreEvents', { count });
    update(button, {
      'aria-label': sentence(text, wording.date(column.day), groupTitle(column.group, this.#model)),
      // For a narrow column.
      'data-count': `+${options.locale.formatNumber(count)}`,
    });
    setText(button.firstElementChild as Element, text);
    setStyle(button, style);
    return button;
  }

  #makeButton(column: DayColumn): HTMLElement {
    const button = make('button', {
      type: 'button',
      class: 'more',
      part: 'more',
      tabindex: '-1',
      'aria-haspopup': 'dialog',
    });
    make('span', {}, button);
    button.addEventListener('click', () => {
      // While an event is picked up, the click drops it.
      if (this.#isEditing) return;
      this.#open(column);
      this.list.focusTargets()[0]?.element.focus({ preventScroll: true });
      this.#redraw();
    });
    return button;
  }

  #open(column: DayColumn): void {
    const button = this.#buttons.get(moreKey(column));
    if (!button) this.list.hide();
    else
      this.list.show(
        column,
        this.#model,
        (instance) => this.#unplacedSegment(instance, column.day),
        button,
      );
  }
}
