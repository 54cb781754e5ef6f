// What the steps for the schedule and the timeline share.
import { inside, mount, nextFrame, NOW, press, TODAY } from './support.js';

export const GROUPS = [
  { id: 'a', title: 'Room A', color: 'teal' },
  { id: 2, title: 'Room B' },
];

export const MEETING = {
  id: 1,
  title: 'Review',
  start: '2026-03-03T09:00',
  end: '2026-03-03T11:00',
  group: 'a',
};

const CLOCK = { today: TODAY, now: NOW, timeZone: 'Europe/Berlin' };

/** The properties that put the morning of 3 March in view. */
export const IN_VIEW = {
  'day-schedule': { ...CLOCK, view: 'week', date: TODAY, startTime: '07:00', endTime: '15:00' },
  'day-timeline': { ...CLOCK, start: `${TODAY}T07:00`, end: `${TODAY}T15:00` },
};

/** The arrow that makes an event later by one `snap`. */
export const LATER = { 'day-schedule': 'ArrowDown', 'day-timeline': 'ArrowRight' };

/** A board measures itself before it draws its events. */
export async function drawn(element) {
  await element.updateComplete;
  await nextFrame();
  await nextFrame();
  return element;
}

export const mountBoard = async (tag, properties) =>
  drawn(await mount(tag, { ...IN_VIEW[tag], groups: GROUPS, ...properties }));

export const eventOf = (element, id = 1) =>
  inside(element).find((node) => node.part.contains('event') && node.dataset.id === String(id));

export const slotAt = (element, time) =>
  inside(element).find((node) => node.part.contains('slot') && node.dataset.start?.includes(time));

/** Presses keys on the event whose id is 1. */
export async function pressOnEvent(element, ...keys) {
  eventOf(element).focus();
  await press(...keys);
}
