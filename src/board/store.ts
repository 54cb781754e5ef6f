import { edited } from '../events/edit.js';
import { readPlacement, type EventInstance } from '../events/event-instance.js';
import { EventList, withEvent } from '../events/event-list.js';
import type { EventLoader, ScheduleEvent } from '../events/event.js';
import { Feed, loaderOfUrl } from '../events/feed.js';
import { isSamePlace, type Interval, type Placement } from '../events/placement.js';
import type { Services } from '../element/services.js';
import type { Warn } from '../inputs/warnings.js';
import { emit } from './board-events.js';
import { readArray, type BoardOptions } from './board-properties.js';
import { Wording } from './wording.js';

/** The events that an element has, wherever they came from, and the edits to them. */
export class Store {
  readonly feed: Feed;
  #events: readonly ScheduleEvent[] = [];
  #loader: EventLoader | undefined;
  #list: EventList | undefined;
  #isListStale = false;
  readonly #services: Services<BoardOptions>;
  readonly #announce: (text: string) => void;

  constructor(services: Services<BoardOptions>, announce: (text: string) => void) {
    const { host, settings } = services;
    this.#announce = announce;
    this.#services = services;
    this.feed = new Feed({
      loaded: (events) => this.#show(events),
      failed(error) {
        announce(new Wording(settings.options).phrase('loadFailed'));
        emit(host, 'loaderror', { error });
      },
    });
    settings.subscribe((name) => {
      if (name === 'src') this.feed.reset();
      if (name === 'timeZone' || name === 'today' || name === 'now') this.#list = undefined;
    });
  }

  /** The app's function, or else the array that is shown. */
  get events(): readonly ScheduleEvent[] | EventLoader {
    return this.#loader ?? this.#events;
  }

  set events(input: unknown) {
    if (input === this.events) return;
    const { settings, redraw } = this.#services;
    if (typeof input === 'function') {
      this.#loader = input as EventLoader;
      this.feed.reset();
      redraw();
      return;
    }
    const events = readArray(input, settings.warnFor('events'));
    if (!events && input != null && input !== '') return;
    if (this.#loader) this.feed.reset();
    this.#loader = undefined;
    this.#show((events ?? []) as readonly ScheduleEvent[]);
  }

  get list(): EventList {
    const { settings } = this.#services;
    if (!this.#list || this.#isListStale) {
      const warn: Warn = (event, problem) => settings.warnFor('events')(event, problem);
      this.#list = new EventList(this.#events, settings.options, warn, this.#list);
      this.#isListStale = false;
    }
    return this.#list;
  }

  /** Whether it holds only what is near the view. */
  get isPartial(): boolean {
    return !!(this.#loader ?? this.#services.settings.options.src);
  }

  /** Asks the source, if there is one, for what is in view. */
  cover(range: Interval): void {
    const { host, settings } = this.#services;
    const { src, zone } = settings.options;
    const loader = this.#loader ?? (src && loaderOfUrl(src, host.baseURI));
    if (loader) this.feed.cover(range, loader, zone);
  }

  reload(): void {
    this.feed.reset();
    this.#show(this.#events);
  }

  /** Keeps an edit, unless the app cancels it. */
  change(instance: EventInstance, placement: Placement): boolean {
    const { host, settings } = this.#services;
    const { options } = settings;
    const previous = instance.raw;
    const event = edited(instance, placement, options.groups, options);
    if (!emit(host, 'beforeeventchange', { event, previous })) return false;
    this.#put(instance.key, event);
    emit(host, 'eventchange', { event, previous, revert: () => this.#revert(instance, event) });
    return true;
  }

  #revert(instance: EventInstance, event: ScheduleEvent): void {
    const { options } = this.#services.settings;
    const current = this.list.instanceOf(instance.key);
    const edit = readPlacement(event, options);
    if (!current || typeof edit === 'string' || !isSamePlace(current, edit)) return;
    this.#put(instance.key, instance.raw);
    const wording = new Wording(options);
    const restored = this.list.instanceOf(instance.key) ?? instance;
    this.#announce(wording.phrase('eventPutBack', { event: wording.event(restored) }));
  }

  #put(key: string, event: ScheduleEvent): void {
    this.feed.noteEdit(key, event);
    this.#show(withEvent(this.#events, key, event));
  }

  #show(events: readonly ScheduleEvent[]): void {
    this.#events = events;
    this.#isListStale = true;
    this.#services.redraw();
  }
}
