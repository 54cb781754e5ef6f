const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;

/** An element and its ancestors, through the hosts of shadow roots. */
export function ancestryOf(element: Element): Element[] {
  const ancestry = [];
  for (let each: Element | undefined = element; each; each = parentOf(each)) ancestry.push(each);
  return ancestry;
}

export const isWithin = (element: Element, selector: string): boolean =>
  ancestryOf(element).some((ancestor) => ancestor.matches(selector));

/** Not always this script's own: an element may be moved to a frame or another window. */
export const windowOf = (element: Element): Window & typeof globalThis =>
  element.ownerDocument.defaultView ?? window;
