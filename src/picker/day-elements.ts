import { MS_PER_DAY, type Day } from '../time/day.js';

/** The day of a day's button, or `undefined` for any other element. */
export function dayOfButton(element: EventTarget | null | undefined): Day | undefined {
  const iso = (element as Partial<HTMLElement> | null | undefined)?.dataset?.date;
  return iso ? Date.parse(iso) / MS_PER_DAY : undefined;
}

/** The elements that an event passed on its way up to a day's cell, and that cell last. */
export function pathToCell(event: Event, root: Node): Element[] {
  const path = event.composedPath() as Element[];
  return path.slice(
    0,
    path.findLastIndex((node) => node.localName === 'td' && root.contains(node)) + 1,
  );
}

export const dayOfPath = (path: Element[]): Day | undefined =>
  dayOfButton(path.at(-1)?.firstElementChild);

export const dayOfEvent = (event: Event, root: Node): Day | undefined =>
  dayOfPath(pathToCell(event, root));

const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,[controls],[contenteditable],[tabindex],[role=button],[role=link]';

/** Whether a path to a cell passes a link or a control in the day's extra content. */
export const hasControl = (path: Element[]): boolean =>
  path.some(
    (node) =>
      node !== path.at(-1)?.firstElementChild && (node as Partial<Element>).matches?.(CONTROLS),
  );
