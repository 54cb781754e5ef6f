import type { ReactiveController } from 'lit';
import type { DayDetail } from '../form/events.js';
import type { FormServices } from '../form/form-control.js';
import { phrase } from '../locale/sentences.js';
import { explain } from '../selection/explain.js';
import type { ReadPreset } from '../selection/presets.js';
import type { Selection } from '../selection/selection.js';
import { checkRange, checkSelection, isAvailable } from '../selection/validation.js';
import type { Day } from '../time/day.js';
import { periodsBetween } from '../time/periods.js';
import { nightsOf, refusalOf, type Chooser } from './chooser.js';
import type { Cursor } from './cursor.js';
import { dayOfButton, dayOfEvent } from './day-elements.js';
import { dayDetail, isUnavailable, type DayStates } from './day-states.js';
import type { PickerOptions } from './picker-properties.js';
import { RangeDrag } from './range-drag.js';
import type { RangeGesture } from './range-gesture.js';
import type { ShortcutScene } from './views/scene.js';
import type { Zoom } from './zoom.js';

/** The quicker ways to a value than a click on each end: drags, presets, panels and week numbers. */
export class Shortcuts implements ReactiveController {
  readonly drag: RangeDrag;
  readonly zoom: Zoom;
  #isFocusDue = false;
  #shownUnit: PickerOptions['unit'] | undefined;
  readonly #services: FormServices<PickerOptions>;
  readonly #states: DayStates;
  readonly #cursor: Cursor;
  readonly #chooser: Chooser;

  constructor(
    services: FormServices<PickerOptions>,
    states: DayStates,
    gesture: RangeGesture,
    cursor: Cursor,
    chooser: Chooser,
    zoom: Zoom,
  ) {
    this.#services = services;
    this.#states = states;
    this.#cursor = cursor;
    this.#chooser = chooser;
    this.zoom = zoom;
    this.drag = new RangeDrag(services, states, gesture, (anchor, day, event) =>
      this.#drop(anchor, day, event),
    );
    zoom.onZoom = (day) => {
      cursor.lastDay = day;
      this.#isFocusDue = true;
      services.redraw();
    };
    // A drag by a finger, or in Safari, may have left focus elsewhere.
    services.keys.add((event, target) => {
      const isTaken = !target && event.key === 'Escape' && !chooser.owner && this.#cancelDrag();
      if (isTaken) event.preventDefault();
      return isTaken;
    });
    // A page of one unit says little about where to be in another.
    services.settings.watch(['unit'], () => {
      if (!this.#shownUnit) return;
      if (services.settings.options.unit === this.#shownUnit) return;
      zoom.reset();
      zoom.viewport.restart();
    });
    services.host.addController(this);
  }

  hostUpdated(): void {
    this.#shownUnit = this.#services.settings.options.unit;
  }

  get scene(): ShortcutScene {
    const { zoom } = this;
    return {
      selection: this.#services.value.selection,
      grid: zoom.viewport.grid,
      isZoomed: zoom.isZoomed,
      zoomOut: (page) => zoom.out(page),
      choosePreset: (preset, event) => this.#choosePreset(preset, event),
    };
  }

  hostDisconnected(): void {
    this.drag.end();
  }

  /** Call after a render. Focus follows a zoom, wherever it was. */
  followZoom(): void {
    if (this.#isFocusDue) this.#cursor.focus();
    this.#isFocusDue = false;
  }

  /** Cancels a drag, or returns from a zoom. Returns whether there was either. */
  stepBack(): boolean {
    return this.#cancelDrag() || this.zoom.back();
  }

  onPress(event: PointerEvent): void {
    if (!this.zoom.isZoomed) this.drag.onPress(event);
  }

  /** Returns whether the click ends a drag or is in a panel, and so chooses no day. */
  takeClick(event: MouseEvent): boolean {
    if (this.drag.owns(event)) return true;
    if (!this.zoom.isZoomed) return false;
    const day = dayOfEvent(event, this.#services.host.renderRoot);
    if (day !== undefined) this.zoom.into(day);
    return true;
  }

  /** Where weeks are chosen, a week's number acts as the first of its days that can be. */
  chooseRow(event: Event): void {
    if (this.#services.settings.options.unit !== 'week') return;
    const row = (event.target as Element).closest('tr');
    const button = row?.querySelector('.day:not([aria-disabled])') ?? row?.querySelector('.day');
    const day = dayOfButton(button);
    if (day !== undefined) this.#chooser.activate(day, event, button?.matches('.outside'));
  }

  #cancelDrag(): boolean {
    if (!this.drag.cancel()) return false;
    const { settings, value } = this.#services;
    this.#chooser.announce(phrase(settings.options, 'rangeCancelled'), nightsOf(value.selection));
    return true;
  }

  /** Chooses the range that was dragged from `anchor` to `day`. One that breaks a rule changes nothing. */
  #drop(anchor: Day, day: Day, event: Event): void {
    const { settings, announcer } = this.#services;
    const { options } = settings;
    const { from, to } = periodsBetween(anchor, day, options);
    const problem = checkRange(from, to, options);
    const namesNow = (): string[] => this.#states.snapshot()(day);
    this.#cursor.lastDay = day;
    if (problem) announcer.announce(explain(options, problem));
    else if (isUnavailable(namesNow()) && isAvailable(options.periods.of(day), options))
      announcer.announce(refusalOf(day, options));
    else
      this.#complete({ shape: 'range', days: [from, to] }, event, () => dayDetail(day, namesNow()));
  }

  #choosePreset({ label, selection }: ReadPreset, event: Event): void {
    const { settings, announcer, redraw } = this.#services;
    const { options } = settings;
    if (options.readOnly) return;
    const problem = selection && checkSelection(selection, options);
    if (problem) announcer.announce(explain(options, problem));
    else if (!selection) announcer.announce(phrase(options, 'unavailable', { date: label }));
    else if (this.#complete(selection, event, undefined, label)) {
      this.zoom.reset();
      this.zoom.viewport.followValue();
      this.#cursor.returnToSelection();
      redraw();
    }
  }

  /** Takes a whole selection at once. A list, or nothing at all, is spoken by its `label`. */
  #complete(
    selection: Selection,
    event: Event,
    describeDay?: () => DayDetail,
    label = '',
  ): boolean {
    const { settings, value } = this.#services;
    const chooser = this.#chooser;
    const before = value.selection;
    if (!value.commit(selection, describeDay)) return false;
    if (chooser.owner?.onComplete(event)) return true;
    const now = value.selection;
    const [day] = now.days;
    const text =
      day === undefined || now.shape === 'multiple'
        ? phrase(settings.options, 'daySelected', { date: label })
        : chooser.describe(day);
    chooser.announce(text, nightsOf(before) + nightsOf(now));
    return true;
  }
}
