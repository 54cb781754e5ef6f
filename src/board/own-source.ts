import type { Services } from '../element/services.js';
import type { EventSource } from '../events/event-source.js';
import type { EventLoader, ScheduleEvent } from '../events/event.js';
import type { Loader } from '../events/loading.js';
import { loaderOfUrl } from '../events/url-feed.js';
import { readArray, type BoardOptions } from './board-properties.js';

/** Loads a URL for an element. `property` is the one that its warnings name. */
export const feedOf = (
  src: string,
  property: string,
  { host, settings }: Services<BoardOptions>,
): Loader =>
  loaderOfUrl(src, {
    base: () => host.baseURI,
    timeZone: () =>
      settings.option('timeZone') ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
    warn: settings.warnFor(property),
  });

/** Feeds the element's own `events` and `src` to a source of the store. A function wins over `src`. */
export class OwnSource {
  #function: EventLoader | undefined;
  #urlLoader: EventLoader | undefined;
  readonly #source: EventSource;
  readonly #services: Services<BoardOptions>;

  constructor(services: Services<BoardOptions>, source: EventSource) {
    const { settings } = services;
    this.#services = services;
    this.#source = source;
    settings.watch(['src'], () => {
      const src = settings.option('src');
      this.#urlLoader = src ? feedOf(src, 'src', services) : undefined;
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
