import { afterEvent } from '../element/after-event.js';
import { isWithin } from '../element/ancestry.js';
import type { KeyGuard } from '../element/key-guard.js';
import { activeElementIn, entryOf, isTab } from '../element/tab-stops.js';
import type { FieldHost } from './field-host.js';

/** A focus trap takes the page's last input for the field's last stop, and does not know the button. */
export function keepButtonInTraps(
  host: FieldHost,
  keys: KeyGuard,
  lastInput: () => HTMLElement | undefined,
): void {
  let stopEntering: (() => void) | undefined;

  /** The browser would come to the button first, so only a trap goes straight to the input. */
  function enterAtButton(input: HTMLElement): void {
    const passOn = (): void => entryOf(host, true)?.focus();
    input.addEventListener('focus', passOn);
    stopEntering = afterEvent(host, () => input.removeEventListener('focus', passOn));
  }

  function leaveFromInput(input: HTMLElement, button: HTMLElement, tab: KeyboardEvent): void {
    if (isWithin(host, '[role=dialog],[role=alertdialog]')) {
      const buttons = button.parentElement as HTMLElement;
      input.focus();
      buttons.inert = true;
      afterEvent(host, () => (buttons.inert = false));
      return;
    }
    // Elsewhere a trap shows itself only by putting focus back.
    afterEvent(host, () => {
      if (activeElementIn(host) === button) input.dispatchEvent(new KeyboardEvent('keydown', tab));
    });
  }

  keys.add((event, target) => {
    // A held key has no release, and the guard keeps its repeat from `afterEvent`.
    if (event.isTrusted) stopEntering?.();
    const input = lastInput();
    if (!input || !isTab(event) || !event.isTrusted || host.open) return false;
    if (event.shiftKey && !target) enterAtButton(input);
    if (!event.shiftKey && target?.matches('.trigger')) leaveFromInput(input, target, event);
    return false;
  });
}
