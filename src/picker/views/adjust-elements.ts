import { isSimulated } from '../../element/simulated.js';
import type { PickerOptions } from '../picker-properties.js';

function slideIn(root: ParentNode, direction: number): void {
  if (isSimulated() || matchMedia('(prefers-reduced-motion)').matches) return;
  for (const weeks of root.querySelectorAll('tbody')) {
    const shift = weeks.matches(':dir(rtl)') ? -direction : direction;
    weeks.animate(
      { opacity: [0, 1], translate: [`${String(shift)}em`, '0'] },
      { duration: 200, easing: 'ease-out' },
    );
  }
}

/** Does, after a render, what a template cannot. `direction` is the way that the view has moved. */
export function adjustElements(
  root: ParentNode,
  { showWeekNumber, captionLayout, animated }: PickerOptions,
  pageCount: number,
  direction: number,
): void {
  // A `style` attribute would break a strict Content Security Policy.
  const { style } = root.querySelector('.frame') as HTMLElement;
  style.setProperty('--_months', String(pageCount));
  style.setProperty('--_columns', showWeekNumber ? '8' : '7');
  if (captionLayout !== 'label') {
    for (const select of root.querySelectorAll<HTMLSelectElement>('.caption select')) {
      select.value = select.dataset.value as string;
    }
  }
  if (animated && direction) slideIn(root, direction);
}

/** Has a panel take the room of the pages that it replaces. Call before they go, and when they are back. */
export function holdRoom(root: ParentNode, isZoomed: boolean): void {
  const frame = root.querySelector<HTMLElement>('.frame');
  const months = frame?.querySelector('.months');
  if (!frame || !months || frame.classList.contains('zoomed') === isZoomed) return;
  if (isZoomed) frame.style.setProperty('--_room', getComputedStyle(months).height);
  frame.classList.toggle('zoomed', isZoomed);
}

/** Keeps room for the weeks that a month lacks, so that paging does not change a popup's height. */
export function reserveWeeks(root: ParentNode, mostWeeks: number): void {
  for (const body of root.querySelectorAll<HTMLTableSectionElement>(
    'table:not(.periods) > tbody',
  )) {
    // happy-dom has no `rows`.
    const { length } = body.children;
    // Content in days makes rows higher than the styles know.
    const row = body.querySelector('.extra')
      ? `${(body.offsetHeight + 2) / length - 2}px`
      : 'var(--_row)';
    body.parentElement?.style.setProperty(
      'margin-bottom',
      `calc(${mostWeeks - length} * (${row} + 2px))`,
    );
  }
}
