import type { Content } from '../board/content.js';
import { arrange, make, setStyle, setText, update, words } from '../board/dom.js';
import { selectionMark, traceMarks, type Mark } from '../board/marks.js';
import type { Draft, Stop } from '../board/surface.js';
import { colorStyle, type Piece } from '../board/tile.js';
import { Tiles, type Placed } from '../board/tiles.js';
import { sentence } from '../board/wording.js';
import type { Entry } from '../events/entry.js';
import { overlaps, type Interval, type Placement } from '../events/placement.js';
import { areaOf, placeOf, positionsOf, type Frame } from './frame.js';
import type { RowBrief } from './grid.js';
import { widened, type Box, type Lanes } from './lanes.js';
import { backdropsOf } from './lines.js';

/** Widths in ems: under the first, a title stands beside its event if it can. From the second, times are shown. */
const NARROW = 4;
const WIDE = 11;

export interface LaidRow extends RowBrief {
  lanes: Lanes;
}

/** What is in view of the rows, in pixels. */
export interface Band {
  top: number;
  bottom: number;
  /** How far beyond it events are drawn. */
  overscan: number;
  /** From one lane to the next. */
  pitch: number;
}

/** The events near the view, as tiles and as sums. */
export class EventLayer {
  readonly element = make('div', { class: 'layer', role: 'toolbar' });
  /** Those in view come first. */
  stops: Stop[] = [];
  readonly #tiles: Tiles;
  #sums = new Map<string, HTMLElement>();
  readonly #summed = new WeakMap<Element, Entry[]>();

  constructor(content: Content) {
    this.#tiles = new Tiles(content);
  }

  /** The events that a button stands for, if it is a sum. */
  sumOf(element: Element): Entry[] | undefined {
    return this.#summed.get(element);
  }

  /** Draws `kept` wherever they lie. Returns what goes behind the events. */
  draw(
    rows: readonly LaidRow[],
    frame: Frame,
    band: Band,
    kept: readonly Entry[],
    draft: Draft | undefined,
    rowOf: (placement: Placement) => LaidRow | undefined,
  ): Mark[] {
    const near = positionsOf(frame.near, frame);
    const view = positionsOf(frame.range, frame);
    const oldSums = this.#sums;
    const marks: Mark[] = [];
    const inView: Stop[] = [];
    const others: Stop[] = [];
    const elements: HTMLElement[] = [];
    const heldKey = draft?.entry?.key;
    this.#sums = new Map();
    this.#tiles.begin();
    update(this.element, { 'aria-label': frame.scene.wording.phrase('events') });

    for (const row of rows) {
      const { scene, lanes } = row;
      const topOf = (lane: number, of = row): number =>
        of.top + (of.height - of.lanes.count * band.pitch) / 2 + lane * band.pitch;
      const missing = kept
        .filter((entry) => rowOf(entry) === row)
        .filter(({ key }) => !scene.entries.some((entry) => entry.key === key))
        .map((entry) => ({ item: { ...widened(entry, frame), entry }, lane: 0 }));

      for (const { item, lane } of [...lanes.boxes, ...missing]) {
        const { entry, sum } = item as Box;
        const top = topOf(lane);
        const isNear =
          overlaps(item, near) &&
          top > band.top - band.overscan - band.pitch &&
          top < band.bottom + band.overscan;
        if (!isNear && !kept.some(({ key }) => key === entry.key)) continue;
        const placed: Placed = { entry, piece: pieceOf(entry, item, top, frame) };
        let element;
        if (sum) element = this.#drawSum(sum, oldSums.get(entry.key), placed.piece.style, frame);
        else if (draft && entry.key === heldKey) {
          const { placement } = draft;
          const target = rowOf(placement) ?? row;
          const box = widened(placement, frame);
          const piece = pieceOf(placement, box, topOf(target === row ? lane : 0, target), frame);
          marks.push(...traceMarks([placed], scene, draft));
          element = this.#tiles.draw({ entry, piece }, scene, draft);
        } else element = this.#tiles.draw(placed, scene);
        elements.push(element);
        const isInView = overlaps(item, view) && top >= band.top;
        (isInView ? inView : others).push({ key: entry.key, element, time: entry.start });
      }

      const height = `;top:${row.top}px;height:${row.height}px`;
      marks.push(...backdropsOf(scene, frame, height));
      if (draft && !draft.entry && rowOf(draft.placement) === row)
        marks.push(selectionMark(draft, areaOf(draft.placement, frame) + height));
    }
    this.stops = [...inView, ...others];
    arrange(this.element, elements);
    return marks;
  }

  #drawSum(sum: Entry[], old: HTMLElement | undefined, style: string, frame: Frame): HTMLElement {
    const { scene, options, lower } = frame;
    const first = sum[0] as Entry;
    const button =
      old ?? make('button', { type: 'button', class: 'more', part: 'more', tabindex: '-1' });
    this.#sums.set(first.key, button);
    setStyle(button, style + colorStyle(options.groups.get(first.group)?.source.color));
    if (this.#summed.get(button) === sum) return button;
    this.#summed.set(button, sum);
    const { wording } = scene;
    setText(button, options.locale.formatNumber(sum.length));
    const place = sentence(lower.at(first.start).name, wording.group(first.group));
    update(button, {
      'aria-label': sentence(wording.count(sum.length), place, wording.phrase('zoomIn')),
    });
    return button;
  }
}

function pieceOf(
  placement: Placement,
  box: Interval & { room?: number },
  top: number,
  frame: Frame,
): Piece {
  const { em, reach, extent, scene, range } = frame;
  const width = (box.end - box.start) / em;
  const room = Math.min(box.room ?? Infinity, extent.end - box.end, 2 * WIDE * em) / em;
  const isBeside = width < NARROW && room > width + 1;
  const hasTimes = !placement.allDay && (width >= WIDE || box.room === undefined);
  // Each title that sticks is a layer of its own, so only those near the view's start do.
  const sticks = !isBeside && width > NARROW && placement.start < range.start + WIDE * em;
  return {
    index: 0,
    hasStart: placement.start >= reach.start,
    hasEnd: placement.end <= reach.end,
    shape: words('bar', isBeside && 'beside', sticks && 'long'),
    style: `${placeOf(box, frame)};top:${top}px${isBeside ? `;--_room:${Math.floor(room)}` : ''}`,
    times: hasTimes ? scene.wording.shownTimes(placement, true) : '',
  };
}
