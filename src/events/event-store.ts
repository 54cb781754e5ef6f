import type { EventInstance } from './event-instance.js';
import { keyOfId } from './event-keys.js';
import { joinLists, type EventList } from './event-list.js';
import { EventSource, type SourceHost } from './event-source.js';
import type { Interval } from './placement.js';
import { OWN_SOURCE, type SourceInfo } from './sources.js';

/** All the events of an element: a list of sources, each of which loads and fails by itself. */
export class EventStore {
  /** The source of the element's own `events` and `src`. */
  readonly own: EventSource;
  #sources: readonly EventSource[];
  #list: EventList | undefined;
  readonly #host: SourceHost;

  constructor(host: SourceHost) {
    const changed = (): void => {
      this.#list = undefined;
      host.changed();
    };
    this.#host = { ...host, changed };
    this.own = this.createSource(OWN_SOURCE);
    this.#sources = [this.own];
  }

  /** The events of all sources. It is a new object after every change. */
  get list(): EventList {
    return (this.#list ??= joinLists(this.#sources.map(({ collection }) => collection)));
  }

  get isLoading(): boolean {
    return this.#sources.some(({ loading }) => loading.isLoading);
  }

  get failed(): EventSource[] {
    return this.#sources.filter(({ loading }) => loading.hasFailed);
  }

  /** Makes a source for `setSources`. */
  createSource(info: SourceInfo): EventSource {
    return new EventSource(info, this.#host);
  }

  /** Shows these sources after the element's own. */
  setSources(others: readonly EventSource[]): void {
    const sources = [this.own, ...others];
    const old = this.#sources;
    if (sources.length === old.length && sources.every((each, at) => each === old[at])) return;
    for (const source of old) if (!sources.includes(source)) source.reload();
    this.#sources = sources;
    this.#host.changed();
  }

  sourceWithId(id: string): EventSource | undefined {
    return this.#sources.find(({ info }) => info.id === id);
  }

  sourceOf(instance: EventInstance): EventSource {
    return this.sourceWithId(instance.source.id) as EventSource;
  }

  /** The event with an id, in one source or else the first that has it. Of a series, the occurrence nearest to a time. */
  find(id: string, sourceId: string | undefined, near: number): EventInstance | undefined {
    return this.#sources
      .filter(({ info }) => sourceId === undefined || info.id === sourceId)
      .map(({ collection, info }) => collection.nearest(keyOfId(id, info.id), near))
      .find(Boolean);
  }

  /** Keeps an event loaded while the user moves it, whatever page is shown. */
  hold(instance: EventInstance | undefined): void {
    for (const source of this.#sources)
      source.heldKey = source.info.id === instance?.source.id ? instance.key : undefined;
  }

  cover(range: Interval): void {
    for (const source of this.#sources) source.cover(range);
  }

  reload(): void {
    for (const source of this.#sources) source.reload();
  }

  /** Reads what the app may have changed in place. */
  refresh(): void {
    for (const source of this.#sources) source.refresh();
  }

  /** Drops the requests under way. */
  abort(): void {
    for (const { loading } of this.#sources) if (loading.isLoading) loading.reset();
  }

  /** Reads all times anew, as after a change of time zone. */
  reread(): void {
    for (const source of this.#sources) source.reread();
    this.#list = undefined;
  }
}
