/** What a sentence may name. Dates are already written in the locale's form. */
export type MessageValues = Partial<Record<string, string | number>>;

/** Text with `{placeholders}`, one such text for each plural form of `count`, or a function. */
export type Message =
  | string
  | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })
  | ((values: MessageValues) => string);
