// Cells and events are built by hand, since a template for each costs several times the script.

/** An attribute that is `false` or `undefined` is left out. */
export type Attributes = Record<string, string | false | undefined>;

export function make(tag: string, attributes: Attributes = {}, parent?: Element): HTMLElement {
  const element = document.createElement(tag);
  for (const name in attributes) {
    const value = attributes[name];
    if (typeof value === 'string') element.setAttribute(name, value);
  }
  parent?.appendChild(element);
  return element;
}

/** Writes only the attributes that differ. `false` and `undefined` remove one. */
export function update(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (typeof value !== 'string') element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

const texts = new WeakMap<Element, string>();

/** Writes text only when ours has changed, so that a page translator's version of it stays. */
export function setText(element: Element, text: string): void {
  const old = texts.get(element);
  if (old === text) return;
  texts.set(element, text);
  // Reusing the text node saves styling a new one, unless a translator has replaced it.
  const node = old && text && element.firstChild;
  if (node && node.nodeValue === old) node.nodeValue = text;
  else element.textContent = text;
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
    // If one child is out of place, skip it now and move it later, and leave the rest where they are.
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
