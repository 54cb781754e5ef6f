import { update } from './dom.js';

/** Browsers say X11 on every Linux and BSD desktop, also under Wayland. A headless one is on no desktop. */
export const mayHaveOrca = (): boolean =>
  navigator.userAgent.includes('X11') && !navigator.userAgent.includes('Headless');

/**
 * Whether grids get the role `application`, without which NVDA keeps the arrow keys for itself. Orca
 * has no need of it, and is silent when Tab leads from an application to a button.
 */
export const usesApplicationRole = (): boolean => !mayHaveOrca();

/**
 * Orca with Chromium does not speak a new focus if the old element is removed at the same moment.
 * So that element stays for a moment, out of sight and no longer a day, an event or a choice.
 */
export function keepBriefly(element: Element, root: ShadowRoot): void {
  update(element, {
    class: 'spoken',
    tabindex: '-1',
    part: false,
    style: false,
    'data-id': false,
    'data-recurrence-id': false,
    'data-date': false,
    'data-scope': false,
  });
  root.append(element);
  setTimeout(() => element.remove(), 500);
}
