import type { Zone } from '../time/zone.js';
import { withEvent } from './event-list.js';
import type { EventLoader, ScheduleEvent } from './event.js';
import { rangeOf, type Interval } from './placement.js';

/** Loads JSON from a URL, with `start` and `end` added to its query. */
export const loaderOfUrl =
  (src: string, base: string): EventLoader =>
  async ({ start, end, signal }) => {
    const url = new URL(src, base);
    url.searchParams.set('start', start);
    url.searchParams.set('end', end);
    const response = await fetch(url, { signal, headers: { accept: 'application/json' } });
    if (!response.ok) throw new Error(`${src} answered with status ${response.status}.`);
    return (await response.json()) as ScheduleEvent[];
  };

export interface FeedListener {
  loaded(events: readonly ScheduleEvent[]): void;
  failed(error: unknown): void;
}

/** Asks a loader for what is in view. Only the latest request is ever heard. */
export class Feed {
  hasFailed = false;
  /** What was last asked for. */
  #range: Interval | undefined;
  #request: AbortController | undefined;
  /** Edits made since the request went out, which its answer cannot know. */
  readonly #edits = new Map<string, ScheduleEvent>();
  readonly #listener: FeedListener;

  constructor(listener: FeedListener) {
    this.#listener = listener;
  }

  get isLoading(): boolean {
    return !!this.#request;
  }

  /** Loads a range, unless it lies within the last one. */
  cover(range: Interval, loader: EventLoader, zone: Zone): void {
    const last = this.#range;
    if (last && last.start <= range.start && range.end <= last.end) return;
    this.reset();
    this.#range = range;
    void this.#load(loader, range, zone);
  }

  /** Drops the request under way, and makes the next `cover` load. */
  reset(): void {
    this.#request?.abort();
    this.#request = this.#range = undefined;
    this.hasFailed = false;
    this.#edits.clear();
  }

  noteEdit(key: string, event: ScheduleEvent): void {
    if (this.#request) this.#edits.set(key, event);
  }

  async #load(loader: EventLoader, range: Interval, zone: Zone): Promise<void> {
    const { signal } = (this.#request = new AbortController());
    let events: readonly ScheduleEvent[];
    try {
      // A loader that throws at once is heard later, like any other.
      const ask = async (): Promise<unknown> => loader({ ...rangeOf(range, zone), signal });
      const answer = await ask();
      if (!Array.isArray(answer)) throw new TypeError('The source gave no array of events.');
      events = answer as ScheduleEvent[];
    } catch (error) {
      if (signal.aborted) return;
      this.#request = undefined;
      this.hasFailed = true;
      this.#listener.failed(error);
      return;
    }
    if (signal.aborted) return;
    this.#request = undefined;
    for (const [key, event] of this.#edits) events = withEvent(events, key, event);
    this.#listener.loaded(events);
  }
}
