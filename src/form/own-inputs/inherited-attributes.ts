import { fromJson } from '../../inputs/readers.js';
import { dateFormat, dateTimeFormat, joinTexts } from '../value-format.js';
import { setAttribute, type OwnInput } from './own-input.js';
import { stepOf } from './steps.js';

/** Lists the inherited attributes in the markup, so that a clone can tell them from its own. */
const INHERITED = 'data-adopted';

type Attributes = Partial<Record<string, string | null>>;

/** The bounds of the calendar. Each input's own bounds are checked when the value is validated. */
function boundsOf([start, end]: OwnInput[]): Attributes {
  // A locked end may lie outside its bound, and the calendar must still accept it.
  const isOneLocked = !!end && start?.isLocked !== end.isLocked;
  const boundOf = (input: OwnInput | undefined, name: string): string | null | undefined =>
    isOneLocked && input?.isLocked ? null : input?.original(name);
  return { min: boundOf(start, 'min'), max: boundOf(end ?? start, 'max') };
}

function statesOf(inputs: OwnInput[]): Attributes {
  const flag = (isOn: boolean): string | null => (inputs.length && isOn ? '' : null);
  const areLocked = inputs.every(({ isLocked }) => isLocked);
  return {
    required: flag(inputs.some((input) => input.has('required') && (areLocked || !input.isLocked))),
    readonly: flag(areLocked && inputs.some((input) => input.has('readonly'))),
    disabled: flag(inputs.every((input) => input.has('disabled'))),
  };
}

/** A datetime-local input shows seconds if its step, or the time that it counts from, has any. */
function timingOf(inputs: OwnInput[]): Attributes {
  if (inputs[0]?.format !== dateTimeFormat) return { granularity: null, 'time-step': null };
  const steps = inputs.map((input) => stepOf(input, dateTimeFormat));
  const bases = inputs.map((input) => input.original('min') ?? input.original('value') ?? '');
  const hasSeconds =
    steps.some((step) => step % 60) || bases.some((base) => /:\d\d:(?!00)/.test(base));
  const [step = 0] = steps;
  // Two inputs with different steps each keep their own, when their values are checked.
  const startOf = (base: string): number =>
    dateTimeFormat.toNumber(dateTimeFormat.read(base) ?? { day: 0 }) || 0;
  const isShared =
    steps.every((each) => each === step) &&
    bases.every((base) => (startOf(base) - startOf(bases[0] ?? '')) % (step * 1000) === 0);
  const hasStep = isShared && step > 1 && step !== 60 && step <= 86_400;
  return {
    granularity: hasSeconds ? 'second' : 'minute',
    'time-step': hasStep ? String(step / 60) : null,
  };
}

/** The attributes that an element inherits from the page's inputs. `defaults` are their texts. */
export function attributesFrom(inputs: OwnInput[], defaults: string[]): Attributes {
  const [start, end] = inputs;
  const type = start?.type;
  const unit = type === 'month' || type === 'week' ? type : null;
  const ofUnit = {
    unit,
    calendar: unit === 'month' ? 'gregory' : null,
    'iso-week': unit === 'week' ? '' : null,
  };
  return {
    // A bound such as 2027-03 needs its unit, so the unit is set first and removed last.
    ...(unit && ofUnit),
    ...timingOf(inputs),
    mode: end ? 'range' : null,
    name: end ? null : start?.original('name'),
    'start-name': end ? start?.original('name') : null,
    'end-name': end?.original('name'),
    ...boundsOf(inputs),
    ...statesOf(inputs),
    form: start?.original('form') ?? end?.original('form'),
    value: joinTexts(defaults, start?.format ?? dateFormat) || null,
    ...ofUnit,
  };
}

const inheritedBy = (host: Element): Attributes => ({
  ...(fromJson(host.getAttribute(INHERITED)) as Attributes | null),
});

/** Whether the page set an attribute or its property on the element itself. Then that wins. */
export function isOwnSetting(host: Element, name: string, property?: unknown): boolean {
  const current = host.getAttribute(name);
  const isOwnAttribute = current !== null && current !== inheritedBy(host)[name];
  return isOwnAttribute || (typeof (property ?? false) !== 'boolean' && property !== current);
}

/**
 * Sets the attributes for which the host has no value of its own, and removes those that it no
 * longer inherits. `propertyOf` gives what the app has set for an attribute's property.
 */
export function inherit(
  host: Element,
  attributes: Attributes,
  propertyOf: (name: string) => unknown,
): void {
  const entries = Object.entries(attributes).filter(
    ([name]) => !isOwnSetting(host, name, propertyOf(name)),
  );
  const inherited = entries.filter(([, text]) => typeof text === 'string');
  setAttribute(
    host,
    INHERITED,
    inherited.length ? JSON.stringify(Object.fromEntries(inherited)) : null,
  );
  for (const [name, text = null] of entries) setAttribute(host, name, text);
}
