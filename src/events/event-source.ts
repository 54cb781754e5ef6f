import type { Warn } from '../inputs/warnings.js';
import { EditHistory, type Edit, type Origin, type Version } from './edit-history.js';
import { EventCollection } from './event-collection.js';
import { storedEventOf, storedKeyOf, type EventInstance } from './event-instance.js';
import { hasId, keyOf } from './event-keys.js';
import type { ScheduleEvent } from './event.js';
import { Loading, type Loader } from './loading.js';
import { isSamePlace, overlaps, type Interval } from './placement.js';
import type { EventContext } from './repeats.js';
import type { SourceInfo } from './sources.js';

export interface SourceHost {
  context: () => EventContext;
  warn: (source: SourceInfo) => Warn;
  /** Its events, or the state of its request, have changed. */
  changed: () => void;
  failed: (error: unknown, source: EventSource) => void;
}

const halvesOf = (edit: Edit): Edit[] => (edit.addition ? [edit, edit.addition] : [edit]);

/** One array or loader of events, with the user's edits laid over it. */
export class EventSource {
  info: SourceInfo;
  readonly loading = new Loading();
  /** The key of an event that the user is moving. It stays loaded while other pages are shown. */
  heldKey: string | undefined;
  #loader: Loader | undefined;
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
  readonly #splits = new Set<Edit>();
  /** Splits that wait to be taken back, since a later edit of one half stands. */
  readonly #revertedSplits = new Set<Edit>();
  readonly #host: SourceHost;

  constructor(info: SourceInfo, host: SourceHost) {
    this.info = info;
    this.#host = host;
  }

  /** The array that is shown. */
  get events(): readonly ScheduleEvent[] {
    return this.#unread ?? this.collection.events;
  }

  get hasEdits(): boolean {
    return this.#histories.size > 0;
  }

  get collection(): EventCollection {
    if (this.#unread || !this.#collection) {
      const [context, warn] = [this.#host.context(), this.#host.warn(this.info)];
      const events = this.#unread ?? [];
      this.#unread = undefined;
      const collection = new EventCollection(events, this.info, context, warn, this.#collection);
      for (const [key, { isPending }] of this.#histories)
        if (isPending) collection.put(key, collection.eventOf(key), true);
      this.#collection = collection;
    }
    return this.#collection;
  }

  /** Shows the app's array. With a loader, it stands until the next answer. */
  setEvents(events: readonly ScheduleEvent[]): void {
    for (const history of this.#histories.values()) history.endGrace();
    this.#receive(events, { range: this.#range });
  }

  /** Gives its events other defaults, without asking for them again. */
  setInfo(info: SourceInfo): void {
    if (JSON.stringify(info) === JSON.stringify(this.info)) return;
    this.info = info;
    this.reread();
    this.#host.changed();
  }

  setLoader(loader: Loader | undefined): void {
    if (loader === this.#loader) return;
    this.#loader = loader;
    this.#forgetAnswers();
    this.#host.changed();
  }

  /** Asks the loader for the time in view, unless it has been asked already. */
  cover(range: Interval): void {
    this.#range = range;
    const loader = this.#loader;
    if (!loader || this.loading.covers(range)) return;
    const request = { count: ++this.#count, time: Date.now() };
    void this.loading.load(loader, range, this.#host.context().zone, {
      loaded: (events) =>
        this.#receive(events, { range: loader.isWhole ? undefined : range, request }),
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
    if (edit) for (const half of halvesOf(edit)) this.#show(half, this.#shown(half));
    else this.#unread = this.events;
    this.#host.changed();
  }

  /** Reads all times anew, as after a change of time zone. */
  reread(): void {
    this.#unread = this.events;
    this.#collection = undefined;
  }

  /** Replaces an event or a whole series, or with no `event`, deletes it. A split also has `added`. */
  edit(instance: EventInstance, event: Version, added?: ScheduleEvent): Edit {
    const replaced = storedEventOf(instance);
    const position = this.events.indexOf(replaced);
    const edit = this.#record(storedKeyOf(instance), replaced, position, event);
    if (added) {
      edit.addition = this.#record(keyOf(added, this.info.id), undefined, position + 1, added);
      this.#splits.add(edit);
    }
    return edit;
  }

  /** Keeps an edit pending until `save` settles. `onTakenBack` runs if its failure changes the event. */
  waitUntil(edit: Edit, save: Promise<unknown>, onTakenBack: () => void): void {
    for (const half of this.#standingHalvesOf(edit)) {
      this.#historyOf(half).beginSave(half);
      this.#show(half, this.#shown(half));
    }
    save.then(
      () => this.#standingHalvesOf(edit).forEach((half) => this.#finishSave(half)),
      () => this.#takeBack(edit) && onTakenBack(),
    );
  }

  /**
   * Whether an event is half of a split that is being saved. A later save would carry that half
   * alone, and if the split then failed, occurrences would be lost or doubled on the server.
   */
  isBeingSplit(instance: EventInstance): boolean {
    const key = storedKeyOf(instance);
    const isPending = (half: Edit): boolean => half.key === key && half.saves > 0;
    return [...this.#splits].some((split) => this.#standingHalvesOf(split).some(isPending));
  }

  /** Takes an edit back. Returns whether that changed what is shown. */
  revert(edit: Edit): boolean {
    return this.#takeBack(edit, ++this.#count);
  }

  /** The event of an edit as it now is, even if another page is loaded. */
  latestOf(edit: Edit): Version {
    return this.#shown(edit) ?? this.#historyOf(edit).latest;
  }

  #record(key: string, replaced: Version, position: number, event: Version): Edit {
    const history = this.#histories.get(key) ?? new EditHistory(this.#host.context);
    this.#histories.set(key, history);
    const edit = history.add(key, replaced, position, event, ++this.#count);
    this.#show(edit, event);
    return edit;
  }

  #historyOf({ key }: Edit): EditHistory {
    return this.#histories.get(key) as EditHistory;
  }

  #standingHalvesOf(edit: Edit): Edit[] {
    return halvesOf(edit).filter((half) => this.#historyOf(half).has(half));
  }

  #shown({ key }: Edit): Version {
    return this.collection.eventOf(key);
  }

  #finishSave(edit: Edit): void {
    const history = this.#historyOf(edit);
    history.finishSave(edit, ++this.#count);
    // An array that the app assigns as its save ends holds what the server made of the edit.
    const isAnswered = !history.isPending && this.#justAssigned.has(edit.key);
    if (isAnswered) history.latest = this.#justAssigned.get(edit.key);
    this.#show(edit, isAnswered ? history.latest : this.#shown(edit));
  }

  /** A split goes back whole or not at all, since either half alone would lose or double occurrences. */
  #takeBack(edit: Edit, count?: number): boolean {
    const halves = this.#standingHalvesOf(edit);
    if (edit.addition && this.#isBuiltOn(edit)) {
      this.#revertedSplits.add(edit);
      for (const half of halves) this.#historyOf(half).isInDoubt = true;
      return false;
    }
    this.#revertedSplits.delete(edit);
    const isChanged = halves.map((half) => this.#takeBackHalf(half, count)).includes(true);
    const freed = [...this.#revertedSplits].find((split) => !this.#isBuiltOn(split));
    return (!!freed && this.#takeBack(freed, count)) || isChanged;
  }

  #isBuiltOn(split: Edit): boolean {
    return this.#standingHalvesOf(split).some((half) => !this.#historyOf(half).isLast(half));
  }

  #takeBackHalf(edit: Edit, count?: number): boolean {
    const history = this.#historyOf(edit);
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
    for (const [key, history] of [...this.#histories]) this.#followNewId(key, history);
    for (const [key, history] of this.#histories) this.#merge(key, history, origin);
    if (held) {
      const [key, event] = [storedKeyOf(held), storedEventOf(held)];
      const isElsewhere = origin.request && origin.range && !overlaps(held, origin.range);
      if (!this.#find(key, [event]) && isElsewhere) this.collection.put(key, event, held.isPending);
    }
    this.#host.changed();
  }

  /** A server usually stores the new series of a split under an id of its own. Its edits go with it. */
  #followNewId(key: string, history: EditHistory): void {
    if (!history.hasMadeUpId || this.collection.eventOf(key)) return;
    const twin = history.versions.map((version) => this.#twinOf(version)).find(Boolean);
    if (!twin) return;
    this.#histories.delete(key);
    this.#histories.set(storedKeyOf(twin), history);
    history.rekey(storedKeyOf(twin));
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
      if (collection.eventOf(key) || hasId(version)) break;
      const twin = this.#twinOf(version, (other) => !hasId(other));
      if (twin) collection.rekey(storedKeyOf(twin), key);
    }
    return collection.eventOf(key);
  }

  /** An event that the user has not edited, with the title and the place of this one. */
  #twinOf(
    event: ScheduleEvent,
    accepts: (other: ScheduleEvent) => boolean = () => true,
  ): EventInstance | undefined {
    const model = this.collection.preview(event);
    if (!model) return;
    const isTwin = (other: EventInstance): boolean =>
      other.title === model.title &&
      isSamePlace(other, model) &&
      !this.#histories.has(storedKeyOf(other)) &&
      accepts(storedEventOf(other));
    return this.collection.within(model).find(isTwin);
  }
}
