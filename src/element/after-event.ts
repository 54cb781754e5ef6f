import { windowOf } from './ancestry.js';

const INPUTS = ['keydown', 'keyup', 'pointerdown'];

/**
 * Acts once the browser is done with the current event, and before the user's next one. A timer
 * alone would not do, since Chromium lets input overtake it. The returned function acts at once.
 */
export function afterEvent(element: Element, action: () => void): () => void {
  const view = windowOf(element);
  const onInput = (event: Event): void => {
    if (event.isTrusted) finish();
  };
  const finish = (): void => {
    clearTimeout(timer);
    for (const type of INPUTS) view.removeEventListener(type, onInput, true);
    action();
  };
  const timer = setTimeout(finish);
  for (const type of INPUTS) view.addEventListener(type, onInput, true);
  return finish;
}

/** Acts as a default action does: after the page's listeners, unless one of them cancels the event. */
export function asDefaultAction(event: Event, action: () => void): void {
  const last = event.composedPath().at(-1);
  // For an event that is stopped on its way.
  const finish = afterEvent(event.target as Element, () => {
    last?.removeEventListener(event.type, finish);
    if (!event.defaultPrevented) action();
  });
  last?.addEventListener(event.type, finish);
}
