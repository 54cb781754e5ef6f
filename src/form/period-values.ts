import type { Settings } from '../inputs/settings.js';
import type { Warn } from '../inputs/warnings.js';
import {
  dependsOnClock,
  fitToUnit,
  readSelection,
  type Selection,
} from '../selection/selection.js';
import { unitOfText } from '../time/iso-periods.js';
import type { Periods } from '../time/periods.js';
import type { FormOptions } from './form-properties.js';

const fits = /* @__PURE__ */ new WeakMap<Selection, [Periods, Selection]>();

/** As `fitToUnit`, but worked out once: the selection is asked for many times in a render. */
export function fitted(given: Selection, periods: Periods): Selection {
  if (periods.unit === 'day') return given;
  let fit = fits.get(given);
  if (fit?.[0] !== periods) fits.set(given, (fit = [periods, fitToUnit(given, { periods })]));
  return fit[1];
}

/** Holds back the warnings about text such as `2027-03`, in case its `unit` is still to come. */
export const exceptOfPeriods =
  (warn: Warn): Warn =>
  (item, problem) => {
    if (!unitOfText(item)) warn(item, problem);
  };

/** The first item of a value that is text such as `2027-03` and cannot be read, with the reason. */
export function unreadPeriodIn(
  input: unknown,
  options: FormOptions,
): [unknown, string] | undefined {
  let found: [unknown, string] | undefined;
  if (dependsOnClock(input)) {
    readSelection(input, options, (item, problem) => {
      if (unitOfText(item)) found ??= [item, problem];
    });
  }
  return found;
}

/** Gives the warning that was held back, if it still applies. */
export function warnOfPeriods(
  { property, input }: { property: string; input: unknown },
  { options, warnFor }: Settings<FormOptions>,
): void {
  const unread = unreadPeriodIn(input, options);
  if (unread) warnFor(property)(...unread);
}
