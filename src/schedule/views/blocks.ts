import { textWidth } from '../../board/text-width.js';
import type { Segment } from '../../board/tile.js';
import type { PlacedSegment } from '../../board/tiles.js';
import { timeLabel } from '../../board/time-label.js';
import type { ViewModel } from '../../board/view-model.js';
import { words } from '../../element/dom.js';
import {
  TARGET_HEIGHT,
  layOutColumn,
  type Overflow,
  type Rect,
} from '../../events/column-layout.js';
import type { EventInstance } from '../../events/event-instance.js';
import { laneCount, stack } from '../../events/layout.js';
import { byTime, type Interval, type Placement } from '../../events/placement.js';
import { MS_PER_DAY } from '../../time/day.js';
import { MINUTE } from '../../time/zone.js';
import { gridArea, isOfGroup, type DayColumn } from './day-columns.js';
import type { DayPart, Hours } from './hours.js';
import type { MoreLink } from './more-links.js';

/** The part of a timed event that lies in one column. `index` counts its parts. */
interface Block<Item extends Placement = EventInstance> extends DayPart {
  of: Item;
  column: number;
  index: number;
}

/** A block from its top to its bottom, in ems. */
interface SizedBlock extends Interval {
  block: Block;
}

/** The size of the hours, in ems. */
export interface GridSize {
  height: number;
  widths: number[];
}

// Lengths in ems, as in the styles.
/** The least height of an event: one line of small text. */
export const LEAST_HEIGHT = 0.8;
const LINE = 0.9375;
const PADDING = 0.1875;
/** The widths from which an event shows its start, and from which it also shows its end. */
const WIDTH_FOR = { start: 4, end: 7.5 };
/** From this height, the title stays in sight while the event is scrolled. */
const TALL = 6;
const FONT_SIZE = 0.75;

/** A shorter event is drawn as a moment, at a fixed height. */
const MOMENT = 5 * MINUTE;

const isMoment = ({ start, end }: Interval): boolean => end - start < MOMENT;

/** The strip beside the events is left for clicks on the slots. */
const filledWidth = (width: number): number =>
  width < 4 ? width : width - Math.min(width / 25, 1);

/** Cuts timed events into the columns of a time grid, and lays them out. */
export class Blocks {
  /** In time order. */
  placed: (PlacedSegment & { column: number })[] = [];
  links: MoreLink[] = [];
  /** The columns in which an event is hidden, or its title is likely to be cut short. */
  readonly crowded = new Set<DayColumn>();
  readonly #byColumn: Block[][];
  readonly #columns: DayColumn[];
  readonly #hours: Hours;
  readonly #model: ViewModel;
  #size!: GridSize;

  constructor(columns: DayColumn[], hours: Hours, model: ViewModel) {
    this.#columns = columns;
    this.#hours = hours;
    this.#model = model;
    this.#byColumn = columns.map(() => []);
    for (const instance of model.instances.filter(({ allDay }) => !allDay)) {
      for (const block of this.#blocksOf(instance)) this.#byColumn[block.column]?.push(block);
    }
  }

  /** For each column, the most events that it has at one time. */
  get concurrency(): number[] {
    const withLength = ({ start, end }: Block): Interval => ({
      start,
      end: Math.max(end, start + MOMENT),
    });
    return this.#byColumn.map((blocks) => laneCount(stack(blocks.map(withLength))));
  }

  /** The shortest time from the start of an event of under 15 minutes to the start of the next after it. */
  get shortestSuccession(): number {
    let shortest = Infinity;
    for (const blocks of this.#byColumn) {
      const starts = [...new Set(blocks.map(({ start }) => start))];
      for (const { start, end } of blocks) {
        if (isMoment({ start, end }) || end - start >= 15 * MINUTE) continue;
        shortest = Math.min(shortest, (starts.find((next) => next >= end) ?? Infinity) - start);
      }
    }
    return shortest;
  }

  /** The event with `preferredKey` is not hidden behind "+3". */
  layOut(size: GridSize, preferredKey: string | undefined): void {
    const { order } = this.#model;
    this.#size = size;
    for (const [index, blocks] of this.#byColumn.entries()) {
      const items = blocks.map((block) => ({
        ...this.#extentOf(block, isMoment(block) ? TARGET_HEIGHT : LEAST_HEIGHT),
        block,
      }));
      const { boxes, overflows } = layOutColumn<SizedBlock>(items, {
        width: filledWidth(size.widths[index] as number),
        height: size.height,
        order: order && ((a, b) => order(a.block.of, b.block.of)),
        preferred: items.find(({ block }) => block.of.key === preferredKey),
      });
      const column = this.#columns[index] as DayColumn;
      for (const box of boxes) {
        const { block } = box.item;
        const lines = linesIn(box.clearUntil - box.start);
        this.placed.push({
          instance: block.of,
          segment: this.#segmentOf(block, box, lines),
          column: index,
        });
        // Words seldom fill a line that wraps.
        const room = (box.right - box.left - 0.6) * (lines > 1 ? 0.7 * lines : 1);
        if (FONT_SIZE * textWidth(this.#model.wording.title(block.of)) > room)
          this.crowded.add(column);
      }
      for (const overflow of overflows) this.links.push(this.#linkOf(overflow, index, items));
      if (overflows.length) this.crowded.add(column);
    }
    // Later events lie over earlier ones, so the order of the elements is also their stacking.
    this.placed.sort((a, b) => byTime(a.instance, b.instance));
  }

  /** The segments of an edit or a selection, each as wide as its column. */
  wideSegments(placement: Placement): Segment[] {
    return this.#blocksOf(placement).map((block) => {
      const { start, end } = this.#extentOf(block, TARGET_HEIGHT);
      const rect = { start, end, left: 0, right: this.#size.widths[block.column] as number };
      const segment = this.#segmentOf(block, rect, linesIn(end - start));
      return { ...segment, times: timeLabel(placement, this.#model) };
    });
  }

  #blocksOf<Item extends Placement>(item: Item): Block<Item>[] {
    const blocks: Block<Item>[] = [];
    for (let column = 0; column < this.#columns.length; column++) {
      const each = this.#columns[column] as DayColumn;
      if (each.day > item.to || each.day < item.from - 1) continue;
      const part = isOfGroup(item, each, this.#model) && this.#hours.partOf(item, each.day);
      if (!part) continue;
      const { start, end, hasStart, hasEnd } = part;
      blocks.push({ start, end, hasStart, hasEnd, of: item, column, index: blocks.length });
    }
    return blocks;
  }

  /** Its top and bottom in ems, at least `least` apart, and within the grid. */
  #extentOf({ start, end }: Interval, least: number): Interval {
    const { height } = this.#size;
    const top = Math.min(this.#hours.shareOf(start) * height, height - least);
    return { start: top, end: Math.max(this.#hours.shareOf(end) * height, top + least) };
  }

  /** In percent, so that the drawing stretches until the next layout, and on paper. */
  #styleOf({ start, end, left, right }: Rect, column: number): string {
    const down = 100 / this.#size.height;
    const across = 100 / (this.#size.widths[column] as number);
    const sides = `inset-inline:${left * across}% ${100 - right * across}%`;
    return `${gridArea(column)};top:${start * down}%;height:${(end - start) * down}%;${sides}`;
  }

  #segmentOf(block: Block<Placement>, rect: Rect, lines: number): Segment {
    const { index, hasStart, hasEnd, of, column } = block;
    const width = rect.right - rect.left;
    const height = rect.end - rect.start;
    const hasRoomForEnd = lines > 1 && width >= WIDTH_FOR.end;
    // A night that is whole in one column needs no names of days.
    const label = (): string =>
      of.from === of.to || (hasStart && hasEnd)
        ? this.#model.wording.shownTimes(of, hasRoomForEnd)
        : timeLabel(of, this.#model);
    return {
      index,
      hasStart,
      hasEnd,
      shape: words(
        'block',
        lines === 1 && 'short',
        height < LINE + PADDING && 'tiny',
        height >= TALL && 'tall',
        rect.left > 0 && 'inset',
        rect.start < LINE && 'topmost',
      ),
      style: `${this.#styleOf(rect, column)};--_lines:${lines}`,
      times: width >= WIDTH_FOR.start ? label() : '',
    };
  }

  #linkOf(overflow: Overflow<SizedBlock>, index: number, items: SizedBlock[]): MoreLink {
    const column = this.#columns[index] as DayColumn;
    const { block } = overflow.items[0] as SizedBlock;
    const start = column.day * MS_PER_DAY + block.start;
    const last = overflow.items.at(-1) as SizedBlock;
    const beside = items.filter((each) => each.start <= last.start && overflow.start < each.end);
    const listed = new Set([...overflow.items, ...beside].map((each) => each.block.of));
    return {
      column,
      start,
      count: overflow.items.length,
      style: this.#styleOf(overflow, index),
      time: this.#model.options.zone.instantOf(start),
      lists: (instance) => listed.has(instance),
    };
  }
}

const linesIn = (height: number): number => Math.max(1, Math.floor((height - PADDING) / LINE));
