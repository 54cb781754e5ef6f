import { Content, isSameList } from '../element/content.js';
import { arrange, make, setStyle, update } from '../element/dom.js';
import { drawMarks } from '../board/marks.js';
import type { ViewModel } from '../board/view-model.js';
import { SizeWatch } from '../board/size-watch.js';
import type { Draft, Slot } from '../board/view.js';
import type { EventInstance } from '../events/event-instance.js';
import type { EventList } from '../events/event-list.js';
import type { Placement } from '../events/placement.js';
import type { Warn } from '../inputs/warnings.js';
import { MS_PER_DAY } from '../time/day.js';
import { TimeColumns, type TimeColumn } from './time-columns.js';
import { EventLayer, type PlacedRow } from './event-layer.js';
import type { Frame } from './frame.js';
import { GroupRow, HEADER_ROWS, HeaderRow, tracksOf, type Tracks } from './grid.js';
import { Lanes, modelOf } from './lanes.js';
import { Lines, backgroundMarks, closedMarks } from './lines.js';
import { RowScroll } from './row-scroll.js';
import { Rows, type Row } from './rows.js';
import { TimeScroll } from './time-scroll.js';
import type { TimeWindow } from './time-window.js';
import type { TimelineOptions } from './timeline-properties.js';
import { levelFor, type HeaderUnit } from './header-units.js';

/** The share of the view that is drawn beyond each edge, since a scroll shows it before we hear of it. */
const OVERSCAN = 0.12;
/** The least width of a day, in ems, at which its hours can be told apart. */
const FINE_DAY = 4;

/** However narrow it is, the units are chosen for this many ems, so that a week has its days. */
const LEAST_WIDTH = 12;

/** What is drawn even far out of view, since it has focus or is about to. */
export interface Kept {
  slots: Slot[];
  instances: EventInstance[];
  /** The events that are taken out of their sums. */
  unclustered: EventInstance[];
}

/** In pixels. */
interface Sizes {
  /** Of the time in view, and of the rows in view. */
  width: number;
  height: number;
  em: number;
  /** From one lane to the next. */
  pitch: number;
  /** The least height of a row. */
  row: number;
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
  readonly #grid = make('div', { class: 'grid', role: 'grid' }, this.#canvas);
  readonly head = make('div', { class: 'head', role: 'rowgroup', part: 'axis' }, this.#grid);
  readonly #body = make('div', { class: 'body', role: 'rowgroup' }, this.#grid);
  /** It spans the extent and all the rows. */
  readonly plot = make('div', { class: 'layer', 'aria-hidden': 'true' }, this.#canvas);
  readonly headers = { upper: new HeaderRow(), lower: new HeaderRow() };
  readonly lines = new Lines();
  readonly events: EventLayer;
  readonly timeScroll: TimeScroll;
  readonly rowScroll = new RowScroll();
  frame!: Frame;
  rows!: Rows;
  groupRows = new Map<string, GroupRow>();
  #rowInputs: unknown[] = [];
  readonly #folded = new Set<string>();
  #lanes = new Map<Row, Lanes>();
  #common!: ViewModel;
  #sizes: Sizes | undefined;
  /** Where the rows were scrolled to when it was last seen. */
  #scrollTop = 0;
  #isUnseen = true;
  /** The length of the time that was last drawn. */
  #length: number | undefined;
  readonly #content: Content;
  readonly #watch: SizeWatch;
  readonly #window: TimeWindow;
  readonly #warnFor: (property: string) => Warn;

  constructor(window: TimeWindow, redraw: () => void, warnFor: (property: string) => Warn) {
    this.#window = window;
    this.#warnFor = warnFor;
    this.#content = new Content(warnFor);
    this.events = new EventLayer(this.#content);
    this.timeScroll = new TimeScroll(this.scroller, window, redraw);
    this.#watch = new SizeWatch(() => {
      this.#sizes = undefined;
      redraw();
    });
    this.head.append(this.headers.upper.element, this.headers.lower.element, this.lines.labels);
    this.#canvas.append(this.events.element);
  }

  /** The browser forgets the scroll position of what leaves the page. */
  invalidate(): void {
    this.#sizes = undefined;
    this.#isUnseen = true;
  }

  disconnect(): void {
    this.#watch.stop();
    // By then it has left the page.
    queueMicrotask(() => this.#content.sweep(this.element));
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
    const rowInputs = [events, options.groups, options.visibleGroups];
    if (!isSameList(rowInputs, this.#rowInputs))
      this.rows = new Rows(options, events, this.#folded, this.#warnFor);
    this.#rowInputs = rowInputs;
    if (model !== old?.model) {
      this.#lanes.clear();
      this.#common = modelOf(this.rows.common, model);
    }
    const isMeasured = !this.#sizes || options !== old?.options;
    if (isMeasured) this.#sizes = this.#measure(options);
    update(this.#grid, {
      'aria-label': title,
      'aria-rowcount': `${this.rows.shown.length + HEADER_ROWS.length}`,
    });

    const sizes = this.#sizes as Sizes;
    this.#draw(model, sizes, draft, kept);
    this.#content.sweep(this.element);
    if (this.#fitContent(sizes)) this.#draw(model, sizes, draft, kept);
    const { holders } = this.#content;
    if (this.element.isConnected && (isMeasured || holders.length))
      this.#watch.watch([this.scroller, this.#ruler, this.headers.lower.side, ...holders]);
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

  /** The column of a slot, or of a header, at today's zoom. */
  columnOf(slot: Slot): TimeColumn {
    const { axis, options, lower, upper } = this.frame;
    const start = slot.instants?.start ?? options.zone.instantOf(slot.start);
    return (slot.heads === 'upper' ? upper : lower).at(axis.advance(start, 0));
  }

  /** With no layout, as when it is hidden, it is drawn for a usual size. */
  #measure(options: TimelineOptions): Sizes {
    const { scroller } = this;
    const { side, end } = this.headers.lower;
    this.element.classList.toggle('has-end', !!options.renderGroupEnd);
    this.element.classList.toggle(
      'has-marker-labels',
      options.markers.some(({ label }) => label),
    );
    end.hidden = !options.renderGroupEnd;
    const isSeen = scroller.clientWidth > 0;
    if (this.#isUnseen || !isSeen) this.timeScroll.invalidate();
    if (this.#isUnseen && isSeen) scroller.scrollTop = this.#scrollTop;
    this.#isUnseen = !isSeen;
    const pitch = this.#ruler.offsetHeight || 30;
    return {
      width: isSeen ? Math.max(40, scroller.clientWidth - side.offsetWidth - end.offsetWidth) : 800,
      height: isSeen ? scroller.clientHeight - this.head.offsetHeight : 600,
      em: this.#ruler.offsetWidth || 16,
      pitch,
      row: 0,
    };
  }

  /** Makes lanes and rows as tall as the app's content needs. Returns whether they have grown. */
  #fitContent(sizes: Sizes): boolean {
    const { pitch, row } = sizes;
    for (const holder of this.#content.holders) {
      const size = holder.matches('.content') ? 'pitch' : 'row';
      sizes[size] = Math.max(sizes[size], holder.offsetHeight + 4);
    }
    return sizes.pitch > pitch || sizes.row > row;
  }

  #frameOf(model: ViewModel, sizes: Sizes, overscan: number): Frame {
    const window = this.#window;
    const { axis, range, reach, bounds } = window;
    const options = model.options as TimelineOptions;
    const { isPrinting } = model.inputs;
    const old = this.frame as Frame | undefined;
    // Paper is not measured. This is about what a portrait page leaves for the time.
    const em = window.length / (isPrinting ? 32 : sizes.width / sizes.em);
    const [lower, upper] = levelFor(Math.min(em, window.length / LEAST_WIDTH), options);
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
      reach,
      extent: { start: axis.positionOf(extent.start), end: axis.positionOf(extent.end) },
      // In steps, so that most frames of a zoom keep their lanes.
      em: 2 ** (Math.ceil(Math.log2(em) * 8) / 8),
      lower: columnsOf(lower, old?.lower),
      upper: columnsOf(upper, old?.upper),
      isFine: MS_PER_DAY / em >= FINE_DAY,
      canZoomIn: window.canZoom(0.5),
    };
  }

  #draw(model: ViewModel, sizes: Sizes, draft: Draft | undefined, kept: Kept): void {
    const { scroller, rows, rowScroll, timeScroll } = this;
    const { isPrinting } = model.inputs;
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
    const heightOf = (row: Row): number => heightFor(lanesOf(row).count);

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
          top: rowScroll.topOf(index),
          height,
        };
      });
    this.#drawGrid(placedRows, frame, kept.slots);

    const rowOf = (placement: Placement): PlacedRow | undefined =>
      placedRows.find(({ row }) => row.id === rows.idOf(placement));
    const viewport = { top, bottom: top + height, overscan, pitch: sizes.pitch };
    const marks = this.events.draw(placedRows, frame, viewport, kept.instances, draft, rowOf);
    drawMarks(this.plot, [
      ...closedMarks(frame),
      ...backgroundMarks(this.#common, frame),
      ...marks,
      ...this.lines.draw(frame),
    ]);

    setStyle(this.#body, `height:${rowScroll.total}px`);
    setStyle(this.element, `--_pitch:${sizes.pitch}px`);
    if (isPrinting) return;
    this.#scrollTop = top;
    if (top !== scrollTop) scroller.scrollTop = top;
  }

  #drawGrid(placedRows: PlacedRow[], frame: Frame, keptSlots: Slot[]): void {
    const { axis, near, range, options } = frame;
    const [upper, lower] = HEADER_ROWS.map((heads) => {
      const slot = keptSlots.find((each) => (each.heads ?? 'lower') === heads);
      return tracksOf(frame[heads].within(near, axis), slot && this.columnOf(slot), frame);
    }) as [Tracks, Tracks];
    this.headers.upper.paint('upper', upper, frame, lower.columns);
    this.headers.lower.paint('lower', lower, frame, lower.columns);

    const { zone } = options;
    const view = {
      start: zone.wallOf(range.start),
      end: zone.wallOf(range.end),
      allDay: false,
      instants: range,
    };
    const old = this.groupRows;
    this.groupRows = new Map();
    const elements = placedRows.map((props) => {
      const groupRow = old.get(props.row.id) ?? new GroupRow();
      this.groupRows.set(props.row.id, groupRow);
      groupRow.paint(props, lower, frame, view, this.rows.common, this.#content);
      return groupRow.element;
    });
    arrange(this.#body, elements);
  }
}
