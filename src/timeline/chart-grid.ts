import type { Slot } from '../board/view.js';
import type { Content } from '../element/content.js';
import { arrange, make, setStyle, update } from '../element/dom.js';
import type { Frame } from './frame.js';
import { GroupRow, HEADER_ROWS, HeaderRow, tracksOf, type RowProps, type Tracks } from './grid.js';
import type { Rows } from './rows.js';
import { columnOf } from './time-columns.js';

/** The headers and the slots of a timeline, as an ARIA grid. The events lie in a layer over it. */
export class ChartGrid {
  readonly element = make('div', { class: 'grid' });
  readonly head = make('div', { class: 'head', role: 'rowgroup', part: 'axis' }, this.element);
  readonly headers: { upper: HeaderRow; lower: HeaderRow };
  /** The rows that are drawn, by their group's id. */
  groupRows = new Map<string, GroupRow>();
  readonly #body = make('div', { class: 'body', role: 'rowgroup' }, this.element);
  readonly #content: Content;

  constructor(content: Content) {
    this.#content = content;
    this.headers = { upper: new HeaderRow(content), lower: new HeaderRow(content) };
    this.head.append(this.headers.upper.element, this.headers.lower.element);
  }

  describe(title: string, rows: Rows): void {
    update(this.element, {
      role: rows.isTree ? 'treegrid' : 'grid',
      'aria-label': title,
      'aria-rowcount': `${rows.shown.length + HEADER_ROWS.length}`,
    });
  }

  /** `height` is that of all rows. The columns of `keptSlots` are drawn even far out of view. */
  draw(placedRows: RowProps[], rows: Rows, height: number, frame: Frame, keptSlots: Slot[]): void {
    const { axis, near, range, options } = frame;
    const [upper, lower] = HEADER_ROWS.map((heads) => {
      const slot = keptSlots.find((each) => (each.heads ?? 'lower') === heads);
      return tracksOf(frame[heads].within(near, axis), slot && columnOf(slot, frame), frame);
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
      groupRow.paint(props, lower, frame, view, rows.common, this.#content);
      return groupRow.element;
    });
    arrange(this.#body, elements);
    setStyle(this.#body, `height:${height}px`);
  }
}
