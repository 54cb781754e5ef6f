import { copyEvent, hasSameFields } from './copy-event.js';
import type { ScheduleEvent } from './event.js';
import { differingParts, touches, withParts, type Part } from './place-parts.js';
import type { Interval } from './placement.js';
import type { EventContext } from './repeats.js';

/** An event at some point in time. It is `undefined` where the event does not exist. */
export type Version = ScheduleEvent | undefined;

/** One move, resize or deletion by the user, or the addition of the series that a split begins. */
export interface Edit {
  key: string;
  readonly event: Version;
  /** What taking it back restores. This changes when an earlier edit is taken back. */
  previous: Version;
  readonly parts: Set<Part>;
  /** The object that it replaced, and that object's index in the array. */
  readonly replaced: Version;
  readonly position: number;
  /** How many of its saves are under way. */
  saves: number;
  /** When it was saved, on the source's counter. With no save to wait for, when it was made. */
  savedAt: number;
  /** With no save to wait for: until when, in epoch milliseconds, the server may still lack it. */
  graceUntil: number;
  /** Whether new data lacked the event while this was pending. */
  isMissing?: boolean;
  /** Whether new data already had this edit while it was pending. */
  isEchoed?: boolean;
  /** For a split, its other half. */
  addition?: Edit;
}

/** Where a new array of events came from. */
export interface Origin {
  /** The time that it covers, if it is known. */
  range: Interval | undefined;
  /** When its request began, on the source's counter and in epoch milliseconds. The app's own array has none. */
  request?: { count: number; time: number };
}

/** How long a save is assumed to take if the app does not pass it to `waitUntil`. */
const GRACE_TIME = 10_000;

/**
 * The edits of one event that have not been taken back, oldest first. An app saves the whole event,
 * so each edit carries those before it: the last one decides what is shown.
 */
export class EditHistory {
  /** The event as it was last shown. It outlasts answers for other pages. */
  latest: Version;
  /** Whether only the server can tell how the saves ended, so that it should be asked again. */
  isInDoubt = false;
  /** Whether a split made this event, and the source has not yet given it an id of its own. */
  hasMadeUpId = false;
  #edits: Edit[] = [];
  /** Those that were taken back too, since the app may still call their `revert()`. */
  readonly #everyEdit: Edit[] = [];
  /** The parts that the source may not know yet. */
  readonly #parts = new Set<Part>();
  #revertedAt = 0;
  readonly #context: () => EventContext;

  constructor(context: () => EventContext) {
    this.#context = context;
  }

  get isPending(): boolean {
    return this.#edits.some(({ saves }) => saves > 0);
  }

  /** The forms in which new data may have the event, newest first. */
  get versions(): ScheduleEvent[] {
    const all = [...this.#edits.flatMap(({ previous, event }) => [previous, event]), this.latest];
    return all.filter((version) => !!version).reverse();
  }

  has(edit: Edit): boolean {
    return this.#edits.includes(edit);
  }

  isLast(edit: Edit): boolean {
    return this.#edits.at(-1) === edit;
  }

  add(key: string, replaced: Version, position: number, event: Version, now: number): Edit {
    const parts = new Set(event && replaced && differingParts(replaced, event, this.#context()));
    const edit: Edit = {
      key,
      // Copies, since the app may change its objects in place.
      event: event && copyEvent(event),
      previous: replaced && copyEvent(replaced),
      parts,
      replaced,
      position,
      saves: 0,
      savedAt: now,
      graceUntil: Date.now() + GRACE_TIME,
    };
    this.#edits.push(edit);
    this.#everyEdit.push(edit);
    this.hasMadeUpId ||= !replaced;
    for (const part of parts) this.#parts.add(part);
    this.latest = event;
    return edit;
  }

  /** Follows the event to the key that the source's own id gives it. */
  rekey(key: string): void {
    for (const edit of this.#everyEdit) edit.key = key;
    this.hasMadeUpId = false;
  }

  beginSave(edit: Edit): void {
    edit.saves++;
    edit.savedAt = edit.graceUntil = 0;
  }

  finishSave(edit: Edit, now: number): void {
    if (--edit.saves > 0) return;
    edit.savedAt = now;
    edit.isMissing = edit.isEchoed = false;
    // A later edit was saved first, so the server may now hold either.
    const later = this.#edits.slice(this.#edits.indexOf(edit) + 1);
    if (later.some(({ saves }) => !saves)) this.isInDoubt = true;
  }

  /** From now on, the source's word counts for edits with no save to wait for. */
  endGrace(): void {
    for (const edit of this.#edits) edit.graceUntil = 0;
  }

  /** Takes an edit back, and updates `latest`. `now` is left out if the server never had the edit. */
  takeBack(edit: Edit, now?: number): void {
    const index = this.#edits.indexOf(edit);
    const next = this.#edits[index + 1];
    this.#edits.splice(index, 1);
    if (edit.isEchoed) this.isInDoubt = true;
    if (next) {
      // What is shown stays. If the next edit is taken back too, it takes this one with it.
      next.previous = this.#undone(next.previous, edit) ?? next.previous;
      next.isMissing ||= edit.isMissing && next.saves > 0;
      for (const part of edit.parts) next.parts.add(part);
      return;
    }
    this.#revertedAt = now ?? this.#revertedAt;
    for (const part of edit.parts) this.#parts.add(part);
    const restored = edit.isMissing ? undefined : this.#undone(this.latest, edit);
    const isOriginal = restored && edit.replaced && hasSameFields(edit.replaced, restored);
    this.latest = isOriginal ? edit.replaced : restored;
  }

  /**
   * Lays the edits that new data cannot know over its version of the event, and updates `latest`.
   * Returns whether that version was a surprise: neither from before an edit nor from after one.
   */
  merge(incoming: Version, origin: Origin): boolean {
    const { request } = origin;
    const isStale = !!request && this.#isStale(incoming, request, origin);
    if (!isStale && !this.isPending) {
      this.#parts.clear();
      if (incoming || !request || this.#isWithin(this.latest, origin)) this.latest = incoming;
      return false;
    }
    const isSurprise = !isStale && this.#rebase(incoming, origin);
    // The app has removed it from an array that would have held it.
    if (!incoming && !request && isSurprise) this.latest = undefined;
    else if (incoming && this.#edits.at(-1)?.event && !this.latest)
      this.latest = this.#laidOver(incoming, this.#edits.at(-1)?.event);
    else if (incoming) this.latest = this.#laidOver(incoming, this.latest);
    return isSurprise;
  }

  /** Whether `latest` must be shown although this data lacks the event. */
  outranks(origin: Origin): boolean {
    return this.isPending || (!!origin.request && this.#isStale(undefined, origin.request, origin));
  }

  #laidOver(incoming: ScheduleEvent, version: Version): Version {
    return version && withParts(incoming, version, this.#parts, this.#context());
  }

  /** Whether an answer may be older than a save or a revert. */
  #isStale(incoming: Version, request: { count: number; time: number }, origin: Origin): boolean {
    const isBehind = ({ previous, graceUntil }: Edit): boolean =>
      graceUntil > request.time &&
      (incoming ? this.#isSamePlace(incoming, previous) : !this.#isWithin(previous, origin));
    return (
      this.#revertedAt > request.count ||
      this.#edits.some((edit) => edit.savedAt > request.count || isBehind(edit))
    );
  }

  /** Notes what the source holds under the pending edits, for a failed save to go back to. */
  #rebase(incoming: Version, origin: Origin): boolean {
    const unsaved = this.#edits.slice(this.#edits.findLastIndex(({ saves }) => !saves) + 1);
    const [first] = unsaved;
    if (!first) return false;
    const fits = (version: Version): boolean =>
      incoming ? this.#isSamePlace(incoming, version) : !this.#isWithin(version, origin);
    if (incoming) first.isMissing = false;
    if (fits(first.previous)) {
      if (incoming && !first.event) first.previous = copyEvent(incoming);
      return false;
    }
    const echoed = unsaved.findLast(({ event }) => fits(event));
    if (echoed && origin.request) echoed.isEchoed = true;
    if (echoed) return false;
    if (incoming) first.previous = copyEvent(incoming);
    else first.isMissing = true;
    return true;
  }

  /** A version without an edit. A part that the app has changed since then stays as the app has it. */
  #undone(version: Version, { event, previous, parts }: Edit): Version {
    if (!event) return version ?? previous;
    if (!version || !previous) return;
    const context = this.#context();
    const changed = differingParts(version, event, context).filter((part) => parts.has(part));
    const isRetimed = changed.some((part) => part !== 'group');
    const intact = [...parts].filter((part) =>
      part === 'group' ? !changed.includes(part) : !isRetimed,
    );
    return withParts(version, previous, intact, context);
  }

  #isSamePlace(event: ScheduleEvent, other: Version): boolean {
    return !!other && !differingParts(event, other, this.#context()).length;
  }

  #isWithin(version: Version, { range }: Origin): boolean {
    return !!version && touches(version, range, this.#context());
  }
}
