import { kindOf } from './kind-of.js';

/**
 * Tells the developer of a bad input. `problem` follows the quoted input in a sentence.
 * `wasRead` marks an input that is doubtful but still counts.
 */
export interface Warn {
  (input: unknown, problem: string, wasRead?: boolean): void;
  /** Makes a `Warn` for one item of a list, whose first problem is reported too. */
  forItem?: () => Warn;
}

/** A short quotation of any value, however large or cyclic. */
function quote(input: unknown): string {
  let budget = 12;
  try {
    const text = /Object|Array|String/.test(kindOf(input))
      ? JSON.stringify(input, (_, value: unknown) =>
          budget-- < 0 ? undefined : Array.isArray(value) ? value.slice(0, 4) : value,
        )
      : String(input);
    return text.slice(0, 80);
  } catch {
    return typeof input;
  }
}

export const toKebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/**
 * Makes the `Warn` for one reading of one option. It reports only the first problem that it
 * meets, and never the same message twice for one owner.
 */
export function warningsOf(owner: string): (option: string) => Warn {
  const told = new Set<string>();
  function warnFor(option: string): Warn {
    let isFirst = true;
    const warn: Warn = (input, problem) => {
      if (!isFirst) return;
      isFirst = false;
      const attribute = toKebabCase(option);
      const name = attribute === option ? option : `${option} (${attribute})`;
      const message = `${owner} ${name}: ${quote(input)} ${problem}.`;
      if (!told.has(message)) console.warn(message);
      told.add(message);
    };
    warn.forItem = () => warnFor(option);
    return warn;
  }
  return warnFor;
}
