import { fromJson } from '../inputs/readers.js';
import { setAttribute, type OwnInput } from './own-input.js';

/** Holds the loans in the markup, so that a clone can tell them from its own attributes. */
const LOANS = 'data-adopted';

type Attributes = Partial<Record<string, string | null>>;

const ISO_DAYS = /^(\d{4}-\d\d-\d\d[/ ]*)*$/;
const ISO_PERIODS = {
  month: /^(\d{4}-(0[1-9]|1[0-2])[/ ]*)*$/,
  week: /^(\d{4}-W(0[1-9]|[1-4]\d|5[0-3])[/ ]*)*$/,
};

type PeriodType = keyof typeof ISO_PERIODS;

/** By the attribute: a browser that lacks these types calls them `text`. */
export function periodTypeOf([first]: OwnInput[]): PeriodType | undefined {
  const type = first?.given('type')?.toLowerCase();
  return type === 'month' || type === 'week' ? type : undefined;
}

/** The `value` that the texts of one input, or of a range's two, stand for, if they are ISO. */
export function valueOfTexts([start = '', end]: string[], type?: PeriodType): string | undefined {
  if (!start && end) return;
  const value = end === undefined || !start ? start : `${start}/${end}`;
  return ISO_DAYS.test(value) || (type && ISO_PERIODS[type].test(value)) ? value : undefined;
}

/** The attributes that a page's inputs give their element. */
export function attributesFrom(inputs: OwnInput[]): Attributes {
  const [start, end] = inputs;
  const first = (name: string, from = inputs): string | null =>
    from.map((input) => input.given(name)).find((text) => text !== null) ?? null;
  const type = periodTypeOf(inputs);
  const ofUnit = {
    unit: type,
    calendar: type === 'month' ? 'gregory' : null,
    'iso-week': type === 'week' ? '' : null,
  };
  return {
    // A bound such as 2027-03 needs its unit, which so comes first and goes last.
    ...(type && ofUnit),
    mode: end ? 'range' : null,
    name: end ? null : first('name'),
    'start-name': end ? start?.given('name') : null,
    'end-name': end?.given('name'),
    min: first('min'),
    max: first('max', inputs.toReversed()),
    required: first('required'),
    readonly: first('readonly'),
    disabled: first('disabled'),
    form: first('form'),
    value:
      valueOfTexts(
        inputs.map(({ element }) => element.defaultValue),
        type,
      ) || null,
    ...ofUnit,
  };
}

const loansOf = (host: Element): Attributes => ({
  ...(fromJson(host.getAttribute(LOANS)) as Attributes | null),
});

export const isLent = (host: Element, name: string): boolean => name in loansOf(host);

/**
 * Sets the attributes for which the host has no value of its own, and takes back the earlier loans.
 * `propertyOf` gives what the app has set for an attribute's property.
 */
export function lend(
  host: Element,
  attributes: Attributes,
  propertyOf: (name: string) => unknown,
): void {
  const before = loansOf(host);
  const loans: Attributes = {};
  for (const [name, text = null] of Object.entries(attributes)) {
    const current = host.getAttribute(name);
    const property = propertyOf(name) ?? false;
    const isOwnAttribute = current !== null && current !== before[name];
    const isOwnProperty = typeof property !== 'boolean' && property !== current;
    if (isOwnAttribute || isOwnProperty) continue;
    if (text !== null) loans[name] = text;
    setAttribute(host, name, text);
  }
  setAttribute(host, LOANS, Object.keys(loans).length ? JSON.stringify(loans) : null);
}
