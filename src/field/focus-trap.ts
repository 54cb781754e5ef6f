/** The focused element, through shadow roots. */
export function deepActiveElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  return active?.shadowRoot?.activeElement ? deepActiveElement(active.shadowRoot) : active;
}

/** The tab stops within an element as it is rendered, through slots and shadow roots. */
function tabStopsIn(element: Element): HTMLElement[] {
  const children =
    element instanceof HTMLSlotElement
      ? element.assignedElements({ flatten: true })
      : [...(element.shadowRoot ?? element).children];
  const candidate = element as HTMLElement;
  const isStop =
    candidate.tabIndex >= 0 && !element.matches(':disabled') && element.getClientRects().length;
  return [...(isStop ? [candidate] : []), ...children.flatMap(tabStopsIn)];
}

const isSameStop = (one: Partial<HTMLInputElement>, other?: Partial<HTMLInputElement>): boolean =>
  one === other || (one.type === 'radio' && !!one.name && one.name === other?.name);

/** Takes Tab from either end of a container round to the other. */
export function wrapTab(event: KeyboardEvent, container: Element): void {
  const stops = tabStopsIn(container) as HTMLInputElement[];
  if (event.shiftKey) stops.reverse();
  if (isSameStop(event.composedPath()[0] as HTMLElement, stops.at(-1))) {
    event.preventDefault();
    (stops.find((stop) => stop.checked && isSameStop(stop, stops[0])) ?? stops[0])?.focus({
      focusVisible: true,
    });
  }
}
