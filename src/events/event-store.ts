import type { EventInstance } from './event-instance.js';
import { joinLists, type EventList } from './event-list.js';
import { EventSource, type SourceHost } from './event-source.js';
import type { Interval } from './placement.js';

/** All the events of an element: a list of sources, each of which loads and fails by itself. */
export class EventStore {
  readonly #sources: EventSource[] = [];
  #list: EventList | undefined;
  readonly #host: SourceHost;

  constructor(host: SourceHost) {
    const changed = (): void => {
      this.#list = undefined;
      host.changed();
    };
    this.#host = { ...host, changed };
  }

  /** The events of all sources. It is a new object after every change. */
  get list(): EventList {
    return (this.#list ??= joinLists(this.#sources.map(({ collection }) => collection)));
  }

  get isLoading(): boolean {
    return this.#sources.some(({ loading }) => loading.isLoading);
  }

  get hasFailed(): boolean {
    return this.#sources.some(({ loading }) => loading.hasFailed);
  }

  addSource(id: string): EventSource {
    const source = new EventSource(id, this.#host);
    this.#sources.push(source);
    this.#list = undefined;
    return source;
  }

  sourceOf(instance: EventInstance): EventSource {
    return this.#sources.find(({ id }) => id === instance.source) as EventSource;
  }

  /** Keeps an event loaded while the user moves it, whatever page is shown. */
  hold(instance: EventInstance | undefined): void {
    for (const source of this.#sources)
      source.heldKey = source.id === instance?.source ? instance.key : undefined;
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

  /** Has the next `cover` ask the sources that failed. */
  retry(): void {
    for (const { loading } of this.#sources) if (loading.hasFailed) loading.reset();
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
