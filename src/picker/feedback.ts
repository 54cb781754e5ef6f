import type { FormServices } from '../form/form-control.js';
import { phrase, phraseAbout } from '../locale/sentences.js';
import { datesText } from '../locale/time-text.js';
import { explain } from '../selection/explain.js';
import { modes } from '../selection/modes/modes.js';
import { labelsOf } from '../selection/modifiers.js';
import { canStart } from '../selection/range-ends.js';
import { datesOf, isOpenRange, type Selection } from '../selection/selection.js';
import {
  DayTimes,
  checkForMissingTime,
  checkTimes,
  isTimed,
} from '../selection/time-validation.js';
import {
  checkPeriod,
  checkSelection,
  isAvailable,
  nightLimitsOf,
  problemOn,
  type Problem,
  type RuleError,
} from '../selection/validation.js';
import type { Day } from '../time/day.js';
import { periodsFor, startOf } from '../time/periods.js';
import type { Notice, NoticeSubject } from './notice.js';
import type { PickerOptions } from './picker-properties.js';

/** Each day of a range is renamed when the range comes or goes. */
const nightsOf = ({ shape, days: [from = 0, to = from] }: Selection): number =>
  shape === 'range' ? to - from : 0;

const joined = (...sentences: (string | false | undefined)[]): string =>
  sentences.filter(Boolean).join(' ');

/** Tells the user the result of a choice, in speech and in the notice. */
export class Feedback {
  readonly #services: FormServices<PickerOptions>;
  readonly #notice: Notice;

  constructor(services: FormServices<PickerOptions>, notice: Notice) {
    this.#services = services;
    this.#notice = notice;
  }

  get #options(): PickerOptions {
    return this.#services.settings.options;
  }

  /** Takes away what was shown for the last choice. */
  clear(): void {
    this.#notice.hide();
  }

  /** Says why a disabled day cannot be chosen. */
  refuseDay(day: Day, modifiers: string[]): void {
    const options = this.#options;
    // A disabled day does not choose its week, though the week may be available by its other days.
    const isDayAlone = options.unit === 'week' && isAvailable(options.periods.of(day), options);
    const rules = isDayAlone
      ? { ...options, periods: periodsFor({ ...options, unit: 'day' }) }
      : options;
    // The app can also disable a day with a modifier of that name.
    const problem = checkPeriod(day, rules) ?? problemOn('unavailable', day, rules);
    this.refuseWith(
      problem.error,
      explain(
        rules,
        this.#withLabels(problem, () => modifiers),
      ),
      { day },
    );
  }

  /** Says which rule a choice breaks. */
  refuse(problem: Problem, subject: NoticeSubject, modifiersOf: (day: Day) => string[]): void {
    this.refuseWith(
      problem.error,
      explain(this.#options, this.#withLabels(problem, modifiersOf)),
      subject,
    );
  }

  refuseWith(error: RuleError, message: string, subject: NoticeSubject): void {
    this.#services.announcer.announce(message);
    this.#notice.refuse(error, message, subject);
  }

  /**
   * Says what the selection has become after a choice of `day`, which the app's listeners may have
   * changed. `problem` is the rule that made the choice start a new range, and `remark`
   * says what became of an earlier time.
   */
  confirm(day: Day, before: Selection, problem?: Problem, remark = ''): void {
    const options = this.#options;
    const { selection } = this.#services.value;
    const [key, ...days] = modes[selection.shape].report(selection.days, startOf(day, options));
    const isEndOnly = this.#isEndOnly;
    const result =
      this.#resultWithTimes ?? phraseAbout(options, isEndOnly ? 'rangeEnded' : key, ...days);
    const reason = problem && explain(options, problem);
    const minimum = reason ? '' : this.#minimumStay;
    const isChecking = checkSelection(selection, options)?.error === 'checking';
    this.#announce(
      joined(
        reason,
        result,
        minimum,
        remark,
        this.#adviceOnTime,
        isChecking && phrase(options, 'checking'),
      ),
      before,
    );
    if (problem)
      this.#notice.refuse(problem.error, joined(reason, isEndOnly && result, remark), { day });
    else this.#notice.show(joined(isEndOnly && result, minimum, remark), { day });
  }

  /** Says what the value is after a change of one of its times, or what is wrong with it. */
  confirmTime(): void {
    const options = this.#options;
    const { value, announcer } = this.#services;
    const problem = checkTimes(value.selection, options);
    announcer.announce(
      problem ? explain(options, problem) : joined(this.#resultWithTimes, this.#adviceOnTime),
    );
  }

  confirmNamed(label: string, before: Selection): void {
    this.#announce(phrase(this.#options, 'daySelected', { date: label }), before);
  }

  confirmCancelled(): void {
    this.#announce(phrase(this.#options, 'rangeCancelled'));
  }

  /** Says what an answer from the source means for a choice that was made before it came. */
  reportAnswer(problem: Problem | undefined): void {
    const options = this.#options;
    const { value, announcer } = this.#services;
    const text = problem ? explain(options, problem) : this.#minimumStay;
    if (!text) return;
    // The answer has changed most of the days too.
    announcer.announce(text, 31 * options.numberOfMonths);
    const { days } = value.selection;
    const isAboutOneDay = problem?.day !== undefined && problem.end === undefined;
    const subject = { day: isAboutOneDay ? problem.day : days.at(-1) };
    if (problem) this.#notice.refuse(problem.error, text, subject);
    else this.#notice.show(text, subject);
  }

  get #resultWithTimes(): string | undefined {
    const { selection } = this.#services.value;
    if (!selection.times?.some(Boolean)) return;
    const text = datesText(this.#options, datesOf(selection));
    const ofRange = isOpenRange(selection) ? 'rangeStarted' : 'rangeSelected';
    const key = selection.shape === 'range' ? ofRange : 'daySelected';
    return phrase(this.#options, key, { date: text, range: text });
  }

  /** Asks for the time that is missing, or says that its day has none. */
  get #adviceOnTime(): string {
    const options = this.#options;
    const { selection } = this.#services.value;
    const missing = !isOpenRange(selection) && checkForMissingTime(selection, options);
    if (!missing || !isTimed(options)) return '';
    const [start, end] = datesOf(selection);
    const isEnd = missing.side === 'end';
    const { day = NaN } = (isEnd ? end : start) ?? {};
    const first = new DayTimes(day, options, isEnd ? start : undefined).from(0, 1);
    const hasNone = first === undefined && !options.dayRules.isLoading(day);
    return hasNone ? phrase(options, 'noTimes') : explain(options, missing);
  }

  /** The day of an open range that the next click will complete. */
  get #openStart(): Day | undefined {
    const { selection } = this.#services.value;
    return this.#options.mode === 'range' && isOpenRange(selection) ? selection.days[0] : undefined;
  }

  /** Whether a range is open on a day that can only be its end. */
  get #isEndOnly(): boolean {
    const start = this.#openStart;
    return start !== undefined && !canStart(start, this.#options);
  }

  get #minimumStay(): string {
    const start = this.#openStart;
    const count =
      start !== undefined && !this.#isEndOnly && nightLimitsOf(start, this.#options).least;
    return count ? phrase(this.#options, 'tooFewNights', { count }) : '';
  }

  /** Adds the `modifierLabels` of a day to the reason why it is not available. */
  #withLabels(problem: Problem, modifiersOf: (day: Day) => string[]): Problem {
    const { error, day, reason } = problem;
    if (error !== 'unavailable' || day === undefined) return problem;
    const labels = new Set([reason, ...labelsOf(modifiersOf(day), this.#options.modifierLabels)]);
    return { ...problem, reason: [...labels].filter(Boolean).join(', ') };
  }

  #announce(text: string, before?: Selection): void {
    const { unit, numberOfMonths } = this.#options;
    const { value, announcer } = this.#services;
    const renamed = nightsOf(value.selection) + (before ? nightsOf(before) : 0);
    // When one week takes the place of another, each of their days changes its name and its state.
    const changes = unit === 'week' ? renamed + 28 : renamed;
    announcer.announce(text, Math.min(changes, 31 * numberOfMonths));
  }
}
