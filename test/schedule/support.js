// Mounts a schedule, and finds things in it as a user would: by what is shown or spoken.
import { fixture, nextFrame } from '@open-wc/testing';
import '../../src/schedule.ts';
import { mouse } from '../support/input.js';
import { listen, part, parts, settled, spoken } from '../support/page.js';
import { until } from '../support/waiting.js';

export const GROUPS = [
  { id: 1, title: 'Room 1', color: 'teal' },
  { id: 2, title: 'Room 2', color: '#e8710a' },
  { id: 3, title: 'Room 3' },
];

/** An event in March 2026, whose title is its id. */
export const on = (day, start, end, id, more = {}) => {
  const date = `2026-03-${String(day).padStart(2, '0')}`;
  return Object.freeze({
    id,
    title: id,
    start: `${date}T${start}`,
    end: `${date}T${end}`,
    ...more,
  });
};

export const MEETING = on(3, '09:00', '10:00', 'Meeting');

/** Now is Wednesday, 4 March 2026, 10:40, in Paris. Attributes given here win. */
export const markupOf = (attributes = '') =>
  `<day-schedule ${attributes} now="2026-03-04T10:40" time-zone="Europe/Paris" scroll-time="08:00"
    aria-label="Bookings" style="height: 600px"></day-schedule>`;

export async function schedule(attributes, events = [], properties = {}, wrap = (html) => html) {
  const page = await fixture('<div lang="en-US" style="max-width: 1000px"></div>');
  page.innerHTML = wrap(markupOf(attributes));
  return settled(Object.assign(page.querySelector('day-schedule'), { events, ...properties }));
}

export async function set(element, properties) {
  await settled(Object.assign(element, properties));
}

/** `Intl` writes several kinds of space. */
export const plain = (text) => text.replace(/\s+/g, ' ').trim();

export const nameOf = (node) => plain(node.getAttribute('aria-label'));

export const titleOf = (element) => plain(part(element, 'title').textContent);

export const piecesOf = (element, id) =>
  parts(element, 'event').filter((event) => event.dataset.id === id);

export const eventOf = (element, id) => piecesOf(element, id)[0];

export const shownIds = (element) => [
  ...new Set(parts(element, 'event').map((event) => event.dataset.id)),
];

/** Takes `data-start`, or its part after `2026-03-`. */
export function slotOf(element, start, group) {
  const full = /^\d{4}/.test(start) ? start : `2026-03-${start}`;
  return parts(element, 'slot').find(
    ({ dataset }) => dataset.start === full && dataset.group === group,
  );
}

export const viewButton = (element, text) =>
  parts(element, 'view').find((button) => button.innerText === text);

export const focused = (element) => element.shadowRoot.activeElement;

export const boxOf = (node) => node.getBoundingClientRect();

/** A point in a node, by shares of its height and width. */
export function pointIn(node, down = 0.5, across = 0.5) {
  const { left, top, width, height } = boxOf(node);
  return { x: Math.round(left + width * across), y: Math.round(top + height * down) };
}

export async function clickOn(point) {
  await mouse.moveTo(point);
  await mouse.down();
  await mouse.up();
}

/** `meanwhile` runs before the button is let go. */
export async function dragTo(from, to, meanwhile) {
  await mouse.moveTo(from);
  await mouse.down();
  try {
    await mouse.moveTo(to);
    await meanwhile?.();
  } finally {
    await mouse.up();
  }
}

/** Points at an event, which shows its handles, and gives the middle of one. */
export async function handleOf(event, grip) {
  await mouse.moveTo(pointIn(event));
  return pointIn(event.querySelector(`[part~="handle"][part~="${grip}"]`));
}

/** Whether a click in the middle of a node would land on it. */
export function isHittable(node) {
  node.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { x, y } = pointIn(node);
  return node.contains(node.getRootNode().elementFromPoint(x, y));
}

/** A list that fills with the details of events of one type. */
export function detailsOf(element, type) {
  const events = listen(element, type);
  return () => events.map(({ detail }) => detail);
}

/** Waits for the live region, which holds back after a new page. */
export const hears = (element, text) =>
  until(() => plain(spoken(element)) === text, text).catch(() => {
    throw new Error(`Expected to hear "${text}", but heard "${plain(spoken(element))}"`);
  });

export const eventually = (test) => until(test, String(test));

/** A change of size is followed within a frame, after its callbacks. */
export async function laidOut(element) {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
  await settled(element);
}

/** A source whose requests wait until a test answers them. */
export function slowSource() {
  const requests = [];
  const source = (request) =>
    new Promise((resolve) => {
      const answer = (events) => (resolve(events), nextFrame());
      requests.push({ ...request, answer });
    });
  return { source, requests };
}

/** Passes each edit to `waitUntil`, and gives the list of saves for a test to end. */
export function slowSaves(element) {
  const saves = [];
  const onEdit = ({ detail }) =>
    detail.waitUntil(
      new Promise((resolve, reject) =>
        saves.push({
          succeed: (result) => (resolve(result), nextFrame()),
          fail: () => (reject(new Error('Down')), nextFrame()),
        }),
      ),
    );
  for (const type of ['eventchange', 'eventdelete']) element.addEventListener(type, onEdit);
  return saves;
}

/** The texts of each pair of nodes that cover one another by more than a pixel. */
export function crossings(nodes) {
  const cross = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  return nodes.flatMap((node, index) =>
    nodes
      .slice(0, index)
      .filter((other) => cross(boxOf(node), boxOf(other)))
      .map((other) => [other.textContent, node.textContent]),
  );
}
