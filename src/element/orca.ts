import { update } from './dom.js';

/** Browsers say X11 on every Linux and BSD desktop, also under Wayland. */
export const mayHaveOrca = (): boolean => navigator.userAgent.includes('X11');

/** The elements that give an element its name. A label around it would take in all of its text. */
function labelsOf(element: Element & { labels?: NodeList }): readonly Element[] {
  if (element.ariaLabelledByElements?.length) return element.ariaLabelledByElements;
  if (element.hasAttribute('aria-label')) return [element];
  return ([...(element.labels ?? [])] as Element[]).filter((label) => !label.contains(element));
}

/**
 * Orca names nothing outside an `application`. So when a key takes focus straight into one, `group`
 * within it repeats the name of the popup or of the element, until focus leaves. It refers to the
 * labels, since an app's tests would find a copy of their text twice. Call this on `focusin`.
 */
export function repeatNameForOrca(
  { target, relatedTarget }: FocusEvent,
  group: HTMLElement | null,
): void {
  const root = group?.closest<HTMLElement>('.root');
  if (!group || !root || !mayHaveOrca() || !('ariaLabelledByElements' in group)) return;
  const isEntering =
    (target === root || group.contains(target as Node)) &&
    !root.contains(relatedTarget as Node | null);
  if (!isEntering || !(target as Element).matches(':focus-visible')) return;

  const labels = labelsOf(
    group.closest('[role=dialog]') ?? (group.getRootNode() as ShadowRoot).host,
  );
  if (!labels.length) return;
  Object.assign(group, { role: 'group', ariaLabelledByElements: labels });
  const onLeave = (event: FocusEvent): void => {
    if (root.contains(event.relatedTarget as Node | null)) return;
    root.removeEventListener('focusout', onLeave);
    Object.assign(group, { role: null, ariaLabelledByElements: null });
  };
  root.addEventListener('focusout', onLeave);
}

/**
 * Orca with Chromium does not speak a new focus if the old element is removed at the same moment.
 * So that element stays for a moment, out of sight and no longer a day or an event.
 */
export function keepBriefly(element: Element, root: ShadowRoot): void {
  update(element, {
    class: 'spoken',
    tabindex: '-1',
    part: false,
    style: false,
    'data-id': false,
    'data-recurrence-id': false,
    'data-date': false,
  });
  root.append(element);
  setTimeout(() => element.remove(), 500);
}
