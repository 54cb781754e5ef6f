import { drawn, eventOf, GROUPS, IN_VIEW, MEETING, pressOnEvent } from './boards.js';
import { click, hover, inside, part } from './support.js';

const board = (tag) => (properties, steps) => ({
  tag,
  properties: { ...IN_VIEW[tag], groups: GROUPS, events: [MEETING], editable: true, ...properties },
  steps: async (element) => steps?.(await drawn(element)),
});
const [schedule, timeline] = ['day-schedule', 'day-timeline'].map(board);

const keys =
  (...pressed) =>
  (element) =>
    pressOnEvent(element, ...pressed);

const FULL_MONTH = {
  view: 'month',
  events: Array.from({ length: 20 }, (_, id) => ({ ...MEETING, id })),
};
const FAILING = { events: () => Promise.reject(new Error('Offline')) };
const NEXT_MEETING = { ...MEETING, id: 2, start: MEETING.end, end: '2026-03-03T12:00' };

/** For each key of `messages` that only the schedule and the timeline have, a case in which it is said. */
export const BOARD_MESSAGES = {
  previous: schedule(),
  next: schedule(),
  day: schedule(),
  groups: schedule(),
  agenda: schedule(),
  zoomIn: timeline(),
  zoomOut: timeline(),
  events: schedule(),
  eventCount: schedule({ view: 'month' }),
  noEvents: schedule({ view: 'agenda', events: [] }),
  moreEvents: schedule(FULL_MONTH),
  close: schedule(FULL_MONTH, (element) => click(part(element, 'more'))),
  allDay: schedule({ events: [{ id: 1, start: '2026-03-03' }] }),
  timeSpan: schedule(),
  untitled: schedule({ events: [{ ...MEETING, title: undefined }] }),
  noGroup: timeline({ events: [{ ...MEETING, group: undefined }] }),
  conflict: schedule({ events: [MEETING, { ...MEETING, id: 2 }] }),
  closed: schedule({ businessHours: '09:00-12:00' }),
  editHint: schedule(),
  keysHint: schedule({}, keys('Space')),
  clickHint: schedule({}, async (element) => {
    await hover(eventOf(element));
    await click(inside(element).find(({ part }) => part.contains('move')));
  }),
  eventChanged: schedule({}, keys('Space', 'ArrowDown', 'Enter')),
  eventPutBack: schedule({}, keys('Space', 'ArrowDown', 'Escape')),
  notAvailable: schedule({ constrain: () => false }, keys('Space', 'ArrowDown')),
  overlapping: schedule(
    { preventOverlap: true, events: [MEETING, NEXT_MEETING] },
    keys('Space', 'ArrowDown'),
  ),
  loadFailed: schedule(FAILING),
  retry: schedule(FAILING),
};
