import type { Services } from '../element/services.js';
import type { EventSource } from '../events/event-source.js';
import type { EventStore } from '../events/event-store.js';
import type { ScheduleSource } from '../events/event.js';
import { readSources, type SourceDefinition } from '../events/sources.js';
import { readArray, type BoardOptions } from './board-properties.js';
import { feedOf } from './own-source.js';

interface Entry extends SourceDefinition {
  source: EventSource;
}

/** Feeds the `sources` property to the store. A source whose data is as before is not asked again. */
export class SourceList {
  #input: unknown;
  #given: readonly ScheduleSource[] | undefined;
  #shown: Entry[] = [];
  /** It also keeps edited sources that were switched off, so that their edits come back with them. */
  #known = new Map<string, Entry>();
  readonly #store: EventStore;
  readonly #services: Services<BoardOptions>;

  constructor(services: Services<BoardOptions>, store: EventStore) {
    this.#services = services;
    this.#store = store;
  }

  /** The app's list. A source whose array the user has edited is a copy, with the new array. */
  get sources(): readonly ScheduleSource[] {
    const edited = new Map<ScheduleSource, ScheduleSource>();
    for (const { raw, data, source } of this.#shown)
      if (Array.isArray(data) && data !== source.events)
        edited.set(raw, { ...raw, events: source.events });
    const given = this.#given ?? [];
    return edited.size ? given.map((raw) => edited.get(raw) ?? raw) : given;
  }

  set sources(input: unknown) {
    const warn = this.#services.settings.warnFor('sources');
    const list = readArray(input, warn);
    if (!list && input != null && input !== '') return;
    const isText = typeof input === 'string';
    if (isText && input === this.#input) return;
    this.#input = input;
    this.#given = list as ScheduleSource[] | undefined;
    this.#shown = readSources(list ?? [], warn).map((each) => this.#connect(each, isText));
    const edited = [...this.#known.values()].filter(({ source }) => source.hasEdits);
    this.#known = new Map([...edited, ...this.#shown].map((entry) => [entry.info.id, entry]));
    this.#store.setSources(this.#shown.map(({ source }) => source));
  }

  /** The element's own source has none. */
  titleOf(source: EventSource): string | undefined {
    return this.#shown.find((entry) => entry.source === source)?.title;
  }

  #connect(definition: SourceDefinition, isText: boolean): Entry {
    const { info, data } = definition;
    const old = this.#known.get(info.id);
    const source = old?.source ?? this.#store.createSource(info);
    source.setInfo(info);
    // JSON is parsed anew each time, so its arrays are the same if they read the same.
    if (old && isText && JSON.stringify(data) === JSON.stringify(old.data))
      return { ...definition, data: old.data, source };
    if (data === old?.data) return { ...definition, source };

    if (typeof data === 'function') source.setLoader(data);
    else if (typeof data === 'string') source.setLoader(feedOf(data, 'sources', this.#services));
    else {
      if (data !== source.events) source.setEvents(data);
      source.setLoader(undefined);
    }
    return { ...definition, source };
  }
}
