// Cells and events are built by hand, since a template for each costs several times the script.

export function make(
  tag: string,
  attributes: Record<string, string> = {},
  parent?: Element,
): HTMLElement {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name] as string);
  parent?.append(element);
  return element;
}

/** Writes only the attributes that differ. `false` and `undefined` remove one. */
export function update(
  element: Element,
  attributes: Record<string, string | false | undefined>,
): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (typeof value !== 'string') element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

const styles = new WeakMap<Element, string>();

/** Not through the attribute, which a strict content security policy refuses. */
export function setStyle(element: HTMLElement, text: string): void {
  if (styles.get(element) === text) return;
  styles.set(element, text);
  element.style.cssText = text;
}

export const words = (...names: (string | false | undefined)[]): string =>
  names.filter(Boolean).join(' ');

/** Makes these the children, in order. Few are moved, since a move drops focus and is spoken. */
export function arrange(parent: Element, children: readonly Element[]): void {
  const kept = new Set(children);
  for (const child of [...parent.children]) if (!kept.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    // What stands in the way belongs further on, and is fetched when its turn comes.
    if (next?.nextElementSibling === child) next = child;
    if (next === child) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

export const isRightToLeft = (element: Element): boolean =>
  getComputedStyle(element).direction === 'rtl';

/** The first node on an event's path that is known, and what is known of it. */
export function findOnPath<Value>(
  event: Event,
  known: WeakMap<EventTarget, Value>,
): Value | undefined {
  const node = event.composedPath().find((each) => known.has(each));
  return node && known.get(node);
}
