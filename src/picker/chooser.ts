import type { Core } from '../control/core.js';
import { emit, type DayDetail } from '../control/events.js';
import { phrase, phraseAbout } from '../locale/sentences.js';
import { explain } from '../selection/explain.js';
import { clickRules } from '../selection/modes.js';
import { extentOf, isOpen, toValue, type Selection } from '../selection/selection.js';
import type { Day } from '../time/day.js';
import type { Announcer } from './announcer.js';
import { dayDetail, isUnavailable, type DayStates } from './day-states.js';

/** Each day of a range is renamed when the range comes or goes. */
const nightsOf = ({ shape, days: [from = 0, to = from] }: Selection): number =>
  shape === 'range' ? to - from : 0;

/** Turns the user's choice of a day into events, a new value and speech. */
export class Chooser {
  /** Lets the field take a click on its own value as "keep it". */
  keepsValue = false;
  /** Follows a click that leaves a complete selection. Returns true if it has the value spoken itself. */
  finishes: (() => boolean) | undefined;
  readonly #core: Core;
  readonly #states: DayStates;
  readonly #announcer: Announcer;

  constructor(core: Core, states: DayStates, announcer: Announcer) {
    this.#core = core;
    this.#states = states;
    this.#announcer = announcer;
  }

  activate(day: Day, originalEvent?: Event, isOutside = false): void {
    const core = this.#core;
    const { model } = core;
    const namesNow = (): string[] => [
      ...this.#states.snapshot()(day),
      ...(isOutside ? ['outside'] : []),
    ];
    const describeDay = (): DayDetail => dayDetail(day, namesNow());
    if (core.association.isDisabled) return;
    const isEnabled = !isUnavailable(namesNow());
    // One of several days must be removable once it is disabled, or the value stays invalid for good.
    if (!isEnabled && !(model.options.mode === 'multiple' && model.selection.days.includes(day))) {
      this.#announcer.announce(phraseAbout(model.options, 'unavailable', day));
      return;
    }

    const before = core.valueText;
    const nightsBefore = nightsOf(model.selection);
    const announce = (text: string): void => {
      this.#announce(text, nightsBefore + nightsOf(model.selection));
    };
    if (isEnabled) emit(core.host, 'dayclick', { ...describeDay(), originalEvent });
    const { options, selection } = model;
    const { mode } = options;
    if (mode === 'custom') {
      model.askAgain();
      if (core.valueText !== before) announce(this.#describe(day));
    } else if (!options.readOnly) {
      const rules = this.keepsValue ? { ...options, required: true } : options;
      const { days, problem } = clickRules[mode](selection.days, day, rules);
      if (days && !core.commit({ shape: mode, days }, describeDay)) return;
      const reason = problem ? explain(options, problem) : '';
      if (!isOpen(model.selection) && this.finishes?.()) return;
      announce(`${reason} ${days || !problem ? this.#describe(day) : ''}`.trim());
    }
  }

  /** Goes back to the value before an open range. Returns whether there was one to abandon. */
  abandonRange(): boolean {
    const { selection, settled, options } = this.#core.model;
    const isAbandoned =
      isOpen(selection) &&
      toValue(selection) !== toValue(settled) &&
      options.mode === 'range' &&
      !options.readOnly;
    if (
      isAbandoned &&
      this.#core.commit(settled.shape === 'range' ? settled : { shape: 'range', days: [] })
    ) {
      this.#announce(phrase(options, 'rangeCancelled'), nightsOf(settled));
    }
    return isAbandoned;
  }

  #announce(text: string, renamedDays: number): void {
    const mostShown = 31 * this.#core.model.options.numberOfMonths;
    this.#announcer.announce(text, Math.min(renamedDays, mostShown));
  }

  /** What the selection has become, which the app's listeners may have had a say in. */
  #describe(day: Day): string {
    const { selection, options } = this.#core.model;
    const { from, to } = extentOf(selection);
    if (isOpen(selection)) return phraseAbout(options, 'rangeStarted', from);
    if (selection.shape === 'range' && from <= to)
      return phraseAbout(options, 'rangeSelected', from, to);
    if (selection.shape === 'single' && from <= to)
      return phraseAbout(options, 'daySelected', from);
    return phraseAbout(options, selection.days.includes(day) ? 'daySelected' : 'dayRemoved', day);
  }
}
