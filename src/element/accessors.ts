import { attributeOf, type Declarations } from '../inputs/declarations.js';
import type { Settings } from '../inputs/settings.js';
import { memo } from '../time/memo.js';

/** The property that each attribute sets. */
export const propertiesByAttribute = memo(
  (declarations: Declarations): Map<string, string> =>
    new Map(
      Object.entries(declarations).flatMap(([name, declaration]) => {
        const attribute = attributeOf(name, declaration);
        return attribute ? [[attribute, name]] : [];
      }),
    ),
);

export function reflect(element: Element, attribute: string, value: unknown): void {
  if (value) element.setAttribute(attribute, typeof value === 'string' ? value : '');
  else element.removeAttribute(attribute);
}

/**
 * Gives a class the accessors of its declared properties. Lit's own would not do: a form control
 * must reflect and validate before its setter returns.
 */
export function defineAccessors<Host extends Element>(
  prototype: Host,
  declarations: Declarations,
  settingsOf: (host: Host) => Settings<Record<string, unknown>>,
): void {
  for (const [name, declaration] of Object.entries(declarations)) {
    const { accessors, as, reflects } = declaration;
    const attribute = attributeOf(name, declaration);
    if (accessors === false || name in prototype) continue;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Host) {
        return as ? settingsOf(this).input(name) : settingsOf(this).option(name);
      },
      set(this: Host, input: unknown) {
        const settings = settingsOf(this);
        settings.write(name, input);
        if (reflects && attribute) reflect(this, attribute, settings.option(name));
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
