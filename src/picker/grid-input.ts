import { isInKeyedWidget, type KeyTaker } from '../element/key-guard.js';
import { isTab } from '../element/tab-stops.js';
import { emit } from '../form/events.js';
import type { FormAssociation } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import type { Settings } from '../inputs/settings.js';
import { FIRST_DAY, LAST_DAY, toIso, type Day } from '../time/day.js';
import { weekNumberOf } from '../time/week-rules.js';
import type { Chooser } from './chooser.js';
import type { Cursor } from './cursor.js';
import { dayOfButton, dayOfEvent, dayOfPath, hasControl, pathToCell } from './day-elements.js';
import { dayDetail, type DayStates } from './day-states.js';
import { moveOfKey } from './keys.js';
import type { PickerOptions } from './picker-properties.js';
import type { RangeGesture } from './range-gesture.js';
import type { Shortcuts } from './shortcuts.js';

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
  declare shortcuts?: Shortcuts | undefined;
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
    { host, settings, association, keys, redraw }: FormServices<PickerOptions>,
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
    keys.add(this.#takeKey);
  }

  get #root(): ShadowRoot {
    return this.#host.shadowRoot as ShadowRoot;
  }

  listen(): void {
    for (const type of EVENTS) this.#root.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    if (this.#association.isDisabled || this.#cursor.isBusy) return;
    if (event.type === 'pointerdown') this.shortcuts?.onPress(event as PointerEvent);
    if (event.type === 'click') this.#onClick(event);
    else if (event.type === 'pointerdown') this.#cursor.isByKey = false;
    else if (event.type === 'keydown')
      this.#onKey(event as KeyboardEvent, event.target as HTMLElement);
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
    if (this.shortcuts?.takeClick(event as MouseEvent)) return;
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
      this.shortcuts?.chooseRow(event);
    } else if (day !== undefined && !hasControl(path)) {
      this.#cursor.lastDay = day;
      this.#redraw();
      this.#chooser.activate(day, event, path.at(-1)?.matches('[part~=outside]'));
    }
  }

  /** The moves of an inline calendar go on to the page, cancelled, unless something there would act on them. */
  readonly #takeKey: KeyTaker = (event, target) => {
    if (!target || this.#association.isDisabled) return false;
    this.#cursor.isByKey = true;
    const isPrivate =
      event.key === 'Escape' ||
      isTab(event) ||
      !!this.#chooser.owner ||
      isInKeyedWidget(this.#host);
    // A dropdown uses these keys by itself.
    const isForDropdown = target.localName === 'select' && !!moveOfKey(event, target);
    return isPrivate && (isForDropdown || this.#onKey(event, target));
  };

  /** Returns whether the key was used. */
  #onKey(event: KeyboardEvent, target: HTMLElement): boolean {
    const isUsed = !event.defaultPrevented && this.#useKey(event, target);
    if (isUsed) event.preventDefault();
    return isUsed;
  }

  #useKey(event: KeyboardEvent, target: HTMLElement): boolean {
    // In a popup, Escape is the popup's.
    if (event.key === 'Escape')
      return !this.#chooser.owner && (this.shortcuts?.stepBack() || this.#chooser.abandonRange());
    if (!this.#root.querySelector('.frame')?.contains(target)) return false;
    const cursor = this.#cursor;
    const move = moveOfKey(event, target);
    const day = dayOfButton(target);
    const isOnWeek = !!target.dataset.from;
    if (move && day !== undefined) cursor.moveBy(cursor.lastDay ?? day, move);
    // The arrows may have led past the row of the days' tab stop.
    else if (isOnWeek && isTab(event) && !event.shiftKey && cursor.tabStop !== undefined)
      cursor.focus();
    else if (isOnWeek && move?.[0] === 'week') {
      const weeks = [...this.#root.querySelectorAll<HTMLElement>('.week-button')];
      cursor.focus(weeks[weeks.indexOf(target) + move[1]] ?? target);
    } else return false;
    return true;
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

  #enter(type: 'dayfocus' | 'dayhover', cell: Day | undefined): void {
    const at = this.#at;
    // A panel's cells are no choices.
    const day = this.shortcuts?.zoom.isZoomed ? undefined : cell;
    if (at[type] === day) return;
    at[type] = day;
    this.#gesture.pointedAt = day ?? at.dayfocus ?? at.dayhover;
    if (this.#gesture.anchor !== undefined || this.#settings.options.unit === 'week')
      this.#redraw();
    emit(
      this.#host,
      type,
      day === undefined ? { day: null } : dayDetail(day, this.#states.snapshot()(day)),
    );
  }
}
