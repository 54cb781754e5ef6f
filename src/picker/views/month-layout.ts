import type { ReactiveController } from 'lit';
import type { Services } from '../../element/services.js';
import { isSimulated } from '../../element/simulated.js';
import { watchWidth } from '../../element/watch-width.js';
import type { PickerOptions } from '../picker-properties.js';
import { mostWeeksOf } from '../weeks.js';

/** The usual space between two weeks, in pixels. */
const ROW_GAP = 2;

/** It is measured, since content in days can make rows higher than the styles know. Unseen rows give 0. */
function meanRowHeight({ children }: Element): number {
  const heights = [...children].map((row) => parseFloat(getComputedStyle(row).height) || 0);
  return heights.reduce((sum, height) => sum + height, 0) / heights.length;
}

function slideIn(root: ParentNode, direction: number): void {
  if (isSimulated() || matchMedia('(prefers-reduced-motion)').matches) return;
  for (const weeks of root.querySelectorAll('tbody')) {
    const shift = getComputedStyle(weeks).direction === 'rtl' ? -direction : direction;
    weeks.animate(
      { opacity: [0, 1], translate: [`${String(shift)}em`, '0'] },
      { duration: 200, easing: 'ease-out' },
    );
  }
}

/** The parts of the layout that neither a template nor a style sheet can do. */
export class MonthLayout implements ReactiveController {
  readonly #services: Services<PickerOptions>;
  #stopWatching: (() => void) | undefined;
  #observed: Element | null = null;
  #isStacked = false;
  #isInPopup = false;
  #isEvenedOut = false;

  constructor(services: Services<PickerOptions>) {
    this.#services = services;
    services.host.addController(this);
  }

  get #root(): ParentNode {
    return this.#services.host.renderRoot;
  }

  hostConnected(): void {
    this.#watch();
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
  }

  /** Call after a render. `direction` is the way that the view has moved. */
  apply(pageCount: number, direction: number, isInPopup: boolean): void {
    const { showWeekNumber, captionLayout, animated } = this.#services.settings.options;
    const root = this.#root;
    // A `style` attribute would break a strict Content Security Policy.
    const { style } = root.querySelector('.frame') as HTMLElement;
    style.setProperty('--_months', String(pageCount));
    style.setProperty('--_columns', showWeekNumber ? '8' : '7');
    if (captionLayout !== 'label') {
      for (const select of root.querySelectorAll<HTMLSelectElement>('.caption select')) {
        select.value = select.dataset.value as string;
      }
    }
    this.#isInPopup = isInPopup;
    this.#setRuler(pageCount > 1 ? root.querySelector('.ruler') : null);
    this.evenOutWeeks();
    if (animated && direction) slideIn(root, direction);
  }

  /** Has a panel take the room of the pages that it replaces. Call before they go, and when they are back. */
  keepRoomForPanel(isPanelShown: boolean): void {
    const pages = this.#root.querySelector<HTMLElement>('.pages');
    if (!pages || pages.classList.contains('panel') === isPanelShown) return;
    if (isPanelShown) pages.style.setProperty('--_room', getComputedStyle(pages).height);
    pages.classList.toggle('panel', isPanelShown);
  }

  /**
   * In a popup, or where months are stacked, a month with fewer weeks would move the buttons under
   * it. Its weeks are spread out instead. Months side by side keep their rows in line.
   */
  evenOutWeeks(): void {
    const isNeeded = this.#isInPopup || this.#isStacked;
    if (isSimulated() || (!isNeeded && !this.#isEvenedOut)) return;
    this.#isEvenedOut = isNeeded;
    const bodies = [...this.#root.querySelectorAll<HTMLElement>('table:not(.periods) > tbody')];
    const longest = Math.max(...bodies.map((body) => body.children.length));
    const most = mostWeeksOf(this.#services.settings.options);
    const heights = bodies.map(meanRowHeight);
    bodies.forEach((body, index) => {
      const { style, firstElementChild } = body.parentElement as HTMLElement;
      const row = heights[index] ?? 0;
      const weeks = body.children.length;
      const room = most * (row + ROW_GAP);
      // Chromium spaces rows by whole pixels, so the bottom margin makes up the rest.
      const gap = Math.floor(room / (this.#isStacked ? weeks : longest) - row + 0.01);
      const isSpread = isNeeded && row > 0;
      style.borderSpacing = isSpread ? `0 ${gap}px` : '';
      // The margins also take back the wider gaps above the header and below the last week.
      style.marginTop = isSpread && firstElementChild !== body ? `${ROW_GAP - gap}px` : '';
      style.marginBottom = isSpread ? `${room - weeks * (row + gap) + ROW_GAP - gap}px` : '';
    });
  }

  /** The ruler is as wide as the months. It has no height, so spreading their weeks does not resize it. */
  #setRuler(ruler: Element | null): void {
    if (ruler === this.#observed || isSimulated()) return;
    this.#observed = ruler;
    this.#watch();
    if (!ruler) this.#checkStacking();
  }

  #watch(): void {
    const ruler = this.#observed;
    this.#stopWatching?.();
    this.#stopWatching = ruler ? watchWidth(ruler, () => this.#checkStacking()) : undefined;
  }

  #checkStacking(): void {
    const [first, second] = this.#root.querySelectorAll<HTMLElement>('.month');
    this.#isStacked = !!this.#observed && !!first && !!second && second.offsetTop > first.offsetTop;
    this.#root.querySelector('.pages')?.classList.toggle('stacked', this.#isStacked);
    this.evenOutWeeks();
  }
}
