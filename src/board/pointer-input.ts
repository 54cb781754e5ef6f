import { canEdit, type EventInstance } from '../events/event-instance.js';
import { NO_MUTATION } from '../events/mutation.js';
import { stepped, deltaTo } from './deltas.js';
import { emit } from './board-events.js';
import type { Controls } from './controls.js';
import { Drag } from './drag.js';
import type { InputMethod } from './interaction.js';
import { slotOfEvent } from './slot-button.js';
import type { DragHandle, Point, Slot, Hit } from './view.js';
import { dragHandleOfEvent, tileOfEvent } from './tile.js';

/** Controls in the app's content keep their clicks. */
const isOnControl = (event: Event): boolean => {
  const path = event.composedPath();
  return path
    .slice(0, path.indexOf(event.currentTarget as EventTarget))
    .some((node) =>
      (node as Partial<Element>).matches?.('a[href], button:not(.slot), input, select, textarea'),
    );
};

/** Drags and clicks, by mouse, pen or finger. */
export class PointerInput {
  #drag: Drag | undefined;
  #dragHandle: DragHandle = 'move';
  #pressedHandle: DragHandle | undefined;
  /** Where a click picked the event up. It stays put until the pointer has left there. */
  #pickedAt: Point | undefined;
  readonly #controls: Controls;

  constructor(controls: Controls) {
    this.#controls = controls;
  }

  stop(): void {
    this.#drag?.stop();
  }

  readonly onPointerDown = (event: PointerEvent): void => {
    const { interaction, settings } = this.#controls;
    // A second finger makes a pinch of a finger that was resting.
    if (!this.#drag?.hasBegun) this.stop();
    if (!event.isPrimary) return;
    this.stop();
    this.#drag = undefined;
    this.#pressedHandle = dragHandleOfEvent(event);
    if (event.button || interaction.inputMethod === 'clicks' || isOnControl(event)) return;
    interaction.cancel();

    const { editable, selectable } = settings.options;
    const instance = tileOfEvent(event)?.instance;
    const slot = slotOfEvent(event);
    if (instance && canEdit(instance, editable)) this.#dragEvent(event, instance);
    else if (slot && selectable) this.#dragSlots(event, slot);
  };

  /** An event that a click picked up follows the pointer. */
  readonly onPointerMove = (event: PointerEvent): void => {
    const from = this.#pickedAt;
    if (this.#controls.interaction.inputMethod !== 'clicks') return;
    if (from && Math.hypot(event.clientX - from.clientX, event.clientY - from.clientY) < 6) return;
    this.#pickedAt = undefined;
    this.#aim(event);
  };

  readonly onClick = (event: MouseEvent): void => {
    const { interaction, settings, viewManager, host } = this.#controls;
    // A click from a key or a screen reader has no `detail`, and no place of its own.
    const isPointed = event.detail > 0;
    const endsDrag = this.#drag?.hasBegun && isPointed;
    this.#drag = undefined;
    if (endsDrag) return;

    const slot = slotOfEvent(event);
    if (interaction.draft?.instance) {
      if (isPointed && !this.#pickedAt) this.#aim(event);
      else if (slot) this.#aimAt({ ...slot, time: (slot.start + slot.end) / 2 });
      interaction.drop();
      return;
    }
    if (isOnControl(event)) return;

    const instance = tileOfEvent(event)?.instance;
    // A tap shows the handles, and must not then count as one on a handle.
    const dragHandle = isPointed ? this.#pressedHandle : dragHandleOfEvent(event);
    if (instance && dragHandle) {
      this.#dragHandle = dragHandle;
      this.#pickedAt = event;
      this.#pickUp(instance, 'clicks');
    } else if (instance) emit(host, 'eventclick', { event: instance.raw, originalEvent: event });
    else if (slot) {
      viewManager.follow(slot.start);
      if (!settings.options.selectable) return;
      interaction.select(slot, slot, 'clicks');
      interaction.drop();
    }
  };

  #pickUp(instance: EventInstance, inputMethod: InputMethod): void {
    const { interaction, focus, viewManager } = this.#controls;
    if (viewManager.currentView.dismiss()) focus.toEvent(instance.key);
    interaction.pickUp(instance, inputMethod);
  }

  #dragEvent(press: PointerEvent, instance: EventInstance): void {
    const grab = this.#controls.viewManager.currentView.hitAt(press, instance.allDay);
    this.#dragHandle = this.#pressedHandle ?? 'move';
    const begin = (): void => this.#pickUp(instance, 'drag');
    this.#follow(press, instance.allDay, begin, (point) => this.#aim(point, grab));
  }

  #dragSlots(press: PointerEvent, slot: Slot): void {
    const { interaction, viewManager } = this.#controls;
    const reach = (point: Point): void =>
      interaction.select(slot, viewManager.currentView.hitAt(point, slot.allDay) ?? slot, 'drag');
    this.#follow(press, slot.allDay, () => interaction.select(slot, slot, 'drag'), reach);
  }

  #follow(
    press: PointerEvent,
    allDay: boolean,
    begin: () => void,
    move: (point: Point) => void,
  ): void {
    const { interaction, viewManager } = this.#controls;
    const { currentView } = viewManager;
    const scrollsDown = !allDay || !currentView.pinsWholeDays;
    const listener = {
      begin,
      // Escape may have ended the gesture while the pointer is still down.
      move: (point: Point) => (interaction.inputMethod === 'drag' ? move(point) : this.stop()),
      end: (isCancelled: boolean) => (isCancelled ? interaction.cancel() : interaction.drop()),
    };
    this.#drag = new Drag(press, currentView, listener, scrollsDown);
  }

  #aim(point: Point, grab?: Hit): void {
    const { interaction, viewManager } = this.#controls;
    const hit = viewManager.currentView.hitAt(point, interaction.draft?.instance?.allDay);
    if (hit) this.#aimAt(hit, grab);
  }

  #aimAt(hit: Hit, grab?: Hit): void {
    const { interaction, settings } = this.#controls;
    const { options } = settings;
    const instance = interaction.draft?.instance;
    if (!instance) return;
    const target = instance.allDay ? { ...hit, allDay: true } : hit;
    const delta = deltaTo(target, grab, instance, this.#dragHandle, options);
    interaction.moveBy(stepped(NO_MUTATION, instance, this.#dragHandle, delta, options));
  }
}
