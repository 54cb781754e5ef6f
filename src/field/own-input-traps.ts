import { afterEvent } from '../element/after-event.js';
import { isWithin } from '../element/ancestry.js';
import type { KeyGuard } from '../element/key-guard.js';
import { activeElementIn, entryOf, isTab } from '../element/tab-stops.js';
import type { FieldHost } from './field-host.js';

/** Keeps the button reachable in a focus trap, which sees the page's inputs but not the shadow root. */
export function keepButtonInTraps(
  host: FieldHost,
  keys: KeyGuard,
  lastInput: () => HTMLElement | undefined,
): void {
  let stopEntering: (() => void) | undefined;

  /** Shift+Tab reaches the button first. If focus goes straight to the input, a trap sent it there. */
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
    // Outside a dialog, a trap can be detected only when it puts focus back on the button.
    afterEvent(host, () => {
      if (activeElementIn(host) === button) input.dispatchEvent(new KeyboardEvent('keydown', tab));
    });
  }

  keys.add((event, target) => {
    // A held key fires no `keyup`, and the key guard hides its repeats from `afterEvent`.
    if (event.isTrusted) stopEntering?.();
    const input = lastInput();
    if (!input || !isTab(event) || !event.isTrusted || host.open) return false;
    if (event.shiftKey && !target) enterAtButton(input);
    if (!event.shiftKey && target?.matches('.trigger')) leaveFromInput(input, target, event);
    return false;
  });
}
