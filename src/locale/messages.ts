import { attempt } from '../inputs/attempt.js';
import type { Locale } from './locale.js';
import type { Message, MessageValues } from './message-types.js';
import { registry } from './registry.js';

export type { Message, MessageValues };

/** A set of sentences as they are without a pack. */
export interface Catalog<Key extends string> {
  english: Record<Key, Message>;
  /** For other languages: made of `Intl`'s words, dates and signs. `''` is unsaid on purpose. */
  borrowed(locale: Locale): Partial<Record<Key, Message>>;
}

export interface MessageContext {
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

/** Each key falls back by itself: through the language's packs, to borrowed words, to English. */
function standardMessage<Key extends string>(
  catalog: Catalog<Key>,
  locale: Locale,
  key: Key,
): Message {
  const { packNames } = locale;
  const packs = packNames.map((name) => registry.packs.get(name));
  const translated = packs.map((pack) => pack?.[key]).find(Boolean);
  if (translated) return translated;

  const borrowed = packNames.includes('en') ? undefined : catalog.borrowed(locale)[key];
  // A language that has a pack leaves nothing unsaid.
  if (borrowed === undefined || (borrowed === '' && packs.some(Boolean)))
    return catalog.english[key];
  return borrowed;
}

/** The app's text for a key, which may be empty, else the standard one. */
export function say<Key extends string>(
  catalog: Catalog<Key>,
  { locale, messages }: MessageContext,
  key: Key,
  values: MessageValues = {},
): string {
  return (
    fill(messages[key], values, locale) ??
    fill(standardMessage(catalog, locale, key), values, locale) ??
    ''
  );
}
