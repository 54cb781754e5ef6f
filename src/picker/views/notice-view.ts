import { html, type TemplateResult } from 'lit';
import { clamp, toIso } from '../../time/day.js';
import type { Grid } from '../grid.js';
import { startOfCell } from '../grid.js';
import type { NoticeSubject } from '../notice.js';

/** The space between the notice and what it points at, in pixels. */
const GAP = 6;

/** It is hidden from screen readers, which get the same text from the live region. */
export const renderNotice = (text: string): TemplateResult =>
  html`<div part="notice" class="notice" aria-hidden="true" .textContent=${text}></div>`;

function elementOf(
  frame: Element,
  { day, preset }: NoticeSubject,
  grid: Grid,
): Element | null | undefined {
  if (preset !== undefined) return frame.querySelectorAll('.presets button')[preset];
  if (day === undefined) return;
  const buttons = [...frame.querySelectorAll(`[data-date="${toIso(startOfCell(day, grid))}"]`)];
  // A day can be drawn twice, in its own month and in its neighbour.
  const button =
    buttons.find((each) => each.matches(':hover')) ??
    buttons.find((each) => !each.matches('.outside')) ??
    buttons[0];
  return button?.parentElement;
}

/** The top of what can be seen: of the window, or of a popup that scrolls. */
const visibleTop = (frame: Element): number =>
  Math.max(0, frame.closest('[popover]')?.getBoundingClientRect().top ?? 0);

/**
 * Puts the notice above its subject, or below it where there is no room. It stays within the
 * calendar, so that no ancestor clips it. If its subject is not drawn, it goes at the top.
 */
export function placeNotice(root: ParentNode, subject: NoticeSubject, grid: Grid): void {
  const notice = root.querySelector<HTMLElement>('.notice');
  const frame = notice?.parentElement;
  if (!notice || !frame) return;
  const target = elementOf(frame, subject, grid);
  const outer = frame.getBoundingClientRect();
  const box = (target ?? frame).getBoundingClientRect();
  // Under a transform or CSS `zoom`, boxes are measured in other pixels than styles take.
  const scale = outer.width / frame.offsetWidth || 1;
  const [width, height] = [notice.offsetWidth, notice.offsetHeight];
  const middle = (box.left + box.width / 2 - outer.left) / scale;
  const left = clamp(middle - width / 2, 0, frame.offsetWidth - width);
  const above = (box.top - outer.top) / scale - GAP - height;
  const isAbove = above >= Math.max(0, (visibleTop(frame) - outer.top) / scale);
  const below = (box.bottom - outer.top) / scale + GAP;

  notice.dataset.side = target ? (isAbove ? 'above' : 'below') : '';
  notice.style.left = `${left}px`;
  notice.style.top = `${target ? (isAbove ? above : below) : 0}px`;
  notice.style.setProperty('--_pointer', `${middle - left}px`);
}
