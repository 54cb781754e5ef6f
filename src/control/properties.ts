import { memo } from '../time/memo.js';
import type { Readers } from '../inputs/readers.js';
import { toKebabCase } from '../inputs/warnings.js';
import type { Core } from './core.js';
import type { Options } from './options.js';
import type { OptionName } from './settings.js';

type Host = HTMLElement & { core: Core };

/** These read back as they were given. The rest read back checked, and with their defaults. */
const AS_GIVEN =
  /^(min|max|today|locale|disabledDays|hiddenDays|modifierLabels|messages|formatters)$/;
/** The browser reads these from the attribute, and pages style by them. */
const REFLECTED = /^(name|.*Name|required|readOnly|open)$/;
const NO_ATTRIBUTE = /^(lang|modifierLabels|messages|formatters|renderDay|format|parse)$/;

const attributeOf = (name: string): string =>
  name === 'readOnly' ? 'readonly' : toKebabCase(name);

/** The option that each attribute sets. */
export const attributesOf = memo(
  (readers: Readers<Options>): Map<string, OptionName> =>
    new Map(
      (Object.keys(readers) as OptionName[])
        .filter((name) => !NO_ATTRIBUTE.test(name))
        .map((name) => [attributeOf(name), name]),
    ),
);

export function reflect(element: Element, attribute: string, value: unknown): void {
  if (value) element.setAttribute(attribute, typeof value === 'string' ? value : '');
  else element.removeAttribute(attribute);
}

/**
 * Gives a class an accessor for each option that it has none for. Lit's own accessors
 * would not do: a form control must reflect and validate before its setter returns.
 */
export function defineAccessors(prototype: object, readers: Readers<Options>): void {
  for (const name of Object.keys(readers) as OptionName[]) {
    if (name in prototype) continue;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Host) {
        const { settings } = this.core.model;
        return AS_GIVEN.test(name)
          ? (settings.inputs[name] ?? undefined)
          : settings.readAlone(name);
      },
      set(this: Host, input: unknown) {
        const model = this.core.model;
        model.setOption(name, input);
        if (REFLECTED.test(name)) reflect(this, attributeOf(name), model.settings.readAlone(name));
      },
    });
  }
}

/** Properties that were set before the tag was defined hide the accessors, until they are set again. */
export function adoptEarlyProperties(element: HTMLElement): void {
  const prototype = Object.getPrototypeOf(element) as object;
  for (const [name, value] of Object.entries(element)) {
    if (name in prototype && Reflect.deleteProperty(element, name))
      Reflect.set(element, name, value);
  }
}

/** Parses JSON text. Anything else is left as it is, for its reader to judge. */
export function fromJson(input: unknown): unknown {
  try {
    return typeof input === 'string' ? JSON.parse(input) : input;
  } catch {
    return input;
  }
}
