import type { EventStore } from '../events/event-store.js';
import { keepBriefly, mayHaveOrca } from '../element/orca.js';
import { slotOfButton } from './slot-button.js';
import type { DragHandle, KeyMove, Slot, ViewManager, FocusTarget } from './view.js';
import { tileOfElement } from './tile.js';

type Kind = 'slot' | 'event';

/** What the next paint should bring into sight. */
interface FocusRequest {
  kind: Kind;
  takesFocus: boolean;
  dragHandle?: DragHandle;
}

/** The two tab stops, one among the slots and one among the events. It restores focus when a paint removes its element. */
export class Focus {
  slot: Slot | undefined;
  /** Whether the user went to the events by F2, so that Escape leads back. */
  cameFromSlot = false;
  #key: string | undefined;
  #index = 0;
  #lastKind: Kind = 'slot';
  #focusTargets: FocusTarget[] = [];
  #tabStops: Partial<Record<Kind, HTMLElement | undefined>> = {};
  #focused: Element | undefined;
  #slotted: Element | undefined;
  #request: FocusRequest | undefined;
  readonly #viewManager: ViewManager;
  readonly #store: EventStore;
  readonly #root: () => ShadowRoot | null;
  readonly #redraw: () => void;

  constructor(
    viewManager: ViewManager,
    store: EventStore,
    root: () => ShadowRoot | null,
    redraw: () => void,
  ) {
    this.#viewManager = viewManager;
    this.#store = store;
    this.#root = root;
    this.#redraw = redraw;
  }

  toSlot(slot = this.slot): void {
    this.slot = slot;
    if (slot) this.#viewManager.currentView.prepare?.(slot);
    this.#ask({ kind: 'slot', takesFocus: true });
  }

  toEvent(key: string, dragHandle?: DragHandle): void {
    this.#key = key;
    this.#ask({ kind: 'event', takesFocus: true, dragHandle });
  }

  /** Brings an event into sight and makes it the tab stop, but leaves focus where it is. */
  showEvent(key = this.#key): void {
    this.#key = key;
    this.#ask({ kind: 'event', takesFocus: false });
  }

  /** An edit of a series may give an occurrence another key. */
  rekey(oldKey: string, key: string): void {
    if (this.#key === oldKey) this.#key = key;
  }

  /** Gives focus back to the current event at once, so that an app's own dialog can return it there. */
  returnToEvent(): void {
    this.#tabStops.event?.focus({ preventScroll: true });
  }

  /** Where the user last was. */
  get target(): HTMLElement {
    const tabStops = this.#tabStops;
    return tabStops[this.#lastKind] ?? tabStops.slot ?? this.#viewManager.currentView.scroller;
  }

  /** Moves focus from one event to another. */
  walk(move: KeyMove): void {
    const next = this.#viewManager.currentView.focusTargetAfter(this.#key ?? '', move);
    if (typeof next === 'string') this.toEvent(next);
    else if (next) this.toSlot(next);
  }

  /** The key of an event's element, or of a button that stands for several. */
  keyOf(target: Element): string | undefined {
    return (
      tileOfElement(target)?.instance.key ??
      this.#focusTargets.find(({ element }) => element === target)?.key
    );
  }

  /** Follows focus that the user or the app has moved. */
  readonly onFocusIn = (event: Event): void => {
    const target = event.target as HTMLElement;
    const slot = slotOfButton(target);
    const key = this.keyOf(target);
    this.#lastKind = slot ? 'slot' : 'event';
    if (slot) {
      this.slot = slot;
      this.cameFromSlot = false;
      this.#setTabStop('slot', target);
    } else if (key !== undefined) {
      this.#key = key;
      this.#index = this.#focusTargets.findIndex((each) => each.key === key);
      this.#setTabStop('event', target);
    }
  };

  beforePaint(): void {
    const root = this.#root();
    const active = root?.activeElement;
    // The app's own controls in the toolbar's slots go when the toolbar does.
    const slotted = (
      root?.host.getRootNode() as Partial<Document> | undefined
    )?.activeElement?.closest('[slot^=toolbar-]');
    this.#slotted =
      slotted?.assignedSlot && slotted.parentNode === root?.host ? slotted : undefined;
    this.#focused = active?.closest('.view, .failure, .toolbar, .scope-dialog')
      ? active
      : undefined;
  }

  afterPaint(): void {
    const { currentView } = this.#viewManager;
    const focused = this.#focused;
    const request = this.#request;
    this.#focused = this.#request = undefined;
    const isLost = focused
      ? this.#root()?.activeElement !== focused
      : !!this.#slotted && !this.#slotted.assignedSlot;
    const wasOnEvent = focused?.matches('.event, .more, .close, .scope-dialog *');
    const kind = request?.kind ?? (wasOnEvent ? 'event' : 'slot');

    const goneKey = focused && !focused.isConnected && tileOfElement(focused)?.instance.key;
    const root = this.#root();
    if (goneKey && root && mayHaveOrca() && !this.#store.list.instanceOf(goneKey)) {
      // The app's content must not outlive its event.
      focused.replaceChildren();
      keepBriefly(focused, root);
    }

    const current = this.#findFocusTarget(kind === 'event' && (isLost || !!request));
    // Focus may be on a later segment of the event.
    const isOnSegment =
      !goneKey && focused?.isConnected && tileOfElement(focused)?.instance.key === current?.key;
    this.#setTabStop('event', current && isOnSegment ? (focused as HTMLElement) : current?.element);
    const button = currentView.buttonOf(this.slot);
    this.#setTabStop('slot', button);
    if (button && this.slot) this.slot = slotOfButton(button);

    const tabStops = this.#tabStops;
    const target = tabStops[kind] ?? tabStops.slot ?? tabStops.event ?? currentView.scroller;
    if (isLost || request?.takesFocus) target.focus({ preventScroll: true });
    if (request)
      currentView.scrollTo(tileOfElement(target)?.partAt(request.dragHandle ?? 'move') ?? target);
  }

  /** The focus target of the current event or, if that has gone, its neighbour. */
  #findFocusTarget(mayUncover: boolean): FocusTarget | undefined {
    const { currentView } = this.#viewManager;
    const find = (): number =>
      (this.#focusTargets = currentView.focusTargets()).findIndex(({ key }) => key === this.#key);
    let index = find();
    const instance = index < 0 && mayUncover && this.#store.list.instanceOf(this.#key ?? '');
    if (instance) {
      currentView.uncover(instance);
      index = find();
    }
    // An event that is merely out of view has no neighbour here.
    const fallback =
      mayUncover && !instance ? Math.min(this.#index, this.#focusTargets.length - 1) : 0;
    this.#index = Math.max(0, index < 0 ? fallback : index);
    return this.#focusTargets[this.#index];
  }

  #setTabStop(kind: Kind, element: HTMLElement | undefined): void {
    const old = this.#tabStops[kind];
    if (old === element) return;
    if (old) old.tabIndex = -1;
    if (element) element.tabIndex = 0;
    this.#tabStops[kind] = element;
  }

  #ask(request: FocusRequest): void {
    this.#request = request;
    this.#redraw();
  }
}
