import { isInKeyedWidget, type KeyTaker } from '../element/key-guard.js';
import { isTab } from '../element/tab-stops.js';
import { emit } from '../form/events.js';
import type { FormAssociation } from '../form/form-association.js';
import type { FormServices } from '../form/form-control.js';
import type { Settings } from '../inputs/settings.js';
import { FIRST_DAY, LAST_DAY, toIso, type Day } from '../time/day.js';
import { weekNumberOf } from '../time/week-rules.js';
import type { Selector } from './selector.js';
import type { RovingFocus } from './roving-focus.js';
import { dayOfButton, dayOfEvent, dayOfPath, hasControl, pathToCell } from './day-elements.js';
import { dayDetail, type DayStates } from './day-states.js';
import { moveOfKey } from './keys.js';
import type { PickerOptions } from './picker-properties.js';
import type { PendingRange } from './pending-range.js';
import type { Feedback } from './feedback.js';
import type { Notice } from './notice.js';
import type { Panels } from './panels.js';
import type { RangeDrag } from './range-drag.js';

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

/** The parts of the calendar that input acts on. */
export interface InputTargets {
  states: DayStates;
  pendingRange: PendingRange;
  rovingFocus: RovingFocus;
  selector: Selector;
  panels: Panels;
  drag: RangeDrag;
  notice: Notice;
  feedback: Feedback;
}

/** Handles the pointer, the keys and focus for every cell, through one listener on the shadow root. */
export class GridInput {
  readonly #at: Record<'dayfocus' | 'dayhover', Day | undefined> = {
    dayfocus: undefined,
    dayhover: undefined,
  };
  /** Whether the last click was in a panel, whose cell is no longer under the pointer. */
  #wasClickInPanel = false;
  #pointerAt = '';
  readonly #host: HTMLElement;
  readonly #settings: Settings<PickerOptions>;
  readonly #association: FormAssociation;
  readonly #redraw: () => void;
  readonly #states: DayStates;
  readonly #pendingRange: PendingRange;
  readonly #rovingFocus: RovingFocus;
  readonly #selector: Selector;
  readonly #panels: Panels;
  readonly #drag: RangeDrag;
  readonly #notice: Notice;
  readonly #feedback: Feedback;

  constructor(
    { host, settings, association, keys, redraw }: FormServices<PickerOptions>,
    { states, pendingRange, rovingFocus, selector, panels, drag, notice, feedback }: InputTargets,
  ) {
    this.#host = host;
    this.#settings = settings;
    this.#association = association;
    this.#redraw = redraw;
    this.#states = states;
    this.#pendingRange = pendingRange;
    this.#rovingFocus = rovingFocus;
    this.#selector = selector;
    this.#panels = panels;
    this.#drag = drag;
    this.#notice = notice;
    this.#feedback = feedback;
    keys.add(this.#takeKey);
  }

  get #root(): ShadowRoot {
    return this.#host.shadowRoot as ShadowRoot;
  }

  listen(): void {
    for (const type of EVENTS) this.#root.addEventListener(type, this);
  }

  handleEvent(event: Event): void {
    if (this.#association.isDisabled || this.#rovingFocus.isBusy) return;
    if (event.type === 'click') this.#onClick(event as MouseEvent);
    else if (event.type === 'pointerdown') this.#onPress(event as PointerEvent);
    else if (event.type === 'keydown')
      this.#onKey(event as KeyboardEvent, event.target as HTMLElement);
    else if (event.type === 'focusin') this.#onFocus(event as FocusEvent);
    else if (event.type === 'focusout') this.#onBlur(event as FocusEvent);
    else this.#onPointer(event as PointerEvent);
  }

  /** Takes note of the day that has focus now. */
  noteFocus(): void {
    const day = dayOfButton(this.#root.activeElement);
    this.#rovingFocus.lastDay = day ?? this.#rovingFocus.lastDay;
    this.#enter('dayfocus', day);
  }

  /** Cancels a drag, or returns from a panel. Returns whether there was either. */
  stepBack(): boolean {
    this.#notice.hide();
    return this.#cancelDrag() || this.#panels.back();
  }

  #cancelDrag(): boolean {
    const isCancelled = this.#drag.cancel();
    if (isCancelled) this.#feedback.confirmCancelled();
    return isCancelled;
  }

  #onPress(event: PointerEvent): void {
    this.#rovingFocus.isByKey = false;
    if (!this.#panels.isPanelShown) this.#drag.onPress(event);
  }

  #onClick(event: MouseEvent): void {
    // The second click of a double click in a panel would land on whatever the first has opened.
    if (this.#drag.owns(event) || (event.detail > 1 && this.#wasClickInPanel)) return;
    const cell = this.#panels.isPanelShown ? dayOfEvent(event, this.#root) : undefined;
    this.#wasClickInPanel = cell !== undefined;
    if (cell !== undefined) this.#panels.into(cell);
    else this.#onClickInPage(event);
  }

  #onClickInPage(event: Event): void {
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
      if (this.#settings.options.unit === 'week') this.#chooseRow(event);
    } else if (day !== undefined && !hasControl(path)) {
      this.#rovingFocus.lastDay = day;
      this.#redraw();
      this.#selector.activate(day, event, path.at(-1)?.matches('[part~=outside]'));
    }
  }

  /** A week's number acts as the first of its days that can be chosen. */
  #chooseRow(event: Event): void {
    const row = (event.target as Element).closest('tr');
    const button = row?.querySelector('.day:not([aria-disabled])') ?? row?.querySelector('.day');
    const day = dayOfButton(button);
    if (day !== undefined) this.#selector.activate(day, event, button?.matches('.outside'));
  }

  /**
   * The arrow keys of an inline calendar bubble to the page, with their default prevented. In a
   * popup, a menu or a carousel they are stopped, since those would act on them too.
   */
  readonly #takeKey: KeyTaker = (event, target) => {
    // A drag by a finger, or in Safari, may have left focus elsewhere.
    const isDragCancelled =
      !target && event.key === 'Escape' && !this.#selector.owner && this.#cancelDrag();
    if (isDragCancelled) event.preventDefault();
    if (!target || this.#association.isDisabled) return isDragCancelled;
    // A key that is stopped here would never reach the notice's own listener.
    if (event.key !== 'Escape') this.#notice.onKey(event);
    this.#rovingFocus.isByKey = true;
    const isPrivate =
      event.key === 'Escape' ||
      isTab(event) ||
      !!this.#selector.owner ||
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
    if (event.key === 'Escape') return this.#onEscape();
    if (!this.#root.querySelector('.frame')?.contains(target)) return false;
    const rovingFocus = this.#rovingFocus;
    const move = moveOfKey(event, target);
    const day = dayOfButton(target);
    const isOnWeek = !!target.dataset.from;
    if (move && day !== undefined) rovingFocus.moveBy(rovingFocus.lastDay ?? day, move);
    // The arrows may have led past the row of the days' tab stop.
    else if (isOnWeek && isTab(event) && !event.shiftKey && rovingFocus.tabStop !== undefined)
      rovingFocus.focus();
    else if (isOnWeek && move?.[0] === 'week') {
      const weeks = [...this.#root.querySelectorAll<HTMLElement>('.week-button')];
      rovingFocus.focus(weeks[weeks.indexOf(target) + move[1]] ?? target);
    } else return false;
    return true;
  }

  /** In a popup, Escape is the popup's. Otherwise, the key that hides a notice must not close the page's dialog. */
  #onEscape(): boolean {
    if (this.#selector.owner) return false;
    const hadNotice = this.#notice.hide();
    return this.stepBack() || this.#selector.abandonRange() || hadNotice;
  }

  #onFocus(event: FocusEvent): void {
    const target = event.target as Element;
    // The root is what `delegatesFocus` finds first, for a label, a dialog or a click between days.
    if (target.matches('.root')) this.#rovingFocus.target?.focus({ preventScroll: true });
    this.noteFocus();
    if (this.#rovingFocus.lastDay !== this.#rovingFocus.tabStop) this.#redraw();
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
    // A panel's cells fire no `dayfocus` or `dayhover`.
    const day = this.#panels.isPanelShown ? undefined : cell;
    if (at[type] === day) return;
    at[type] = day;
    this.#pendingRange.pointedAt = day ?? at.dayfocus ?? at.dayhover;
    if (this.#pendingRange.anchor !== undefined || this.#settings.options.unit === 'week')
      this.#redraw();
    emit(
      this.#host,
      type,
      day === undefined ? { day: null } : dayDetail(day, this.#states.snapshot()(day)),
    );
  }
}
