import type { DayPicker } from '../../picker/day-picker.js';
import { keyOfValue } from './key-of.js';

/** A prop that comes later than this is the app's own idea, and no answer to the user. */
const LONGEST_LAG = 2000;

/** The keys that a prop may have when it names the element's value, as a string or as `Date`s. */
const keysOf = ({ value, selected, granularity }: DayPicker): string[] =>
  value ? [value, keyOfValue(selected, granularity)] : [''];

const keyOfProp = (prop: unknown, { granularity }: DayPicker): string =>
  prop == null ? '' : keyOfValue(prop, granularity);

/** An open range, or a day that still needs its time. */
const isHalfChosen = ({ value, granularity }: DayPicker): boolean =>
  value.endsWith('/') || (granularity !== 'day' && /-\d\d-\d\d(\/|$)/.test(value));

/** Focus is on the body while it moves from one input to the next. */
const hasFocus = (element: DayPicker): boolean =>
  element.contains((element.getRootNode() as Document).activeElement);

/**
 * Decides when a controlled element takes its prop. State that arrives late, as from
 * `startTransition` or a router, hands back values that the user has already left behind.
 */
export class UserEdits {
  static readonly EVENTS = ['input', 'select', 'focusout'];

  /** The values that the user entered and that have not come back as a prop, oldest first. */
  #sent: { keys: string[]; time: number }[] = [];
  /** `overdue`: the edit has ended, and the parent has had its time to answer. */
  #phase: 'none' | 'editing' | 'ended' | 'overdue' = 'none';
  /** Whether the coming render follows directly on one of the user's events. */
  #isPrompt = false;
  /** How long the parent's last answer took. */
  #lag = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #render: () => void;

  constructor(render: () => void) {
    this.#render = render;
  }

  readonly listener = (event: Event): void => {
    const element = event.currentTarget as DayPicker;
    if (event.type === 'input') this.#sent.push({ keys: keysOf(element), time: performance.now() });
    const hasEnded = this.#isEnd(event, element) && !isHalfChosen(element);
    // A choice fires `select` and then `input`.
    const isSameChoice = this.#isPrompt && this.#phase === 'ended';
    this.#phase = hasEnded || isSameChoice ? 'ended' : 'editing';
    this.#isPrompt = true;
    this.stopWaiting();
    // A parent that refuses a change does not render, so the component must.
    this.#render();
  };

  stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Call after each render. `restore` means that the parent has refused the user's edit. */
  decide(element: DayPicker, prop: unknown, isChanged: boolean): 'assign' | 'restore' | 'keep' {
    const isCurrent = keysOf(element).includes(keyOfProp(prop, element));
    const isAnswer = isChanged && this.#takeAnswer(keyOfProp(prop, element));
    // Unreadable text has no value either, and must outlive the `null` that answers it.
    const keepsText = this.#isPrompt && isCurrent && !element.value;
    this.#isPrompt = false;

    if (isChanged && !keepsText && !(isAnswer && this.#phase !== 'none'))
      return this.#end('assign');
    if (this.#phase === 'none' || this.#phase === 'editing') return 'keep';
    // An empty value may be a step on the way, with more answers to come.
    const isAnswered = isCurrent && (!!element.value || this.#sent.length === 0);
    if (isAnswered || this.#phase === 'overdue' || !this.#lag) {
      if (isCurrent) this.#sent = [];
      return this.#end(isCurrent ? 'keep' : 'restore');
    }
    this.#timer ??= setTimeout(() => {
      this.#phase = 'overdue';
      this.#render();
    }, 3 * this.#lag);
    return 'keep';
  }

  /** Going from a range's start input to its end fires both events, and ends nothing. */
  #isEnd(event: Event, element: DayPicker): boolean {
    if (event.type === 'focusout')
      return !element.contains((event as FocusEvent).relatedTarget as Node | null);
    const isLeavingInput =
      element.localName === 'day-field' && this.#phase === 'editing' && !hasFocus(element);
    return event.type === 'select' && !isLeavingInput;
  }

  /** Returns whether a prop's key is that of a value that the user entered, and forgets those up to it. */
  #takeAnswer(key: string): boolean {
    const index = this.#sent.findIndex(({ keys }) => keys.includes(key));
    const answered = this.#sent[index];
    this.#sent = answered ? this.#sent.slice(index + 1) : [];
    if (!answered) return false;
    const lag = performance.now() - answered.time;
    if (!this.#isPrompt && lag < LONGEST_LAG) this.#lag = lag;
    return true;
  }

  #end<Decision>(decision: Decision): Decision {
    this.#phase = 'none';
    this.stopWaiting();
    return decision;
  }
}
