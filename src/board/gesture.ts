import type { Services } from '../element/services.js';
import { judge } from '../events/edit-rules.js';
import { canEdit, type Entry } from '../events/entry.js';
import { detailOf, isSamePlace, type Placement } from '../events/placement.js';
import { NO_SHIFT, landsInGap, shifted, type Shift } from '../events/shift.js';
import { emit } from './board-events.js';
import type { BoardOptions } from './board-properties.js';
import { placeSlots } from './slot-button.js';
import type { Store } from './store.js';
import type { Draft, Slot } from './surface.js';
import { Wording, sentence } from './wording.js';

/** A drag lasts while a button or a finger is down. Clicks and keys pick up, and later drop. */
export type Means = 'drag' | 'clicks' | 'keys';

/** How long a refusal stays in sight after its gesture. */
const NOTICE_TIME = 4000;

/** The edit or the selection that is under way, whichever device makes it. */
export class Gesture {
  draft: Draft | undefined;
  means: Means | undefined;
  /** How far the user has taken the event, before `constrain` has its say. */
  shift = NO_SHIFT;
  /** Where a selection began. */
  anchor: Slot | undefined;
  #lastRefusal = '';
  #timer: number | undefined;
  readonly #services: Services<BoardOptions>;
  readonly #store: Store;
  readonly #announce: (text: string) => void;

  constructor(services: Services<BoardOptions>, store: Store, announce: (text: string) => void) {
    this.#services = services;
    this.#store = store;
    this.#announce = announce;
  }

  get #options(): BoardOptions {
    return this.#services.settings.options;
  }

  get #wording(): Wording {
    return new Wording(this.#options);
  }

  /** What a sighted user is told: a refusal, or how to go on. */
  get notice(): string {
    if (!this.draft) return this.#lastRefusal;
    const { refusal, entry } = this.draft;
    if (refusal) return this.#wording.phrase(refusal);
    if (!entry || this.means === 'drag') return '';
    return this.#wording.phrase(this.means === 'keys' ? 'keysHint' : 'clickHint');
  }

  pickUp(entry: Entry, means: Means): void {
    this.#end();
    this.means = means;
    this.draft = { entry, placement: entry };
    this.#announce(this.notice);
  }

  /** Returns false, and does nothing, if the event cannot have that shape. */
  moveBy(shift: Shift): boolean {
    const entry = this.draft?.entry;
    const draft = entry && this.#draftOf(entry, shift);
    if (!draft) return false;
    this.shift = shift;
    this.#propose(draft);
    return true;
  }

  /** Selects from where the selection began, or else from `anchor`, to `reach`. */
  select(anchor: Slot, reach: Slot, means: Means): void {
    if (!this.anchor) this.#end();
    this.means = means;
    const first = (this.anchor ??= anchor);
    const { zone } = this.#options;
    const start = Math.min(first.start, reach.start);
    const end = Math.max(first.end, reach.end);
    const isSkipped =
      !first.allDay && !first.instants && (zone.skips(start) || zone.skips(end - 1));
    this.#propose(this.#judged(placeSlots(first, reach, zone), undefined, isSkipped));
  }

  /** Keeps the draft. If that is refused, an event that is not being dragged stays picked up. */
  drop(): void {
    this.refresh();
    const { draft } = this;
    if (!draft) return;
    const { entry, placement, refusal } = draft;
    const wording = this.#wording;
    if (refusal) {
      if (entry && this.means !== 'drag') this.#announce(this.notice);
      else this.#refuse(wording.phrase(refusal));
    } else if (!entry) {
      const { groups, zone } = this.#options;
      this.#end();
      this.#announce(wording.phrase('rangeSelected', { range: wording.place(placement) }));
      emit(this.#services.host, 'select', detailOf(placement, groups, zone));
    } else if (isSamePlace(entry, placement)) this.cancel();
    else {
      this.#end();
      // Said first, so that a `revert()` in the app's listener has the last word.
      this.#announce(wording.phrase('eventChanged', { event: wording.event(entry, placement) }));
      if (!this.#store.change(entry, placement)) this.#sayPutBack(entry);
    }
  }

  cancel(): void {
    const { draft } = this;
    if (draft) this.#end();
    if (draft?.entry) this.#sayPutBack(draft.entry);
  }

  /** Carries an edit over to new data or new rules. */
  refresh(): void {
    const held = this.draft?.entry;
    if (!held) return;
    // A source no longer gives an event that the user has carried to another page.
    const entry = this.#store.list.entryOf(held.key) ?? (this.#store.isPartial ? held : undefined);
    if (!entry || !canEdit(entry, this.#options.editable)) this.#end();
    else this.draft = this.#draftOf(entry, this.shift) ?? { entry, placement: entry };
  }

  #draftOf(entry: Entry, shift: Shift): Draft | undefined {
    const placement = shifted(entry, shift, this.#options.zone);
    if (!placement) return;
    if (isSamePlace(placement, entry)) return { entry, placement: entry };
    return this.#judged(placement, entry, landsInGap(entry, shift, this.#options.zone));
  }

  #judged(placement: Placement, entry: Entry | undefined, isSkipped: boolean): Draft {
    if (isSkipped) return { entry, placement, refusal: 'notAvailable' };
    const warn = this.#services.settings.warnFor('constrain');
    return { entry, ...judge(placement, entry, this.#store.list, this.#options, warn) };
  }

  #propose(draft: Draft): void {
    const old = this.draft;
    const isSame =
      old && isSamePlace(old.placement, draft.placement) && old.refusal === draft.refusal;
    // A key is always answered, but a pointer moves many times within one step.
    if (isSame && this.means !== 'keys') return;
    this.draft = draft;
    const wording = this.#wording;
    const refusal = draft.refusal && wording.phrase(draft.refusal);
    this.#announce(sentence(wording.place(draft.placement), refusal));
  }

  #refuse(reason: string): void {
    const entry = this.draft?.entry;
    this.#end();
    this.#lastRefusal = reason;
    this.#timer = setTimeout(() => this.#end(), NOTICE_TIME);
    if (entry) this.#sayPutBack(entry, `${reason} `);
    else this.#announce(reason);
  }

  #sayPutBack(entry: Entry, reason = ''): void {
    const wording = this.#wording;
    this.#announce(reason + wording.phrase('eventPutBack', { event: wording.event(entry) }));
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.draft = this.means = this.anchor = undefined;
    this.shift = NO_SHIFT;
    this.#lastRefusal = '';
    this.#services.redraw();
  }
}
