import type { ReactiveController } from 'lit';
import type { Announcer } from '../element/announcer.js';
import type { FormAssociation } from '../form/form-association.js';
import type { FieldHost, FieldServices } from './field-host.js';
import { PressWatcher } from './press-watcher.js';

/** Decides which error is shown, and speaks it. */
export class ErrorMessage implements ReactiveController {
  shown = '';
  readonly #host: FieldHost;
  readonly #association: FormAssociation;
  readonly #announcer: Announcer;
  readonly #presses: PressWatcher;

  constructor({ host, association, announcer, redraw }: FieldServices) {
    this.#host = host;
    this.#association = association;
    this.#announcer = announcer;
    this.#presses = new PressWatcher(host, redraw);
    host.addController(this);
    host.addEventListener('focusin', () => this.#presses.start());
  }

  get #due(): string {
    const { isTouched, isPending } = this.#association;
    return isTouched && !isPending ? this.#host.validationMessage : '';
  }

  /** Says that the value waits for a server. That is not shown as an error. */
  get pending(): string {
    const { isTouched, isPending } = this.#association;
    return isTouched && isPending ? this.#host.validationMessage : '';
  }

  hostDisconnected(): void {
    this.#presses.stop();
  }

  /** Call before a render. */
  update(isTyping: boolean): void {
    // A line that came or went now would move the page, and the click would miss its target.
    if (this.#presses.isPressed) return;
    const due = this.#due;
    // While the user types, an error may go but does not change.
    if (!due || !this.shown || !isTyping) this.shown = due;
  }

  /** `isRetry` says that the user has tried again, and should hear even the same error. */
  speak(isRetry: boolean): void {
    if (isRetry || this.#due !== this.shown) this.#announcer.announce(this.#due || this.pending);
  }
}
