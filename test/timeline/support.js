// Mounts a timeline, and finds things in it as a user would: by what is shown or spoken.
import { fixture } from '@open-wc/testing';
import '../../src/timeline.ts';
import { GROUPS, boxOf, laidOut, plain } from '../schedule/support.js';
import { part, parts, settled } from '../support/page.js';

export * from '../schedule/support.js';

/** Tuesday, 3 March 2026, with a slot for each hour. */
export const TUESDAY = 'start="2026-03-03T06:00" end="2026-03-03T18:00"';

/** Now is Wednesday, 4 March 2026, 10:40, in Paris. Attributes given here win. */
export const markupOf = (attributes = '') =>
  `<day-timeline ${attributes} now="2026-03-04T10:40" time-zone="Europe/Paris"
    aria-label="Bookings" style="height: 440px"></day-timeline>`;

export async function timeline(attributes, events = [], properties = {}, wrap = (html) => html) {
  const page = await fixture('<div lang="en-US" style="max-width: 1000px"></div>');
  page.innerHTML = wrap(markupOf(attributes));
  const element = page.querySelector('day-timeline');
  return settled(Object.assign(element, { groups: GROUPS, events, ...properties }));
}

export const vans = (count) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, title: `Van ${index + 1}` }));

/** The wall times in view, without the year. */
export const viewOf = ({ start, end }) => [start.slice(5, 16), end.slice(5, 16)];

export const groupOf = (element, id) =>
  parts(element, 'group').find(({ dataset }) => dataset.group === String(id));

export const groupTitles = (element) =>
  parts(element, 'group').map((header) => plain(header.textContent));

/** The part of the window in which the time in view is drawn. */
export function plotOf(element) {
  const grid = part(element, 'grid');
  const { left, top } = boxOf(grid);
  const side = part(element, 'group').offsetWidth;
  const head = boxOf(part(element, 'axis')).bottom;
  const bottom = top + grid.clientTop + grid.clientHeight;
  return new DOMRect(left + 1 + side, head, grid.clientWidth - side, bottom - head);
}

export function isInView(element, node) {
  const plot = plotOf(element);
  const { left, right, top, bottom } = boxOf(node);
  return (
    left > plot.left - 2 && right < plot.right + 2 && top > plot.top - 2 && bottom < plot.bottom + 2
  );
}

/** The cells in view of the `upper` or the `lower` header row. */
export function headersOf(element, row) {
  const plot = plotOf(element);
  return parts(element, row).filter((header) => {
    const { left, right } = boxOf(header);
    return right > plot.left + 3 && left < plot.right - 3;
  });
}

export const labelsOf = (element, row) =>
  headersOf(element, row).map(({ textContent }) => plain(textContent));

/** The first and the last slot whose middle an event covers, and their group. */
export function slotsUnder(element, event) {
  const { left, right, top, bottom } = boxOf(event);
  const covered = parts(element, 'slot').filter((slot) => {
    const box = boxOf(slot);
    const x = box.left + box.width / 2;
    return x > left && x < right && top >= box.top && bottom <= box.bottom + 1;
  });
  const [first, last] = [covered[0], covered.at(-1)].map(({ dataset }) => dataset.start.slice(5));
  return [first, last, covered[0].dataset.group];
}

export async function scrollBy(element, left, top = 0) {
  part(element, 'grid').scrollBy(left, top);
  await laidOut(element);
}

/** No driver turns a wheel in every engine. Returns whether the browser may still act on it. */
export async function wheel(element, { x, y }, init) {
  const options = { clientX: x, clientY: y, bubbles: true, cancelable: true, composed: true };
  const isLeft = part(element, 'grid').dispatchEvent(
    new WheelEvent('wheel', { ...options, ...init }),
  );
  await settled(element);
  return isLeft;
}
