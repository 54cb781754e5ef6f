import type { Warn } from '../inputs/warnings.js';
import type { TimeContext } from './all-day.js';
import { EditHistory, type Edit, type Origin, type Version } from './edit-history.js';
import { EventCollection } from './event-collection.js';
import { titleOf } from './event-fields.js';
import type { EventInstance } from './event-instance.js';
import { hasId } from './event-keys.js';
import type { EventLoader, ScheduleEvent } from './event.js';
import { Loading } from './loading.js';
import { placeOf } from './place-parts.js';
import { isSamePlace, overlaps, type Interval } from './placement.js';

export interface SourceHost {
  context: () => TimeContext;
  warn: Warn;
  /** Its events, or the state of its request, have changed. */
  changed: () => void;
  failed: (error: unknown, source: EventSource) => void;
}

/** One array or loader of events, with the user's edits laid over it. */
export class EventSource {
  readonly id: string;
  readonly loading = new Loading();
  /** The key of an event that the user is moving. It stays loaded while other pages are shown. */
  heldKey: string | undefined;
  #loader: EventLoader | undefined;
  /** An array that has yet to be read. Reading waits, so that `time-zone` can be set after it. */
  #unread: readonly ScheduleEvent[] | undefined = [];
  #collection: EventCollection | undefined;
  /** The time that was last in view. */
  #range: Interval | undefined;
  /** Counts requests, edits and saves, to tell which came first. */
  #count = 0;
  readonly #histories = new Map<string, EditHistory>();
  /** The app's versions of pending events, from an array that it assigned in the current task. */
  readonly #justAssigned = new Map<string, Version>();
  readonly #host: SourceHost;

  constructor(id: string, host: SourceHost) {
    this.id = id;
    this.#host = host;
  }

  /** The array that is shown. */
  get events(): readonly ScheduleEvent[] {
    return this.#unread ?? this.collection.events;
  }

  get collection(): EventCollection {
    if (this.#unread || !this.#collection) {
      const { context, warn } = this.#host;
      const events = this.#unread ?? [];
      this.#unread = undefined;
      const collection = new EventCollection(events, this.id, context(), warn, this.#collection);
      for (const [key, { isPending }] of this.#histories)
        if (isPending) collection.put(key, collection.instanceOf(key)?.raw, true);
      this.#collection = collection;
    }
    return this.#collection;
  }

  /** Shows the app's array. With a loader, it stands until the next answer. */
  setEvents(events: readonly ScheduleEvent[]): void {
    for (const history of this.#histories.values()) history.endGrace();
    this.#receive(events, { range: this.#range });
  }

  setLoader(loader: EventLoader | undefined): void {
    if (loader === this.#loader) return;
    this.#loader = loader;
    this.#forgetAnswers();
    this.#host.changed();
  }

  /** Asks the loader for the time in view, unless it has been asked already. */
  cover(range: Interval): void {
    this.#range = range;
    if (!this.#loader || this.loading.covers(range)) return;
    const request = { count: ++this.#count, time: Date.now() };
    void this.loading.load(this.#loader, range, this.#host.context().zone, {
      loaded: (events) => this.#receive(events, { range, request }),
      failed: (error) => this.#host.failed(error, this),
    });
  }

  /** Has the next `cover` ask again, and reads the array anew. */
  reload(): void {
    this.#forgetAnswers();
    this.refresh();
  }

  /** Reads what the app may have changed in place: the event of one edit, or else all events. */
  refresh(edit?: Edit): void {
    if (edit) this.#show(edit, this.#shown(edit));
    else this.#unread = this.events;
    this.#host.changed();
  }

  /** Reads all times anew, as after a change of time zone. */
  reread(): void {
    this.#unread = this.events;
    this.#collection = undefined;
  }

  /** Replaces an event, or with no `event`, deletes it. */
  edit({ key, raw }: EventInstance, event: Version): Edit {
    const history = this.#histories.get(key) ?? new EditHistory(this.#host.context);
    this.#histories.set(key, history);
    const edit = history.add(key, raw, this.events.indexOf(raw), event, ++this.#count);
    this.#show(edit, event);
    return edit;
  }

  /** Keeps an edit pending until `save` settles. `onTakenBack` runs if its failure changes the event. */
  waitUntil(edit: Edit, save: Promise<unknown>, onTakenBack: () => void): void {
    const history = this.#historyOf(edit);
    if (history.has(edit)) {
      history.beginSave(edit);
      this.#show(edit, this.#shown(edit));
    }
    save.then(
      () => this.#finishSave(edit),
      () => this.#takeBack(edit) && onTakenBack(),
    );
  }

  /** Takes an edit back. Returns whether that changed what is shown. */
  revert(edit: Edit): boolean {
    return this.#takeBack(edit, ++this.#count);
  }

  /** The event of an edit as it now is, even if another page is loaded. */
  latestOf(edit: Edit): Version {
    return this.#shown(edit) ?? this.#historyOf(edit).latest;
  }

  #historyOf({ key }: Edit): EditHistory {
    return this.#histories.get(key) as EditHistory;
  }

  #shown({ key }: Edit): Version {
    return this.collection.instanceOf(key)?.raw;
  }

  #finishSave(edit: Edit): void {
    const history = this.#historyOf(edit);
    if (!history.has(edit)) return;
    history.finishSave(edit, ++this.#count);
    // An array that the app assigns as its save ends holds what the server made of the edit.
    const isAnswered = !history.isPending && this.#justAssigned.has(edit.key);
    if (isAnswered) history.latest = this.#justAssigned.get(edit.key);
    this.#show(edit, isAnswered ? history.latest : this.#shown(edit));
  }

  #takeBack(edit: Edit, count?: number): boolean {
    const history = this.#historyOf(edit);
    if (!history.has(edit)) return false;
    const shown = this.#shown(edit);
    const before = (history.latest = this.latestOf(edit));
    history.takeBack(edit, count);
    const isChanged = history.latest !== before;
    this.#show(edit, isChanged ? history.latest : shown);
    return isChanged;
  }

  #show(edit: Edit, event: Version): void {
    const history = this.#historyOf(edit);
    const position = edit.position < 0 ? undefined : edit.position;
    this.collection.put(edit.key, event, history.isPending, position);
    if (history.isInDoubt && !history.isPending) {
      history.isInDoubt = false;
      this.loading.reset();
    }
    this.#host.changed();
  }

  #forgetAnswers(): void {
    this.loading.reset();
    for (const history of this.#histories.values()) history.endGrace();
  }

  #receive(events: readonly ScheduleEvent[], origin: Origin): void {
    const held = this.heldKey === undefined ? undefined : this.collection.instanceOf(this.heldKey);
    this.#unread = events;
    this.#justAssigned.clear();
    for (const [key, history] of this.#histories) this.#merge(key, history, origin);
    if (held && !this.#find(held.key, [held.raw])) {
      const isElsewhere = origin.request && origin.range && !overlaps(held, origin.range);
      if (isElsewhere) this.collection.put(held.key, held.raw, held.isPending);
    }
    this.#host.changed();
  }

  #merge(key: string, history: EditHistory, origin: Origin): void {
    const incoming = this.#find(key, history.versions);
    const isSurprise = history.merge(incoming, origin);
    if (isSurprise && origin.request) history.isInDoubt = true;
    else if (isSurprise) {
      this.#justAssigned.set(key, incoming);
      setTimeout(() => this.#justAssigned.delete(key));
    }
    if (incoming || history.outranks(origin))
      this.collection.put(key, history.latest, history.isPending);
  }

  /** An event in the new array. One with no id is recognised by its title and one of its places. */
  #find(key: string, versions: readonly ScheduleEvent[]): Version {
    const { collection } = this;
    for (const version of versions) {
      if (collection.instanceOf(key) || hasId(version)) break;
      const place = placeOf(version, collection.context);
      const isMatch = (other: EventInstance): boolean =>
        !hasId(other.raw) &&
        !this.#histories.has(other.key) &&
        other.title === titleOf(version) &&
        !!place &&
        isSamePlace(other, place);
      const match = place && collection.within(place).find(isMatch);
      if (match) collection.rekey(match, key);
    }
    return collection.instanceOf(key)?.raw;
  }
}
