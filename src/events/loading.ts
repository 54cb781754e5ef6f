import type { Zone } from '../time/zone.js';
import type { EventLoader, ScheduleEvent } from './event.js';
import { rangeOf, type Interval } from './placement.js';

export interface Loader extends EventLoader {
  /** Whether its answer holds all of its events, whatever range was asked for. */
  isWhole?: boolean;
}

export interface RequestListener {
  loaded(events: readonly ScheduleEvent[]): void;
  failed(error: unknown): void;
}

/** A source's requests to its loader. Only the latest is ever heard. */
export class Loading {
  hasFailed = false;
  /** What was last asked for. */
  #range: Interval | undefined;
  #loader: Loader | undefined;
  #request: AbortController | undefined;

  get isLoading(): boolean {
    return !!this.#request;
  }

  /** Whether a range lies within the last one that was asked for. */
  covers({ start, end }: Interval): boolean {
    if (!this.#range) return false;
    const isWhole = this.#loader?.isWhole && !this.hasFailed;
    return isWhole || (this.#range.start <= start && end <= this.#range.end);
  }

  /** Drops the request under way, and forgets what was asked for. */
  reset(): void {
    this.#request?.abort();
    this.#request = this.#range = undefined;
    this.hasFailed = false;
  }

  async load(loader: Loader, range: Interval, zone: Zone, listener: RequestListener) {
    this.reset();
    this.#range = range;
    this.#loader = loader;
    const { signal } = (this.#request = new AbortController());
    // A loader that throws at once is heard later, like any other.
    const ask = async (): Promise<unknown> => loader({ ...rangeOf(range, zone), signal });
    let events: unknown;
    try {
      events = await ask();
      if (!Array.isArray(events)) throw new TypeError('The source gave no array of events.');
    } catch (error) {
      if (signal.aborted) return;
      this.#request = undefined;
      this.hasFailed = true;
      listener.failed(error);
      return;
    }
    if (signal.aborted) return;
    this.#request = undefined;
    listener.loaded(events as ScheduleEvent[]);
  }
}
