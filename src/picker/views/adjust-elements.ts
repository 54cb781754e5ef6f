import { isSimulated } from '../../element/simulated.js';
import type { PickerOptions } from '../picker-properties.js';

const MOST_WEEKS = 6;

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

/** Keeps room for the weeks that a month lacks, so that paging does not change a popup's height. */
export function reserveWeeks(root: ParentNode): void {
  for (const body of root.querySelectorAll('tbody')) {
    // happy-dom has no `rows`.
    const { length } = body.children;
    // Content in days makes rows higher than the styles know.
    const row = body.querySelector('.extra')
      ? `${(body.offsetHeight + 2) / length - 2}px`
      : 'var(--_row)';
    body.parentElement?.style.setProperty(
      'margin-bottom',
      `calc(${MOST_WEEKS - length} * (${row} + 2px))`,
    );
  }
}
