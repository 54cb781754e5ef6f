import type { KeyTaker } from '../element/key-guard.js';
import { isTab } from '../element/tab-stops.js';
import { canEdit, type EventInstance } from '../events/event-instance.js';
import { overlaps, wallsOf } from '../events/placement.js';
import { applyMutation } from '../events/mutation.js';
import { dayOfWall } from '../time/zone.js';
import { mutationAfter } from './deltas.js';
import { emit } from './board-events.js';
import type { Controls } from './controls.js';
import { isRightToLeft } from '../element/dom.js';
import { slotOfButton } from './slot-button.js';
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

/** The keys of slots, of events, and of an event that is picked up. */
export class KeyInput {
  readonly #controls: Controls;

  constructor(controls: Controls) {
    this.#controls = controls;
  }

  readonly take: KeyTaker = (event, target) => {
    if (isTab(event)) this.#controls.interaction.cancel();
    const isUsed = event.key === 'Escape' ? this.#escape(target) : this.#handle(event, target);
    if (isUsed) event.preventDefault();
    return isUsed;
  };

  /** What keys have begun ends when focus goes elsewhere. A paint that moves focus names no target. */
  readonly onFocusOut = ({ relatedTarget, currentTarget }: FocusEvent): void => {
    const { interaction } = this.#controls;
    const hasLeft = relatedTarget && !(currentTarget as Node).contains(relatedTarget as Node);
    if (hasLeft && interaction.inputMethod === 'keys') interaction.cancel();
  };

  /** Returns whether Escape had something of ours to end. */
  #escape(target: HTMLElement | undefined): boolean {
    const { interaction, focus, viewManager } = this.#controls;
    if (interaction.draft) {
      const { instance } = interaction.draft;
      const returns = instance && interaction.inputMethod === 'keys';
      interaction.cancel();
      if (returns) this.#goToInstance(instance);
      return true;
    }
    if (!target) return false;
    const returns = focus.cameFromSlot && viewManager.currentView.element.contains(target);
    const opener = viewManager.currentView.dismiss();
    if (returns) focus.toSlot();
    else if (opener) focus.toEvent(opener);
    return returns || !!opener;
  }

  #handle(event: KeyboardEvent, target: HTMLElement | undefined): boolean {
    // Controls in the app's content keep their keys, and the browser keeps its shortcuts.
    if (!target || event.altKey || event.metaKey || (event.ctrlKey && !event.shiftKey))
      return false;
    const { interaction, focus, host } = this.#controls;
    const slot = slotOfButton(target);
    if (!slot && focus.keyOf(target) === undefined) return false;
    let move = MOVES[event.key];
    if (move?.axis === 'across' && isRightToLeft(host)) move = { ...move, by: -move.by };

    const held = interaction.draft?.instance;
    if (held && interaction.inputMethod !== 'drag') return this.#onHeldKey(event, held, move);
    if (event.ctrlKey || interaction.inputMethod === 'drag') return false;
    return slot ? this.#onSlotKey(event, slot, move) : this.#onEventKey(event, target, move);
  }

  #onSlotKey({ key, shiftKey }: KeyboardEvent, slot: Slot, move: KeyMove | undefined): boolean {
    const { interaction, focus, viewManager, settings } = this.#controls;
    if (key === 'F2') this.#enterSlot(slot);

    if (!move) return key === 'F2';

    const { min, max, selectable } = settings.options;
    const next = viewManager.currentView.slotAfter(slot, move);
    if (!next || dayOfWall(next.start) < min || dayOfWall(next.start) > max) return true;
    if (!shiftKey || !selectable || slot.heads || next.heads) interaction.cancel();
    else if (next.allDay !== slot.allDay || next.group !== slot.group) return true;
    else interaction.select(slot, next, 'keys');

    // A page may also be one of rows, at the same time.
    if (move.axis === 'page' && next.start !== slot.start) viewManager.page(move.by);
    viewManager.follow(next.start);
    focus.toSlot(next);
    return true;
  }

  #enterSlot(slot: Slot): void {
    const { interaction, focus, viewManager, model, announce } = this.#controls;
    const instance = viewManager.currentView.firstIn(slot);
    interaction.cancel();
    if (instance) {
      focus.toEvent(instance.key);
      focus.cameFromSlot = true;
    } else announce(model().wording.phrase('noEvents'));
  }

  #onEventKey(event: KeyboardEvent, target: HTMLElement, move: KeyMove | undefined): boolean {
    const { interaction, focus, viewManager, settings, host } = this.#controls;
    if (move) {
      if (move.axis === 'page') viewManager.page(move.by);
      focus.walk(move);
      return true;
    }

    const instance = tileOfElement(target)?.instance;
    if (!instance || (event.key !== ' ' && event.key !== 'Enter')) return false;
    // A key that is held down must not pick up, drop and activate in turn.
    if (event.repeat) return true;
    if (event.key === ' ' && canEdit(instance, settings.options.editable)) {
      if (viewManager.currentView.dismiss()) focus.toEvent(instance.key);
      interaction.pickUp(instance, 'keys');
    } else emit(host, 'eventclick', { event: instance.raw, originalEvent: event });
    return true;
  }

  #onHeldKey(event: KeyboardEvent, instance: EventInstance, move: KeyMove | undefined): boolean {
    const { interaction, focus, viewManager, settings } = this.#controls;
    const { key, shiftKey, ctrlKey } = event;
    if (move) this.#step(instance, ctrlKey ? 'start' : shiftKey ? 'end' : 'move', move);
    else if (key === 'Enter' || key === ' ') {
      const { draft } = interaction;
      if (event.repeat || !draft) return true;
      interaction.drop();
      if (!interaction.draft && !viewManager.followsDrafts)
        viewManager.follow(settings.options.zone.wallOf(draft.placement.start));
      // The app's listener may have moved focus, as to a dialog.
      if (this.#controls.host.shadowRoot?.activeElement) focus.showEvent(instance.key);
      return true;
    }
    return !!move;
  }

  #step(instance: EventInstance, dragHandle: DragHandle, move: KeyMove): void {
    const { interaction, focus, viewManager, settings, announce, model } = this.#controls;
    const { options } = settings;
    const { zone, min, max } = options;
    const from = applyMutation(instance, interaction.mutation, zone) ?? instance;
    const delta = viewManager.currentView.deltaOf(
      from,
      dragHandle === 'end' ? from.to : from.from,
      move,
    );
    const mutation =
      delta && mutationAfter(interaction.mutation, instance, dragHandle, delta, options);
    const to = mutation && applyMutation(instance, mutation, zone);
    if (!to || to.to < min || to.from > max || !viewManager.currentView.draws(to)) {
      announce(model().wording.phrase('notAvailable'));
      return;
    }
    interaction.inputMethod = 'keys';
    interaction.moveBy(mutation);
    const { start, end } = wallsOf(interaction.draft?.placement ?? to, zone);
    if (viewManager.followsDrafts)
      viewManager.follow(dragHandle === 'end' ? Math.max(start, end - 1) : start);
    focus.toEvent(instance.key, dragHandle);
  }

  #goToInstance(instance: EventInstance): void {
    const { viewManager, focus, settings } = this.#controls;
    if (!overlaps(instance, viewManager.range))
      viewManager.follow(settings.options.zone.wallOf(instance.start));
    focus.toEvent(instance.key);
  }
}
