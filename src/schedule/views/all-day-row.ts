import { drawMarks, selectionMark } from '../../board/marks.js';
import type { ViewModel } from '../../board/view-model.js';
import type { Draft } from '../../board/view.js';
import type { Content } from '../../element/content.js';
import { make, setStyle } from '../../element/dom.js';
import type { Zone } from '../../time/zone.js';
import { Bars } from './bars.js';
import type { DayColumn } from './day-columns.js';
import type { MoreLinks } from './more-links.js';
import type { TimeCells } from './time-cells.js';

/** Beyond this many lanes there is "+3 more". */
const MAX_LANES = 3;

const ofWholeDays = (draft: Draft | undefined): Draft | undefined =>
  draft?.placement.allDay ? draft : undefined;

/** The whole-day events of a time grid, pinned over the last row of its header. */
export class AllDayRow {
  readonly bars: Bars;
  readonly #pinned: HTMLElement[];
  readonly #selection = make('div', { class: 'bars' });
  #zone!: Zone;

  constructor(markLayer: Element, eventLayer: Element, content: Content, moreLinks: MoreLinks) {
    const marks = make('div', { class: 'pinned' }, markLayer);
    const events = make('div', { class: 'pinned' }, eventLayer);
    this.#pinned = [marks, events];
    this.bars = new Bars(content, moreLinks, ({ day }) => this.#zone.startOf(day));
    marks.append(this.#selection, this.bars.origins);
    events.append(this.bars.layer);
  }

  /** With `keepsHeight`, the events must fit the row as it is. */
  layOut(
    model: ViewModel,
    columns: DayColumn[],
    { dayRow }: TimeCells,
    draft: Draft | undefined,
    keepsHeight: boolean,
  ): void {
    const { bars } = this;
    const { pitch } = bars;
    // The strip under the events is left for clicks on the slots.
    const strip = pitch / 3;
    const room = (keepsHeight ? dayRow.offsetHeight - strip : MAX_LANES * pitch) + 1;
    const instances = model.instances.filter(({ allDay }) => allDay);
    this.#zone = model.options.zone;
    const [needed = 0] = bars.layOut(
      model,
      [columns],
      instances,
      { top: 2, room },
      ofWholeDays(draft),
    );
    if (keepsHeight) return;
    const height = `height:${Math.max(pitch, needed) + strip}px`;
    for (const element of [dayRow, this.#selection, bars.layer, bars.origins])
      setStyle(element, height);
  }

  /** Tells the layers how tall the header is that they lie over. */
  setHeadHeight(height: number): void {
    for (const pinned of this.#pinned) setStyle(pinned, `height:${height}px`);
  }

  draw(anyDraft: Draft | undefined): void {
    const draft = ofWholeDays(anyDraft);
    const areas = draft && !draft.instance ? this.bars.areasOf(draft.placement) : [];
    drawMarks(this.#selection, draft ? areas.map((area) => selectionMark(draft, area)) : []);
    this.bars.draw(anyDraft, !draft);
  }
}
