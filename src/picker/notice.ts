import type { ReactiveController } from 'lit';
import { windowOf } from '../element/ancestry.js';
import { emit } from '../form/events.js';
import type { FormServices } from '../form/form-control.js';
import type { RuleError } from '../selection/validation.js';
import { toIso, type Day } from '../time/day.js';
import type { PickerOptions } from './picker-properties.js';

/** What a notice is about: a day, or a preset by its position. */
export type NoticeSubject = { day: Day | undefined; preset?: number };

/** These are only the start of an action. Screen readers also use them as keys of their own. */
const MODIFIER_KEYS = /^(Shift|Control|Alt|Meta|Insert|CapsLock)$/;

/** Tells a sighted user, and the app, why a choice was refused. The caller has it spoken. */
export class Notice implements ReactiveController {
  shown: (NoticeSubject & { text: string }) | undefined;
  #listeners: AbortController | undefined;
  readonly #services: FormServices<PickerOptions>;

  constructor(services: FormServices<PickerOptions>) {
    this.#services = services;
    services.host.addController(this);
  }

  hostDisconnected(): void {
    this.hide();
  }

  /** Shows the reason, and fires `refuse`. */
  refuse(error: RuleError, message: string, subject: NoticeSubject): void {
    this.show(message, subject);
    const day = subject.day === undefined ? undefined : toIso(subject.day);
    emit(this.#services.host, 'refuse', { error, message, day });
  }

  /** Shows a text until the user's next action, anywhere on the page. */
  show(text: string, subject: NoticeSubject): void {
    const { host, settings, redraw } = this.#services;
    this.hide();
    if (!text || settings.options.hideNotice || !host.isConnected) return;
    this.shown = { ...subject, text };
    const view = windowOf(host);
    const { signal } = (this.#listeners = new view.AbortController());
    const options = { signal, capture: true };
    view.addEventListener('pointerdown', () => this.hide(), options);
    view.addEventListener('keydown', (event) => this.onKey(event), options);
    redraw();
  }

  /** Returns whether the key has hidden a notice. */
  onKey({ key }: KeyboardEvent): boolean {
    return !MODIFIER_KEYS.test(key) && this.hide();
  }

  /** Returns whether there was a notice to hide. */
  hide(): boolean {
    if (!this.shown) return false;
    this.shown = undefined;
    this.#listeners?.abort();
    this.#services.redraw();
    return true;
  }
}
