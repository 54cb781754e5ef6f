import type { TemplateResult } from 'lit';
import { BaseElement } from '../element/base-element.js';
import { containInnerEvents, keepMenusOpen } from '../element/contain-events.js';
import { SERVICES } from '../element/services.js';
import { isSimulated } from '../element/simulated.js';
import { TrapSupport } from '../element/trap-support.js';
import { eventDetailOf } from '../events/event-instance.js';
import type {
  EventInput,
  EventLoader,
  Id,
  ScheduleEvent,
  ScheduleSource,
  TimeRange,
} from '../events/event.js';
import { textOf } from '../events/groups.js';
import { detailOf, overlaps, rangeOf } from '../events/placement.js';
import type { Optional, PropertiesOf } from '../inputs/declarations.js';
import { fromJson } from '../inputs/readers.js';
import type { Settings } from '../inputs/settings.js';
import type { dayProperties } from '../selection/day-properties.js';
import type { Matcher } from '../selection/matchers.js';
import { readDay, type DayInput } from '../time/day-input.js';
import { MS_PER_DAY } from '../time/day.js';
import { readTime, type TimeInput } from '../time/time-input.js';
import type { EventTargetDetail } from './board-events.js';
import type { BoardOptions, boardProperties } from './board-properties.js';
import type { Board } from './board.js';
import { placeSlots, slotOfButton } from './slot-button.js';
import type { Point } from './view.js';
import { tileOfElement } from './tile.js';

export const BOARD = Symbol();

// These two are declared again, since their shared JSDoc is about the picker.
export interface BoardElement
  extends PropertiesOf<typeof dayProperties>, PropertiesOf<typeof boardProperties> {
  /**
   * The IANA time zone in which times are shown, and in which times with no offset are read. The
   * default is the browser's zone.
   * @attr time-zone
   */
  timeZone: Optional<string>;
  /**
   * The day to treat as today. The default is the day of `now`.
   * @attr today
   */
  today: Optional<DayInput>;
}

/** The properties and methods that the schedule and the timeline share. */
export abstract class BoardElement extends BaseElement {
  /** @internal */
  static override shadowRootOptions = { ...BaseElement.shadowRootOptions, delegatesFocus: true };

  /** @internal */
  protected abstract readonly [BOARD]: Board;
  readonly #settings = this[SERVICES].settings as unknown as Settings<BoardOptions>;
  // Older jsdom has internals that throw when they are used.
  readonly #internals = isSimulated() ? undefined : this.attachInternals();

  readonly #traps = new TrapSupport(this, this[SERVICES].keys);

  constructor() {
    super();
    keepMenusOpen(this);
    // With a role, the browser names the host by its ARIA attributes.
    if (this.#internals) this.#internals.role = 'group';
  }

  /**
   * The events to show: an array (JSON as an attribute), or a function that returns the events of a
   * range of time. After an edit or a fetch from `src`, this property holds a new array. If you gave
   * a function, it still holds that function.
   * @attr events
   */
  get events(): readonly ScheduleEvent[] | EventLoader {
    return this[BOARD].ownSource.events;
  }

  set events(events: Optional<readonly EventInput[] | EventLoader | string>) {
    this[BOARD].ownSource.events = events;
  }

  /**
   * Several calendars to show together (JSON as an attribute). Each has an `id`, and either `src` or
   * `events`. Assigning a new list loads only the sources that changed.
   * @attr sources
   */
  get sources(): readonly ScheduleSource[] {
    return this[BOARD].sourceList.sources;
  }

  set sources(sources: Optional<readonly ScheduleSource[] | string>) {
    this[BOARD].sourceList.sources = sources;
  }

  /**
   * Your own modifiers for days, as an object with a Matcher for each name. The name becomes a shadow
   * part of the days that match. As an attribute, write JSON.
   * @attr modifiers
   */
  get modifiers(): Record<string, Matcher | undefined> | undefined {
    return this.#settings.input('modifiers') as Record<string, Matcher> | undefined;
  }

  set modifiers(modifiers: Optional<Record<string, Matcher | undefined> | string>) {
    this.#settings.write('modifiers', fromJson(modifiers));
  }

  /** The range of time that is in view. Its `end` is not itself part of the range. */
  get visibleRange(): TimeRange {
    return rangeOf(this[BOARD].viewManager.range, this.#settings.options.zone);
  }

  /**
   * Focus traps look for this.
   * @internal
   */
  override get tabIndex(): number {
    return this.hasAttribute('tabindex') ? super.tabIndex : 0;
  }

  /** @internal */
  override set tabIndex(index: number) {
    super.tabIndex = index;
  }

  /** Goes to the page that has a day or a time. */
  goTo(time: TimeInput): void {
    const { options, warnFor } = this.#settings;
    const read = readTime(time, options.zone);
    if (read && !read.isDay) this[BOARD].viewManager.goTo(options.zone.wallOf(read.instant), true);
    else {
      const day = readDay(time, options, warnFor('goTo()'));
      if (day !== undefined) this[BOARD].viewManager.goTo(day * MS_PER_DAY);
    }
  }

  /** Shows the next page. */
  next(): void {
    this[BOARD].viewManager.page(1);
  }

  /** Shows the previous page. */
  previous(): void {
    this[BOARD].viewManager.page(-1);
  }

  /**
   * Pages and scrolls to an event that is loaded. For a series, that is the occurrence nearest to the
   * time in view. Give the id of its `source` if several sources use the same event id.
   */
  scrollToEvent(id: Id, source?: Id): void {
    const { store, viewManager, focus } = this[BOARD];
    const { start, end } = viewManager.range;
    const instance = store.find(textOf(id), textOf(source) || undefined, (start + end) / 2);
    if (!instance) {
      this.#settings.warnFor('scrollToEvent()')(id, 'is not the id of an event that is loaded');
      return;
    }
    if (!(viewManager.shows?.(instance) ?? overlaps(instance, viewManager.range))) {
      const start = this.#settings.options.zone.wallOf(instance.start);
      viewManager.goTo(start);
      viewManager.follow(start, instance.allDay);
    }
    focus.showEvent(instance.key);
  }

  /** Moves focus to the slot or the event that last had it. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    (this.#traps.entry ?? this[BOARD].focus.target).focus(options);
  }

  /**
   * Loads the events in view again, and reads arrays again. Given the id of one of `sources`, it
   * loads only that one.
   */
  reload(source?: Id): void {
    const { store } = this[BOARD];
    const id = textOf(source);
    const chosen = id ? store.sourceWithId(id) : store;
    if (chosen) chosen.reload();
    else this.#settings.warnFor('reload()')(source, 'is not the id of a source');
  }

  /** Renders again. Call it after you change an event in place, or data that your functions read. */
  override requestUpdate(...change: Parameters<BaseElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Lit's constructor calls this before there is a board.
    (this[BOARD] as Board | undefined)?.store.refresh();
  }

  /**
   * Returns the event or the slot on which a DOM event, such as `dblclick`, `contextmenu` or
   * `drop`, took place.
   */
  targetOf(domEvent: Event): EventTargetDetail | undefined {
    const { groups, zone } = this.#settings.options;
    const { clientX = -1, clientY = -1 } = domEvent as Partial<Point>;
    const path = domEvent.composedPath() as Element[];
    const inner = path.slice(0, Math.max(0, path.indexOf(this)));
    // Once it has been dispatched, an event has no path.
    const nodes = path.length ? inner : this.shadowRoot?.elementsFromPoint(clientX, clientY);
    for (const node of nodes ?? []) {
      const instance = tileOfElement(node)?.instance;
      if (instance) return { ...detailOf(instance, groups, zone), ...eventDetailOf(instance) };
      const slot = slotOfButton(node);
      if (slot)
        return { ...detailOf(placeSlots(slot, slot, zone), groups, zone), event: undefined };
    }
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    containInnerEvents(root);
    return root;
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { isLoading } = this[BOARD].store;
    try {
      this.#internals?.states[isLoading ? 'add' : 'delete']('loading');
    } catch {
      // Older browsers have no states, or take only names that begin with two dashes.
    }
    return this[BOARD].render();
  }
}
