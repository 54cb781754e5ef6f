import { kindOf } from '../../inputs/kind-of.js';
import { toIso } from '../../time/day.js';
import type { Answers } from './availability.js';
import { MAX_ITEMS, TOO_MANY_ITEMS, type AvailabilityItem } from './items.js';
import { daysOfMonths, runsOf, type Month } from './months.js';

/** The days that a source is asked about, as `YYYY-MM-DD`. `to` is included. */
export interface AvailabilityRequest {
  from: string;
  to: string;
  /** Aborts when the answer is no longer needed. */
  signal: AbortSignal;
}

export type AvailabilityLoader = (
  request: AvailabilityRequest,
) => readonly AvailabilityItem[] | PromiseLike<readonly AvailabilityItem[]>;

export interface SourceListener {
  onAnswer(answer: readonly unknown[]): void;
  onFailure(error: unknown, request: AvailabilityRequest): void;
}

/** How many months are kept besides those that are needed. Those that were needed longest ago go first. */
const MONTHS_KEPT = 120;
/** A request that never ends would keep the form from being submitted. */
const TIME_LIMIT = 30_000;

interface MonthState {
  answer?: readonly unknown[] | undefined;
  /** The loader that gave the answer. */
  load?: AvailabilityLoader;
  /** Whether the answer, or the failure, came since the last reload. */
  isCurrent: boolean;
  hasFailed: boolean;
}

interface PendingRequest {
  months: Month[];
  abort(): void;
}

const NO_ITEMS: readonly unknown[] = [];

/** Returns a copy, since the app may change its own list afterwards. */
function checkAnswer(answer: unknown): unknown[] {
  if (!Array.isArray(answer))
    throw new TypeError(
      `The answer is not a list of availability items, but of type ${kindOf(answer)}.`,
    );
  if (answer.length > MAX_ITEMS) throw new RangeError(`The answer ${TOO_MANY_ITEMS}.`);
  return [...(answer as unknown[])];
}

/** Asks a loader about whole months, and keeps its answers. */
export class AvailabilitySource {
  #load: AvailabilityLoader;
  /** In the order in which they were last needed. */
  readonly #months = new Map<Month, MonthState>();
  readonly #requests = new Set<PendingRequest>();
  readonly #listener: SourceListener;

  constructor(load: AvailabilityLoader, listener: SourceListener) {
    this.#load = load;
    this.#listener = listener;
  }

  get answers(): Answers {
    const answers = new Map<Month, readonly unknown[]>();
    for (const [month, { answer, hasFailed }] of this.#months)
      if (answer ?? hasFailed) answers.set(month, answer ?? NO_ITEMS);
    return answers;
  }

  /** Whether the user is waiting for an answer about any of these months. */
  isLoading(months: readonly Month[]): boolean {
    return months.some((month) => {
      const state = this.#months.get(month);
      return !state?.isCurrent && !state?.hasFailed;
    });
  }

  hasFailed(months: readonly Month[]): boolean {
    return months.some((month) => this.#months.get(month)?.hasFailed);
  }

  /** Asks about those of these months that have no current answer, and gives up on all others. */
  cover(months: readonly Month[]): void {
    const needed = new Set(months);
    for (const request of this.#requests)
      if (!request.months.some((month) => needed.has(month))) request.abort();
    this.#keep(needed);
    const asked = new Set([...this.#requests].flatMap((request) => request.months));
    const missing = months.filter(
      (month) => !asked.has(month) && !this.#months.get(month)?.isCurrent,
    );
    for (const run of runsOf(missing)) this.#ask(run);
  }

  /** Has every month asked about again, perhaps of another loader. The old answers count until then. */
  reload(load = this.#load): void {
    this.#load = load;
    this.abort();
    for (const state of this.#months.values()) state.isCurrent = state.hasFailed = false;
  }

  /** Has the months that failed asked about again. With `isQuiet`, they count as failed until then. */
  retry(isQuiet: boolean): void {
    for (const state of this.#months.values()) {
      if (state.hasFailed) Object.assign(state, { isCurrent: false, hasFailed: isQuiet });
    }
  }

  abort(): void {
    for (const request of this.#requests) request.abort();
  }

  #keep(needed: Set<Month>): void {
    const months = this.#months;
    for (const month of needed) {
      const state = months.get(month);
      if (state && months.delete(month)) months.set(month, state);
    }
    for (const month of months.keys()) {
      if (months.size <= needed.size + MONTHS_KEPT) break;
      months.delete(month);
    }
  }

  #ask(months: Month[]): void {
    const days = daysOfMonths(months[0] as Month, months.at(-1) as Month);
    const load = this.#load;
    const controller = new AbortController();
    const query = { from: toIso(days.from), to: toIso(days.to), signal: controller.signal };

    /** Returns false if the request had ended already, so that a late answer changes nothing. */
    const end = (): boolean => {
      clearTimeout(timer);
      return this.#requests.delete(request);
    };
    const fail = (error: unknown): void => {
      if (!end()) return;
      for (const month of months) {
        // An old answer is better than none, unless it is another source's.
        const old = this.#months.get(month);
        const answer = old?.load === load ? old.answer : undefined;
        this.#months.set(month, { answer, load, isCurrent: true, hasFailed: true });
      }
      this.#listener.onFailure(error, query);
    };
    const succeed = (answer: unknown[]): void => {
      if (!end()) return;
      for (const month of months)
        this.#months.set(month, { answer, load, isCurrent: true, hasFailed: false });
      this.#listener.onAnswer(answer);
    };
    const request: PendingRequest = {
      months,
      abort() {
        end();
        controller.abort();
      },
    };
    const timer = setTimeout(() => {
      fail(new Error('The source gave no answer in 30 seconds.'));
      controller.abort();
    }, TIME_LIMIT);

    this.#requests.add(request);
    new Promise((resolve) => resolve(load(query))).then(checkAnswer).then(succeed, fail);
  }
}
