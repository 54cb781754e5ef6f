import { windowOf } from '../element/ancestry.js';
import type { FormServices } from '../form/form-control.js';
import type { Day } from '../time/day.js';
import { dayOfButton, dayOfPath, hasControl, pathToCell } from './day-elements.js';
import { isUnavailable, type DayStates } from './day-states.js';
import type { PickerOptions } from './picker-properties.js';
import type { PendingRange } from './pending-range.js';

/** A press that moves fewer pixels than this is an unsteady click. */
const DRAG_THRESHOLD = 6;
/** How long a drag rests on the previous or next button for each page, in milliseconds. */
const PAGE_DELAY = 600;

interface Press {
  event: PointerEvent;
  day: Day;
  /** The other end, if the press is on an end of the range. */
  otherEnd: Day | undefined;
  /** `pressed` may still be a click. A drag that is `cancelled` must not end in one. */
  phase: 'pressed' | 'dragging' | 'cancelled';
  listeners: AbortController;
}

type OnDrop = (anchor: Day, day: Day, event: PointerEvent) => void;

/** Draws a range, or moves one of its ends, between a press and its release. */
export class RangeDrag {
  #press: Press | undefined;
  #pager: { button: HTMLElement; timer: number } | undefined;
  #isClickFromDrag = false;
  readonly #services: FormServices<PickerOptions>;
  readonly #states: DayStates;
  readonly #pendingRange: PendingRange;
  readonly #onDrop: OnDrop;

  constructor(
    services: FormServices<PickerOptions>,
    states: DayStates,
    pendingRange: PendingRange,
    onDrop: OnDrop,
  ) {
    this.#services = services;
    this.#states = states;
    this.#pendingRange = pendingRange;
    this.#onDrop = onDrop;
  }

  get #root(): ShadowRoot {
    return this.#services.host.shadowRoot as ShadowRoot;
  }

  get #isAllowed(): boolean {
    const { mode, readOnly } = this.#services.settings.options;
    return mode === 'range' && !readOnly && !this.#services.association.isDisabled;
  }

  /** Whether the browser has sent a click only because a drag ended. A click from a key or a script has no count. */
  owns(click: MouseEvent): boolean {
    return this.#isClickFromDrag && click.detail > 0;
  }

  onPress(event: PointerEvent): void {
    this.end();
    this.#isClickFromDrag = false;
    if (!this.#isAllowed || event.button || event.ctrlKey || !event.isPrimary) return;
    const path = pathToCell(event, this.#root);
    const day = dayOfPath(path);
    if (day === undefined || hasControl(path)) return;
    const otherEnd = this.#otherEndOf(day);
    const names = this.#states.snapshot()(day);
    // A finger scrolls from anywhere but the two cells that are drawn as ends.
    const isOnEnd = names.includes('range-start') || names.includes('range-end');
    const mayDrag =
      event.pointerType === 'touch'
        ? otherEnd !== undefined && isOnEnd
        : otherEnd !== undefined || !isUnavailable(names);
    if (mayDrag)
      this.#press = { event, day, otherEnd, phase: 'pressed', listeners: this.#listen(event) };
  }

  /** Gives up a drag while the pointer is still down. Returns whether there was one. */
  cancel(): boolean {
    const press = this.#press;
    if (press?.phase !== 'dragging') return false;
    press.phase = 'cancelled';
    this.#clear();
    return true;
  }

  /** Forgets the press. */
  end(): void {
    this.#press?.listeners.abort();
    this.#press = undefined;
    this.#clear();
  }

  #clear(): void {
    this.#restOn(undefined);
    if (!this.#pendingRange.drag) return;
    this.#pendingRange.drag = undefined;
    this.#services.settings.askAgain();
  }

  #otherEndOf(day: Day): Day | undefined {
    const { periods } = this.#services.settings.options;
    const starts = this.#services.value.selection.days.map((end) => periods.of(end).from);
    const index = starts.indexOf(periods.of(day).from);
    return index < 0 ? undefined : starts[1 - index];
  }

  #listen({ pointerId, pointerType, target }: PointerEvent): AbortController {
    const view = windowOf(this.#services.host);
    const listeners = new view.AbortController();
    const options = { signal: listeners.signal, capture: true, passive: false };
    const follow = (
      type: 'pointermove' | 'pointerup' | 'pointercancel',
      act: (event: PointerEvent) => void,
    ): void =>
      view.addEventListener(type, (event) => event.pointerId === pointerId && act(event), options);
    follow('pointermove', (event) => this.#onMove(event));
    follow('pointerup', (event) => this.#onRelease(event));
    follow('pointercancel', () => this.end());
    const prevent = (event: Event): void => event.preventDefault();
    this.#root.addEventListener('selectstart', prevent, options);
    // `touch-action` cannot stop a pen from scrolling and still let a finger scroll.
    // A finger's drag must not end in a fling either, since Chromium would spend the next tap on stopping it.
    const hold = (event: Event): void => {
      if (event.cancelable && (pointerType === 'pen' || this.#press?.phase !== 'pressed'))
        prevent(event);
    };
    target?.addEventListener('touchmove', hold, options);
    return listeners;
  }

  /** Finds an element by the pointer's position, since a finger's events all go to where it came down. */
  #under({ clientX, clientY }: PointerEvent, selector: string): HTMLElement | undefined {
    const root = this.#root;
    const stack = root.elementsFromPoint(clientX, clientY) as HTMLElement[];
    return stack.find((element) => root.contains(element) && element.matches(selector));
  }

  #dayUnder(event: PointerEvent): Day | undefined {
    const cell = this.#under(event, 'td');
    if (cell) return dayOfButton(cell.firstElementChild);
    // Between two rows, the pointer is still on its last day.
    return this.#under(event, 'table') && !this.#under(event, 'th')
      ? this.#pendingRange.drag?.to
      : undefined;
  }

  #isElsewhere(day: Day | undefined, press: Press): boolean {
    const { periods } = this.#services.settings.options;
    return day !== undefined && periods.of(day).from !== periods.of(press.day).from;
  }

  #onMove(event: PointerEvent): void {
    const press = this.#press as Press;
    // The release may have gone to another frame, or to a context menu.
    if (!event.buttons || !this.#isAllowed) {
      this.end();
      return;
    }
    const to = this.#dayUnder(event);
    const button = this.#under(event, '.nav button');
    if (press.phase === 'pressed' && (button || this.#isElsewhere(to, press))) {
      const { clientX, clientY } = press.event;
      if (Math.hypot(event.clientX - clientX, event.clientY - clientY) >= DRAG_THRESHOLD)
        press.phase = 'dragging';
    }
    if (press.phase !== 'dragging') return;
    this.#restOn(button);
    const { drag } = this.#pendingRange;
    if (drag && drag.to === to) return;
    const { periods } = this.#services.settings.options;
    this.#pendingRange.drag = { anchor: press.otherEnd ?? periods.of(press.day).from, to };
    // At its start a drag changes the days' modifiers, as a first click does. Then only the preview moves.
    if (drag) this.#services.redraw();
    else this.#services.settings.askAgain();
  }

  /** Turns the pages for as long as the pointer rests on a button. */
  #restOn(button: HTMLElement | undefined): void {
    if (button === this.#pager?.button) return;
    clearInterval(this.#pager?.timer);
    this.#pager = button && { button, timer: setInterval(() => button.click(), PAGE_DELAY) };
  }

  #onRelease(event: PointerEvent): void {
    const press = this.#press as Press;
    const anchor = this.#pendingRange.drag?.anchor;
    const day = this.#dayUnder(event);
    const isMoved = this.#isElsewhere(day, press);
    // A new range that comes back to its first day is a click there.
    const isClick =
      press.phase === 'pressed' ||
      (anchor !== undefined && !isMoved && press.otherEnd === undefined);
    this.#isClickFromDrag = !isClick;
    setTimeout(() => (this.#isClickFromDrag = false));
    this.end();
    if (anchor === undefined || day === undefined || !isMoved || !this.#isAllowed) return;
    this.#onDrop(anchor, day, event);
  }
}
