/** An element and its ancestors, through the hosts of shadow roots. */
export function ancestryOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return [element, ...(parent ? ancestryOf(parent) : [])];
}
