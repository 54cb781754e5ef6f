import type { ReactiveController } from 'lit';
import { windowOf } from '../../element/ancestry.js';
import type { Services } from '../../element/services.js';
import { isSimulated } from '../../element/simulated.js';
import type { PickerOptions } from '../picker-properties.js';
import { mostWeeksOf } from '../weeks.js';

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
  #observer: ResizeObserver | undefined;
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
    if (this.#observed) this.#observer?.observe(this.#observed);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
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
    this.#watchWidth(pageCount > 1 ? root.querySelector('.ruler') : null);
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
    if (!isNeeded && !this.#isEvenedOut) return;
    this.#isEvenedOut = isNeeded;
    const bodies = [...this.#root.querySelectorAll<HTMLElement>('table:not(.periods) > tbody')];
    // happy-dom has no `rows`.
    const longest = Math.max(...bodies.map((body) => body.children.length));
    const most = mostWeeksOf(this.#services.settings.options);
    // Content in days can make rows higher than the styles know.
    const heights = bodies.map((body) =>
      body.querySelector('.extra') ? meanRowHeight(body) : 'var(--_cell)',
    );
    bodies.forEach((body, index) => {
      const table = body.parentElement as HTMLElement;
      const { length } = body.children;
      table.classList.toggle('spread', isNeeded);
      table.style.setProperty('--_week', heights[index] ?? '');
      table.style.setProperty('--_weeks', String(length));
      table.style.setProperty('--_spread', String(most / (this.#isStacked ? length : longest)));
      table.style.setProperty('--_most', String(most));
    });
  }

  /** The ruler is as wide as the months. It has no height, so spreading their weeks does not resize it. */
  #watchWidth(ruler: Element | null): void {
    if (ruler === this.#observed || isSimulated()) return;
    this.#observed = ruler;
    this.#observer ??= new (windowOf(this.#services.host).ResizeObserver)(() =>
      this.#checkStacking(),
    );
    this.#observer.disconnect();
    if (ruler) this.#observer.observe(ruler);
    else this.#checkStacking();
  }

  #checkStacking(): void {
    const [first, second] = this.#root.querySelectorAll<HTMLElement>('.month');
    this.#isStacked = !!this.#observed && !!first && !!second && second.offsetTop > first.offsetTop;
    this.#root.querySelector('.pages')?.classList.toggle('stacked', this.#isStacked);
    this.evenOutWeeks();
  }
}

function meanRowHeight(body: Element): string {
  const rows = [...body.children] as HTMLElement[];
  const total = rows.reduce((sum, row) => sum + (parseFloat(getComputedStyle(row).height) || 0), 0);
  return total ? `${total / rows.length}px` : 'var(--_cell)';
}
