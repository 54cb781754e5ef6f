import { drawMarks, originMarks } from '../../board/marks.js';
import type { Segment } from '../../board/tile.js';
import { segmentKey, type PlacedSegment } from '../../board/tiles.js';
import type { ViewModel } from '../../board/view-model.js';
import type { Draft, FocusTarget } from '../../board/view.js';
import type { Content } from '../../element/content.js';
import { arrange, make } from '../../element/dom.js';
import type { EventInstance } from '../../events/event-instance.js';
import { byTime, type Interval, type Placement } from '../../events/placement.js';
import { gridArea, isIn, type DayColumn } from './day-columns.js';
import type { DayRow } from './day-rows.js';
import { inEventOrder, isBar, rowSegment } from '../../board/event-rows.js';
import { fitLanes, type Run } from './fit-lanes.js';
import type { MoreLink, MoreLinks } from './more-links.js';
import { SegmentTiles } from '../../board/segment-tiles.js';

/** The columns that an event covers in one row. `index` counts its spans from the first row on. */
export interface BarSpan extends Interval {
  row: number;
  index: number;
}

interface Bar extends BarSpan, Run {
  instance: EventInstance;
}

/** Where the bars go in each row, in pixels. */
export interface BarSpace {
  top: number;
  room: number;
}

/** A bar's height with the gap under it, in ems, and that gap in pixels, as in the styles. */
export const PITCH = 1.5;
const GAP = 2;
/** Fitting changes which bars are shown, and so which there are to measure. */
const MAX_ROUNDS = 4;

const areaOf = ({ row, start, end }: BarSpan): string => gridArea(start, end - start, row);

/** A span bridges the gap of a hidden day, and ends at the column of another group. */
export function spansOf(placement: Placement, rows: DayRow[], model: ViewModel): BarSpan[] {
  const spans: BarSpan[] = [];
  for (let row = 0; row < rows.length; row++) {
    const columns = rows[row] as DayRow;
    let span: BarSpan | undefined;
    for (let start = 0; start < columns.length; start++) {
      const column = columns[start];
      if (!column) continue;
      if (!isIn(placement, column, model)) span = undefined;
      else if (span) span.end = start + 1;
      else spans.push((span = { row, index: spans.length, start, end: start + 1 }));
    }
  }
  return spans;
}

/** The segment for a span. The caller gives it its place. */
export function segmentOfSpan(
  placement: Placement,
  { row, index, start, end }: BarSpan,
  rows: DayRow[],
  model: ViewModel,
): Segment {
  const dayAt = (column: number): number => (rows[row]?.[column] as DayColumn).day;
  return { ...rowSegment(placement, { from: dayAt(start), to: dayAt(end - 1) }, model), index };
}

/** From the top of a day down. Unless the app orders them, the filled bars come first. */
export const inLaneOrder = (instances: EventInstance[], model: ViewModel): EventInstance[] =>
  inEventOrder([...instances.filter(isBar), ...instances.filter((each) => !isBar(each))], model);

/** Events as bars in rows of days, with "+3 more" for those that do not fit. */
export class Bars {
  readonly layer = make('div', { class: 'bars' });
  /** Holds the outline that an edited event leaves behind. */
  readonly origins = make('div', { class: 'bars' });
  #model!: ViewModel;
  #rows: DayRow[] = [];
  #placed: PlacedSegment[] = [];
  #tops = new Map<string, number>();
  #links: MoreLink[] = [];
  #firstTop = 0;
  readonly #tiles: SegmentTiles;
  readonly #moreLinks: MoreLinks;
  readonly #timeOfLink: (column: DayColumn) => number;

  /** `timeOfLink` sets each "+3 more" among the events that the arrow keys walk. */
  constructor(content: Content, moreLinks: MoreLinks, timeOfLink: (column: DayColumn) => number) {
    this.#tiles = new SegmentTiles(content);
    this.#moreLinks = moreLinks;
    this.#timeOfLink = timeOfLink;
  }

  /** In pixels. */
  get pitch(): number {
    return PITCH * (parseFloat(getComputedStyle(this.layer).fontSize) || 16);
  }

  /** Fits the events into each row. Returns the height that each row needs. */
  layOut(
    model: ViewModel,
    rows: DayRow[],
    instances: EventInstance[],
    { top, room }: BarSpace,
    draft: Draft | undefined,
  ): number[] {
    this.#model = model;
    this.#rows = rows;
    this.#firstTop = top;
    const { pitch } = this;
    const bars = rows.map((): Bar[] => []);
    for (const instance of inLaneOrder(instances, model)) {
      for (const { row, index, start, end } of spansOf(instance, rows, model))
        bars[row]?.push({ row, index, start, end, instance, height: pitch });
    }

    const listable = new Set(instances);
    for (let round = 1; ; round++) {
      const { heights, shown } = this.#fit(bars, room, pitch, listable);
      if (round === MAX_ROUNDS) return heights;
      this.draw(draft);
      if (!this.#measure(shown)) return heights;
    }
  }

  /** With `isElsewhere`, the edited event leaves only its outline here. */
  draw(draft: Draft | undefined, isElsewhere = false): void {
    const model = this.#model;
    const instance = draft?.instance;
    const top = (instance && this.#tops.get(instance.key)) ?? this.#firstTop;
    const segments =
      instance && !isElsewhere
        ? spansOf(draft.placement, this.#rows, model).map((span) =>
            this.#segmentOf(draft.placement, span, top),
          )
        : [];
    arrange(this.layer, [
      ...this.#tiles.drawAll(this.#placed, model, draft, segments),
      ...this.#moreLinks.draw(this.layer, this.#links, model),
    ]);
    drawMarks(this.origins, originMarks(this.#placed, model, draft));
  }

  /** The cells that a placement covers in each row, as CSS. */
  areasOf(placement: Placement): string[] {
    return spansOf(placement, this.#rows, this.#model).map(areaOf);
  }

  focusTargets(): FocusTarget[] {
    return this.#tiles.focusTargets();
  }

  shows({ key }: EventInstance): boolean {
    return this.#tops.has(key);
  }

  hidesIn(column: DayColumn): boolean {
    return this.#links.some((link) => link.column === column);
  }

  /** The app's content and styles decide how tall a bar is. Returns whether any guess was wrong. */
  #measure(bars: Bar[]): boolean {
    let wasWrong = false;
    for (const bar of bars) {
      const height = this.#tiles.elementOf(segmentKey(bar.instance, bar.index))?.offsetHeight;
      if (!height || Math.abs(height + GAP - bar.height) <= 1) continue;
      bar.height = height + GAP;
      wasWrong = true;
    }
    return wasWrong;
  }

  #fit(
    bars: Bar[][],
    room: number,
    pitch: number,
    listable: ReadonlySet<EventInstance>,
  ): { heights: number[]; shown: Bar[] } {
    const model = this.#model;
    const { order } = model;
    const shown: Bar[] = [];
    const placed: PlacedSegment[] = [];
    this.#links = [];
    this.#tops = new Map();
    const heights = this.#rows.map((columns, row) => {
      const space = { columns: columns.length, room, moreHeight: pitch };
      const fit = fitLanes(
        bars[row] ?? [],
        space,
        order && ((a, b) => order(a.instance, b.instance)),
      );
      for (const { item, top: laneTop } of fit.shown) {
        const { instance } = item;
        const top = this.#firstTop + laneTop;
        shown.push(item);
        placed.push({ instance, segment: this.#segmentOf(instance, item, top) });
        this.#tops.set(instance.key, top);
      }
      for (const [index, count] of fit.hidden.entries()) {
        const column = columns[index];
        if (!count || !column) continue;
        this.#links.push({
          column,
          count,
          style: `${gridArea(index, 1, row)};top:${this.#firstTop + fit.moreTop}px`,
          time: this.#timeOfLink(column),
          lists: (instance) => listable.has(instance) && isIn(instance, column, model),
        });
      }
      return fit.height;
    });
    this.#placed = placed.sort((a, b) => byTime(a.instance, b.instance));
    return { heights, shown };
  }

  #segmentOf(placement: Placement, span: BarSpan, top: number): Segment {
    const segment = segmentOfSpan(placement, span, this.#rows, this.#model);
    return { ...segment, style: `${areaOf(span)};top:${top}px` };
  }
}
