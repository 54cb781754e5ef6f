import type { Content } from '../element/content.js';
import { arrange, make, setStyle, setText, update, words } from '../element/dom.js';
import { textWidth } from '../board/text-width.js';
import { selectionMark, originMarks, type Mark } from '../board/marks.js';
import type { Draft, FocusTarget } from '../board/view.js';
import { colorStyle, type Segment } from '../board/tile.js';
import { timeLabel } from '../board/time-label.js';
import { Tiles, type PlacedSegment } from '../board/tiles.js';
import type { ViewModel } from '../board/view-model.js';
import { sentence } from '../board/wording.js';
import type { EventInstance } from '../events/event-instance.js';
import { overlaps, type Interval, type Placement } from '../events/placement.js';
import { areaOf, placeOf, positionsOf, type Frame } from './frame.js';
import type { RowProps } from './grid.js';
import { titleWidth, widened, type Lanes } from './lanes.js';
import { backgroundMarks, closedMarksOfRow } from './lines.js';
import type { Box } from './widen.js';

/** An event of fewer ems has its title beside it, if there is room. */
const NARROW = 4;
/** A title reaches at most this many ems beyond its event. */
const MAX_ROOM = 22;
/** A title stays in sight if its event starts before this many ems into the view. */
const STICKY_START = 11;

const CLUSTER_BUTTON = {
  type: 'button',
  class: 'more',
  part: 'more',
  tabindex: '-1',
  'aria-haspopup': 'dialog',
};

export interface PlacedRow extends RowProps {
  lanes: Lanes;
}

/** What is in view of the rows, in pixels. */
export interface RowViewport {
  top: number;
  bottom: number;
  /** How far beyond it events are drawn. */
  overscan: number;
  /** From one lane to the next. */
  pitch: number;
}

/** A "+3" button, and the events that it stands for. `model` is their row's. */
export interface DrawnCluster {
  button: HTMLElement;
  instances: EventInstance[];
  model: ViewModel;
}

/** Where a cluster lies, in words. */
export function placeOfCluster([first]: EventInstance[], { lower, model }: Frame): string {
  return first ? sentence(lower.at(first.start).name, model.wording.group(first.group)) : '';
}

/** The events near the view, as tiles and as clusters. */
export class EventLayer {
  readonly element = make('div', { class: 'layer', role: 'toolbar' });
  /** Those in view come first. */
  focusTargets: FocusTarget[] = [];
  readonly #tiles: Tiles;
  /** By the key of their first event. */
  #clusters = new Map<string, DrawnCluster>();

  constructor(content: Content) {
    this.#tiles = new Tiles(content);
  }

  /** The events that a button stands for, if it is a cluster. */
  clusterOf(element: Element): DrawnCluster | undefined {
    return this.clusters.find(({ button }) => button === element);
  }

  get clusters(): DrawnCluster[] {
    return [...this.#clusters.values()];
  }

  /** Draws `kept` wherever they lie. Returns what goes behind the events. */
  draw(
    rows: readonly PlacedRow[],
    frame: Frame,
    viewport: RowViewport,
    kept: readonly EventInstance[],
    draft: Draft | undefined,
    rowOf: (placement: Placement) => PlacedRow | undefined,
  ): Mark[] {
    const near = positionsOf(frame.near, frame);
    const view = positionsOf(frame.range, frame);
    const oldClusters = this.#clusters;
    const marks: Mark[] = [];
    const inView: FocusTarget[] = [];
    const others: FocusTarget[] = [];
    const elements: HTMLElement[] = [];
    const heldKey = draft?.instance?.key;
    this.#clusters = new Map();
    this.#tiles.begin();
    update(this.element, { 'aria-label': frame.model.wording.phrase('events') });

    for (const row of rows) {
      const { model, lanes } = row;
      const topOf = (lane: number, of = row): number => topOfLane(lane, of, viewport.pitch);
      const missing = kept
        .filter((instance) => rowOf(instance) === row)
        .filter(({ key }) => !model.instances.some((instance) => instance.key === key))
        .map((instance) => ({ item: { ...widened(instance, frame), instance }, lane: 0 }));

      for (const { item, lane } of [...lanes.boxes, ...missing]) {
        const { instance, cluster } = item as Box;
        const top = topOf(lane);
        const isNear =
          overlaps(item, near) &&
          top > viewport.top - viewport.overscan - viewport.pitch &&
          top < viewport.bottom + viewport.overscan;
        if (!isNear && !kept.some(({ key }) => key === instance.key)) continue;
        const placed: PlacedSegment = {
          instance,
          segment: segmentOf(instance, instance, item, top, frame),
        };
        let element;
        if (cluster)
          element = this.#drawCluster(
            cluster,
            oldClusters.get(instance.key),
            placed.segment.style,
            frame,
            model,
          );
        else if (draft && instance.key === heldKey) {
          const { placement } = draft;
          const target = rowOf(placement) ?? row;
          const box = widened(placement, frame);
          const segment = segmentOf(
            instance,
            placement,
            box,
            topOf(target === row ? lane : 0, target),
            frame,
          );
          marks.push(...originMarks([placed], model, draft));
          element = this.#tiles.draw({ instance, segment }, model, draft);
        } else element = this.#tiles.draw(placed, model);
        elements.push(element);
        const isInView = overlaps(item, view) && top >= viewport.top;
        (isInView ? inView : others).push({ key: instance.key, element, time: instance.start });
      }

      const height = `;top:${row.top}px;height:${row.height}px`;
      marks.push(
        ...closedMarksOfRow(frame, row.row.id, height),
        ...backgroundMarks(model, frame, height),
      );
      if (draft && !draft.instance && rowOf(draft.placement) === row)
        marks.push(selectionMark(draft, areaOf(draft.placement, frame) + height));
    }
    this.focusTargets = [...inView, ...others];
    arrange(this.element, elements);
    return marks;
  }

  #drawCluster(
    instances: EventInstance[],
    old: DrawnCluster | undefined,
    style: string,
    frame: Frame,
    model: ViewModel,
  ): HTMLElement {
    const { options } = frame;
    const first = instances[0] as EventInstance;
    const button = old?.button ?? make('button', CLUSTER_BUTTON);
    this.#clusters.set(first.key, { button, instances, model });
    setStyle(button, style + colorStyle(options.groups.get(first.group)?.color));
    if (old?.instances === instances) return button;
    setText(button, options.locale.formatNumber(instances.length));
    update(button, {
      'aria-label': sentence(
        model.wording.count(instances.length),
        placeOfCluster(instances, frame),
      ),
    });
    return button;
  }
}

/** A row keeps its height during a drag, so its lanes close up if it gets more of them. */
function topOfLane(lane: number, { top, height, lanes }: PlacedRow, pitch: number): number {
  const step = Math.min(pitch, (height - pitch) / (lanes.count - 1 || 1));
  return top + (height - pitch - (lanes.count - 1) * step) / 2 + lane * step;
}

/** A box with no `room` is an edit's, which always shows its times. */
function segmentOf(
  instance: EventInstance,
  placement: Placement,
  box: Interval & Pick<Box, 'room' | 'isOver' | 'hasTitleBefore'>,
  top: number,
  frame: Frame,
): Segment {
  const { em, activeRange, extent, model, range } = frame;
  const width = (Math.min(box.end, extent.end) - Math.max(box.start, extent.start)) / em;
  const room = Math.min(box.room ?? Infinity, extent.end - box.end, MAX_ROOM * em) / em;
  const spare = width - titleWidth(instance, model);
  const isBeside =
    width < NARROW &&
    spare < 0 &&
    room >= Math.min(width - spare, MAX_ROOM) &&
    !model.inputs.isPrinting;
  // The title's width is a guess, and paper has no tooltip to make up for a wrong one.
  const isTight = spare < (model.inputs.isPrinting ? NARROW : 0);
  const spills = !isBeside && !box.hasTitleBefore && isTight && room >= 1;
  // Each title that sticks is a compositing layer, so only those near the view's start do.
  const sticks =
    !box.hasTitleBefore &&
    !isBeside &&
    !spills &&
    width > NARROW &&
    placement.start < range.start + STICKY_START * em;
  const label = spare > NARROW || box.room === undefined ? timeLabel(placement, model) : '';
  const hasLabel = box.room === undefined || spare > 0.75 * textWidth(label);

  // A title that is wider than its event cannot stick, so it is indented past what is out of view.
  const hidden = frame.axis.positionOf(range.start) - Math.max(box.start, extent.start);
  const indent = spills && hidden > 0 ? Math.min(hidden / em / width, 1) : 0;

  // Where there is plenty, the room is not set: a change at each frame of a zoom would restyle the event.
  const isRoomTight =
    model.inputs.isPrinting || room < 1.25 * (isBeside ? width - spare : -spare) + 2;

  // A widened event has a line under its true time.
  const own = positionsOf(placement, frame);
  const isWidened = box.end - box.start > own.end - own.start + em / 4;
  const share = (position: number): number =>
    (100 * (position - box.start)) / (box.end - box.start);
  const isUnder = room < 0 && width + room >= 1;
  const style = [
    placeOf(box, frame),
    `top:${top}px`,
    (isBeside || spills) && isRoomTight && `--_room:${Math.floor(room * 2) / 2}`,
    isUnder && `--_clear:${(100 * (width + room)) / width}%`,
    box.hasTitleBefore && `--_room:${(box.start - extent.start) / em}`,
    indent > 0 && `--_indent:${100 * indent}%`,
    isWidened && `--_from:${share(own.start)}%;--_length:${share(own.end) - share(own.start)}%`,
  ];
  return {
    index: 0,
    hasStart: placement.start >= activeRange.start,
    hasEnd: placement.end <= activeRange.end,
    shape: words(
      'bar',
      isBeside && 'beside',
      spills && 'spills',
      box.hasTitleBefore && 'before',
      sticks && 'long',
      isWidened && 'widened',
      box.isOver && 'over',
      isUnder && 'under',
    ),
    style: style.filter(Boolean).join(';'),
    times: hasLabel ? label : '',
  };
}
