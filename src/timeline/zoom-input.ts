import type { Point } from '../board/view.js';

/** Multiplies the time in view, and keeps the time under a point where it is. */
type Zoom = (factor: number, point: Point) => void;

/** The pixels of a wheel that double the time in view, and the most that one event counts for. */
const DOUBLING = 100;
const NOTCH = 40;

const spreadOf = ([a, b]: Touch[]): number =>
  a && b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0;

/** Zooms by Ctrl+wheel, which is also how a trackpad's pinch arrives, and by two fingers. */
export function listenForZoom(scroller: HTMLElement, zoom: Zoom): void {
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    const { deltaY, deltaMode } = event;
    const pixels = Math.min(Math.abs(deltaY) * (deltaMode ? NOTCH : 1), NOTCH);
    zoom(2 ** ((Math.sign(deltaY) * pixels) / DOUBLING), event);
  };

  let pinch: AbortController | undefined;
  const onTouchStart = (start: TouchEvent): void => {
    const touches = [...start.touches];
    let spread = spreadOf(touches);
    pinch?.abort();
    if (touches.length !== 2) return;
    pinch = new AbortController();
    const onMove = (event: Event): void => {
      const [a, b] = (event as TouchEvent).touches;
      if (!a || !b) return;
      if (event.cancelable) event.preventDefault();
      const middle = { clientX: (a.clientX + b.clientX) / 2, clientY: a.clientY };
      const next = spreadOf([a, b]);
      if (next && spread) zoom(spread / next, middle);
      spread = next;
    };
    // A touch stays with its first target, which a zoom may take off the page.
    const options = { signal: pinch.signal, passive: false };
    for (const { target } of touches) {
      target.addEventListener('touchmove', onMove, options);
      target.addEventListener('touchend', () => pinch?.abort(), options);
    }
  };

  scroller.addEventListener('wheel', onWheel, { passive: false });
  scroller.addEventListener('touchstart', onTouchStart, { passive: false });
}
