import type { KeyTaker } from '../element/key-guard.js';
import { isTab } from '../element/tab-stops.js';
import {
  can,
  canDelete,
  canEdit,
  eventDetailOf,
  type EventInstance,
} from '../events/event-instance.js';
import { overlaps, wallsOf } from '../events/placement.js';
import { UNAVAILABLE, type Refusal } from '../events/edit-rules.js';
import { applyMutation, type Mutation } from '../events/mutation.js';
import { MS_PER_DAY } from '../time/day.js';
import { dayOfWall } from '../time/zone.js';
import { switchFor, switched } from './all-day-switch.js';
import { mutationAfter } from './deltas.js';
import { emit } from './board-events.js';
import type { InputContext } from './input-context.js';
import { isRightToLeft } from '../element/dom.js';
import { dayOfSlot, slotOfButton } from './slot-button.js';
import type { DragHandle, KeyMove, Slot } from './view.js';
import { tileOfElement } from './tile.js';

const MOVES: Partial<Record<string, KeyMove>> = {
  ArrowLeft: { axis: 'across', by: -1 },
  ArrowRight: { axis: 'across', by: 1 },
  ArrowUp: { axis: 'down', by: -1 },
  ArrowDown: { axis: 'down', by: 1 },
  PageUp: { axis: 'page', by: -1 },
  PageDown: { axis: 'page', by: 1 },
  Home: { axis: 'edge', by: -1 },
  End: { axis: 'edge', by: 1 },
};

const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'Meta'];

const isDeleteKey = ({ key }: KeyboardEvent): boolean => key === 'Delete' || key === 'Backspace';

/** A keyboard with no Latin letters has another letter in the same place. */
const isLetterKey = ({ key, code }: KeyboardEvent, letter: string): boolean =>
  /^[a-z]$/i.test(key) ? key.toUpperCase() === letter : code === `Key${letter}`;

/** In its browse mode, NVDA turns Space and Enter into a click, but passes Ctrl+Enter on. */
const isPickUpKey = ({ key, ctrlKey, shiftKey }: KeyboardEvent): boolean =>
  ctrlKey ? key === 'Enter' && !shiftKey : key === ' ';

/** The keys of slots, of events, and of an event that is picked up. */
export class KeyInput {
  readonly #context: InputContext;

  constructor(context: InputContext) {
    this.#context = context;
  }

  readonly take: KeyTaker = (event, target) => {
    const { interaction, notice } = this.#context;
    if (target && event.key !== 'Escape' && !MODIFIER_KEYS.includes(event.key)) notice.dismiss();
    if (isTab(event)) interaction.cancel();
    const isUsed = event.key === 'Escape' ? this.#escape(target) : this.#handle(event, target);
    if (isUsed) event.preventDefault();
    return isUsed;
  };

  /** A move by keys ends when focus goes elsewhere. When a paint removes the focused node, there is no `relatedTarget`. */
  readonly onFocusOut = ({ relatedTarget, currentTarget }: FocusEvent): void => {
    const { interaction } = this.#context;
    const hasLeft = relatedTarget && !(currentTarget as Node).contains(relatedTarget as Node);
    if (hasLeft && interaction.inputMethod === 'keys') interaction.cancel();
  };

  /** Returns whether Escape had something of ours to end. */
  #escape(target: HTMLElement | undefined): boolean {
    const { interaction, focus, viewManager, notice } = this.#context;
    if (interaction.draft) {
      const { instance } = interaction.draft;
      interaction.cancel();
      notice.dismiss();
      if (instance) this.#goToInstance(instance);
      return true;
    }
    if (!target) return false;
    if (notice.dismiss(true)) return true;
    const returns = focus.cameFromSlot && viewManager.currentView.element.contains(target);
    const opener = viewManager.currentView.dismiss();
    if (returns) focus.toSlot();
    else if (opener) focus.toEvent(opener);
    return returns || !!opener;
  }

  #handle(event: KeyboardEvent, target: HTMLElement | undefined): boolean {
    // Controls in the app's content keep their keys, and the browser keeps its shortcuts.
    const isShortcut = event.ctrlKey && !event.shiftKey && !isPickUpKey(event);
    if (!target || event.altKey || event.metaKey || isShortcut) return false;
    const { interaction, focus, host } = this.#context;
    const slot = slotOfButton(target);
    if (!slot && focus.keyOf(target) === undefined) return false;
    let move = MOVES[event.key];
    if (move?.axis === 'across' && isRightToLeft(host)) move = { ...move, by: -move.by };

    const held = interaction.draft?.instance;
    if (held && interaction.inputMethod !== 'drag') return this.#onHeldKey(event, held, move);
    if ((event.ctrlKey && !isPickUpKey(event)) || interaction.inputMethod === 'drag') return false;
    return slot ? this.#onSlotKey(event, slot, move) : this.#onEventKey(event, target, move);
  }

  #onSlotKey({ key, shiftKey }: KeyboardEvent, slot: Slot, move: KeyMove | undefined): boolean {
    const { interaction, focus, viewManager, settings } = this.#context;
    if (key === 'F2') this.#enterSlot(slot);
    if (!move) return key === 'F2';

    const { min, max, selectable } = settings.options;
    const next = viewManager.currentView.slotAfter(slot, {
      ...move,
      keepsGroup: shiftKey && selectable,
    });
    if (!next || dayOfWall(next.start) < min || dayOfWall(next.start) > max) return true;
    if (!shiftKey || !selectable || slot.heads || next.heads) interaction.cancel();
    else if (next.allDay !== slot.allDay || next.group !== slot.group) return true;
    else interaction.select(slot, next, 'keys');

    // In a timeline, PageUp and PageDown may go to other rows at the same time.
    if (move.axis === 'page' && next.start !== slot.start) viewManager.page(move.by);
    viewManager.follow(dayOfSlot(next) * MS_PER_DAY, true);
    focus.toSlot(next);
    return true;
  }

  #enterSlot(slot: Slot): void {
    const { interaction, focus, viewManager, model, announce } = this.#context;
    const instance = viewManager.currentView.firstIn(slot);
    interaction.cancel();
    if (instance) {
      focus.toEvent(instance.key);
      focus.cameFromSlot = true;
    } else announce(model().wording.phrase('noEvents'));
  }

  #onEventKey(event: KeyboardEvent, target: HTMLElement, move: KeyMove | undefined): boolean {
    const { interaction, focus, viewManager, settings, host } = this.#context;
    if (move) {
      if (move.axis === 'page') viewManager.page(move.by);
      focus.walk(move);
      return true;
    }

    const instance = tileOfElement(target)?.instance;
    if (!instance) return false;
    const { editable, deletable } = settings.options;
    const deletes = isDeleteKey(event) && canDelete(instance, deletable);
    const picksUp = isPickUpKey(event) && canEdit(instance, editable);
    const activates = !event.ctrlKey && (event.key === ' ' || event.key === 'Enter');
    if (!deletes && !picksUp && !activates) return false;
    // A key that is held down must not pick up and drop in turn, or delete one event after another.
    if (event.repeat) return true;
    if (deletes) interaction.delete(instance);
    else if (picksUp) {
      if (viewManager.currentView.dismiss()) focus.toEvent(instance.key);
      interaction.pickUp(instance, 'keys');
    } else emit(host, 'eventclick', { ...eventDetailOf(instance), originalEvent: event });
    return true;
  }

  #onHeldKey(event: KeyboardEvent, instance: EventInstance, move: KeyMove | undefined): boolean {
    const { interaction, focus, viewManager, settings } = this.#context;
    const { key, shiftKey, ctrlKey } = event;
    const plain = interaction.movesStart ? 'start' : 'move';
    if (move) this.#step(instance, ctrlKey ? 'start' : shiftKey ? 'end' : plain, move);
    else if (isLetterKey(event, 'S') && !ctrlKey) {
      if (!event.repeat) this.#switchToStart();
      return true;
    } else if (isLetterKey(event, 'A') && !ctrlKey) {
      const mutation = this.#mutationAcross(instance);
      if (mutation && !event.repeat) this.#moveTo(instance, 'move', mutation);
      return !!mutation;
    } else if (isDeleteKey(event)) return this.#escape(undefined);
    else if (key === 'Enter' || key === ' ') {
      const { draft } = interaction;
      if (event.repeat || !draft) return true;
      interaction.drop();
      if (!interaction.draft && !viewManager.followsDrafts)
        viewManager.follow(
          settings.options.zone.wallOf(draft.placement.start),
          draft.placement.allDay,
        );
      // The app's listener may have moved focus, as to a dialog.
      if (this.#context.host.shadowRoot?.activeElement) focus.showEvent();
      return true;
    }
    return !!move;
  }

  /** macOS keeps Ctrl+Shift+arrows for itself, so S is a second way to move the start. */
  #switchToStart(): void {
    const { interaction, announce, model } = this.#context;
    interaction.inputMethod = 'keys';
    interaction.movesStart = !interaction.movesStart;
    announce(model().wording.phrase(interaction.movesStart ? 'startHint' : 'moveHint'));
  }

  /** The mutation that takes the event between whole days and hours, if the key does that. */
  #mutationAcross(instance: EventInstance, move?: KeyMove): Mutation | undefined {
    const { interaction, viewManager, settings } = this.#context;
    const { zone } = settings.options;
    const origin = interaction.origin ?? instance;
    const from = applyMutation(origin, interaction.mutation, zone) ?? origin;
    const allDaySwitch = switchFor(instance, viewManager.currentView, settings.options);
    const start = allDaySwitch?.startAfter(from, origin, move);
    if (start === undefined) return;
    return { ...switched(origin, start, !from.allDay, zone), group: interaction.mutation.group };
  }

  #step(instance: EventInstance, dragHandle: DragHandle, move: KeyMove): void {
    const { interaction, viewManager, settings } = this.#context;
    const { options } = settings;
    const origin = interaction.origin ?? instance;
    const from = applyMutation(origin, interaction.mutation, options.zone) ?? origin;
    const keepsGroup = dragHandle !== 'move' || !can(instance, 'group', options.editable);
    const day = dragHandle === 'end' ? from.to : from.from;
    const delta = viewManager.currentView.deltaOf(from, day, { ...move, keepsGroup });
    const across = dragHandle === 'move' ? this.#mutationAcross(instance, move) : undefined;
    const held = { instance, origin, dragHandle };
    const mutation = across ?? (delta && mutationAfter(interaction.mutation, held, delta, options));
    this.#moveTo(instance, dragHandle, mutation);
  }

  /** With no `mutation`, the key is refused. */
  #moveTo(instance: EventInstance, dragHandle: DragHandle, mutation: Mutation | undefined): void {
    const { interaction, focus, viewManager, settings } = this.#context;
    const { zone, min, max } = settings.options;
    const origin = interaction.origin ?? instance;
    const to = mutation && applyMutation(origin, mutation, zone);
    if (!to || to.to < min || to.from > max || !viewManager.currentView.draws(to)) {
      let refusal: Refusal = UNAVAILABLE;
      if (to && to.to < min) refusal = { error: 'tooEarly' };
      else if (to && to.from > max) refusal = { error: 'tooLate' };
      interaction.refuse(refusal, instance);
      return;
    }
    interaction.inputMethod = 'keys';
    interaction.moveBy(mutation);
    const { start, end } = wallsOf(interaction.draft?.placement ?? to, zone);
    if (viewManager.followsDrafts)
      viewManager.follow(dragHandle === 'end' ? Math.max(start, end - 1) : start, to.allDay);
    focus.toEvent(instance.key, dragHandle);
  }

  #goToInstance(instance: EventInstance): void {
    const { viewManager, focus, settings } = this.#context;
    if (!(viewManager.shows?.(instance) ?? overlaps(instance, viewManager.range)))
      viewManager.follow(settings.options.zone.wallOf(instance.start), instance.allDay);
    focus.toEvent(instance.key);
  }
}
