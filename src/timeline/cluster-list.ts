import { DayList } from '../board/day-list.js';
import { inEventOrder, listSegment } from '../board/event-rows.js';
import type { Segment } from '../board/tile.js';
import type { FocusTarget, KeyMove, Point } from '../board/view.js';
import { sentence } from '../board/wording.js';
import type { EventInstance } from '../events/event-instance.js';
import { clamp } from '../time/day.js';
import type { Chart } from './chart.js';
import { placeOfCluster, type DrawnCluster } from './event-layer.js';

/** The list that a "+3" button opens, with the events that it stands for. */
export class ClusterList {
  readonly #list: DayList;
  readonly #chart: Chart;
  readonly #redraw: () => void;
  #open: DrawnCluster | undefined;

  constructor(chart: Chart, redraw: () => void) {
    this.#chart = chart;
    this.#redraw = redraw;
    this.#list = new DayList(chart.element, chart.content, (hasLeft) => {
      const opener = this.#open?.button;
      if (this.dismiss() && !hasLeft) opener?.focus({ preventScroll: true });
    });
  }

  get isOpen(): boolean {
    return !!this.#open;
  }

  open(cluster: DrawnCluster): void {
    this.#list.hide();
    this.#show(cluster);
    this.#list.focus();
    this.#redraw();
  }

  /** Follows its events to the cluster that they are now drawn in. If there is none, it closes. */
  refresh(): void {
    const old = this.#open;
    if (!old) return;
    const { clusters } = this.#chart.events;
    let cluster = clusters.find(({ instances }) => instances === old.instances);
    if (!cluster) {
      const keys = new Set(old.instances.map(({ key }) => key));
      cluster = clusters.find(({ instances }) => instances.some(({ key }) => keys.has(key)));
    }
    if (cluster) this.#show(cluster);
    else this.#close();
  }

  /** Draws an event of the list that is scrolled far out of view. Returns whether the list has it. */
  uncover(instance: EventInstance): boolean {
    if (!this.#open?.instances.includes(instance)) return false;
    this.#show(this.#open, instance.key);
    return true;
  }

  /** Closes the list, and returns the key of the button that opened it. */
  dismiss(): string | undefined {
    const key = this.#open?.instances[0]?.key;
    if (key === undefined) return;
    this.#close();
    this.#redraw();
    return key;
  }

  holds(node: Node): boolean {
    return this.#list.holds(node);
  }

  /** A point over the list stands for the middle of its button. */
  pointUnder(point: Point): Point {
    if (!this.#open || !this.#list.contains(point)) return point;
    const { x, y, width, height } = this.#open.button.getBoundingClientRect();
    return { clientX: x + width / 2, clientY: y + height / 2 };
  }

  focusTargets(): FocusTarget[] {
    return this.#list.focusTargets();
  }

  keyAfter(key: string, { axis, by }: KeyMove): string | undefined {
    const { instances } = this.#list;
    const steps = axis === 'edge' ? by * Infinity : by;
    const index = instances.findIndex((instance) => instance.key === key) + steps;
    return instances[clamp(index, 0, instances.length - 1)]?.key;
  }

  #show(cluster: DrawnCluster, keptKey?: string): void {
    const { frame } = this.#chart;
    const { instances, button, model } = (this.#open = cluster);
    const isOneDay = instances.every(({ from }) => from === instances[0]?.from);
    const segmentOf = (instance: EventInstance): Segment => {
      const segment = listSegment({ ...instance, group: '' }, instance.from, model);
      const date = !isOneDay && instance.from === instance.to && model.wording.date(instance.from);
      return { ...segment, note: sentence(date, segment.note) };
    };
    const title = placeOfCluster(instances, frame);
    const props = { title, instances: inEventOrder(instances, model), segmentOf, model };
    this.#list.show(props, button, keptKey);
  }

  #close(): void {
    this.#open = undefined;
    this.#list.hide();
  }
}
