import { canDelete, canEdit, eventDetailOf, type EventInstance } from '../events/event-instance.js';
import { NO_MUTATION } from '../events/mutation.js';
import { NO_DAYS } from '../selection/day-set.js';
import { MS_PER_DAY } from '../time/day.js';
import { MINUTE } from '../time/zone.js';
import { switchFor, switched } from './all-day-switch.js';
import { addDelta, clickedTime, deltaTo } from './deltas.js';
import { emit } from './board-events.js';
import type { InputContext } from './input-context.js';
import { Drag, SLOP, distance } from './drag.js';
import type { InputMethod } from './interaction.js';
import { dayOfSlot, slotOfEvent } from './slot-button.js';
import type { AllDaySwitch, DragHandle, Point, Slot, Hit } from './view.js';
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

const isOnDeleteButton = (event: Event): boolean =>
  !!(event.composedPath()[0] as Partial<Element>).matches?.('.event [part~=delete]');

/** What a press began on, within an event. */
type EventControl = DragHandle | 'delete' | undefined;

const controlOf = (event: Event): EventControl =>
  isOnDeleteButton(event) ? 'delete' : dragHandleOfEvent(event);

/** Where a drag took hold of an event. */
interface Grab {
  hit: Hit | undefined;
  /** The event's group at that time. */
  group: string;
}

/** Drags and clicks, by mouse, pen or finger. */
export class PointerInput {
  /** Whether a pen is over the view. The styles then keep the browser from scrolling by it. */
  hasPen = false;
  #drag: Drag | undefined;
  #dragHandle: DragHandle = 'move';
  #pressed: EventControl;
  /** The last press, if it was a finger's, and whether it repeats the one before it. */
  #touch: (Point & { key: string | undefined; isRepeat: boolean }) | undefined;
  /** Where a click picked the event up. It stays put until the pointer has left there. */
  #pickedAt: Point | undefined;
  readonly #context: InputContext;

  constructor(context: InputContext) {
    this.#context = context;
  }

  stop(): void {
    this.#drag?.stop();
  }

  readonly onPointerDown = (event: PointerEvent): void => {
    const { interaction, settings } = this.#context;
    // A second finger begins a pinch, so the first must not become a drag.
    if (!this.#drag?.hasBegun) this.stop();
    if (!event.isPrimary) return;
    this.stop();
    this.#drag = undefined;
    this.#pressed = controlOf(event);
    this.#noteTouch(event);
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
    if (this.#context.interaction.inputMethod !== 'clicks') return;
    if (from && distance(event, from) < 6) return;
    this.#pickedAt = undefined;
    this.#moveToPoint(event);
  };

  readonly onPointerEnterOrLeave = ({ type, pointerType }: PointerEvent): void => {
    if (pointerType !== 'pen') return;
    this.hasPen = type === 'pointerenter';
    this.#context.redraw();
  };

  readonly onClick = (event: MouseEvent): void => {
    const { interaction, settings, viewManager, host } = this.#context;
    // A click from a key or a screen reader has no `detail`, and no place of its own.
    const isPointed = event.detail > 0;
    const endsDrag = this.#drag?.hasBegun && isPointed;
    this.#drag = undefined;
    if (endsDrag) return;

    const slot = slotOfEvent(event);
    if (interaction.draft?.instance) {
      if (isPointed && !this.#pickedAt) this.#moveToPoint(event);
      else if (slot) this.#moveToHit({ ...slot, time: (slot.start + slot.end) / 2 });
      interaction.drop();
      return;
    }
    if (isOnControl(event)) return;

    const instance = tileOfEvent(event)?.instance;
    // A tap makes the handles appear. Neither it nor a second tap in the same place is meant for one.
    const pressed = this.#touch?.isRepeat ? undefined : this.#pressed;
    const control = isPointed ? pressed : controlOf(event);
    if (instance && control === 'delete') {
      // The second click of a double-click would delete the event that took the first one's place.
      if (event.detail < 2 && canDelete(instance, settings.options.deletable))
        interaction.delete(instance);
    } else if (instance && control) {
      this.#dragHandle = control as DragHandle;
      this.#pickedAt = event;
      this.#pickUp(instance, 'clicks');
    } else if (instance)
      emit(host, 'eventclick', { ...eventDetailOf(instance), originalEvent: event });
    else if (slot) {
      viewManager.follow(dayOfSlot(slot) * MS_PER_DAY, true);
      if (!interaction.anchor && viewManager.currentView.activate?.(slot)) return;
      if (!settings.options.selectable) return;
      interaction.select(slot, slot, 'clicks');
      interaction.drop();
    }
  };

  #noteTouch(press: PointerEvent): void {
    const { clientX, clientY, pointerType } = press;
    const key = tileOfEvent(press)?.instance.key;
    const last = this.#touch;
    const isRepeat = !!last && last.key === key && distance(last, press) <= SLOP.touch;
    this.#touch = pointerType === 'touch' ? { clientX, clientY, key, isRepeat } : undefined;
  }

  #pickUp(instance: EventInstance, inputMethod: InputMethod): void {
    const { interaction, focus, viewManager } = this.#context;
    if (viewManager.currentView.dismiss()) focus.toEvent(instance.key);
    interaction.pickUp(instance, inputMethod);
  }

  #dragEvent(press: PointerEvent, instance: EventInstance): void {
    const hit = this.#context.viewManager.currentView.hitAt(press, instance.allDay);
    const grab = { hit, group: instance.group };
    this.#dragHandle = this.#pressed === 'delete' ? 'move' : (this.#pressed ?? 'move');
    const begin = (): void => this.#pickUp(instance, 'drag');
    this.#follow(press, instance.allDay, begin, (point) => this.#moveToPoint(point, grab));
  }

  #dragSlots(press: PointerEvent, slot: Slot): void {
    const { interaction, viewManager } = this.#context;
    const extend = (point: Point): void =>
      interaction.select(slot, viewManager.currentView.hitAt(point, slot.allDay) ?? slot, 'drag');
    this.#follow(press, slot.allDay, () => interaction.select(slot, slot, 'drag'), extend);
  }

  #follow(
    press: PointerEvent,
    allDay: boolean,
    begin: () => void,
    move: (point: Point) => void,
  ): void {
    const { interaction, viewManager } = this.#context;
    const { currentView } = viewManager;
    const scrollsDown = (): boolean =>
      !(interaction.draft?.placement.allDay ?? allDay) || !currentView.pinsWholeDays;
    const listener = {
      begin,
      // Escape may have ended the move while the pointer is still down.
      move: (point: Point) => (interaction.inputMethod === 'drag' ? move(point) : this.stop()),
      end: (isCancelled: boolean) => (isCancelled ? interaction.cancel() : interaction.drop()),
    };
    this.#drag = new Drag(press, currentView, listener, scrollsDown);
  }

  get #allDaySwitch(): AllDaySwitch | undefined {
    const { interaction, viewManager, settings } = this.#context;
    const instance = this.#dragHandle === 'move' ? interaction.draft?.instance : undefined;
    return instance && switchFor(instance, viewManager.currentView, settings.options);
  }

  #moveToPoint(point: Point, grab?: Grab): void {
    const { interaction, viewManager } = this.#context;
    const allDay = this.#allDaySwitch?.isInDayRow(point) ?? interaction.draft?.instance?.allDay;
    const hit = viewManager.currentView.hitAt(point, allDay);
    if (hit) this.#moveToHit(hit, grab);
  }

  #moveToHit(hit: Hit, grab?: Grab): void {
    const { interaction, settings, viewManager } = this.#context;
    const { options } = settings;
    const instance = interaction.draft?.instance;
    if (!instance) return;
    const held = { instance, origin: interaction.origin ?? instance, dragHandle: this.#dragHandle };
    // In the row where the drag began, the event has the group that it had then.
    const isAtHome = hit.group !== undefined && hit.group === grab?.hit?.group;
    const group = isAtHome ? grab.group : hit.group;
    if (this.#allDaySwitch && hit.allDay !== instance.allDay) {
      const start = hit.allDay ? hit.start : clickedTime(hit, 'move', options.snap * MINUTE);
      const mutation = switched(held.origin, start, hit.allDay, options.zone);
      interaction.moveBy(addDelta(mutation, held, { time: 0, group }, options));
      return;
    }
    const target = { ...hit, group, allDay: instance.allDay || hit.allDay };
    const view = viewManager.currentView;
    const hiddenDays =
      view.runsPastMidnight && !target.allDay ? NO_DAYS : (view.hiddenDays ?? options.hiddenDays);
    const delta = deltaTo(target, grab?.hit, held, { ...options, hiddenDays });
    interaction.moveBy(addDelta(NO_MUTATION, held, delta, options));
  }
}
