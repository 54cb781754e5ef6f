import { clamp } from '../time/day.js';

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
  // Under CSS `zoom`, most browsers measure in other pixels than they take.
  const zoom = width / parseFloat(getComputedStyle(popup).width) || 1;
  const pixels = (length: number): string => `${length / zoom}px`;
  popup.style.top = pixels(clamp(top, MARGIN, innerHeight - height - MARGIN));
  popup.style.left = pixels(clamp(left, MARGIN, clientWidth - width - MARGIN));
}
