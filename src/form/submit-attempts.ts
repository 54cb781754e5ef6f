import { afterEvent } from '../element/after-event.js';
import { activeElementIn } from '../element/tab-stops.js';

/**
 * Calls back when an invalid control has blocked a submit. `form.checkValidity()` fires the same
 * `invalid` event, and apps call it on every change, so the two are told apart by focus.
 */
export function onBlockedSubmit(host: HTMLElement, action: () => void): void {
  let isChanging = false;
  host.addEventListener('input', () => {
    isChanging = true;
    setTimeout(() => (isChanging = false));
  });
  host.addEventListener('invalid', () => {
    const root = host.getRootNode() as Document;
    const active = root.activeElement as Partial<HTMLButtonElement> | null;
    if (active?.type === 'submit' || (activeElementIn(host) && !isChanging)) action();
    else {
      // The browser is about to focus the form's first invalid control.
      root.addEventListener('focusin', action);
      afterEvent(host, () => root.removeEventListener('focusin', action));
    }
  });
}
