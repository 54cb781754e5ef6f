import type { ViewModel } from '../../board/view-model.js';
import type { Segment } from '../../board/tile.js';
import type { PlacedSegment } from '../../board/tiles.js';
import type { EventInstance } from '../../events/event-instance.js';
import { sideBySide } from '../../events/layout.js';
import { byTime, type Placement } from '../../events/placement.js';
import { gridArea, isIn, type DayColumn } from './day-columns.js';
import type { DayPart, Hours } from './hours.js';

/** The piece of a timed event that lies in one column. */
interface Block<Item extends Placement> extends DayPart {
  of: Item;
  column: number;
  index: number;
}

/** How much of a column's width its events take, in percent. The rest is for clicks on its slots. */
const FILLED = 95;

/** The least share of the grid's width at which an event shows its time. Less would cut it to "9:1". */
const LEAST_FOR_TIME = 1 / 24;

/** Cuts timed events into the columns of a time grid. */
export class Blocks {
  /** In time order. */
  readonly placed: PlacedSegment[] = [];
  /** For each column, the most events that stand side by side. */
  readonly lanes: number[];
  readonly #columns: DayColumn[];
  readonly #hours: Hours;
  readonly #model: ViewModel;

  constructor(columns: DayColumn[], hours: Hours, model: ViewModel) {
    this.#columns = columns;
    this.#hours = hours;
    this.#model = model;
    const byColumn = columns.map((): Block<EventInstance>[] => []);
    for (const instance of model.instances.filter(({ allDay }) => !allDay)) {
      for (const block of this.#blocksOf(instance)) byColumn[block.column]?.push(block);
    }
    this.lanes = byColumn.map((blocks) => this.#place(blocks));
    this.placed.sort((a, b) => byTime(a.instance, b.instance));
  }

  /** The pieces of an edit or a selection, each as wide as its column. */
  wideSegments(placement: Placement): Segment[] {
    return this.#blocksOf(placement).map((block) => this.#segmentOf(block, '', 1));
  }

  #place(blocks: Block<EventInstance>[]): number {
    let most = 1;
    for (const { item, lane, span, lanes } of sideBySide(blocks)) {
      const width = FILLED / lanes;
      const across = `inset-inline:${lane * width}% ${100 - (lane + span) * width}%`;
      this.placed.push({ instance: item.of, segment: this.#segmentOf(item, across, span / lanes) });
      most = Math.max(most, lanes);
    }
    return most;
  }

  #blocksOf<Item extends Placement>(item: Item): Block<Item>[] {
    const blocks: Block<Item>[] = [];
    for (const [column, each] of this.#columns.entries()) {
      const cut = isIn(item, each, this.#model) && this.#hours.cut(item, each.day);
      if (!cut) continue;
      const { start, end } = this.#hours.enlarge(cut);
      const { hasStart, hasEnd } = cut;
      blocks.push({ start, end, hasStart, hasEnd, of: item, column, index: blocks.length });
    }
    return blocks;
  }

  /** `share` is how much of its column's width it has. */
  #segmentOf(block: Block<Placement>, across: string, share: number): Segment {
    const { index, hasStart, hasEnd, start, end } = block;
    const isShort = end - start < 1.5 * this.#hours.leastLength;
    const isWide = share === 1;
    const hasTime = isWide || share / this.#columns.length >= LEAST_FOR_TIME;
    return {
      index,
      hasStart,
      hasEnd,
      shape: isShort ? 'block short' : 'block',
      style: `${gridArea(block.column)};${this.#hours.styleOf(block)};${across}`,
      times: hasTime
        ? this.#model.wording.shownTimes(block.of, isWide && (!isShort || !across))
        : '',
    };
  }
}
