import type { KeyTaker } from '../element/key-guard.js';
import { isTab } from '../element/tab-stops.js';
import { canEdit, type Entry } from '../events/entry.js';
import { overlaps, wallsOf } from '../events/placement.js';
import { shifted } from '../events/shift.js';
import { dayOfWall } from '../time/zone.js';
import { shiftAfter } from './aim.js';
import { emit } from './board-events.js';
import type { Controls } from './controls.js';
import { isRightToLeft } from './dom.js';
import { slotOfButton } from './slot-button.js';
import type { Grip, Move, Slot } from './surface.js';
import { tileOfElement } from './tile.js';

const MOVES: Partial<Record<string, Move>> = {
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
    if (isTab(event)) this.#controls.gesture.cancel();
    const isUsed = event.key === 'Escape' ? this.#escape(target) : this.#handle(event, target);
    if (isUsed) event.preventDefault();
    return isUsed;
  };

  /** What keys have begun ends when focus goes elsewhere. A paint that moves focus names no target. */
  readonly onFocusOut = ({ relatedTarget, currentTarget }: FocusEvent): void => {
    const { gesture } = this.#controls;
    const hasLeft = relatedTarget && !(currentTarget as Node).contains(relatedTarget as Node);
    if (hasLeft && gesture.means === 'keys') gesture.cancel();
  };

  /** Returns whether Escape had something of ours to end. */
  #escape(target: HTMLElement | undefined): boolean {
    const { gesture, focus, stage } = this.#controls;
    if (gesture.draft) {
      const { entry } = gesture.draft;
      const returns = entry && gesture.means === 'keys';
      gesture.cancel();
      if (returns) this.#goToEntry(entry);
      return true;
    }
    if (!target) return false;
    const returns = focus.cameFromSlot && stage.surface.element.contains(target);
    const opener = stage.surface.dismiss();
    if (returns) focus.toSlot();
    else if (opener) focus.toEvent(opener);
    return returns || !!opener;
  }

  #handle(event: KeyboardEvent, target: HTMLElement | undefined): boolean {
    // Controls in the app's content keep their keys, and the browser keeps its shortcuts.
    if (!target || event.altKey || event.metaKey || (event.ctrlKey && !event.shiftKey))
      return false;
    const { gesture, focus, host } = this.#controls;
    const slot = slotOfButton(target);
    if (!slot && focus.keyOf(target) === undefined) return false;
    let move = MOVES[event.key];
    if (move?.axis === 'across' && isRightToLeft(host)) move = { ...move, by: -move.by };

    const held = gesture.draft?.entry;
    if (held && gesture.means !== 'drag') return this.#onHeldKey(event, held, move);
    if (event.ctrlKey || gesture.means === 'drag') return false;
    return slot ? this.#onSlotKey(event, slot, move) : this.#onEventKey(event, target, move);
  }

  #onSlotKey({ key, shiftKey }: KeyboardEvent, slot: Slot, move: Move | undefined): boolean {
    const { gesture, focus, stage, settings } = this.#controls;
    if (key === 'F2') this.#enterSlot(slot);

    if (!move) return key === 'F2';

    const { min, max, selectable } = settings.options;
    const next = stage.surface.slotAfter(slot, move);
    if (!next || dayOfWall(next.start) < min || dayOfWall(next.start) > max) return true;
    if (!shiftKey || !selectable || slot.heads || next.heads) gesture.cancel();
    else if (next.allDay !== slot.allDay || next.group !== slot.group) return true;
    else gesture.select(slot, next, 'keys');

    // A page may also be one of rows, at the same time.
    if (move.axis === 'page' && next.start !== slot.start) stage.page(move.by);
    stage.follow(next.start);
    focus.toSlot(next);
    return true;
  }

  #enterSlot(slot: Slot): void {
    const { gesture, focus, stage, scene, announce } = this.#controls;
    const entry = stage.surface.firstIn(slot);
    gesture.cancel();
    if (entry) {
      focus.toEvent(entry.key);
      focus.cameFromSlot = true;
    } else announce(scene().wording.phrase('noEvents'));
  }

  #onEventKey(event: KeyboardEvent, target: HTMLElement, move: Move | undefined): boolean {
    const { gesture, focus, stage, settings, host } = this.#controls;
    if (move) {
      if (move.axis === 'page') stage.page(move.by);
      focus.walk(move);
      return true;
    }

    const entry = tileOfElement(target)?.entry;
    if (!entry || (event.key !== ' ' && event.key !== 'Enter')) return false;
    // A key that is held down must not pick up, drop and activate in turn.
    if (event.repeat) return true;
    if (event.key === ' ' && canEdit(entry, settings.options.editable)) {
      if (stage.surface.dismiss()) focus.toEvent(entry.key);
      gesture.pickUp(entry, 'keys');
    } else emit(host, 'eventclick', { event: entry.source, originalEvent: event });
    return true;
  }

  #onHeldKey(event: KeyboardEvent, entry: Entry, move: Move | undefined): boolean {
    const { gesture, focus, stage, settings } = this.#controls;
    const { key, shiftKey, ctrlKey } = event;
    if (move) this.#step(entry, ctrlKey ? 'start' : shiftKey ? 'end' : 'move', move);
    else if (key === 'Enter' || key === ' ') {
      const { draft } = gesture;
      if (event.repeat || !draft) return true;
      gesture.drop();
      if (!gesture.draft && !stage.followsDrafts)
        stage.follow(settings.options.zone.wallOf(draft.placement.start));
      // The app's listener may have moved focus, as to a dialog.
      if (this.#controls.host.shadowRoot?.activeElement) focus.showEvent(entry.key);
      return true;
    }
    return !!move;
  }

  #step(entry: Entry, grip: Grip, move: Move): void {
    const { gesture, focus, stage, settings, announce, scene } = this.#controls;
    const { options } = settings;
    const { zone, min, max } = options;
    const from = shifted(entry, gesture.shift, zone) ?? entry;
    const stride = stage.surface.strideOf(from, grip === 'end' ? from.to : from.from, move);
    const shift = stride && shiftAfter(gesture.shift, entry, grip, stride, options);
    const to = shift && shifted(entry, shift, zone);
    if (!to || to.to < min || to.from > max || !stage.surface.draws(to)) {
      announce(scene().wording.phrase('notAvailable'));
      return;
    }
    gesture.means = 'keys';
    gesture.moveBy(shift);
    const { start, end } = wallsOf(gesture.draft?.placement ?? to, zone);
    if (stage.followsDrafts) stage.follow(grip === 'end' ? Math.max(start, end - 1) : start);
    focus.toEvent(entry.key, grip);
  }

  #goToEntry(entry: Entry): void {
    const { stage, focus, settings } = this.#controls;
    if (!overlaps(entry, stage.range)) stage.follow(settings.options.zone.wallOf(entry.start));
    focus.toEvent(entry.key);
  }
}
