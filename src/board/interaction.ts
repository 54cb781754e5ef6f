import type { Services } from '../element/services.js';
import { judge } from '../events/edit-rules.js';
import { canEdit, type EventInstance } from '../events/event-instance.js';
import { detailOf, isSamePlace, type Placement } from '../events/placement.js';
import { NO_MUTATION, landsInGap, applyMutation, type Mutation } from '../events/mutation.js';
import { emit } from './board-events.js';
import type { BoardOptions } from './board-properties.js';
import { placeSlots } from './slot-button.js';
import type { Store } from './store.js';
import type { Draft, Slot } from './view.js';
import { Wording, sentence } from './wording.js';

/** A drag lasts while a button or a finger is down. Clicks and keys pick up, and later drop. */
export type InputMethod = 'drag' | 'clicks' | 'keys';

/** How long a refusal stays in sight after its gesture. */
const NOTICE_TIME = 4000;

/** The edit or the selection that is under way, whichever device makes it. */
export class Interaction {
  draft: Draft | undefined;
  inputMethod: InputMethod | undefined;
  /** How far the user has taken the event, before `constrain` has its say. */
  mutation = NO_MUTATION;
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
    const { refusal, instance } = this.draft;
    if (refusal) return this.#wording.phrase(refusal);
    if (!instance || this.inputMethod === 'drag') return '';
    return this.#wording.phrase(this.inputMethod === 'keys' ? 'keysHint' : 'clickHint');
  }

  pickUp(instance: EventInstance, inputMethod: InputMethod): void {
    this.#end();
    this.inputMethod = inputMethod;
    this.draft = { instance, placement: instance };
    this.#announce(this.notice);
  }

  /** Returns false, and does nothing, if the event cannot have that shape. */
  moveBy(mutation: Mutation): boolean {
    const instance = this.draft?.instance;
    const draft = instance && this.#draftOf(instance, mutation);
    if (!draft) return false;
    this.mutation = mutation;
    this.#propose(draft);
    return true;
  }

  /** Selects from where the selection began, or else from `anchor`, to `reach`. */
  select(anchor: Slot, reach: Slot, inputMethod: InputMethod): void {
    if (!this.anchor) this.#end();
    this.inputMethod = inputMethod;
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
    const { instance, placement, refusal } = draft;
    const wording = this.#wording;
    if (refusal) {
      if (instance && this.inputMethod !== 'drag') this.#announce(this.notice);
      else this.#refuse(wording.phrase(refusal));
    } else if (!instance) {
      const { groups, zone } = this.#options;
      this.#end();
      this.#announce(wording.phrase('rangeSelected', { range: wording.place(placement) }));
      emit(this.#services.host, 'select', detailOf(placement, groups, zone));
    } else if (isSamePlace(instance, placement)) this.cancel();
    else {
      this.#end();
      // Said first, so that a `revert()` in the app's listener has the last word.
      this.#announce(wording.phrase('eventChanged', { event: wording.event(instance, placement) }));
      if (!this.#store.change(instance, placement)) this.#sayPutBack(instance);
    }
  }

  cancel(): void {
    const { draft } = this;
    if (draft) this.#end();
    if (draft?.instance) this.#sayPutBack(draft.instance);
  }

  /** Carries an edit over to new data or new rules. */
  refresh(): void {
    const held = this.draft?.instance;
    if (!held) return;
    // A source no longer gives an event that the user has carried to another page.
    const instance =
      this.#store.list.instanceOf(held.key) ?? (this.#store.isPartial ? held : undefined);
    if (!instance || !canEdit(instance, this.#options.editable)) this.#end();
    else this.draft = this.#draftOf(instance, this.mutation) ?? { instance, placement: instance };
  }

  #draftOf(instance: EventInstance, mutation: Mutation): Draft | undefined {
    const placement = applyMutation(instance, mutation, this.#options.zone);
    if (!placement) return;
    if (isSamePlace(placement, instance)) return { instance, placement: instance };
    return this.#judged(placement, instance, landsInGap(instance, mutation, this.#options.zone));
  }

  #judged(placement: Placement, instance: EventInstance | undefined, isSkipped: boolean): Draft {
    if (isSkipped) return { instance, placement, refusal: 'notAvailable' };
    const warn = this.#services.settings.warnFor('constrain');
    return { instance, ...judge(placement, instance, this.#store.list, this.#options, warn) };
  }

  #propose(draft: Draft): void {
    const old = this.draft;
    const isSame =
      old && isSamePlace(old.placement, draft.placement) && old.refusal === draft.refusal;
    // A key is always answered, but a pointer moves many times within one step.
    if (isSame && this.inputMethod !== 'keys') return;
    this.draft = draft;
    const wording = this.#wording;
    const refusal = draft.refusal && wording.phrase(draft.refusal);
    this.#announce(sentence(wording.place(draft.placement), refusal));
  }

  #refuse(reason: string): void {
    const instance = this.draft?.instance;
    this.#end();
    this.#lastRefusal = reason;
    this.#timer = setTimeout(() => this.#end(), NOTICE_TIME);
    if (instance) this.#sayPutBack(instance, `${reason} `);
    else this.#announce(reason);
  }

  #sayPutBack(instance: EventInstance, reason = ''): void {
    const wording = this.#wording;
    this.#announce(reason + wording.phrase('eventPutBack', { event: wording.event(instance) }));
  }

  #end(): void {
    clearTimeout(this.#timer);
    this.draft = this.inputMethod = this.anchor = undefined;
    this.mutation = NO_MUTATION;
    this.#lastRefusal = '';
    this.#services.redraw();
  }
}
