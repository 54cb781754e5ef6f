import type { ReactiveController } from 'lit';
import { afterEvent } from '../element/after-event.js';
import type { Settings } from '../inputs/settings.js';
import { toValue } from '../selection/selection.js';
import { gregorian } from '../time/gregorian.js';
import { toIsoPeriod } from '../time/iso-periods.js';
import type { FormAssociation } from './form-association.js';
import type { FormControl, FormServices } from './form-control.js';
import type { FormOptions } from './form-properties.js';
import type { FormValue } from './form-value.js';
import { attributesFrom, lend, periodTypeOf, valueOfTexts } from './lent-attributes.js';
import { OwnInput, isAdoptable } from './own-input.js';

/** Marks an input that only stands in for the element until the script runs. */
export const STAND_IN = 'data-stand-in';

/** A view that can show the page's inputs as its own. */
export interface InputPresenter {
  /** Whether it shows these inputs. If not, they are hidden. */
  shows(inputs: OwnInput[]): boolean;
  /** Takes texts that are not ISO, as if they had been typed. */
  takeTexts(texts: string[]): void;
}

/** Takes over the inputs that a page has put in the element, and follows what the page does to them. */
export class Adoption implements ReactiveController {
  inputs: OwnInput[] = [];
  presenter: InputPresenter | undefined;
  readonly #host: FormControl;
  readonly #settings: Settings<FormOptions>;
  readonly #value: FormValue;
  readonly #association: FormAssociation;
  readonly #redraw: () => void;
  #observer: MutationObserver | undefined;
  /** The input that had focus, or was to get it, when it was adopted. */
  #focused: HTMLElement | undefined;
  /** The value before a script set an input's, for as long as an `input` event may follow. */
  #valueBeforeScript: string | undefined;

  constructor({
    host,
    settings,
    value,
    association,
    redraw,
  }: Omit<FormServices<FormOptions>, 'adoption'>) {
    this.#host = host;
    this.#settings = settings;
    this.#value = value;
    this.#association = association;
    this.#redraw = redraw;
    host.addController(this);
    host.addEventListener('input', this.#onInput, true);
    host.addEventListener('click', this.#onClick);
  }

  get isShown(): boolean {
    return this.inputs.length > 0 && !!this.presenter?.shows(this.inputs);
  }

  /** They name an element that has none. As its own `labels`, Testing Library would find both. */
  get labels(): NodeList | undefined {
    return this.inputs[0]?.element.labels ?? undefined;
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver((records) => this.#follow(records));
    this.#observer.observe(this.#host, { childList: true });
    this.#follow([]);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdated(): void {
    if (!this.inputs.length) return;
    this.write(() => this.#keepEntries());
    this.#checkPeriods();
    if (!this.presenter) this.#nameHost();
    this.#keepFocus();
  }

  /** Changes the inputs or the host, without taking that for the page's doing. */
  write(change: () => void): void {
    const records = this.#observer?.takeRecords() ?? [];
    if (records.length) this.#follow(records);
    change();
    this.#observer?.takeRecords();
  }

  /** The host has gone back to its `value` attribute, which cannot hold a default that is not ISO. */
  onReset(): void {
    if (!this.#host.hasAttribute('value'))
      this.#take(this.inputs.map(({ element }) => element.defaultValue));
    this.#association.isDirty = false;
  }

  #follow(records: MutationRecord[]): void {
    const host = this.#host;
    const candidates = [...host.children].filter(isAdoptable);
    const real = candidates.filter((input) => !input.hasAttribute(STAND_IN));
    const elements = (real.length ? real : candidates).slice(0, 2);
    const before = this.inputs;
    if (!elements.length && !before.length) return;

    for (const { target, attributeName } of records) {
      if (attributeName)
        before.find(({ element }) => element === target)?.noteChange(attributeName);
    }
    const kept = this.#texts;
    for (const input of before) if (!elements.includes(input.element)) input.release();
    this.inputs = elements.map(
      (element) => before.find((input) => input.element === element) ?? this.#adopt(element),
    );
    lend(host, attributesFrom(this.inputs), (name) => this.#settings.input(name));
    this.#keepFormOfEntries();
    // The host submits and validates for them.
    for (const input of this.inputs) input.leaveForm();

    if (this.inputs.some((input) => !before.includes(input))) {
      const texts = this.inputs.map((input) => kept[before.indexOf(input)] ?? input.entry);
      const isEntered = this.inputs.some(
        ({ element }, index) => texts[index] !== element.defaultValue,
      );
      // What the app has set outlasts a first input's default, but not an input that replaces another.
      if (isEntered) this.#take(texts);
      else if (before.length || !this.#association.isDirty) host.formResetCallback();
    }
    if (!elements.length) this.#nameHost();
    for (const node of [host, ...elements])
      this.#observer?.observe(node, { childList: true, attributes: true });
    this.#observer?.takeRecords();
    this.#redraw();
  }

  /** The server gets `2027-03` or `2027-W10` from such an input, as it does with no script. */
  #keepFormOfEntries(): void {
    const association = this.#association;
    const hasPeriods = !!periodTypeOf(this.inputs);
    if (hasPeriods === !!association.writeDay) return;
    association.writeDay = hasPeriods
      ? (day) => toIsoPeriod(day, this.#settings.options.periods)
      : undefined;
    this.#value.publish();
  }

  /** The element's own attributes win, even where the input's form data cannot say what they mean. */
  #checkPeriods(): void {
    const type = periodTypeOf(this.inputs);
    const { options, warnFor } = this.#settings;
    const { unit, periods } = options;
    const fits =
      unit === type && (type === 'week' ? periods.hasIsoWeeks : periods.calendar === gregorian);
    if (type && !fits) {
      const needed = type === 'week' ? 'ISO weeks' : 'Gregorian months';
      warnFor('unit')(unit, `does not give the ${needed} that <input type="${type}"> submits`);
    }
  }

  #adopt(element: HTMLInputElement): OwnInput {
    const { activeElement } = element.getRootNode() as Document;
    const hasFocus =
      activeElement === element ||
      (element.autofocus && activeElement === element.ownerDocument.body);
    if (hasFocus) this.#focused = element;
    const input: OwnInput = new OwnInput(element, () => this.#onAssign(input));
    // Firefox adds a parsed date input's segments late, even to what is by then a text input.
    if (element.ownerDocument.readyState === 'loading' && 'mozInnerScreenX' in window)
      setTimeout(() => this.inputs.includes(input) && this.write(() => input.rebuild()));
    return input;
  }

  /** What each input stands for: its day or period in ISO, or else whatever text it shows. */
  get #texts(): string[] {
    const { inputs, isShown } = this;
    const text = toValue(this.#value.selection, this.#association.writeDay);
    const days = inputs.length > 1 ? text.split('/') : [text];
    return inputs.map(({ element }, index) => days[index] || (isShown ? element.value : ''));
  }

  #take(texts: string[]): void {
    const value = valueOfTexts(texts, periodTypeOf(this.inputs));
    if (value === undefined && this.presenter) this.presenter.takeTexts(texts);
    else this.#value.assign('value', (value ?? texts.join('/')) || null);
  }

  #onAssign(assigned: OwnInput): void {
    const texts = this.#texts.with(this.inputs.indexOf(assigned), assigned.element.value);
    this.#valueBeforeScript ??= this.#value.text;
    queueMicrotask(() => (this.#valueBeforeScript = undefined));
    this.#take(texts);
    this.#redraw();
  }

  /** Test tools and autofill set the value and then fire `input`, which makes it the user's change. */
  readonly #onInput = ({ target }: Event): void => {
    const before = this.#valueBeforeScript;
    if (before === undefined || target === this.#host || !this.isShown) return;
    this.#valueBeforeScript = undefined;
    this.#value.assign('value', before || null);
  };

  /** A label has passed its click on, to an input that is hidden or to a host that would pass it over. */
  readonly #onClick = (event: Event): void => {
    const [origin] = event.composedPath();
    const isForUs = this.isShown
      ? origin === this.#host
      : this.inputs.some(({ element }) => element === origin);
    if (!isForUs) return;
    this.#host.focus();
    // WebKit goes on to focus the input, though it is not shown.
    if (this.isShown) return;
    const passOn = (): void => this.#host.focus();
    origin?.addEventListener('focus', passOn);
    afterEvent(this.#host, () => origin?.removeEventListener('focus', passOn));
  };

  #keepFocus(): void {
    const input = this.#focused;
    this.#focused = undefined;
    if (!input) return;
    if (!this.isShown) {
      this.#host.focus();
      return;
    }
    // WebKit drops focus as a date input becomes a text input.
    queueMicrotask(() => {
      const { activeElement, body } = input.ownerDocument;
      if (activeElement === body) input.focus({ preventScroll: true });
    });
  }

  #keepEntries(): void {
    const texts = this.#texts;
    this.inputs.forEach((input, index) => {
      input.noteEntry(this.#association.isDirty ? texts[index] : undefined);
      if (!this.isShown) input.text = texts[index] ?? '';
    });
  }

  #nameHost(): void {
    const { internals } = this.#association;
    const input = internals.labels.length || this.presenter ? undefined : this.inputs[0]?.element;
    const labels = [...(input?.labels ?? [])].map(({ textContent }) => textContent).join(' ');
    internals.ariaLabel = input?.getAttribute('aria-label') ?? (labels.trim() || null);
  }
}
