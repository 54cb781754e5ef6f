import { keepBriefly } from '../element/orca.js';
import type { FormServices } from '../form/form-control.js';
import type { FormValue } from '../form/form-value.js';
import type { Settings } from '../inputs/settings.js';
import type { FocusMove } from '../selection/focus-movement.js';
import { within, type Day, type Span } from '../time/day.js';
import { dayOfButton } from './day-elements.js';
import { isUnavailable } from './day-states.js';
import { cellOf, startOfCell } from './grid.js';
import type { PickerOptions } from './picker-properties.js';
import type { Viewport } from './viewport.js';

/** The pages that the user is on, and the modifiers of their cells. */
export interface CurrentPages {
  readonly viewport: Viewport;
  snapshot(): (day: Day) => string[];
}

/** The one tab stop among the days, and the focus that follows it through a render. */
export class RovingFocus {
  /** Where the user last was. It is the tab stop for as long as it can be. */
  lastDay: Day | undefined;
  tabStop: Day | undefined;
  /** True during a render, when focus moves that the user did not move. */
  isBusy = false;
  /** Whether the user's last action was a key, and not the pointer. */
  isByKey = false;
  #isFocusDue = false;
  #held: Element | null = null;
  #heldDate: string | undefined;
  /** A day's slotted content that has focus. */
  #heldContent: Element | undefined;
  readonly #host: HTMLElement;
  readonly #settings: Settings<PickerOptions>;
  readonly #value: FormValue;
  readonly #redraw: () => void;
  readonly #pages: CurrentPages;

  constructor({ host, settings, value, redraw }: FormServices<PickerOptions>, pages: CurrentPages) {
    this.#host = host;
    this.#settings = settings;
    this.#value = value;
    this.#redraw = redraw;
    this.#pages = pages;
  }

  get #root(): ShadowRoot {
    return this.#host.shadowRoot as ShadowRoot;
  }

  get #frame(): HTMLElement | null {
    return this.#root.querySelector('.root');
  }

  /** The tab stop's button. With no day to stand on, the next best control. */
  get target(): HTMLElement | null | undefined {
    const selector = this.tabStop === undefined ? '.nav button' : '.day[tabindex="0"]';
    return this.#root.querySelector<HTMLElement>(selector) ?? this.#frame;
  }

  /** During a render: whether focus was on a day or a week number. */
  get isInGrid(): boolean {
    return !!this.#held?.closest('tbody');
  }

  /** After a click, WebKit shows no ring on focus that a script moves, even for a key. */
  focus(element = this.target, options?: FocusOptions): void {
    element?.focus(this.isByKey ? { ...options, focusVisible: true } : options);
  }

  /** Moves focus to a day after the next render, wherever focus is then. */
  moveAfterRender(day: Day | undefined): void {
    this.lastDay = day;
    this.#isFocusDue = true;
    this.#redraw();
  }

  /** Lets a new value take the tab stop, unless the user is among the days. */
  returnToSelection(): void {
    if (dayOfButton(this.#host.shadowRoot?.activeElement) === undefined) this.lastDay = undefined;
  }

  moveBy(from: Day, move: FocusMove): void {
    const { min, max, disableNavigation } = this.#settings.options;
    const { viewport } = this.#pages;
    const view = disableNavigation ? viewport.span : { from: min, to: max };
    const modifiersOf = this.#pages.snapshot();
    const day = viewport.grid.move(startOfCell(from, viewport.grid), move, {
      bounds: { from: Math.max(min, view.from), to: Math.min(max, view.to) },
      isHidden: (candidate) => modifiersOf(candidate).includes('hidden'),
    });
    this.lastDay = day;
    viewport.bringIn(day);
    this.#redraw();
  }

  /** Chooses the tab stop: where the user was, else the selection, else today, else the first day open. */
  place(span: Span, drawn: Span): void {
    const { selection } = this.#value;
    const { options } = this.#settings;
    const modifiersOf = this.#pages.snapshot();
    const isDrawn = (day: Day): boolean =>
      within(day, drawn) && !modifiersOf(day).includes('hidden');
    const { grid } = this.#pages.viewport;
    const isInBounds = (day: Day): boolean =>
      cellOf(day, grid).to >= options.min && day <= options.max;
    const canStand = (day: Day): boolean => within(day, span) && isDrawn(day) && isInBounds(day);

    const { lastDay = NaN } = this;
    const last = within(lastDay, drawn) ? startOfCell(lastDay, grid) : lastDay;
    if (isDrawn(last) && isInBounds(last)) this.tabStop = last;
    else {
      const days = grid.cellsIn(span);
      this.lastDay = undefined;
      const known = [...selection.days, options.today];
      const likely = known.filter((day) => within(day, span)).map((day) => startOfCell(day, grid));
      this.tabStop =
        likely.find(canStand) ??
        days.find((day) => !isUnavailable(modifiersOf(day))) ??
        days.find(canStand);
    }
  }

  /** Call before a render. `isRearranged` says that the days are about to change cells, and `isRedrawn` that the captions go too. */
  hold(isRearranged: boolean, isRedrawn: boolean): void {
    const frame = this.#frame;
    const active = this.#root.activeElement;
    this.#held = frame?.contains(active) || active?.closest('.load-error') ? active : null;
    this.#heldDate = (this.#held as HTMLElement | null)?.dataset.date;
    const host = this.#host;
    const outer = (host.getRootNode() as Document).activeElement;
    this.#heldContent =
      outer === host || !host.contains(outer)
        ? undefined
        : (outer?.closest('[slot^=day-]') ?? undefined);
    this.isBusy = true;
    // Removing the focused cell would blur the host, which forms take for the user leaving.
    const day = dayOfButton(this.#held);
    const mayGo =
      day === undefined
        ? isRedrawn && !!this.#held?.closest('.caption')
        : isRearranged || this.#pages.snapshot()(day).includes('hidden');
    if (mayGo) frame?.focus({ preventScroll: true });
  }

  /** Call after it. Focus that was on a day, or on something now gone, goes to the tab stop. */
  release(): void {
    const held = this.#held;
    if (held && !held.isConnected && (this.#heldDate || held.matches('.zoom')))
      keepBriefly(held, this.#root);
    const isGone = held
      ? !held.isConnected || held.matches(':disabled')
      : this.#heldContent?.assignedSlot === null;
    if (isGone || this.#heldDate) this.focus();
    this.#held = null;
    this.#heldContent = undefined;
    this.isBusy = false;
    if (this.#isFocusDue) this.focus();
    this.#isFocusDue = false;
  }
}
