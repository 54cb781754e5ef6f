import type { FormServices } from '../form/form-control.js';
import { parseTime } from '../locale/parsing/parse-date-time.js';
import { phrase } from '../locale/sentences.js';
import { clockText } from '../locale/time-text.js';
import { isComplete } from '../selection/selection.js';
import { DayTimes, checkTime, isTimed } from '../selection/time-validation.js';
import { checkKnownRules } from '../selection/validation.js';
import { toIsoTime } from '../time/date-time.js';
import { ascending, clamp } from '../time/day.js';
import { HOUR, MINUTE } from '../time/zone.js';
import type { Feedback } from './feedback.js';
import { moveOfKey } from './keys.js';
import type { PickerOptions } from './picker-properties.js';
import type { Selector } from './selector.js';
import type { TimeChooser } from './time-chooser.js';

const USUAL_STEP = 30 * MINUTE;
/** A list of a whole day opens on the morning, and not on the night. */
const MORNING = 8 * HOUR;
/** How many times Page Up and Page Down pass. */
const PAGE = 8;
/** After this pause, in milliseconds, a typed character begins a new time. */
const TYPING_PAUSE = 1000;

export interface ListedTime {
  clock: number;
  iso: string;
  text: string;
}

/** One list as it is drawn. */
export interface TimeList {
  times: ListedTime[];
  selected: number | undefined;
  tabStop: number | undefined;
  /** Says why there are no times. */
  note: string;
}

/** The lists of times: what they offer, their tab stops and their keys. */
export class TimeLists {
  #known: { key: string; times: ListedTime[] }[] = [];
  /** Where the user last was in each list. */
  #visited: (number | undefined)[] = [];
  /** What each list was last scrolled to show. */
  #scrolledTo = new WeakMap<Element, string>();
  #typed = { text: '', at: 0 };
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

  #element(index: number): HTMLElement | undefined {
    return this.#services.host.renderRoot.querySelectorAll<HTMLElement>('.time-column')[index];
  }

  tabStopOf(index: number): HTMLElement | null | undefined {
    return this.#element(index)?.querySelector<HTMLElement>('[tabindex="0"]');
  }

  listOf(index: number): TimeList {
    const options = this.#options;
    const date = this.#chooser.dateOf(index);
    const times = this.#timesOf(index);
    const selected = date?.time?.clock;
    const wanted = this.#visited[index] ?? selected ?? (times[0]?.clock ? 0 : MORNING);
    const tabStop = (times.find(({ clock }) => clock >= wanted) ?? times.at(-1))?.clock;
    const isLoading = date && options.dayRules.isLoading(date.day);
    const reason = date ? (isLoading ? 'checking' : 'noTimes') : 'chooseDayFirst';
    return { times, selected, tabStop, note: times.length ? '' : phrase(options, reason) };
  }

  returnToSelection(): void {
    this.#visited = [];
  }

  choose(index: number, clock: number, event: Event): void {
    const { value } = this.#services;
    if (this.#options.readOnly) return;
    const wasComplete = isComplete(value.selection);
    if (!this.#chooser.set(index, clock, true)) return;
    // After a new start, the user may want to change the end too.
    const isLast = !wasComplete || index === this.#chooser.indexes.length - 1;
    const isDone = isLast && !checkKnownRules(value.selection, this.#options);
    if (!(isDone && this.#selector.owner?.onComplete(event))) this.#feedback.confirmTime();
  }

  /** Call after a render. It scrolls a list to its tab stop when its day or its time has changed. */
  reveal(): void {
    for (const index of this.#chooser.indexes) {
      const stop = this.tabStopOf(index);
      const list = stop?.parentElement;
      const { day, time } = this.#chooser.dateOf(index) ?? {};
      const key = [day, time?.clock].join();
      if (!list || this.#scrolledTo.get(list) === key || !list.clientHeight) continue;
      this.#scrolledTo.set(list, key);
      const top = stop.offsetTop - list.scrollTop;
      if (top >= 0 && top + stop.offsetHeight <= list.clientHeight) continue;
      list.scrollTop = stop.offsetTop - (time ? (list.clientHeight - stop.offsetHeight) / 2 : 4);
    }
  }

  /** Returns whether the key was used. */
  takeKey(event: KeyboardEvent, target: HTMLElement): boolean {
    const index = this.#chooser.indexes.findIndex((each) => this.#element(each)?.contains(target));
    if (index < 0) return false;
    const times = this.#timesOf(index);
    const position = times.findIndex(({ iso }) => iso === target.dataset.time);
    const [step, direction] = moveOfKey(event, target) ?? [];
    const length = step === 'weekEdge' ? times.length : step === 'month' ? PAGE : 1;
    const next = direction
      ? clamp(position + direction * length, 0, times.length - 1)
      : this.#findTyped(event, times);
    if (next === undefined) return false;
    event.preventDefault();
    this.#visited[index] = times[next]?.clock;
    const options = this.#element(index)?.querySelectorAll<HTMLElement>('[role=option]');
    options?.[next]?.focus({ focusVisible: true });
    this.#services.redraw();
    return true;
  }

  /** Typing a time, such as 230p, goes to it or to the next one. */
  #findTyped(event: KeyboardEvent, times: ListedTime[]): number | undefined {
    const { key, timeStamp } = event;
    const earlier = timeStamp - this.#typed.at < TYPING_PAUSE ? this.#typed.text : '';
    const isTyped = (earlier ? /^[\p{Nd}:.aph]$/iu : /^\p{Nd}$/u).test(key);
    if (!isTyped || event.ctrlKey || event.altKey || event.metaKey) return;
    this.#typed = { text: earlier + key, at: timeStamp };
    const parsed = parseTime(this.#typed.text, this.#options);
    if ('error' in parsed) return;
    const isTooEarly = parsed.clock + HOUR <= (times[0]?.clock ?? 0);
    const wanted = isTooEarly ? (parsed.otherClock ?? parsed.clock) : parsed.clock;
    const position = times.findIndex(({ clock }) => clock >= wanted);
    return position < 0 ? times.length - 1 : position;
  }

  #timesOf(index: number): ListedTime[] {
    const key = `${this.#services.settings.version} ${this.#services.value.text}`;
    if (this.#known[index]?.key !== key) this.#known[index] = { key, times: this.#offer(index) };
    return this.#known[index].times;
  }

  #offer(index: number): ListedTime[] {
    const options = this.#options;
    const date = this.#chooser.dateOf(index);
    if (!date || !isTimed(options) || options.dayRules.isLoading(date.day)) return [];
    if (
      !index &&
      checkKnownRules({ shape: 'single', days: [date.day] }, options)?.day !== undefined
    )
      return [];
    const start = this.#chooser.startFor(index);
    // No list is finer than minutes: there are 86,400 seconds in a day.
    const timeStep = options.timeStep && options.timeStep * Math.ceil(MINUTE / options.timeStep);
    const clocks = new DayTimes(date.day, { ...options, timeStep }, start, USUAL_STEP)
      .list()
      .filter((clock) => start?.day !== date.day || clock !== start.time?.clock);
    // A typed time can be valid without being on the list's own step.
    const own = date.time && !checkTime(date, options, start) ? [date.time.clock] : [];
    return [...new Set([...clocks, ...own])].sort(ascending).map((clock) => ({
      clock,
      iso: toIsoTime(clock, options.timing),
      text: clockText(options, clock),
    }));
  }
}
