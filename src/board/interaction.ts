import type { Services } from '../element/services.js';
import { UNAVAILABLE, validatePlacement, type Refusal } from '../events/edit-rules.js';
import {
  can,
  canDelete,
  canEdit,
  eventDetailOf,
  type EventInstance,
} from '../events/event-instance.js';
import type { EventStore } from '../events/event-store.js';
import { NO_MUTATION, applyMutation, landsInGap, type Mutation } from '../events/mutation.js';
import { detailOf, isSamePlace, wallsOf, type Placement } from '../events/placement.js';
import type { EditScope } from '../events/recurrence/types.js';
import { emit } from './board-events.js';
import type { BoardOptions } from './board-properties.js';
import type { Editor } from './editor.js';
import type { InteractionText, Notice } from './notice.js';
import { placeSlots } from './slot-button.js';
import type { Draft, Slot } from './view.js';
import { Wording, sentence } from './wording.js';

/**
 * A drag lasts while a button or a finger is down. Clicks and keys pick up, and later drop.
 * An occurrence that has been dropped stays in its new place while the dialog asks for a scope.
 */
export type InputMethod = 'drag' | 'clicks' | 'keys' | 'dialog';

/** What the user has done to an occurrence, and has yet to choose a scope for. */
export interface ScopeQuestion {
  action: 'change' | 'delete';
  instance: EventInstance;
}

interface InteractionParts extends Pick<Services<BoardOptions>, 'host' | 'settings' | 'redraw'> {
  store: EventStore;
  editor: Editor;
  notice: Notice;
  announce: (text: string) => void;
  canSwitchAllDay: (instance: EventInstance) => boolean;
}

/** The edit or the selection that is under way, whichever device makes it. */
export class Interaction {
  draft: Draft | undefined;
  inputMethod: InputMethod | undefined;
  /** Where the event was when it was picked up. New data may have moved it since. */
  origin: Placement | undefined;
  /** How far the user has taken the event from `origin`, before `constrain` is asked. */
  mutation = NO_MUTATION;
  /** Whether plain arrow keys move only the start. */
  movesStart = false;
  /** Where a selection began. */
  anchor: Slot | undefined;
  question: ScopeQuestion | undefined;
  readonly #parts: InteractionParts;

  constructor(parts: InteractionParts) {
    this.#parts = parts;
  }

  get #options(): BoardOptions {
    return this.#parts.settings.options;
  }

  get #wording(): Wording {
    return new Wording(this.#options);
  }

  get text(): InteractionText {
    const { refusal, instance } = this.draft ?? {};
    const keys = this.movesStart ? 'startHint' : 'keysHint';
    const hint = this.inputMethod === 'keys' ? keys : 'clickHint';
    const offersAllDay = hint === 'keysHint' && instance && this.#parts.canSwitchAllDay(instance);
    const more = offersAllDay ? ` ${this.#wording.phrase('allDayHint')}` : '';
    return {
      refusal: refusal ? this.#wording.refusal(refusal) : '',
      hint:
        instance && this.inputMethod !== 'drag' && !this.question
          ? this.#wording.phrase(hint) + more
          : '',
    };
  }

  pickUp(instance: EventInstance, inputMethod: InputMethod): void {
    const { store, notice, announce } = this.#parts;
    this.#end();
    if (this.#refusesUntilSaved(instance)) return;
    this.inputMethod = inputMethod;
    this.origin = instance;
    this.draft = { instance, placement: instance };
    store.hold(instance);
    notice.dismiss(false, instance.key);
    // The event may have changed between the press and the start of a drag.
    this.refresh();
    if (store.list.instanceOf(instance.key)) announce(this.text.hint);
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

  /** Selects up to `last`: from where the selection began, or else from `anchor`. */
  select(anchor: Slot, last: Slot, inputMethod: InputMethod): void {
    if (!this.anchor) this.#end();
    this.inputMethod = inputMethod;
    const first = (this.anchor ??= anchor);
    const { zone } = this.#options;
    const start = Math.min(first.start, last.start);
    const end = Math.max(first.end, last.end);
    const isSkipped =
      !first.allDay && !first.instants && (zone.skips(start) || zone.skips(end - 1));
    this.#propose(this.#validated(placeSlots(first, last, zone), undefined, isSkipped));
  }

  /** Keeps the draft. If that is refused, an event that is not being dragged stays picked up. */
  drop(scope = this.#options.editScope): void {
    this.refresh();
    const { draft } = this;
    if (!draft) return;
    const { instance, placement, refusal } = draft;
    const { host, editor, announce } = this.#parts;
    if (refusal) {
      const isOver = !instance || this.inputMethod === 'drag' || !!this.question;
      if (isOver) this.#end();
      this.refuse(refusal, instance, isOver);
    } else if (!instance) {
      const { groups, zone } = this.#options;
      const wording = this.#wording;
      this.#end();
      announce(wording.phrase('rangeSelected', { range: wording.place(placement) }));
      emit(host, 'select', detailOf(placement, groups, zone));
    } else if (isSamePlace(instance, placement)) this.cancel();
    else if (instance.occurrence && !scope) {
      this.inputMethod = 'dialog';
      this.#ask({ action: 'change', instance });
    } else {
      this.#end();
      const outcome = editor.change(instance, placement, scope);
      if (outcome === 'cancelled') announce(this.#putBackText(instance));
      else if (outcome !== 'changed') this.refuse(outcome, instance, true);
    }
  }

  delete(instance: EventInstance, scope = this.#options.editScope): void {
    if (this.#refusesUntilSaved(instance)) return;
    if (instance.occurrence && !scope) this.#ask({ action: 'delete', instance });
    else this.#parts.editor.delete(instance, scope);
  }

  /** Finishes what `question` is about. */
  answer(scope: EditScope): void {
    this.refresh();
    const { question } = this;
    if (question?.action === 'change') this.drop(scope);
    else if (question) {
      this.#end();
      this.delete(question.instance, scope);
    }
  }

  /** Tells the user and the app of a refusal. */
  refuse(refusal: Refusal, instance: EventInstance | undefined, isPutBack = false): void {
    const { host, notice, announce } = this.#parts;
    const message = this.#wording.refusal(refusal);
    notice.showRefusal(message, instance?.key);
    announce(instance && isPutBack ? `${message} ${this.#putBackText(instance)}` : message);
    emit(host, 'refuse', { error: refusal.error, message, ...eventDetailOf(instance) });
  }

  cancel(): void {
    const { draft } = this;
    if (draft || this.question) this.#end();
    if (draft?.instance) this.#parts.announce(this.#putBackText(draft.instance));
  }

  /** Carries an edit over to new data or new rules. */
  refresh(): void {
    if (this.question?.action === 'delete') this.#refreshDeletion(this.question.instance);
    const held = this.draft?.instance;
    if (!held) return;
    const { store, notice } = this.#parts;
    const instance = store.list.instanceOf(held.key);
    if (!instance) {
      const wording = this.#wording;
      this.#end();
      notice.showFailure(
        wording.phrase('eventGone', { event: wording.title(held) }),
        held.key,
        true,
      );
    } else if (!canEdit(instance, this.#options.editable) || instance.allDay !== held.allDay) {
      this.draft = { instance, placement: instance };
      this.cancel();
    } else {
      this.origin = this.#originOf(instance, held);
      this.draft = this.#draftOf(instance, this.mutation) ?? { instance, placement: instance };
    }
  }

  #refusesUntilSaved(instance: EventInstance): boolean {
    const isRefused = !!this.#parts.store.sourceWithId(instance.source.id)?.isBeingSplit(instance);
    if (isRefused)
      this.refuse({ ...UNAVAILABLE, reason: this.#wording.phrase('stillSaving') }, instance);
    return isRefused;
  }

  #refreshDeletion({ key }: EventInstance): void {
    const instance = this.#parts.store.list.instanceOf(key);
    if (instance && canDelete(instance, this.#options.deletable))
      this.question = { action: 'delete', instance };
    else this.#end();
  }

  #ask(question: ScopeQuestion): void {
    this.question = question;
    // The dialog says it all, and the last step of the move would be spoken over it.
    this.#parts.announce('');
  }

  /** If new data gives the event other times, it stays where the user sees it, with its new length. */
  #originOf(instance: EventInstance, held: EventInstance): Placement {
    const { mutation } = this;
    const { zone, editable } = this.#options;
    const origin = { ...(this.origin ?? held), group: instance.group };
    if (instance.start === held.start && instance.end === held.end) return origin;
    if (mutation.start !== mutation.end) return origin;
    const isDragged = this.inputMethod === 'drag' && can(instance, 'move', editable);
    if (!mutation.start && !isDragged) return instance;
    const back = wallsOf(origin, zone).start - wallsOf(instance, zone).start;
    return applyMutation(instance, { start: back, end: back }, zone) ?? origin;
  }

  #draftOf(instance: EventInstance, asked: Mutation): Draft | undefined {
    const { zone, groups } = this.#options;
    const origin = this.origin ?? instance;
    // An event of an unknown group is drawn with those of none, and keeps its group while it is there.
    const keepsGroup = asked.group === '' && !groups.has(instance.group);
    const mutation = keepsGroup ? { ...asked, group: undefined } : asked;
    const placement = applyMutation(origin, mutation, zone);
    if (!placement) return;
    if (isSamePlace(placement, instance)) return { instance, placement: instance };
    return this.#validated(placement, instance, landsInGap(origin, mutation, zone));
  }

  #validated(placement: Placement, instance: EventInstance | undefined, isSkipped: boolean): Draft {
    if (isSkipped) return { instance, placement, refusal: UNAVAILABLE };
    const { store, settings } = this.#parts;
    const warn = settings.warnFor('constrain');
    return { instance, ...validatePlacement(placement, instance, store.list, this.#options, warn) };
  }

  #propose(draft: Draft): void {
    const old = this.draft;
    const wording = this.#wording;
    const refusal = draft.refusal ? wording.refusal(draft.refusal) : '';
    const isSame =
      old && isSamePlace(old.placement, draft.placement) && this.text.refusal === refusal;
    // A key is always answered, but a pointer moves many times within one step.
    if (isSame && this.inputMethod !== 'keys') return;
    this.draft = draft;
    this.#parts.announce(sentence(wording.place(draft.placement), refusal));
  }

  #putBackText(instance: EventInstance): string {
    const wording = this.#wording;
    return wording.phrase('eventPutBack', { event: wording.event(instance) });
  }

  #end(): void {
    this.draft = this.inputMethod = this.origin = this.anchor = this.question = undefined;
    this.mutation = NO_MUTATION;
    this.movesStart = false;
    this.#parts.store.hold(undefined);
    this.#parts.redraw();
  }
}
