import { isSimulated } from './simulated.js';

/** The focused element, through shadow roots. */
export function deepActiveElement(root: DocumentOrShadowRoot): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  return active?.shadowRoot?.activeElement ? deepActiveElement(active.shadowRoot) : active;
}

/** What has focus in a host: an element of its shadow root, or of its slotted content. */
export function activeElementIn(host: Element): HTMLElement | undefined {
  const active = (host.getRootNode() as Document).activeElement;
  if (!host.contains(active)) return;
  return (host.shadowRoot?.activeElement ?? active) as HTMLElement;
}

const isTabStop = (element: HTMLElement): boolean =>
  element.tabIndex >= 0 &&
  !element.shadowRoot?.delegatesFocus &&
  !element.matches(':disabled') &&
  (isSimulated() || element.getClientRects().length > 0);

/** The tab stops within an element as it is rendered, through slots and shadow roots. */
function tabStopsIn(element: Element): HTMLElement[] {
  const children = (
    element.localName === 'slot'
      ? (element as HTMLSlotElement).assignedElements({ flatten: true })
      : [...(element.shadowRoot ?? element).children]
  ) as HTMLElement[];
  return children.flatMap((child) => [...(isTabStop(child) ? [child] : []), ...tabStopsIn(child)]);
}

const isSameStop = (one: Partial<HTMLInputElement>, other?: Partial<HTMLInputElement>): boolean =>
  one === other || (one.type === 'radio' && !!one.name && one.name === other?.name);

/** WebKit on Linux has no `key` for Shift+Tab. */
export const isTab = ({ key, code }: KeyboardEvent): boolean => key === 'Tab' || code === 'Tab';

function stopsAlong(container: Element, isBackward: boolean): HTMLInputElement[] {
  const stops = tabStopsIn(container) as HTMLInputElement[];
  return isBackward ? stops.reverse() : stops;
}

/** Where Tab, or Shift+Tab, enters a container. */
export function entryOf(container: Element, isBackward: boolean): HTMLElement | undefined {
  const stops = stopsAlong(container, isBackward);
  return stops.find((stop) => stop.checked && isSameStop(stop, stops[0])) ?? stops[0];
}

/** Whether Tab, or Shift+Tab, would take focus from `target` out of a container. */
export function isAtExit(container: Element, target: HTMLElement, isBackward: boolean): boolean {
  const active = (target.shadowRoot && deepActiveElement(target.shadowRoot)) ?? target;
  return isSameStop(active, stopsAlong(container, isBackward).at(-1));
}
