import { kindOf } from './kind-of.js';

/**
 * Tells the developer of a bad input. `problem` follows the quoted input in a sentence.
 * `wasRead` marks an input that is doubtful but still counts.
 */
export type Warn = (input: unknown, problem: string, wasRead?: boolean) => void;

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
 * Makes the `Warn` for one reading of one option. Only the reading's first problem is told,
 * and nothing twice for one owner.
 */
export function warningsOf(owner: string): (option: string) => Warn {
  const told = new Set<string>();
  return (option) => {
    let isFirst = true;
    return (input, problem) => {
      if (!isFirst) return;
      isFirst = false;
      const attribute = toKebabCase(option);
      const name = attribute === option ? option : `${option} (${attribute})`;
      const message = `${owner} ${name}: ${quote(input)} ${problem}.`;
      if (!told.has(message)) console.warn(message);
      told.add(message);
    };
  };
}
