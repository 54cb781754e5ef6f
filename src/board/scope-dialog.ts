import { html, nothing, type TemplateResult } from 'lit';
import type { KeyTaker } from '../element/key-guard.js';
import { keepBriefly, mayHaveOrca } from '../element/orca.js';
import { renderText } from '../element/render-text.js';
import { isSimulated } from '../element/simulated.js';
import { isTab } from '../element/tab-stops.js';
import { SCOPES } from '../events/recurrence/edit-series.js';
import type { EditScope } from '../events/recurrence/types.js';
import type { InputContext } from './input-context.js';
import { placeNotice } from './notice-place.js';
import { elementsOfEvent } from './tile.js';
import type { Wording } from './wording.js';

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

/**
 * Asks whether an edit of an occurrence means this one, this and the following, or all.
 * It is a popover that covers the window and keeps Tab to itself. A modal `<dialog>` would make the
 * live region inert, and screen readers would then miss the result.
 */
export class ScopeDialog {
  /** The dialog's element, once it has been shown. */
  #dialog: HTMLElement | undefined;
  /** The button that had focus when the dialog was answered. */
  #lastButton: Element | undefined;
  readonly #context: InputContext;

  constructor(context: InputContext) {
    this.#context = context;
  }

  get #buttons(): HTMLElement[] {
    return [...(this.#dialog?.querySelectorAll('button') ?? [])];
  }

  render(wording: Wording): TemplateResult | typeof nothing {
    const { question, draft } = this.#context.interaction;
    if (!question) return nothing;
    const instance = draft?.instance ?? question.instance;
    const title = wording.phrase(
      question.action === 'change' ? 'scopeOfChange' : 'scopeOfDeletion',
    );
    const renderChoice = (scope: EditScope): TemplateResult =>
      html`<button
        type="button"
        part="button scope"
        tabindex="0"
        data-scope=${scope}
        @click=${(event: MouseEvent) => this.#choose(event, scope)}
      >
        ${renderText(wording.scope(scope))}
      </button>`;
    /* eslint-disable lit-a11y/click-events-have-key-events -- Escape comes through the guard. */
    return html`<div
      class="scope-backdrop"
      popover=${isSimulated() ? nothing : 'manual'}
      @mousedown=${this.#keepFocus}
      @click=${this.#onBackdropClick}
    >
      <div
        class="scope-dialog"
        part="scope-dialog"
        role="dialog"
        aria-modal="true"
        aria-labelledby="scope-title"
        aria-describedby="scope-event"
      >
        <div id="scope-title">${renderText(title)}</div>
        <div id="scope-event">${renderText(wording.event(instance, draft?.placement))}</div>
        ${SCOPES.map(renderChoice)}
        <button
          type="button"
          class="cancel"
          part="button cancel"
          tabindex="0"
          @click=${this.#choose}
        >
          ${renderText(wording.phrase('cancelEdit'))}
        </button>
      </div>
    </div>`;
    /* eslint-enable lit-a11y/click-events-have-key-events */
  }

  /** Runs after the view has been painted. */
  paint(): void {
    const { host, interaction, focus } = this.#context;
    const { question } = interaction;
    if (this.#lastButton && host.shadowRoot && mayHaveOrca())
      keepBriefly(this.#lastButton, host.shadowRoot);
    this.#lastButton = undefined;
    const old = this.#dialog;
    this.#dialog =
      (question && host.shadowRoot?.querySelector<HTMLElement>('.scope-dialog')) || undefined;
    const isNew = question && this.#dialog !== old;
    if (isNew && !isSimulated()) this.#dialog?.parentElement?.showPopover();
    this.place();
    if (!isNew) return;
    // A finger drags an event without giving it focus.
    focus.showEvent(question.instance.key);
    this.#buttons[0]?.focus({ preventScroll: true });
  }

  place(): void {
    const { interaction, viewManager } = this.#context;
    if (!this.#dialog || !interaction.question) return;
    const view = viewManager.currentView;
    const anchors = elementsOfEvent(view.element, interaction.question.instance.key);
    placeNotice(this.#dialog, anchors, view.freeArea());
  }

  readonly take: KeyTaker = (event) => {
    const step = isTab(event) ? (event.shiftKey ? -1 : 1) : STEPS[event.key];
    // The key that dropped the event may still be down.
    const isHeld = event.repeat && (event.key === 'Enter' || event.key === ' ');
    if (event.key === 'Escape') this.#close();
    else if (step) {
      const buttons = this.#buttons;
      const index = buttons.findIndex((button) => button.matches(':focus'));
      buttons.at((index + step) % buttons.length)?.focus();
    } else if (!isHeld) return false;
    event.preventDefault();
    return true;
  };

  readonly #keepFocus = (event: Event): void => {
    if (!(event.target as Element).closest('button')) event.preventDefault();
  };

  readonly #onBackdropClick = (event: MouseEvent): void => {
    if (event.target === event.currentTarget) this.#choose(event);
  };

  /** The second click of a double-click was meant for what lies under the dialog. */
  readonly #choose = (event: MouseEvent, scope?: EditScope): void => {
    if (event.detail < 2) this.#close(scope);
  };

  /** With no scope, the edit is cancelled. */
  #close(scope?: EditScope): void {
    const { interaction, focus, host } = this.#context;
    this.#lastButton = this.#buttons.find((button) => button.matches(':focus'));
    focus.returnToEvent();
    if (scope) interaction.answer(scope);
    else interaction.cancel();
    // The app's listener may have moved focus, as to a dialog of its own.
    if (host.shadowRoot?.activeElement) focus.showEvent();
  }
}
