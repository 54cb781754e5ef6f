import { windowOf } from '../element/ancestry.js';
import { clamp } from '../time/day.js';

/** Kept free around the popup, in pixels. */
const GAP = 4;
/** Rows shrink to this, in `em`, before the popup scrolls. */
const LOWEST_ROW = 1.75;
/** With less room than this, in `em`, a calendar is unusable, so the popup covers its field. */
const LEAST_ROOM = 9;
/** A month's weeks and its caption. */
const ROWS = 7;

type Side = 'below' | 'above' | 'over';

interface Box {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** What can be seen of the window: less than all of it beside an on-screen keyboard, or after a pinch. */
function visibleBox(element: Element): Box {
  const { visualViewport, innerWidth, innerHeight } = windowOf(element);
  const {
    offsetTop = 0,
    offsetLeft = 0,
    width = innerWidth,
    height = innerHeight,
  } = visualViewport ?? {};
  return {
    top: offsetTop + GAP,
    bottom: offsetTop + height - GAP,
    left: offsetLeft + GAP,
    right: offsetLeft + width - GAP,
  };
}

/** The top and the bottom of the room on one side of an anchor. */
function roomOn(side: Side, anchor: Box, { top, bottom }: Box): [top: number, bottom: number] {
  if (side === 'below') return [Math.max(top, anchor.bottom + GAP), bottom];
  if (side === 'above') return [top, Math.min(bottom, anchor.top - GAP)];
  return [top, bottom];
}

/**
 * Keeps a popup by its anchor for one opening. The side is chosen once, so that nothing moves from
 * under the pointer. It is chosen anew only if the window is resized, or scrolling leaves no room.
 */
export class PopupPosition {
  readonly #popup: HTMLElement;
  readonly #anchor: Element;
  #side: Side = 'below';
  /** The size of the window for which the side was chosen. */
  #windowSize = '';
  #leastRoom = 0;
  /** Above its anchor, the popup never shrinks, because its buttons would move. */
  #tallest = 0;

  constructor(popup: HTMLElement, anchor: Element) {
    this.#popup = popup;
    this.#anchor = anchor;
  }

  update(): void {
    const popup = this.#popup;
    const visible = visibleBox(popup);
    const anchor = this.#anchor.getBoundingClientRect();
    const heightOn = (side: Side): number => {
      const [top, bottom] = roomOn(side, anchor, visible);
      return bottom - top;
    };
    // Under CSS `zoom`, most browsers measure in other pixels than they take.
    const zoom =
      popup.getBoundingClientRect().width / parseFloat(getComputedStyle(popup).width) || 1;
    const setLength = (property: string, length: number): void =>
      popup.style.setProperty(property, `${length / zoom}px`);

    setLength('--_max-width', visible.right - visible.left);
    const windowSize = [visible.right - visible.left, heightOn('over')].map(Math.round).join();
    if (windowSize !== this.#windowSize || heightOn(this.#side) < this.#leastRoom) {
      this.#windowSize = windowSize;
      this.#chooseSide(heightOn, zoom);
    }
    const [highest, lowest] = roomOn(this.#side, anchor, visible);
    setLength('--_max-height', lowest - highest);
    setLength('--_min-height', Math.min(this.#tallest, lowest - highest));

    const { width, height } = popup.getBoundingClientRect();
    if (this.#side !== 'below') this.#tallest = Math.max(this.#tallest, height);
    const top = this.#side === 'above' ? lowest - height : anchor.bottom + GAP;
    const left = getComputedStyle(popup).direction === 'rtl' ? anchor.right - width : anchor.left;
    setLength('top', clamp(top, highest, lowest - height));
    setLength('left', clamp(left, visible.left, visible.right - width));
  }

  #chooseSide(heightOn: (side: Side) => number, zoom: number): void {
    const popup = this.#popup;
    for (const name of ['--_max-height', '--_min-height', '--_row-limit'])
      popup.style.removeProperty(name);
    const { height } = popup.getBoundingClientRect();
    const em = parseFloat(getComputedStyle(popup).fontSize) * zoom;
    const isBelow = heightOn('below') >= Math.min(height, heightOn('above'));
    const side = isBelow ? 'below' : 'above';
    const leastRoom = Math.min(height, LEAST_ROOM * em);
    // Times come last, and would be the first to be scrolled out of sight.
    const hasTimes = !!popup.querySelector('.time-controls');
    const isCramped = heightOn(side) < (hasTimes ? height - 3 * em : leastRoom);
    this.#side = isCramped ? 'over' : side;
    this.#leastRoom = isCramped ? 0 : leastRoom;
    this.#tallest = 0;

    const excess = height - heightOn(this.#side);
    const row = popup.querySelector('[data-date]')?.getBoundingClientRect().height ?? 0;
    // Stacked months will scroll whatever is done, and keep their full size.
    if (excess > 0 && excess < ROWS * row) {
      const limit = Math.max(Math.floor(row - excess / ROWS), LOWEST_ROW * em);
      popup.style.setProperty('--_row-limit', `${limit / zoom}px`);
    }
  }
}
