import { canEdit, type Entry } from '../events/entry.js';
import { NO_SHIFT } from '../events/shift.js';
import { stepped, strideTo } from './aim.js';
import { emit } from './board-events.js';
import type { Controls } from './controls.js';
import { Drag } from './drag.js';
import type { Means } from './gesture.js';
import { slotOfEvent } from './slot-button.js';
import type { Grip, Point, Slot, Spot } from './surface.js';
import { gripOfEvent, tileOfEvent } from './tile.js';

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
  #grip: Grip = 'move';
  #pressedGrip: Grip | undefined;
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
    const { gesture, settings } = this.#controls;
    // A second finger makes a pinch of a finger that was resting.
    if (!this.#drag?.hasBegun) this.stop();
    if (!event.isPrimary) return;
    this.stop();
    this.#drag = undefined;
    this.#pressedGrip = gripOfEvent(event);
    if (event.button || gesture.means === 'clicks' || isOnControl(event)) return;
    gesture.cancel();

    const { editable, selectable } = settings.options;
    const entry = tileOfEvent(event)?.entry;
    const slot = slotOfEvent(event);
    if (entry && canEdit(entry, editable)) this.#dragEvent(event, entry);
    else if (slot && selectable) this.#dragSlots(event, slot);
  };

  /** An event that a click picked up follows the pointer. */
  readonly onPointerMove = (event: PointerEvent): void => {
    const from = this.#pickedAt;
    if (this.#controls.gesture.means !== 'clicks') return;
    if (from && Math.hypot(event.clientX - from.clientX, event.clientY - from.clientY) < 6) return;
    this.#pickedAt = undefined;
    this.#aim(event);
  };

  readonly onClick = (event: MouseEvent): void => {
    const { gesture, settings, stage, host } = this.#controls;
    // A click from a key or a screen reader has no `detail`, and no place of its own.
    const isPointed = event.detail > 0;
    const endsDrag = this.#drag?.hasBegun && isPointed;
    this.#drag = undefined;
    if (endsDrag) return;

    const slot = slotOfEvent(event);
    if (gesture.draft?.entry) {
      if (isPointed && !this.#pickedAt) this.#aim(event);
      else if (slot) this.#aimAt({ ...slot, time: (slot.start + slot.end) / 2 });
      gesture.drop();
      return;
    }
    if (isOnControl(event)) return;

    const entry = tileOfEvent(event)?.entry;
    // A tap shows the handles, and must not then count as one on a handle.
    const grip = isPointed ? this.#pressedGrip : gripOfEvent(event);
    if (entry && grip) {
      this.#grip = grip;
      this.#pickedAt = event;
      this.#pickUp(entry, 'clicks');
    } else if (entry) emit(host, 'eventclick', { event: entry.source, originalEvent: event });
    else if (slot) {
      stage.follow(slot.start);
      if (!settings.options.selectable) return;
      gesture.select(slot, slot, 'clicks');
      gesture.drop();
    }
  };

  #pickUp(entry: Entry, means: Means): void {
    const { gesture, focus, stage } = this.#controls;
    if (stage.surface.dismiss()) focus.toEvent(entry.key);
    gesture.pickUp(entry, means);
  }

  #dragEvent(press: PointerEvent, entry: Entry): void {
    const grab = this.#controls.stage.surface.spotAt(press, entry.allDay);
    this.#grip = this.#pressedGrip ?? 'move';
    const begin = (): void => this.#pickUp(entry, 'drag');
    this.#follow(press, entry.allDay, begin, (point) => this.#aim(point, grab));
  }

  #dragSlots(press: PointerEvent, slot: Slot): void {
    const { gesture, stage } = this.#controls;
    const reach = (point: Point): void =>
      gesture.select(slot, stage.surface.spotAt(point, slot.allDay) ?? slot, 'drag');
    this.#follow(press, slot.allDay, () => gesture.select(slot, slot, 'drag'), reach);
  }

  #follow(
    press: PointerEvent,
    allDay: boolean,
    begin: () => void,
    move: (point: Point) => void,
  ): void {
    const { gesture, stage } = this.#controls;
    const { surface } = stage;
    const scrollsDown = !allDay || !surface.pinsWholeDays;
    const listener = {
      begin,
      // Escape may have ended the gesture while the pointer is still down.
      move: (point: Point) => (gesture.means === 'drag' ? move(point) : this.stop()),
      end: (isCancelled: boolean) => (isCancelled ? gesture.cancel() : gesture.drop()),
    };
    this.#drag = new Drag(press, surface, listener, scrollsDown);
  }

  #aim(point: Point, grab?: Spot): void {
    const { gesture, stage } = this.#controls;
    const spot = stage.surface.spotAt(point, gesture.draft?.entry?.allDay);
    if (spot) this.#aimAt(spot, grab);
  }

  #aimAt(spot: Spot, grab?: Spot): void {
    const { gesture, settings } = this.#controls;
    const { options } = settings;
    const entry = gesture.draft?.entry;
    if (!entry) return;
    const target = entry.allDay ? { ...spot, allDay: true } : spot;
    const stride = strideTo(target, grab, entry, this.#grip, options);
    gesture.moveBy(stepped(NO_SHIFT, entry, this.#grip, stride, options));
  }
}
