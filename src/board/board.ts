import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { windowOf } from '../element/ancestry.js';
import { languageOf } from '../element/language.js';
import type { Services } from '../element/services.js';
import { whenParsed } from '../element/when-parsed.js';
import { EventStore } from '../events/event-store.js';
import { rangeOf, type Interval } from '../events/placement.js';
import { sourceDetailOf } from '../events/sources.js';
import { MINUTE } from '../time/zone.js';
import { emit } from './board-events.js';
import type { BoardOptions } from './board-properties.js';
import { words } from '../element/dom.js';
import { Focus } from './focus.js';
import { Interaction } from './interaction.js';
import { KeyInput } from './key-input.js';
import { PointerInput } from './pointer-input.js';
import { ViewModel, type ViewModelInputs } from './view-model.js';
import { Editor } from './editor.js';
import { Notice } from './notice.js';
import { Failures } from './failures.js';
import { OwnSource } from './own-source.js';
import { ScopeDialog } from './scope-dialog.js';
import { SourceList } from './source-list.js';
import type { ViewManager } from './view.js';
import { renderHints } from './hints.js';
import { switchFor } from './all-day-switch.js';
import { isApplication } from './application.js';
import { renderToolbar } from './toolbar.js';

/** Enough changes for the announcer to wait until a new page has reached the screen reader. */
const A_PAGE = 24;

// A touch can be kept from scrolling only if a listener that is not passive was there when it began.
const ACTIVE_LISTENER = { handleEvent: () => undefined, passive: false };

/** Joins the event store, the user's input and focus to an element's views, and draws the frame around them. */
export class Board implements ReactiveController {
  readonly store: EventStore;
  readonly ownSource: OwnSource;
  readonly sourceList: SourceList;
  readonly focus: Focus;
  readonly viewManager: ViewManager;
  readonly #services: Services<BoardOptions>;
  readonly #interaction: Interaction;
  readonly #notice: Notice;
  readonly #failures: Failures;
  readonly #scopeDialog: ScopeDialog;
  readonly #keys: KeyInput;
  readonly #pointer: PointerInput;
  #model: ViewModel | undefined;
  #isPrinting = false;
  /** The view and the range that `viewchange` last reported. */
  #reportedView = '';
  #viewName = '';
  #speech: string | undefined;
  #timer: number | undefined;
  #listeners: AbortController | undefined;

  constructor(services: Services<BoardOptions>, viewManager: ViewManager) {
    const { host, settings, redraw } = services;
    const { announce } = this;
    this.#services = services;
    this.viewManager = viewManager;
    const store = (this.store = new EventStore({
      context: () => settings.options,
      warn:
        ({ id }) =>
        (event, problem) =>
          settings.warnFor(id ? 'sources' : 'events')(
            event,
            id ? `${problem} (in the source ${id})` : problem,
          ),
      changed: redraw,
      failed: (error, { info }) => {
        announce(this.#failures.speech(this.model.wording));
        emit(host, 'loaderror', { error, ...sourceDetailOf(info) });
      },
    }));
    settings.watch(['timeZone', 'today', 'now', 'recurrence'], () => store.reread());
    this.ownSource = new OwnSource(services, store.own);
    this.sourceList = new SourceList(services, store);
    this.#failures = new Failures(store, this.sourceList, redraw);

    const focus = (this.focus = new Focus(viewManager, store, () => host.shadowRoot, redraw));
    const notice = (this.#notice = new Notice(announce, redraw));
    const editor = new Editor(services, { store, notice, focus, announce });
    const parts = { host, settings, redraw, store, editor, notice, announce };
    const interaction = (this.#interaction = new Interaction({
      ...parts,
      canSwitchAllDay: (instance) =>
        !!switchFor(instance, viewManager.currentView, settings.options),
    }));
    const context = { ...parts, viewManager, interaction, focus, model: () => this.model };
    this.#keys = new KeyInput(context);
    this.#pointer = new PointerInput(context);
    const dialog = (this.#scopeDialog = new ScopeDialog(context));
    services.keys.add((event, target) =>
      (interaction.question ? dialog : this.#keys).take(event, target),
    );
    host.addController(this);
  }

  get model(): ViewModel {
    const { settings, slots } = this.#services;
    const inputs: ViewModelInputs = {
      ...this.#activeRange,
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

  get #activeRange(): Interval {
    return this.viewManager.activeRange ?? this.viewManager.range;
  }

  hostConnected(): void {
    const { host, redraw } = this.#services;
    const page = windowOf(host);
    const { signal } = (this.#listeners = new page.AbortController());
    page.addEventListener('pointerdown', this.#onPressAnywhere, { signal, capture: true });
    page.addEventListener('scroll', this.#placeOverlays, { signal, capture: true });
    page.addEventListener('resize', this.#placeOverlays, { signal });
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
    this.store.abort();
  }

  hostUpdate(): void {
    const { viewManager } = this;
    this.focus.beforePaint();
    if (this.#services.host.isConnected) this.store.cover(this.#activeRange);
    if (viewManager.view !== this.#viewName) this.#interaction.cancel();
    this.#viewName = viewManager.view;
    if (this.#model !== this.model) this.#interaction.refresh();
    // The message takes room, and would move the view under a drag.
    if (this.#interaction.inputMethod !== 'drag') this.#failures.update();
  }

  hostUpdated(): void {
    const { host, settings, announcer } = this.#services;
    const { viewManager } = this;
    viewManager.paint(this.model, this.#interaction.draft, this.store.isLoading);
    this.focus.afterPaint();
    this.#notice.paint(viewManager.currentView, this.#interaction.text);
    this.#scopeDialog.paint();

    const detail = { view: viewManager.view, ...rangeOf(viewManager.range, settings.options.zone) };
    const reported = Object.values(detail).join();
    const isNewPage = reported !== this.#reportedView;
    const speech = this.#speech;
    this.#reportedView = reported;
    this.#speech = undefined;
    if (speech !== undefined) announcer.announce(speech, isNewPage ? A_PAGE : 0);
    // The page's listeners may come after the element in its markup.
    if (isNewPage) whenParsed(() => emit(host, 'viewchange', detail));
  }

  render(): TemplateResult {
    const { model, viewManager } = this;
    const { wording, options } = model;
    const { inputMethod, draft } = this.#interaction;
    const pointer = this.#pointer;
    const classes = words(
      'view-container',
      this.store.isLoading && 'loading',
      options.selectable && 'selectable',
      draft && `by-${inputMethod}`,
      pointer.hasPen && 'has-pen',
    );
    const takesKeys = isApplication(viewManager.currentView, model);
    const announceTitle = (): void => this.announce(viewManager.title);
    /* eslint-disable lit-a11y/click-events-have-key-events -- The keys come through the guard. */
    return html`<div class="root" part="root" tabindex="-1" lang=${languageOf(options)}>
      ${options.hideToolbar ? nothing : renderToolbar(viewManager, model, announceTitle)}
      ${this.#failures.render(wording)}
      <div
        class=${classes}
        role=${takesKeys ? 'application' : nothing}
        aria-label=${takesKeys ? wording.phrase('calendar') : nothing}
        @scroll=${{ handleEvent: this.#notice.place, capture: true }}
        @pointerenter=${pointer.onPointerEnterOrLeave}
        @pointerleave=${pointer.onPointerEnterOrLeave}
        @focusin=${this.focus.onFocusIn}
        @focusout=${this.#keys.onFocusOut}
        @pointerdown=${pointer.onPointerDown}
        @pointermove=${pointer.onPointerMove}
        @click=${pointer.onClick}
        @touchmove=${options.editable || options.selectable ? ACTIVE_LISTENER : nothing}
      >
        ${viewManager.currentView.element} ${this.#notice.element}
      </div>
      ${this.#scopeDialog.render(wording)} ${renderHints(wording)}
      ${this.#services.announcer.render()}
    </div>`;
    /* eslint-enable lit-a11y/click-events-have-key-events */
  }

  /** Speech waits for the paint, which tells whether a new page comes with it. */
  readonly announce = (text: string): void => {
    this.#speech = text;
    this.#services.redraw();
  };

  readonly #placeOverlays = (): void => {
    this.#notice.place();
    this.#scopeDialog.place();
  };

  readonly #onPressAnywhere = (event: Event): void => {
    const { host } = this.#services;
    this.#notice.dismiss();
    if (event.composedPath().includes(host)) return;
    this.#interaction.cancel();
    // If focus is in the app's dialog, it will return to an event in the day's list, which must stay open.
    if (host.shadowRoot?.activeElement) this.viewManager.currentView.dismiss();
  };

  /** The browser takes its picture as soon as the listener returns. */
  #print(isPrinting: boolean): void {
    this.#isPrinting = isPrinting;
    this.viewManager.paint(this.model, undefined, false);
    this.#services.redraw();
  }
}
