import { attempt } from '../inputs/attempt.js';
import type { Locale } from './locale.js';
import { registry } from './registry.js';

/** What a sentence may name. Dates are already written in the locale's form. */
export type MessageValues = Partial<Record<string, string | number>>;

/** Text with `{placeholders}`, one such text for each plural form of `count`, or a function. */
export type Message =
  | string
  | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })
  | ((values: MessageValues) => string);

/** A set of sentences as they are without a pack. */
export interface Catalog<Key extends string> {
  english: Record<Key, Message>;
  /** For other languages: made of `Intl`'s words, dates and signs. Left out means unsaid. */
  borrowed(locale: Locale): Partial<Record<Key, Message>>;
}

export interface Voice {
  locale: Locale;
  /** The app's own texts. */
  messages: Partial<Record<string, Message>>;
}

function fill(
  message: Message | undefined,
  values: MessageValues,
  locale: Locale,
): string | undefined {
  if (typeof message === 'function')
    return attempt(() => (message(values) as string | number).toString());
  const text =
    typeof message === 'object'
      ? (message[new Intl.PluralRules(locale.tag).select(Number(values.count))] ?? message.other)
      : message;
  return text?.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = values[name];
    return typeof value === 'number' ? locale.formatNumber(value) : (value ?? placeholder);
  });
}

/** The app's text for a key, else the pack's, else the catalog's. */
export function say<Key extends string>(
  catalog: Catalog<Key>,
  { locale, messages }: Voice,
  key: Key,
  values: MessageValues = {},
): string {
  const { packNames } = locale;
  const sentences: Partial<Record<string, Message>> =
    packNames.map((name) => registry.packs.get(name)).find(Boolean) ??
    (packNames.includes('en') ? catalog.english : catalog.borrowed(locale));
  return fill(messages[key], values, locale) ?? fill(sentences[key], values, locale) ?? '';
}
