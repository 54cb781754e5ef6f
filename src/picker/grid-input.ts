import { emit } from '../form/events.js';
import type { FormAssociation } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import type { Settings } from '../inputs/settings.js';
import { FIRST_DAY, LAST_DAY, toIso, type Day } from '../time/day.js';
import type { Chooser } from './chooser.js';
import type { Cursor } from './cursor.js';
import { dayOfButton, dayOfEvent, dayOfPath, hasControl, pathToCell } from './day-elements.js';
import { dayDetail, type DayStates } from './day-states.js';
import { moveOfKey } from './keys.js';
import type { PickerOptions } from './picker-properties.js';
import type { RangeGesture } from './range-gesture.js';
import { weekNumberOf } from './weeks.js';

const EVENTS = [
  'click',
  'keydown',
  'focusin',
  'focusout',
  'pointerdown',
  'pointermove',
  'pointerover',
  'pointerout',
];

/** Hears the pointer, the keys and focus for every cell, through one listener on the shadow root. */
export class GridInput {
  readonly #at: Record<'dayfocus' | 'dayhover', Day | undefined> = {
    dayfocus: undefined,
    dayhover: undefined,
  };
  #pointerAt = '';
  readonly #host: HTMLElement;
  readonly #settings: Settings<PickerOptions>;
  readonly #association: FormAssociation;
  readonly #redraw: () => void;
  readonly #states: DayStates;
  readonly #gesture: RangeGesture;
  readonly #cursor: Cursor;
  readonly #chooser: Chooser;

  constructor(
    { host, settings, association, redraw }: FormServices<PickerOptions>,
    states: DayStates,
    gesture: RangeGesture,
    cursor: Cursor,
    chooser: Chooser,
  ) {
    this.#host = host;
    this.#settings = settings;
    this.#association = association;
    this.#redraw = redraw;
    this.#states = states;
    this.#gesture = gesture;
    this.#cursor = cursor;
    this.#chooser = chooser;
  }

  get #root(): ShadowRoot {
    return this.#host.shadowRoot as ShadowRoot;
  }

  listen(): void {
    for (const type of EVENTS) this.#root.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    if (this.#association.isDisabled || this.#cursor.isBusy) return;
    if (event.type === 'click') this.#onClick(event);
    else if (event.type === 'pointerdown') this.#cursor.isByKey = false;
    else if (event.type === 'keydown') this.#onKey(event as KeyboardEvent);
    else if (event.type === 'focusin') this.#onFocus(event.target as Element);
    else if (event.type === 'focusout') this.#onBlur(event as FocusEvent);
    else this.#onPointer(event as PointerEvent);
  }

  /** Takes note of the day that has focus now. */
  noteFocus(): void {
    const day = dayOfButton(this.#root.activeElement);
    this.#cursor.lastDay = day ?? this.#cursor.lastDay;
    this.#enter('dayfocus', day);
  }

  #onClick(event: Event): void {
    const week = (event.target as HTMLElement).closest<HTMLElement>('.week-button')?.dataset.from;
    const path = pathToCell(event, this.#root);
    const day = dayOfPath(path);
    if (week) {
      const from = +week;
      const number = weekNumberOf(from, this.#settings.options);
      emit(this.#host, 'weekclick', {
        week: number,
        from: toIso(Math.max(from, FIRST_DAY)),
        to: toIso(Math.min(from + 6, LAST_DAY)),
      });
    } else if (day !== undefined && !hasControl(path)) {
      this.#cursor.lastDay = day;
      this.#redraw();
      this.#chooser.activate(day, event, path.at(-1)?.part.contains('outside'));
    }
  }

  #onKey(event: KeyboardEvent): void {
    this.#cursor.isByKey = true;
    const target = event.target as HTMLElement;
    const isOurs = this.#root.querySelector('.frame')?.contains(target);
    if (!isOurs || event.defaultPrevented) return;
    const move = moveOfKey(event);
    const day = dayOfButton(target);
    if (event.key === 'Escape' && this.#chooser.abandonRange()) {
      // The key is used up: a dialog around the picker stays open.
      event.preventDefault();
    } else if (move && day !== undefined) {
      event.preventDefault();
      this.#cursor.moveBy(this.#cursor.lastDay ?? day, move);
    } else if (
      event.key === 'Tab' &&
      !event.shiftKey &&
      target.dataset.from &&
      this.#cursor.tabStop !== undefined
    ) {
      // The arrows may have led past the row of the days' tab stop.
      event.preventDefault();
      this.#cursor.focus();
    } else if (move?.[0] === 'week' && target.dataset.from) {
      event.preventDefault();
      const weeks = [...this.#root.querySelectorAll<HTMLElement>('.week-button')];
      this.#cursor.focus(weeks[weeks.indexOf(target) + move[1]] ?? target);
    }
  }

  #onFocus(target: Element): void {
    // The root is what `delegatesFocus` finds first, for a label, a dialog or a click between days.
    if (target.matches('.root')) this.#cursor.target?.focus({ preventScroll: true });
    this.noteFocus();
    if (this.#cursor.lastDay !== this.#cursor.tabStop) this.#redraw();
  }

  #onBlur({ relatedTarget }: FocusEvent): void {
    if (!this.#root.contains(relatedTarget as Node | null)) this.#enter('dayfocus', undefined);
  }

  #onPointer(event: PointerEvent): void {
    // A finger does not hover, and would leave a preview behind.
    if (event.pointerType === 'touch') return;
    if (event.type !== 'pointerout') {
      // A month that comes in under a resting pointer must not take the preview from the keys.
      const at = [event.pageX, event.pageY].join();
      if (event.isTrusted && at === this.#pointerAt) return;
      if (event.type === 'pointermove') this.#pointerAt = at;
      const day = dayOfEvent(event, this.#root);
      if (day !== undefined) this.#enter('dayhover', day);
    } else if (!this.#isInGrid(event.relatedTarget as Element | null)) {
      if (event.relatedTarget) this.#pointerAt = '';
      this.#enter('dayhover', undefined);
    }
  }

  #isInGrid(element: Element | null): boolean {
    return this.#root.contains(element)
      ? !!element?.closest('tbody')
      : this.#host.contains(element) && !!element?.closest('[slot^=day-]');
  }

  #enter(type: 'dayfocus' | 'dayhover', day: Day | undefined): void {
    const at = this.#at;
    if (at[type] === day) return;
    at[type] = day;
    this.#gesture.pointedAt = day ?? at.dayfocus ?? at.dayhover;
    if (this.#gesture.anchor !== undefined) this.#redraw();
    emit(
      this.#host,
      type,
      day === undefined ? { day: null } : dayDetail(day, this.#states.snapshot()(day)),
    );
  }
}
