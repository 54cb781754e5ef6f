/** A time as Google Calendar's API or Microsoft Graph writes it, or a `DateTime` in PHP's JSON. */
export type WrappedTime =
  | {
      readonly dateTime?: string | null;
      readonly date?: string | null;
      readonly timeZone?: string | null;
    }
  | { readonly date: string; readonly timezone: string };

/** A time that a server has put inside an object or a longer text. */
export interface Unwrapped {
  value: string | number;
  /** The name of the zone that was given beside it. */
  zoneName?: string | undefined;
  /** Puts another value in the same wrapper. */
  wrap(value: string | number): unknown;
}

/** The last is MongoDB's. */
const VALUE_FIELDS = ['dateTime', 'date', '$date'];

/** `/Date(1809421200000+0200)/` from older .NET, or epoch milliseconds that a database gave as text. */
const EPOCH_TEXT = /^(\/Date\((?=.*\)\/$))?(-?\d{11,14})((?:[+-]\d{4})?\)\/)?$/;

export function unwrapEpochText(text: string): Unwrapped | undefined {
  const [, before = '', digits, after = ''] = EPOCH_TEXT.exec(text.trim()) ?? [];
  if (!digits || !before !== !after) return;
  return { value: Number(digits), wrap: (value) => `${before}${value}${after}` };
}

export function unwrapTimeObject(input: unknown): Unwrapped | undefined {
  if (typeof input !== 'object' || !input) return;
  const fields = input as Partial<Record<string, unknown>>;
  const name = VALUE_FIELDS.find((each) => typeof fields[each] === 'string' && fields[each]);
  if (!name) return;
  const zoneName = fields.timeZone ?? fields.timezone;
  return {
    value: fields[name] as string,
    zoneName: typeof zoneName === 'string' && zoneName ? zoneName : undefined,
    wrap: (value) => ({ ...input, [name]: value }),
  };
}
