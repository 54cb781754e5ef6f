import { windowOf } from './ancestry.js';

/**
 * Calls `onChange` before the first paint of an element, and whenever its width changes, until the
 * returned function is called. The callback may change the layout: watching pauses until the next
 * frame, since browsers report a second change within one frame as an error.
 */
export function watchWidth(element: Element, onChange: () => void): () => void {
  const view = windowOf(element);
  let width: number | undefined;
  let frame = 0;
  const observer = new view.ResizeObserver(([entry]) => {
    if (entry?.contentRect.width === width) return;
    width = entry?.contentRect.width;
    observer.disconnect();
    frame = view.requestAnimationFrame(() => observer.observe(element));
    onChange();
  });
  observer.observe(element);
  return () => {
    view.cancelAnimationFrame(frame);
    observer.disconnect();
  };
}
