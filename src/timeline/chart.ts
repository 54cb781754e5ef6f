import { Content } from '../element/content.js';
import { isSameList } from '../inputs/same-list.js';
import { make, setStyle } from '../element/dom.js';
import { drawMarks } from '../board/marks.js';
import type { ViewModel } from '../board/view-model.js';
import { SizeWatch } from '../board/size-watch.js';
import type { Draft, Slot } from '../board/view.js';
import type { EventInstance } from '../events/event-instance.js';
import type { EventList } from '../events/event-list.js';
import type { Placement } from '../events/placement.js';
import type { Warn } from '../inputs/warnings.js';
import { MS_PER_DAY } from '../time/day.js';
import { ChartGrid } from './chart-grid.js';
import { fitContent, measureChart, styleOfSizes, type ChartSizes } from './chart-sizes.js';
import { TimeColumns, columnOf, type TimeColumn } from './time-columns.js';
import { EventLayer, type PlacedRow } from './event-layer.js';
import type { Frame } from './frame.js';
import { GroupHeights } from './group-heights.js';
import { Lanes, modelOf } from './lanes.js';
import { Lines, backgroundMarks, commonClosedMarks } from './lines.js';
import { printedRow } from './printed-rows.js';
import { RowScroll } from './row-scroll.js';
import { Rows, type Row } from './rows.js';
import { TimeScroll } from './time-scroll.js';
import type { TimeWindow } from './time-window.js';
import type { TimelineOptions } from './timeline-properties.js';
import { levelFor, type HeaderUnit } from './header-units.js';

/** The share of the view that is drawn beyond each edge, since a scroll shows it before its event fires. */
const OVERSCAN = 0.12;
/** The least width of a day, in ems, at which its hours can be told apart. */
const FINE_DAY = 4;

/** Paper cannot be measured. These are about the ems that A4 and Letter leave for the time. */
const PAPER_WIDTH = { portrait: 40, landscape: 60 };

/** What is drawn even far out of view, since it has focus or is about to. */
export interface Kept {
  slots: Slot[];
  instances: EventInstance[];
  /** The events that are taken out of their clusters. */
  unclustered: EventInstance[];
}

/** The drawing of a timeline: only what is near the view, in both directions. */
export class Chart {
  readonly element = make('div', { class: 'view' });
  /** Firefox would make it a tab stop. */
  readonly scroller = make(
    'div',
    { class: 'scroller', part: 'grid', tabindex: '-1' },
    this.element,
  );
  readonly #ruler = make('div', { class: 'ruler' }, this.element);
  readonly #canvas = make('div', { class: 'canvas' }, this.scroller);
  readonly grid: ChartGrid;
  /** The layer behind the events. It spans the extent and all the rows. */
  readonly plot = make('div', { class: 'layer', 'aria-hidden': 'true' }, this.#canvas);
  readonly lines = new Lines();
  readonly events: EventLayer;
  readonly timeScroll: TimeScroll;
  readonly rowScroll = new RowScroll();
  frame!: Frame;
  rows!: Rows;
  #rowInputs: unknown[] = [];
  readonly #folded = new Set<string>();
  #lanes = new Map<Row, Lanes>();
  /** The heights at which rows were last drawn, by their id. */
  readonly #heights = new Map<string, number>();
  readonly #groupHeights: GroupHeights;
  readonly #printedRows: HTMLElement[] = [];
  #common!: ViewModel;
  #sizes: ChartSizes | undefined;
  /** Where the rows were scrolled to when it was last seen. */
  #scrollTop = 0;
  #isUnseen = true;
  /** The length of the time that was last drawn. */
  #length: number | undefined;
  readonly content: Content;
  readonly #watch: SizeWatch;
  readonly #window: TimeWindow;
  readonly #warnFor: (property: string) => Warn;

  constructor(window: TimeWindow, redraw: () => void, warnFor: (property: string) => Warn) {
    this.#window = window;
    this.#warnFor = warnFor;
    this.content = new Content(warnFor);
    this.#groupHeights = new GroupHeights(this.element, warnFor);
    this.events = new EventLayer(this.content);
    this.timeScroll = new TimeScroll(this.scroller, window, redraw);
    this.#watch = new SizeWatch(() => {
      this.#sizes = undefined;
      redraw();
    });
    this.grid = new ChartGrid(this.content);
    this.grid.head.append(this.lines.labels);
    this.#canvas.prepend(this.grid.element);
    this.#canvas.append(this.events.element);
  }

  /** The browser forgets the scroll position of what leaves the page. */
  invalidate(): void {
    this.#sizes = undefined;
    this.#isUnseen = true;
  }

  disconnect(): void {
    this.#watch.stop();
    // The element leaves the page only after this call.
    queueMicrotask(() => this.content.sweep(this.element));
  }

  paint(
    model: ViewModel,
    events: EventList,
    title: string,
    draft: Draft | undefined,
    kept: Kept,
  ): void {
    const options = model.options as TimelineOptions;
    const old = this.frame as Frame | undefined;
    // A series has no end, so its occurrences are listed only for the time that is laid out.
    const range = events.hasSeries ? [model.inputs.start, model.inputs.end] : [];
    const rowInputs = [events, options.groups, options.visibleGroups, ...range];
    if (!isSameList(rowInputs, this.#rowInputs))
      this.rows = new Rows(options, events.listed(model.inputs), this.#folded, this.#warnFor);
    this.#rowInputs = rowInputs;
    if (model !== old?.model) {
      this.#lanes.clear();
      this.#common = modelOf(this.rows.common, model);
    }
    const isMeasured = !this.#sizes || options !== old?.options;
    if (isMeasured) {
      this.#sizes = this.#measure(options);
      this.#groupHeights.forget();
    }
    this.grid.describe(title, this.rows);

    const sizes = this.#sizes as ChartSizes;
    const markerLanes = this.lines.laneCount;
    this.#draw(model, sizes, draft, kept);
    // The markers' labels have changed the height of the header.
    if (this.lines.laneCount !== markerLanes) sizes.height = this.#measure(options).height;
    this.content.sweep(this.element);
    if (fitContent(sizes, this.content.holders)) {
      this.#draw(model, sizes, draft, kept);
      if (options.renderHeader) sizes.height = this.#measure(options).height;
    }
    const { holders } = this.content;
    if (this.element.isConnected && (isMeasured || holders.length))
      this.#watch.watch([this.scroller, this.#ruler, this.grid.headers.lower.sidebar, ...holders]);
  }

  /** A row's events, as they were last laid out. */
  lanesOf(row: Row): Lanes {
    let lanes = this.#lanes.get(row);
    if (!lanes) {
      this.#lanes.set(row, (lanes = new Lanes(row, this.frame.model)));
      lanes.layOut(this.frame, []);
    }
    return lanes;
  }

  columnOf(slot: Slot): TimeColumn {
    return columnOf(slot, this.frame);
  }

  /** It also restores the scroll position of a timeline that was hidden or moved. */
  #measure(options: TimelineOptions): ChartSizes {
    const { scroller } = this;
    const { end } = this.grid.headers.lower;
    this.element.classList.toggle('has-end', !!options.renderGroupEnd);
    end.hidden = !options.renderGroupEnd;
    const isSeen = scroller.clientWidth > 0;
    if (this.#isUnseen || !isSeen) this.timeScroll.invalidate();
    if (this.#isUnseen && isSeen) scroller.scrollTop = this.#scrollTop;
    this.#isUnseen = !isSeen;
    return measureChart(scroller, this.grid, this.#ruler);
  }

  #frameOf(model: ViewModel, sizes: ChartSizes, overscan: number): Frame {
    const window = this.#window;
    const { axis, range, activeRange, bounds } = window;
    const options = model.options as TimelineOptions;
    const { isPrinting } = model.inputs;
    const old = this.frame as Frame | undefined;
    const isLandscape = isPrinting && matchMedia('print and (orientation: landscape)').matches;
    const paperWidth = PAPER_WIDTH[isLandscape ? 'landscape' : 'portrait'];
    const width = isPrinting ? paperWidth : sizes.width / sizes.em;
    const em = window.length / width;
    const [lower, upper] = levelFor(window.length, width, options);
    const columnsOf = (unit: HeaderUnit, known: TimeColumns | undefined): TimeColumns =>
      known?.unit === unit && model === old?.model
        ? known
        : new TimeColumns(unit, this.#common, bounds);
    const extent = isPrinting ? range : this.timeScroll.extent;
    return {
      model,
      options,
      axis,
      range,
      near: window.widened(overscan),
      activeRange,
      extent: { start: axis.positionOf(extent.start), end: axis.positionOf(extent.end) },
      // Rounded up in steps, so that most frames of a zoom keep their lanes.
      em: 2 ** (Math.ceil(Math.log2(em) * 8) / 8),
      lower: columnsOf(lower, old?.lower),
      upper: columnsOf(upper, old?.upper),
      isFine: MS_PER_DAY / em >= FINE_DAY,
      canZoomIn: window.canZoom(0.5),
    };
  }

  #draw(model: ViewModel, sizes: ChartSizes, draft: Draft | undefined, kept: Kept): void {
    const { scroller, rows, timeScroll } = this;
    const { isPrinting } = model.inputs;
    // Rows have other heights on paper, which must not move the view on screen.
    const rowScroll = isPrinting ? new RowScroll() : this.rowScroll;
    const scrollTop = isPrinting ? 0 : this.#isUnseen ? this.#scrollTop : scroller.scrollTop;
    if (isPrinting) this.invalidate();
    else
      timeScroll.place(sizes.width, (width) =>
        setStyle(this.#canvas, `width:calc(${width}px + var(--_sides))`),
      );
    // A zoom lays everything out anew, so it draws no more than it must.
    const { length } = this.#window;
    const share = isPrinting || Math.abs(length - (this.#length ?? length)) > 1000 ? 0 : OVERSCAN;
    const overscan = share * sizes.height;
    this.#length = length;
    const frame = (this.frame = this.#frameOf(model, sizes, share));

    const oldLanes = this.#lanes;
    this.#lanes = new Map();
    const lanesOf = (row: Row): Lanes => {
      const lanes = this.#lanes.get(row) ?? oldLanes.get(row) ?? new Lanes(row, model);
      const unclustered = kept.unclustered.filter((instance) => rows.idOf(instance) === row.id);
      lanes.layOut(
        frame,
        unclustered.map(({ key }) => key),
      );
      this.#lanes.set(row, lanes);
      return lanes;
    };
    const heightFor = (count: number): number =>
      Math.max(sizes.row, count * sizes.pitch + Math.round(sizes.em / 2));
    // During an edit, rows keep their heights, so that none moves from under the pointer.
    if (!draft) this.#heights.clear();
    const heightOf = (row: Row): number => {
      const height =
        this.#heights.get(row.id) ??
        Math.max(heightFor(lanesOf(row).count), this.#groupHeights.of(row.group));
      this.#heights.set(row.id, height);
      return height;
    };

    const placements = draft ? [draft.placement, ...kept.instances] : kept.instances;
    const keptIds = [
      ...placements.map((each) => rows.idOf(each)),
      ...kept.slots.map(({ group }) => group),
    ];
    const height = isPrinting ? Infinity : sizes.height;
    const view = {
      scrollTop,
      height,
      overscan,
      isScrolling: timeScroll.isScrolling,
      held: keptIds[0],
    };
    const top = rowScroll.place(rows, view, heightFor(1), heightOf);

    const indexes = new Set(keptIds.map((id) => rows.indexOf(id)).filter((index) => index >= 0));
    for (let index = rowScroll.first; index < rowScroll.last; index++) indexes.add(index);
    const placedRows = [...indexes]
      .sort((a, b) => a - b)
      .map((index): PlacedRow => {
        const row = rows.shown[index] as Row;
        const lanes = lanesOf(row);
        const height = heightOf(row);
        return {
          row,
          index,
          lanes,
          model: lanes.model,
          isFolded: rows.isFolded(row),
          isInTree: rows.isTree,
          top: rowScroll.topOf(index),
          height,
        };
      });
    this.grid.draw(placedRows, rows, rowScroll.total, frame, kept.slots);

    const behind = [...commonClosedMarks(frame), ...backgroundMarks(this.#common, frame)];
    const lines = this.lines.draw(frame);
    setStyle(this.element, `${styleOfSizes(sizes)};--_marker-lanes:${this.lines.laneCount}`);
    for (const element of this.#printedRows.splice(0)) element.remove();
    if (isPrinting) {
      for (const placed of placedRows) {
        // Only the first row names the background events that cross them all.
        const marks = placed.index ? behind.map((mark) => ({ ...mark, text: '' })) : behind;
        const element = printedRow(placed, frame, sizes.pitch, [...marks, ...lines], this.content);
        this.grid.groupRows.get(placed.row.id)?.element.append(element);
        this.#printedRows.push(element);
      }
      return;
    }

    const rowOf = (placement: Placement): PlacedRow | undefined =>
      placedRows.find(({ row }) => row.id === rows.idOf(placement));
    const viewport = { top, bottom: top + height, overscan, pitch: sizes.pitch };
    const marks = this.events.draw(placedRows, frame, viewport, kept.instances, draft, rowOf);
    drawMarks(this.plot, [...behind, ...marks, ...lines]);
    this.#scrollTop = top;
    if (top !== scrollTop) scroller.scrollTop = top;
  }
}
