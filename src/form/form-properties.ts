import { baseProperties } from '../element/base-properties.js';
import { given, type Declarations, type OptionsOf } from '../inputs/declarations.js';
import { flag, readText } from '../inputs/readers.js';
import type { Messages } from '../locale/message-keys.js';
import { readMessages } from '../locale/read-messages.js';
import { dayProperties } from '../selection/day-properties.js';
import { ruleProperties } from '../selection/rule-properties.js';
import { unitProperties } from '../selection/unit-properties.js';

const own = {
  /** The user can look around, but cannot change the value. */
  readOnly: { attribute: 'readonly', reflects: true, read: flag },
  /** The name of the value in form data. */
  name: { attribute: true, reflects: true, read: readText },
  /** Submits a range as two entries, and names the first. */
  startName: { attribute: true, reflects: true, read: readText },
  /** Submits a range as two entries, and names the second. */
  endName: { attribute: true, reflects: true, read: readText },
  /** Replacements for any of the sentences and names, by key. */
  messages: { as: given<Messages>(), read: readMessages },
} satisfies Declarations;

export const formProperties: typeof baseProperties &
  typeof ruleProperties &
  typeof unitProperties &
  typeof dayProperties &
  typeof own = {
  ...baseProperties,
  ...ruleProperties,
  ...unitProperties,
  ...dayProperties,
  ...own,
};

export type FormOptions = OptionsOf<typeof formProperties>;
