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
import { words } from './dom.js';
import { Focus } from './focus.js';
import { Gesture } from './gesture.js';
import { KeyInput } from './key-input.js';
import { PointerInput } from './pointer-input.js';
import { Scene, type SceneInputs } from './scene.js';
import { Store } from './store.js';
import type { Stage } from './surface.js';
import { HINT_ID } from './tile.js';
import { renderToolbar } from './toolbar.js';

/** Enough changes for the announcer to wait until a new page has reached the screen reader. */
const A_PAGE = 24;

// A browser lets a finger's drag be kept from scrolling only if this was there when it came down.
const HOLDS_TOUCH = { handleEvent: () => undefined, passive: false };

/** Joins the events, the gestures and focus to an element's stage, and draws the frame around it. */
export class Board implements ReactiveController {
  readonly store: Store;
  readonly focus: Focus;
  readonly stage: Stage;
  readonly #services: Services<BoardOptions>;
  readonly #gesture: Gesture;
  readonly #keys: KeyInput;
  readonly #pointer: PointerInput;
  #scene: Scene | undefined;
  #isPrinting = false;
  /** The view and the range that `viewchange` last told. */
  #told = '';
  #view = '';
  #speech: string | undefined;
  #timer: number | undefined;
  #listeners: AbortController | undefined;

  constructor(services: Services<BoardOptions>, stage: Stage) {
    const { host, settings, redraw } = services;
    const announce = this.announce;
    this.#services = services;
    this.stage = stage;
    this.store = new Store(services, announce);
    const focus = (this.focus = new Focus(stage, this.store, () => host.shadowRoot, redraw));
    const gesture = (this.#gesture = new Gesture(services, this.store, announce));
    const controls = { host, settings, stage, gesture, focus, announce, scene: () => this.scene };
    this.#keys = new KeyInput(controls);
    this.#pointer = new PointerInput(controls);
    services.keys.add(this.#keys.take);
    host.addController(this);
  }

  get scene(): Scene {
    const { settings, slots } = this.#services;
    const inputs: SceneInputs = {
      ...this.#reach,
      options: settings.options,
      events: this.store.list,
      version: settings.version,
      slotNames: slots.names,
      isPrinting: this.#isPrinting,
    };
    const old = this.#scene;
    const names = Object.keys(inputs) as (keyof SceneInputs)[];
    if (old && names.every((name) => old.inputs[name] === inputs[name])) return old;
    return (this.#scene = new Scene(inputs));
  }

  get #reach(): Interval {
    return this.stage.reach ?? this.stage.range;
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
    this.#gesture.cancel();
    if (this.store.feed.isLoading) this.store.feed.reset();
  }

  hostUpdate(): void {
    const { stage } = this;
    this.focus.beforePaint();
    if (this.#services.host.isConnected) this.store.cover(this.#reach);
    if (stage.view !== this.#view) this.#gesture.cancel();
    this.#view = stage.view;
    if (this.#scene !== this.scene) this.#gesture.refresh();
  }

  hostUpdated(): void {
    const { host, settings, announcer } = this.#services;
    const { stage } = this;
    stage.paint(this.scene, this.#gesture.draft, this.store.feed.isLoading);
    this.focus.afterPaint();

    const detail = { view: stage.view, ...rangeOf(stage.range, settings.options.zone) };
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
    const { scene, stage } = this;
    const { wording, options } = scene;
    const { feed } = this.store;
    const { notice, means, draft } = this.#gesture;
    const pointer = this.#pointer;
    const announceTitle = (): void => this.announce(stage.title);
    /* eslint-disable lit-a11y/click-events-have-key-events -- The keys come through the guard. */
    return html`<div class="root" part="root" tabindex="-1" lang=${languageOf(options)}>
      ${options.hideToolbar ? nothing : renderToolbar(stage, scene, announceTitle)}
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
        class=${words('stage', feed.isLoading && 'loading', options.selectable && 'selectable', draft && `by-${means}`)}
        @focusin=${this.focus.onFocusIn}
        @focusout=${this.#keys.onFocusOut}
        @pointerdown=${pointer.onPointerDown}
        @pointermove=${pointer.onPointerMove}
        @click=${pointer.onClick}
        @touchmove=${options.editable || options.selectable ? HOLDS_TOUCH : nothing}
      >
        ${stage.surface.element}
        <div class="notice" part="notice" aria-hidden="true" .textContent=${notice}></div>
      </div>
      <div id=${HINT_ID} hidden .textContent=${wording.phrase('editHint')}></div>
      ${this.#services.announcer.render()}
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
    this.#gesture.cancel();
    // The app's dialog will give focus back to what opened it, so that must stay.
    if (host.shadowRoot?.activeElement) this.stage.surface.dismiss();
  };

  /** The browser takes its picture as soon as the listener returns. */
  #print(isPrinting: boolean): void {
    this.#isPrinting = isPrinting;
    this.stage.paint(this.scene, undefined, false);
    this.#services.redraw();
  }
}
