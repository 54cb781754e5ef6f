import { given, type Declarations } from '../../inputs/declarations.js';
import { fromJson, readText, type Reader } from '../../inputs/readers.js';
import { MATCHER_CONTEXT } from '../day-properties.js';
import type { MatcherContext } from '../matchers.js';
import { availabilityOf, indexAnswer, type Answers, type Availability } from './availability.js';
import { MAX_ITEMS, TOO_MANY_ITEMS, readItems, type AvailabilityItem } from './items.js';
import { indexRules, type RuleIndex } from './rule-index.js';
import type { AvailabilityLoader } from './source.js';

/** Under this key an element gives its answers, so that `validate(value, element)` agrees with it. */
export const ANSWERS = Symbol.for('day-picker-element/answers');

/** A function is a source, whose items arrive as `answers`. */
const readList: Reader<RuleIndex | undefined, MatcherContext> = (input, warn, context) => {
  if (input == null || input === '' || typeof input === 'function') return;
  const list = fromJson(input);
  if (!Array.isArray(list))
    warn(input, 'is not a list of items (in an attribute, JSON) or a function');
  else if (list.length > MAX_ITEMS) warn(input, TOO_MANY_ITEMS);
  else return indexRules(readItems(list, context, warn));
};

const readAnswers: Reader<Map<number, RuleIndex> | undefined, MatcherContext> = (
  input,
  _warn,
  context,
) => {
  // Warnings about an answer were given when it arrived, under the name of its source.
  const indexOf = (answer: readonly unknown[]): RuleIndex =>
    indexAnswer(answer, context, () => undefined);
  return input
    ? new Map([...(input as Answers)].map(([month, answer]) => [month, indexOf(answer)]))
    : undefined;
};

/** Rules that differ from day to day. */
export const availabilityProperties = {
  /** Rules, prices and times that differ from day to day. Give a list of items, or a function that is called with `{ from, to, signal }` and returns the items for those days. In the attribute, write the list as JSON. */
  availability: {
    attribute: true,
    as: given<readonly AvailabilityItem[] | AvailabilityLoader | string>(),
    dependsOn: MATCHER_CONTEXT,
    read: readList,
  },
  /** The URL from which to load the `availability` items, as a JSON list. The element adds `from` and `to` to its query. */
  availabilitySrc: { attribute: true, read: readText },
  answers: { accessors: false, dependsOn: MATCHER_CONTEXT, read: readAnswers },
  dayRules: {
    accessors: false,
    dependsOn: ['availability', 'answers'],
    read: (
      _input,
      _warn,
      context: { availability: RuleIndex | undefined; answers: Map<number, RuleIndex> | undefined },
    ): Availability => availabilityOf(context.availability, context.answers),
    forget: (availability: Availability) => availability.forget(),
  },
} satisfies Declarations;
