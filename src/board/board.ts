import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { windowOf } from '../element/ancestry.js';
import { languageOf } from '../element/language.js';
import { renderText } from '../element/render-text.js';
import type { Services } from '../element/services.js';
import { whenParsed } from '../element/when-parsed.js';
import { rangeOf, type Interval } from '../events/placement.js';
import { MINUTE } from '../time/zone.js';
import { emit } from './board-events.js';
import type { BoardOptions } from './board-properties.js';
import { words } from '../element/dom.js';
import { Focus } from './focus.js';
import { Interaction } from './interaction.js';
import { KeyInput } from './key-input.js';
import { PointerInput } from './pointer-input.js';
import { ViewModel, type ViewModelInputs } from './view-model.js';
import { Store } from './store.js';
import type { ViewManager } from './view.js';
import { renderHints } from './hints.js';
import { renderToolbar } from './toolbar.js';

/** Enough changes for the announcer to wait until a new page has reached the screen reader. */
const A_PAGE = 24;

// A browser lets a finger's drag be kept from scrolling only if this was there when it came down.
const HOLDS_TOUCH = { handleEvent: () => undefined, passive: false };

/** Joins the events, the gestures and focus to an element's stage, and draws the frame around it. */
export class Board implements ReactiveController {
  readonly store: Store;
  readonly focus: Focus;
  readonly viewManager: ViewManager;
  readonly #services: Services<BoardOptions>;
  readonly #interaction: Interaction;
  readonly #keys: KeyInput;
  readonly #pointer: PointerInput;
  #model: ViewModel | undefined;
  #isPrinting = false;
  /** The view and the range that `viewchange` last told. */
  #told = '';
  #view = '';
  #speech: string | undefined;
  #timer: number | undefined;
  #listeners: AbortController | undefined;

  constructor(services: Services<BoardOptions>, viewManager: ViewManager) {
    const { host, settings, redraw } = services;
    const announce = this.announce;
    this.#services = services;
    this.viewManager = viewManager;
    this.store = new Store(services, announce);
    const focus = (this.focus = new Focus(viewManager, this.store, () => host.shadowRoot, redraw));
    const interaction = (this.#interaction = new Interaction(services, this.store, announce));
    const controls = {
      host,
      settings,
      viewManager,
      interaction,
      focus,
      announce,
      model: () => this.model,
    };
    this.#keys = new KeyInput(controls);
    this.#pointer = new PointerInput(controls);
    services.keys.add(this.#keys.take);
    host.addController(this);
  }

  get model(): ViewModel {
    const { settings, slots } = this.#services;
    const inputs: ViewModelInputs = {
      ...this.#reach,
      options: settings.options,
      events: this.store.list,
      version: settings.version,
      slotNames: slots.names,
      isPrinting: this.#isPrinting,
    };
    const old = this.#model;
    const names = Object.keys(inputs) as (keyof ViewModelInputs)[];
    if (old && names.every((name) => old.inputs[name] === inputs[name])) return old;
    return (this.#model = new ViewModel(inputs));
  }

  get #reach(): Interval {
    return this.viewManager.activeRange ?? this.viewManager.reach ?? this.viewManager.range;
  }

  hostConnected(): void {
    const { host, redraw } = this.#services;
    const page = windowOf(host);
    const { signal } = (this.#listeners = new page.AbortController());
    page.addEventListener('pointerdown', this.#onPressAnywhere, { signal, capture: true });
    page.addEventListener('beforeprint', () => this.#print(true), { signal });
    page.addEventListener('afterprint', () => this.#print(false), { signal });
    // Tools that make pictures of pages only change the medium. A test runner's DOM has no media.
    const paper = (page as Partial<Window>).matchMedia?.('print');
    paper?.addEventListener('change', () => this.#print(paper.matches), { signal });
    this.#isPrinting = paper?.matches ?? false;
    this.#timer = setInterval(redraw, MINUTE);
    redraw();
  }

  hostDisconnected(): void {
    this.#listeners?.abort();
    clearInterval(this.#timer);
    this.#pointer.stop();
    this.#interaction.cancel();
    if (this.store.feed.isLoading) this.store.feed.reset();
  }

  hostUpdate(): void {
    const { viewManager } = this;
    this.focus.beforePaint();
    if (this.#services.host.isConnected) this.store.cover(this.#reach);
    if (viewManager.view !== this.#view) this.#interaction.cancel();
    this.#view = viewManager.view;
    if (this.#model !== this.model) this.#interaction.refresh();
  }

  hostUpdated(): void {
    const { host, settings, announcer } = this.#services;
    const { viewManager } = this;
    viewManager.paint(this.model, this.#interaction.draft, this.store.feed.isLoading);
    this.focus.afterPaint();

    const detail = { view: viewManager.view, ...rangeOf(viewManager.range, settings.options.zone) };
    const told = Object.values(detail).join();
    const isNewPage = told !== this.#told;
    const speech = this.#speech;
    this.#told = told;
    this.#speech = undefined;
    if (speech !== undefined) announcer.announce(speech, isNewPage ? A_PAGE : 0);
    // The page's listeners may come after the element in its markup.
    if (isNewPage) whenParsed(() => emit(host, 'viewchange', detail));
  }

  render(): TemplateResult {
    const { model, viewManager } = this;
    const { wording, options } = model;
    const { feed } = this.store;
    const { notice, inputMethod, draft } = this.#interaction;
    const pointer = this.#pointer;
    const announceTitle = (): void => this.announce(viewManager.title);
    /* eslint-disable lit-a11y/click-events-have-key-events -- The keys come through the guard. */
    return html`<div class="root" part="root" tabindex="-1" lang=${languageOf(options)}>
      ${options.hideToolbar ? nothing : renderToolbar(viewManager, model, announceTitle)}
      ${
        feed.hasFailed
          ? html`<div class="failure" part="error">
              ${renderText(wording.phrase('loadFailed'))}
              <button type="button" part="button retry" tabindex="0" @click=${this.#retry}>
                ${renderText(wording.phrase('retry'))}
              </button>
            </div>`
          : nothing
      }
      <div
        class=${words('stage view-container', feed.isLoading && 'loading', options.selectable && 'selectable', draft && `by-${inputMethod}`)}
        @focusin=${this.focus.onFocusIn}
        @focusout=${this.#keys.onFocusOut}
        @pointerdown=${pointer.onPointerDown}
        @pointermove=${pointer.onPointerMove}
        @click=${pointer.onClick}
        @touchmove=${options.editable || options.selectable ? HOLDS_TOUCH : nothing}
      >
        ${viewManager.currentView.element}
        <div class="notice" part="notice" aria-hidden="true" .textContent=${notice}></div>
      </div>
      ${renderHints(wording)} ${this.#services.announcer.render()}
    </div>`;
    /* eslint-enable lit-a11y/click-events-have-key-events */
  }

  /** Speech waits for the paint, which tells whether a new page comes with it. */
  readonly announce = (text: string): void => {
    this.#speech = text;
    this.#services.redraw();
  };

  readonly #retry = (): void => this.store.reload();

  readonly #onPressAnywhere = (event: Event): void => {
    const { host } = this.#services;
    if (event.composedPath().includes(host)) return;
    this.#interaction.cancel();
    // The app's dialog will give focus back to what opened it, so that must stay.
    if (host.shadowRoot?.activeElement) this.viewManager.currentView.dismiss();
  };

  /** The browser takes its picture as soon as the listener returns. */
  #print(isPrinting: boolean): void {
    this.#isPrinting = isPrinting;
    this.viewManager.paint(this.model, undefined, false);
    this.#services.redraw();
  }
}
