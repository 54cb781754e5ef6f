import type { TemplateResult } from 'lit';
import type { Refusal } from '../events/edit-rules.js';
import type { EventInstance } from '../events/event-instance.js';
import type { Interval, Placement } from '../events/placement.js';
import type { DaySet } from '../selection/day-set.js';
import type { Day } from '../time/day.js';
import type { Instant, Wall } from '../time/zone.js';
import type { ViewModel } from './view-model.js';

/** A cell of the grid. Its ends are wall times. */
export interface Slot extends Interval {
  allDay: boolean;
  /** Only where the view sets groups apart. */
  group?: string | undefined;
  /** The day of its column, if it lies after that day's midnight. */
  day?: Day | undefined;
  /** Its ends as instants, where a view draws a repeated hour twice. */
  instants?: Interval | undefined;
  /** The kind of header, if it is one. A header takes focus as a slot does, but cannot be selected. */
  heads?: string | undefined;
}

/** A point in a slot. */
export interface Hit extends Slot {
  time: Wall;
}

export interface Point {
  clientX: number;
  clientY: number;
}

/** What a key asks for. `across` follows the direction of the text, and `edge` is Home or End. */
export interface KeyMove {
  axis: 'across' | 'down' | 'page' | 'edge';
  by: number;
  /** Where a day has a column for each group, the move skips to the same group's next day. */
  keepsGroup?: boolean;
}

/** The part of an event that is being moved: all of it, or one end. */
export type DragHandle = 'move' | 'start' | 'end';

/** An edit, or with no `instance` a selection, that is under way. */
export interface Draft {
  instance: EventInstance | undefined;
  placement: Placement;
  refusal?: Refusal | undefined;
}

/** An event, or a button that stands for several, that the arrow keys can reach. */
export interface FocusTarget {
  /** The event's key, or a key of the button's own. */
  key: string;
  element: HTMLElement;
  time: Instant;
}

/** How far one key takes an event or one of its ends. */
export interface Delta {
  time: number;
  group?: string | undefined;
}

/** How an event passes between a view's row of whole days and its hours. */
export interface AllDaySwitch {
  isInDayRow(point: Point): boolean;
  /**
   * Where an event starts once a key has taken it across, or `undefined` if `move` does not. With
   * no `move`, it always crosses. `origin` is where it was picked up.
   */
  startAfter(placement: Placement, origin: Placement, move?: KeyMove): Wall | undefined;
}

/** A view, as the pointer, the keys and focus need to know it. */
export interface View {
  readonly element: HTMLElement;
  readonly scroller: HTMLElement;
  /** Whether it is a list that screen readers should be able to read as a document. */
  readonly isList?: boolean;
  /** Whether whole days have a row of their own, which does not scroll with the rest. */
  readonly pinsWholeDays?: boolean;
  /** It has one only if events may pass between whole days and hours. */
  readonly allDaySwitch?: AllDaySwitch | undefined;
  /** The days that it leaves out, if they may differ from the element's. */
  readonly hiddenDays?: DaySet;
  /** Whether its hours run past midnight. Those hours are shown even if their day is hidden. */
  readonly runsPastMidnight?: boolean;
  /** Returns whether the view has its own use for a click on a slot, which then selects nothing. */
  activate?(slot: Slot): boolean;
  /** The part of the scroller, in the window's coordinates, that pinned headers leave free. */
  freeArea(): DOMRect;
  /** Scrolls as little as will show one of its elements. */
  scrollTo(element: Element): void;
  /** The slot and time nearest to a point. `allDay` says which kind, if the view has both. */
  hitAt(point: Point, allDay?: boolean): Hit | undefined;
  /** The button of a slot or, if that is not in view, of the one that stands in for it. */
  buttonOf(slot: Slot | undefined): HTMLElement | undefined;
  /** Where a key leads from a slot. It may lie out of view. */
  slotAfter(slot: Slot, move: KeyMove): Slot | undefined;
  /** Has the next paint draw a slot, however far out of view it lies. */
  prepare?(slot: Slot): void;
  /** The event that F2 leads to. */
  firstIn(slot: Slot): EventInstance | undefined;
  /** Where a key takes an end of `placement` that lies on `day`. */
  deltaOf(placement: Placement, day: Day, move: KeyMove): Delta | undefined;
  /** Whether the view would draw it, once its day is in view. */
  draws(placement: Placement): boolean;
  /** The first is the tab stop, until the user has chosen another. */
  focusTargets(): FocusTarget[];
  /** Where a key leads from a focus target: to the key of another or, if there is none, to a slot. */
  focusTargetAfter(key: string, move: KeyMove): string | Slot | undefined;
  /** Draws an event that is in view but has no element, such as one behind "+3 more". */
  uncover(instance: EventInstance): void;
  /** Closes whatever it has opened. Returns the key of the focus target that opened it. */
  dismiss(): string | undefined;
}

/** What an element adds to the board: the time in view, and its drawing. */
export interface ViewManager {
  readonly view: string;
  readonly range: Interval;
  /** The time that is loaded and laid out, if it is more than is in view. */
  readonly activeRange?: Interval;
  readonly title: string;
  readonly currentView: View;
  /** Whether an edit is drawn in its new place, so that the view must follow it. */
  readonly followsDrafts: boolean;
  canPage(direction: number): boolean;
  page(direction: number): void;
  /** With `scrolls`, the time of day is brought into sight too. */
  goTo(time: Wall, scrolls?: boolean): void;
  /** Goes to the page that has the present time. */
  goToToday(): void;
  /** Follows the user to a time, and pages only if it is out of view. */
  follow(time: Wall, allDay: boolean): void;
  /** Whether an event is on this page, if that differs from its being in `range`. */
  shows?(placement: Placement): boolean;
  /** The toolbar's last controls. */
  renderChoices(model: ViewModel, announceTitle: () => void): TemplateResult | undefined;
  paint(model: ViewModel, draft: Draft | undefined, isLoading: boolean): void;
}
