import { windowOf } from '../element/ancestry.js';
import { activeElementIn, deepActiveElement } from '../element/tab-stops.js';

/**
 * Why the popup closed. If only a start date was chosen, `cancel` restores the earlier value, and
 * the other causes restore it if it was a complete range.
 *
 * | Cause | What happened | Focus |
 * | --- | --- | --- |
 * | `choice` | The selection is complete | Returns |
 * | `cancel` | Escape, or a phone's Back | Returns |
 * | `button` | The button was pressed again | Returns |
 * | `outside` | A click or a tap elsewhere | Returns if no control took it |
 * | `focus` | Focus went elsewhere | Stays there |
 * | `anchor` | The field scrolled out of sight, or was hidden | Returns without scrolling |
 * | `app` | `open` was unset, or the field disabled or removed | Returns if no control took it |
 */
export type Dismissal = 'choice' | 'cancel' | 'button' | 'outside' | 'focus' | 'anchor' | 'app';

type WindowWithWatcher = Window & {
  CloseWatcher?: new (options: { signal: AbortSignal }) => EventTarget;
};

interface Watched {
  host: HTMLElement;
  /** A press in one of these does not close the popup. */
  inside: Element[];
}

/**
 * Watches for what dismisses an open popup from outside, until the returned function is called.
 * An `auto` popover would not do. It closes on the release of the press that opened it, and iOS
 * before 18.3 does not close it on a tap.
 */
export function watchDismissals(
  { host, inside }: Watched,
  dismiss: (cause: Dismissal) => void,
): () => void {
  const view = windowOf(host);
  const listeners = new view.AbortController();
  const { signal } = listeners;
  const listen = (target: EventTarget, type: string, listener: (event: Event) => void): void =>
    target.addEventListener(type, listener, { signal, capture: true });

  // The window's listener cannot see into a closed shadow root, so listeners inside undo its guess.
  let isPressedOutside = false;
  listen(view, 'pointerdown', () => (isPressedOutside = true));
  for (const element of inside) listen(element, 'pointerdown', () => (isPressedOutside = false));
  // A finger that scrolls the page does not close the popup.
  listen(view, 'pointercancel', () => (isPressedOutside = false));
  listen(view, 'pointerup', () => {
    if (isPressedOutside) dismiss('outside');
  });

  const onFocusMove = (): void => {
    if (!isPressedOutside && !activeElementIn(host)) dismiss('focus');
  };
  // A move within a shadow root is not heard outside it.
  for (const root of [view, host.getRootNode()]) listen(root, 'focusin', onFocusMove);
  // A click in another frame shows only as a blur. Switching to another application leaves the popup open.
  listen(view, 'blur', ({ target }) => {
    if (target !== view) return;
    setTimeout(() => {
      if (view !== view.top || deepActiveElement(view.document)?.localName === 'iframe') {
        if (!signal.aborted) dismiss('focus');
      }
    });
  });

  const { CloseWatcher } = view as WindowWithWatcher;
  if (CloseWatcher) listen(new CloseWatcher({ signal }), 'close', () => dismiss('cancel'));

  return () => listeners.abort();
}
