import type { Services } from '../element/services.js';
import type { EventSource } from '../events/event-source.js';
import type { EventLoader, ScheduleEvent } from '../events/event.js';
import { loaderOfUrl } from '../events/json-feed.js';
import { readArray, type BoardOptions } from './board-properties.js';

/** Feeds the element's own `events` and `src` to a source of the store. A function wins over `src`. */
export class OwnSource {
  #function: EventLoader | undefined;
  #urlLoader: EventLoader | undefined;
  readonly #source: EventSource;
  readonly #services: Services<BoardOptions>;

  constructor(services: Services<BoardOptions>, source: EventSource) {
    const { host, settings } = services;
    this.#services = services;
    this.#source = source;
    settings.watch(['src'], () => {
      const src = settings.option('src');
      const warn = settings.warnFor('src');
      this.#urlLoader = src ? loaderOfUrl(src, () => host.baseURI, warn) : undefined;
      source.setLoader(this.#function ?? this.#urlLoader);
    });
  }

  /** The app's function, or else the array that is shown. */
  get events(): readonly ScheduleEvent[] | EventLoader {
    return this.#function ?? this.#source.events;
  }

  set events(input: unknown) {
    if (input === this.events) return;
    if (typeof input === 'function') this.#function = input as EventLoader;
    else {
      const events = readArray(input, this.#services.settings.warnFor('events'));
      if (!events && input != null && input !== '') return;
      this.#function = undefined;
      this.#source.setEvents((events ?? []) as readonly ScheduleEvent[]);
    }
    this.#source.setLoader(this.#function ?? this.#urlLoader);
  }
}
