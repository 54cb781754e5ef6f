import { kindOf } from './kind-of.js';
import type { Warn } from './warnings.js';

/** Turns whatever was given for an option into a usable value: after a warning, its default. */
export type Reader<Value, Context> = (input: unknown, warn: Warn, context: Context) => Value;

/** A reader that depends on no other option. */
export type PlainReader<Value> = (input: unknown, warn: Warn) => Value;

/** Makes a reader. `convert` rejects an input by returning `undefined` or by throwing. */
export const reader =
  <Value, Fallback = undefined>(
    expected: string,
    convert: (input: unknown) => Value | undefined,
    fallback?: Fallback,
  ): PlainReader<NoInfer<Value | Fallback>> =>
  (input, warn) => {
    if (input != null && input !== '') {
      try {
        const value = convert(input);
        if (value !== undefined) return value;
      } catch {
        // Rejected, and warned of below.
      }
      warn(input, `is not ${expected}`);
    }
    return fallback as Fallback;
  };

export const ofType = <Value>(
  type: string,
  expected = `a ${type}`,
): PlainReader<Value | undefined> =>
  reader(expected, (input) => (typeof input === type ? (input as Value) : undefined));

const boolean = ofType<boolean>('boolean');

/** Frameworks pass a present attribute on as `''`, and jQuery writes `required = 'required'`. */
const TRUE_TEXT = /^(|true|required|readonly|open)$/;

export const flag: PlainReader<boolean> = (input, warn) =>
  (typeof input === 'string' && TRUE_TEXT.test(input)) || !!boolean(input, warn);

export const oneOf = <Value extends string>(...values: [Value, ...Value[]]): PlainReader<Value> =>
  reader(
    `one of: ${values.join(', ')}`,
    (input) => values.find((value) => value === (input as string).toLowerCase()),
    values[0],
  );

export const integer = <Fallback = undefined>(
  least: number,
  most = Infinity,
  fallback?: Fallback,
): PlainReader<number | NoInfer<Fallback>> =>
  reader(
    `a whole number from ${least} ${most < Infinity ? `to ${most}` : 'up'}`,
    (input) => {
      const number = (typeof input === 'string' ? +input : input) as number;
      return Number.isInteger(number) && number >= least && number <= most ? number : undefined;
    },
    fallback,
  );

export const readText: PlainReader<string> = reader(
  'a string',
  (input) => (typeof input === 'string' ? input : undefined),
  '',
);

/** Parses JSON text. Anything else is left as it is, for its reader to judge. */
export function fromJson(input: unknown): unknown {
  try {
    return typeof input === 'string' ? JSON.parse(input) : input;
  } catch {
    return input;
  }
}

const readObject = reader(
  'a plain object (in an attribute, JSON)',
  (input) => (kindOf(input) === 'Object' ? Object.entries(input as object) : undefined),
  [],
);

/** Reads each entry of an object. A bad one is left out, and the rest still count. */
export const recordOf =
  <Value, Context>(
    readEntry: Reader<Value | undefined, Context>,
  ): Reader<Partial<Record<string, Value>>, Context> =>
  (input, warn, context) =>
    Object.fromEntries(
      readObject(input, warn).map(([key, value]) => [key, readEntry(value, warn, context)]),
    );
