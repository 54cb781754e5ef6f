const CONTAINED = ['input', 'change', 'select'];
const TYPES = [...CONTAINED, 'compositionend', 'keydown', 'keypress', 'blur'];

/** In happy-dom a child's events skip its slot. The host does for them what the shadow root would. */
export function hearUnslottedEvents(
  host: HTMLElement,
  inputs: () => EventTarget[],
  listener: EventListenerObject,
): void {
  const hear = (event: Event): void => {
    if (!inputs().includes(event.target as EventTarget)) return;
    if (event.composedPath().includes(host.shadowRoot as ShadowRoot)) return;
    if (CONTAINED.includes(event.type)) event.stopImmediatePropagation();
    listener.handleEvent(event);
  };
  for (const type of TYPES) host.addEventListener(type, hear, type === 'blur');
}
