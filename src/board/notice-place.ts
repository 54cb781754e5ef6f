import { windowOf } from '../element/ancestry.js';
import { clamp } from '../time/day.js';

type Box = Pick<DOMRect, 'left' | 'top' | 'right' | 'bottom'>;

/** The pixels between the notice and its event, or the edge of the view. */
const GAP = 8;

function intersection(a: Box, b: Box): Box | undefined {
  const [left, right] = [Math.max(a.left, b.left), Math.min(a.right, b.right)];
  const [top, bottom] = [Math.max(a.top, b.top), Math.min(a.bottom, b.bottom)];
  return left < right && top < bottom ? { left, top, right, bottom } : undefined;
}

/** Above the anchor, where a hand does not cover it, or else below it or at its side. */
function cornerBeside(anchor: Box, { width, height }: DOMRect, room: Box): [number, number] {
  const centred = (anchor.left + anchor.right - width) / 2;
  if (anchor.top - height - 2 * GAP >= room.top) return [centred, anchor.top - height - GAP];
  if (anchor.bottom + height + 2 * GAP <= room.bottom) return [centred, anchor.bottom + GAP];
  const fitsRight = anchor.right + width + 2 * GAP <= room.right;
  const middle = (anchor.top + anchor.bottom - height) / 2;
  return [fitsRight ? anchor.right + GAP : anchor.left - width - GAP, middle];
}

/**
 * Puts the notice beside the first anchor that is in sight, or else at the bottom of the view. It
 * stays inside the window, which may show only a part of the view.
 */
export function placeNotice(notice: HTMLElement, anchors: Element[], freeArea: DOMRect): void {
  const container = notice.parentElement;
  if (!container) return;
  const { innerWidth, innerHeight } = windowOf(notice);
  const whole = container.getBoundingClientRect();
  const room =
    intersection(whole, { left: 0, top: 0, right: innerWidth, bottom: innerHeight }) ?? whole;
  // Events in a pinned row lie outside the free area, so that is only preferred.
  const [anchor] = [intersection(room, freeArea) ?? room, room].flatMap((area) =>
    anchors.flatMap((element) => intersection(element.getBoundingClientRect(), area) ?? []),
  );
  const size = notice.getBoundingClientRect();
  const [x, y] = anchor
    ? cornerBeside(anchor, size, room)
    : [(room.left + room.right - size.width) / 2, Infinity];
  // An ancestor may be scaled.
  const scale = whole.width / container.offsetWidth || 1;
  const left = clamp(x, room.left + GAP, room.right - size.width - GAP);
  const top = clamp(y, room.top + GAP, room.bottom - size.height - GAP);
  notice.style.left = `${(left - whole.left) / scale}px`;
  notice.style.top = `${(top - whole.top) / scale}px`;
}
