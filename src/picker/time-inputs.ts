import { isComposing, isInKeyedWidget } from '../element/key-guard.js';
import type { FormServices } from '../form/form-control.js';
import { submitImplicitly } from '../form/implicit-submit.js';
import { errorFor, type ValidationError } from '../form/validation-error.js';
import { parseTime } from '../locale/parsing/parse-date-time.js';
import type { TimeError } from '../locale/parsing/parse-types.js';
import { phrase } from '../locale/sentences.js';
import { clockText } from '../locale/time-text.js';
import { dateOfTyped, exampleTimeOn } from '../selection/choose-times.js';
import { DayTimes, checkTimes, isTimed } from '../selection/time-validation.js';
import { checkKnownRules } from '../selection/validation.js';
import { wallOf } from '../time/date-time.js';
import { MS_PER_DAY, modulo } from '../time/day.js';
import { HOUR } from '../time/zone.js';
import type { Feedback } from './feedback.js';
import type { PickerOptions } from './picker-properties.js';
import type { Selector } from './selector.js';
import type { TimeChooser } from './time-chooser.js';

const CARET_KEYS = /^(ArrowLeft|ArrowRight|Home|End)$/;
/** Where the arrow keys start in an empty input, if every time is allowed. */
const FIRST_STEP = 9 * HOUR;

/** The text of the time inputs. It changes the value when the user leaves an input or presses Enter. */
export class TimeInputs {
  /** Text that the value does not hold: it is still being typed, or it has an error. */
  #typed: ({ text: string; error?: TimeError } | undefined)[] = [];
  /** Whether the user has pressed Done, and so should be told of whatever is missing. */
  #hasTriedDone = false;
  /** The input whose error was announced while it had focus. */
  #announcedIn: number | undefined;
  readonly #services: FormServices<PickerOptions>;
  readonly #chooser: TimeChooser;
  readonly #selector: Selector;
  readonly #feedback: Feedback;

  constructor(
    services: FormServices<PickerOptions>,
    chooser: TimeChooser,
    selector: Selector,
    feedback: Feedback,
  ) {
    this.#services = services;
    this.#chooser = chooser;
    this.#selector = selector;
    this.#feedback = feedback;
  }

  get #options(): PickerOptions {
    return this.#services.settings.options;
  }

  get elements(): HTMLInputElement[] {
    return [...this.#services.host.renderRoot.querySelectorAll<HTMLInputElement>('.time-input')];
  }

  /** Text that is not a time. */
  get textError(): ValidationError | undefined {
    const index = this.#chooser.indexes.findIndex((each) => this.#typed[each]?.error);
    const code = this.#typed[index]?.error;
    const options = this.#options;
    if (!code || !isTimed(options) || options.timeLayout !== 'input') return;
    const day = this.#chooser.dateOf(index)?.day ?? options.today;
    const time = clockText(options, exampleTimeOn(day, options));
    const message = `${phrase(options, code)} ${phrase(options, 'exampleTime', { time })}`;
    return { code, flag: 'badInput', message, index, isAboutTime: true };
  }

  /** It goes as soon as the user edits, so that the page does not move when they leave the input. */
  get shownError(): ValidationError | undefined {
    if (this.#typed.some((typed) => typed && !typed.error)) return;
    const options = this.#options;
    const { selection } = this.#services.value;
    const problem = (this.#hasTriedDone ? checkKnownRules : checkTimes)(selection, options);
    return this.textError ?? (problem && errorFor(problem, options));
  }

  /** Orca reads a description that changes, and would repeat an error that was just announced. */
  isDescribedByError(index: number): boolean {
    return index !== this.#announcedIn;
  }

  textOf(index: number): string {
    const clock = this.#chooser.clockOf(index);
    return this.#typed[index]?.text ?? (clock === undefined ? '' : clockText(this.#options, clock));
  }

  /** Drops the text. With `keepsErrors`, text that is not a time stays for the user to correct. */
  clear(keepsErrors = false): void {
    this.#typed = keepsErrors ? this.#typed.map((typed) => (typed?.error ? typed : undefined)) : [];
    this.#hasTriedDone = false;
  }

  /** Call after a render. Setting the same text would end a composition. */
  write(): void {
    this.elements.forEach((input, index) => {
      if (input.value !== this.textOf(index)) input.value = this.textOf(index);
    });
  }

  edit(index: number, text: string): void {
    this.#typed[index] = { text };
    this.#services.redraw();
  }

  /** Puts an input's text into the value. */
  commit(index: number): void {
    const typed = this.#typed[index];
    if (!typed || typed.error) return;
    const { clock, error } = this.#read(typed.text, index);
    this.#typed[index] = error && { text: typed.text, error };
    this.#set(index, clock);
  }

  leave(index: number): void {
    this.commit(index);
    if (this.#announcedIn === undefined) return;
    this.#announcedIn = undefined;
    this.#services.redraw();
  }

  /** Closes the popup, unless something is wrong or missing. */
  finish(event: Event): void {
    for (const index of this.#chooser.indexes) this.commit(index);
    this.#hasTriedDone = true;
    const { value, announcer, redraw } = this.#services;
    const error = this.shownError;
    if (error && (error.code !== 'required' || value.selection.days.length)) {
      if (error.isAboutTime) this.elements[error.index ?? 0]?.focus();
      if (error.isAboutTime) this.#announcedIn = error.index;
      announcer.announce(error.message);
    } else this.#selector.owner?.onDone(event);
    redraw();
  }

  /** Returns whether the page must not hear of the key. */
  takeKey(event: KeyboardEvent, input: HTMLElement): boolean {
    const index = this.elements.indexOf(input as HTMLInputElement);
    const { key } = event;
    const { host, redraw } = this.#services;
    if (index < 0 || isComposing(event)) return false;
    if (key === 'Escape' && this.#selector.owner) {
      // Otherwise the popup would take the text along as it closes.
      this.clear();
      redraw();
    }
    const isStep = (key === 'ArrowUp' || key === 'ArrowDown') && !event.altKey && !event.metaKey;
    if (isStep) this.#step(index, key === 'ArrowUp' ? 1 : -1);
    else if (key === 'Enter') this.#onEnter(index, event);
    else return CARET_KEYS.test(key) && (!!this.#selector.owner || isInKeyedWidget(host));
    event.preventDefault();
    return true;
  }

  #onEnter(index: number, event: Event): void {
    const { host } = this.#services;
    this.commit(index);
    const next = this.elements[index + 1];
    if (!this.#selector.owner) {
      if (host.form) submitImplicitly(host.form, host);
    } else if (next && !this.textError && !next.value) next.focus();
    else this.finish(event);
  }

  #read(text: string, index: number): { clock?: number; error?: TimeError } {
    const options = this.#options;
    if (!text.trim() || !isTimed(options)) return {};
    const parsed = parseTime(text, options);
    const day = this.#chooser.dateOf(index)?.day;
    if ('error' in parsed || day === undefined) return parsed;
    const date = dateOfTyped({ ...parsed, day }, options, this.#chooser.startFor(index));
    return { clock: wallOf(date) - day * MS_PER_DAY };
  }

  #set(index: number, clock: number | undefined): void {
    const { value, announcer } = this.#services;
    const isSet = this.#chooser.set(index, clock);
    // Text that is not a time changes the validity, even if the value stays the same.
    value.publish();
    const error = this.textError;
    if (this.elements[index]?.matches(':focus')) this.#announcedIn = index;
    if (error) announcer.announce(error.message);
    else if (isSet && this.#chooser.dateOf(index)) this.#feedback.confirmTime();
    else announcer.announce(this.textOf(index));
  }

  /** Goes to the next allowed time, and round to the first after the last. */
  #step(index: number, direction: number): void {
    const options = this.#options;
    if (!isTimed(options) || options.readOnly) return;
    const chooser = this.#chooser;
    const typed = this.#typed[index];
    const clock = typed ? this.#read(typed.text, index).clock : chooser.clockOf(index);
    const day = chooser.dateOf(index)?.day;
    let next: number | undefined;
    if (day === undefined) {
      const step = options.timeStep ?? options.timing.unit;
      const rounded = direction * Math.floor((direction * (clock ?? NaN)) / step) * step;
      next = clock === undefined ? FIRST_STEP : modulo(rounded + direction * step, MS_PER_DAY);
    } else {
      const times = new DayTimes(day, options, chooser.startFor(index));
      const hasHours = options.businessHours ?? options.dayRules.on(day).times;
      const edge = direction > 0 ? 0 : MS_PER_DAY;
      const from = clock === undefined ? (hasHours ? edge : FIRST_STEP) : clock + direction;
      next = times.from(from, direction) ?? times.from(edge, direction);
    }
    if (next === undefined) {
      this.#feedback.refuseWith('unavailable', phrase(options, 'noTimes'), { day });
      return;
    }
    this.#typed[index] = undefined;
    this.#set(index, next);
  }
}
