import type { ReactiveController } from 'lit';
import type { Settings } from '../../inputs/settings.js';
import { gregorian } from '../../time/gregorian.js';
import type { FormAssociation } from '../form-association.js';
import type { FormHost } from '../form-host.js';
import type { FormOptions } from '../form-properties.js';
import type { FormServices } from '../form-services.js';
import type { FormValue } from '../form-value.js';
import type { ValidationError } from '../validation-error.js';
import {
  dateFormat,
  dateTimeFormat,
  joinTexts,
  readEnds,
  writeEnds,
  writeSelection,
  type DateValue,
} from '../value-format.js';
import { findInputs } from './find-inputs.js';
import { attributesFrom, inherit } from './inherited-attributes.js';
import { defineInputApi, isoOfShownText, type InputOwner } from './input-api.js';
import { InputEvents, warnIfBound } from './input-events.js';
import { InputFocus } from './input-focus.js';
import { NameMarkers } from './name-markers.js';
import { OwnInput } from './own-input.js';

/** A view that can show the page's inputs as its own. */
export interface InputPresenter {
  /** Whether it shows these inputs. If not, they are hidden. */
  shows(inputs: OwnInput[]): boolean;
  /** The text that it has for each input. */
  readonly texts: string[];
  /** The date in an input, even during a keystroke that the element has not heard yet. */
  dateOf(input: OwnInput, index: number): DateValue | undefined;
  /** Takes texts that are not ISO, as if they had been typed. */
  takeTexts(texts: string[]): void;
}

/** A date input ignores a `value` attribute that is not in its format. */
function defaultTextOf({ element: { defaultValue }, format }: OwnInput): string {
  if (!format) return defaultValue;
  const exact = [dateFormat, dateTimeFormat].find((each) => each === format);
  const isValid = exact ? exact.read(defaultValue) : joinTexts([defaultValue], format);
  return isValid ? defaultValue : '';
}

/** Takes over the inputs that a page has put in the element, and follows what the page does to them. */
export class Adoption implements ReactiveController, InputOwner {
  presenter: InputPresenter | undefined;
  readonly host: FormHost;
  readonly events: InputEvents;
  readonly #settings: Settings<FormOptions>;
  readonly #value: FormValue;
  readonly #association: FormAssociation;
  readonly #focus: InputFocus;
  readonly #markers: NameMarkers;
  #observer: MutationObserver | undefined;
  /** The value before a script set an input's, kept while an `input` event may still follow. */
  #valueBeforeScript: string | undefined;

  constructor({ host, settings, value, association }: FormServices<FormOptions>) {
    this.host = host;
    this.#settings = settings;
    this.#value = value;
    this.#association = association;
    this.events = new InputEvents(host);
    this.#focus = new InputFocus(host);
    this.#markers = new NameMarkers(host, () => this.write(() => this.#placeMarkers()));
    host.addController(this);
    host.addEventListener('input', this.#onInput, true);
    host.addEventListener('click', this.#onClick);
    this.#inheritNameEarly();
  }

  get inputs(): OwnInput[] {
    return this.#value.inputRules.inputs;
  }

  get options(): FormOptions {
    return this.#settings.options;
  }

  get isShown(): boolean {
    return this.inputs.length > 0 && !!this.presenter?.shows(this.inputs);
  }

  /** They name an element that has none. They are not its `labels`, or Testing Library would find both. */
  get labels(): NodeList | undefined {
    return this.inputs[0]?.element.labels ?? undefined;
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver((records) => {
      if (records.some(this.#isRelevant)) this.#follow(records);
    });
    this.#observer.observe(this.host, { childList: true, subtree: true });
    this.#follow([]);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#markers.stop();
  }

  hostUpdated(): void {
    if (!this.inputs.length) return;
    this.write(() => this.#writeTexts());
    this.events.update(this.inputs, this.#isoTexts);
    this.#checkPeriods();
    if (!this.presenter) this.#nameHost();
    this.#focus.restore(this.isShown);
  }

  /** Changes the inputs or the host, without mistaking that for a change by the page. */
  write(change: () => void): void {
    const records = this.#observer?.takeRecords() ?? [];
    if (records.length) this.#follow(records);
    change();
    this.#observer?.takeRecords();
  }

  refresh(): void {
    if (this.#observer) this.#follow(this.#observer.takeRecords());
  }

  dateOf(input: OwnInput): DateValue | undefined {
    const index = this.inputs.indexOf(input);
    return this.isShown ? this.presenter?.dateOf(input, index) : this.#value.ends[index];
  }

  errorsOf(input: OwnInput): ValidationError[] {
    return this.#value.errorsOfInput(this.inputs.indexOf(input));
  }

  /** The host has gone back to its `value` attribute, which cannot hold every default of the inputs. */
  onReset(): void {
    if (this.inputs.length && !this.host.hasAttribute('value'))
      this.#take(this.inputs.map(defaultTextOf));
    this.#association.isDirty = false;
  }

  /** After Back, browsers look up the element's state by its name as soon as it is upgraded. */
  #inheritNameEarly(): void {
    const { host } = this;
    const [input, other] = findInputs(host);
    if (!input?.name || other || host.matches('[name], [data-adopted], [defer-hydration]')) return;
    inherit(host, { name: input.name }, () => undefined);
    // An element that is being upgraded gets no callback for the attribute.
    this.#settings.write('name', input.name);
  }

  #follow(records: MutationRecord[]): void {
    const { host } = this;
    if (host.hasAttribute('defer-hydration')) return;
    const elements = findInputs(host);
    const before = this.inputs;
    if (!elements.length && !before.length) return;

    for (const { target, attributeName } of records) {
      const input = before.find(({ element }) => element === target);
      if (input && attributeName) this.#onAttributeChange(input, attributeName);
    }
    const kept = this.#texts;
    const inputs = elements.map(
      (element) => before.find((input) => input.element === element) ?? this.#adopt(element),
    );
    this.#value.inputRules.inputs = inputs;
    for (const input of before) if (!inputs.includes(input)) input.release();
    const defaults = inputs.map(defaultTextOf);
    inherit(host, attributesFrom(inputs, defaults), (name) =>
      this.#settings.input((name === 'time-step' ? 'timeStep' : name) as keyof FormOptions),
    );
    // The host submits and validates for them.
    for (const input of inputs) input.leaveForm();
    this.#observer?.takeRecords();

    if (inputs.some((input) => !before.includes(input))) {
      const texts = inputs.map((input) => kept[before.indexOf(input)] ?? input.initialText);
      // A value that the app set outlasts the first input's default, but not a replacement's.
      if (texts.some((text, index) => text !== defaults[index])) this.#take(texts);
      else if (before.length || !this.#association.isDirty) host.formResetCallback();
    } else if (!this.#association.isDirty && records.some((each) => each.attributeName === 'value'))
      this.onReset();
    if (!inputs.length) this.#nameHost();
    this.#settings.write('isOffStep', this.#value.inputRules.isOffStep);
    this.#settings.write('stepBase', this.#value.inputRules.stepBase);
    this.#placeMarkers();
    this.#observer?.observe(host, { childList: true, subtree: true, attributes: true });
    this.#observer?.takeRecords();
    this.#value.publish();
  }

  readonly #isRelevant = ({ type, target }: MutationRecord): boolean =>
    type === 'childList' || target === this.host || target.nodeName === 'INPUT';

  #onAttributeChange(input: OwnInput, name: string): void {
    const { element } = input;
    input.noteChange(name);
    const bound = (name === 'min' || name === 'max') && element.getAttribute(name);
    const iso =
      bound &&
      !joinTexts([bound], input.format === dateTimeFormat ? dateTimeFormat : dateFormat) &&
      isoOfShownText(bound, element);
    if (typeof iso === 'string') element.setAttribute(name, iso);
  }

  #placeMarkers(): void {
    this.#markers.place(this.inputs);
  }

  /** The element's own attributes win, even if the input's form data cannot express their periods. */
  #checkPeriods(): void {
    const type = this.inputs[0]?.type;
    const { timing, granularity } = this.options;
    if (timing ? type === 'date' : type === 'datetime-local')
      this.#settings.warnFor('granularity')(
        granularity,
        `does not give what <input type="${String(type)}"> submits`,
      );
    if (type !== 'week' && type !== 'month') return;
    const { unit, periods } = this.options;
    const fits = type === 'week' ? periods.hasIsoWeeks : periods.calendar === gregorian;
    if (unit === type && fits) return;
    const needed = type === 'week' ? 'ISO weeks' : 'Gregorian months';
    const problem = `does not give the ${needed} that <input type="${type}"> submits`;
    this.#settings.warnFor('unit')(unit, problem);
  }

  #adopt(element: HTMLInputElement): OwnInput {
    this.#focus.remember(element);
    const input = new OwnInput(element);
    input.onAssign = () => this.#onAssign(input);
    defineInputApi(input, this);
    // Firefox adds a parsed date input's segments late, even if it is a text input by then.
    if (element.ownerDocument.readyState === 'loading' && 'mozInnerScreenX' in window)
      setTimeout(() => this.inputs.includes(input) && this.write(() => input.rebuild()));
    return input;
  }

  /** What each input would hold with no script. */
  get #isoTexts(): string[] {
    const { ends, selection, inputRules } = this.#value;
    return this.inputs.length > 1
      ? writeEnds([ends[0], ends[1]], inputRules.format, this.options)
      : [writeSelection(selection, inputRules.format, this.options)];
  }

  /** The same, but an input that has no date gives the text that it shows. */
  get #texts(): string[] {
    const shown = this.isShown ? this.presenter?.texts : undefined;
    return this.#isoTexts.map((text, index) => text || (shown?.[index] ?? ''));
  }

  #take(texts: string[]): void {
    const format = this.options.timing ? dateTimeFormat : this.#value.inputRules.format;
    const [start, end] = readEnds(texts, format, this.options) ?? [];
    const value = joinTexts(texts, format);
    if (end && !start) this.#value.assignEnd(end);
    else if (value === undefined && this.presenter) this.presenter.takeTexts(texts);
    else this.#value.assign('value', (value ?? texts.join('/')) || null);
  }

  #onAssign(assigned: OwnInput): void {
    const texts = this.#texts.with(this.inputs.indexOf(assigned), assigned.element.value);
    this.#valueBeforeScript ??= this.#value.text;
    queueMicrotask(() => (this.#valueBeforeScript = undefined));
    this.#take(texts);
    this.#value.publish();
  }

  readonly #onInput = ({ target }: Event): void => {
    if (target === this.host) {
      const warn = this.#settings.warnFor('input');
      for (const input of this.inputs) warnIfBound(input, this.isShown, warn);
      return;
    }
    // Test tools and autofill set the value and then fire `input`, which makes it the user's change.
    const before = this.#valueBeforeScript;
    if (before === undefined || !this.isShown || this.events.isDispatching) return;
    this.#valueBeforeScript = undefined;
    if (before !== this.#value.text) this.#value.assign('value', before || null);
  };

  readonly #onClick = (event: Event): void => {
    const [origin] = event.composedPath();
    const input = this.inputs.find(({ element }) => element === origin);
    if (input && !this.isShown) this.#focus.onHiddenClick(input.element);
  };

  #writeTexts(): void {
    const texts = this.#texts;
    const isoTexts = this.#isoTexts;
    this.inputs.forEach((input, index) => {
      input.saveText(this.#association.isDirty ? texts[index] : undefined);
      this.#markers.setText(input, isoTexts[index] ?? '');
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
