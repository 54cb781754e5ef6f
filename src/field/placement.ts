import { clamp } from '../days/day.js';

const MARGIN = 4;

/** Puts a popup under its anchor, or above if there is more room there, and inside the viewport. */
export function place(popup: HTMLElement, anchor: Element): void {
  const { clientWidth } = document.documentElement;
  const box = anchor.getBoundingClientRect();
  const { width, height } = popup.getBoundingClientRect();
  const roomBelow = innerHeight - box.bottom;
  const flips = roomBelow < height + 2 * MARGIN && box.top > roomBelow;
  const top = flips ? box.top - height - MARGIN : box.bottom + MARGIN;
  const left = anchor.matches(':dir(rtl)') ? box.right - width : box.left;
  // CSS `zoom` scales these lengths too. Older browsers do not tell it.
  const pixels = (length: number): string => `${length / (popup.currentCSSZoom || 1)}px`;
  popup.style.top = pixels(clamp(top, MARGIN, innerHeight - height - MARGIN));
  popup.style.left = pixels(clamp(left, MARGIN, clientWidth - width - MARGIN));
}
