// Seeded events. Times are wall times, which every subject reads in the browser's zone.

const MINUTE = 60_000;
export const DAY = 1440 * MINUTE;
/** A Sunday, on which an American week starts. */
export const START = Date.UTC(2030, 8, 1);

/** The first day of the year that holds `START`. */
export const NEW_YEAR = Date.UTC(2030, 0, 1);

export const wall = (time) => new Date(time).toISOString().slice(0, 16);
export const isoDay = (time) => wall(time).slice(0, 10);

/** Gives whole numbers under a limit, by the Lehmer generator. */
function seeded() {
  let state = 20_300_901;
  return (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
}

/** Each title ends with a mark, so that none is the start of another. */
const eventOf = (id, start, minutes, group) => ({
  id: String(id),
  title: `Event ${id};`,
  start: wall(start),
  end: wall(start + minutes * MINUTE),
  group,
});

/** Events of 30 minutes to two hours, which start from 07:00 to 18:45. */
export function meetings(count, days, first = START) {
  const below = seeded();
  return Array.from({ length: count }, (_, id) =>
    eventOf(id, first + below(days) * DAY + (28 + below(48)) * 15 * MINUTE, (2 + below(7)) * 15),
  );
}

/** Weekly and monthly series that began up to ten years before `START`. */
export function series(count) {
  const below = seeded();
  return Array.from({ length: count }, (_, id) => {
    const start = START - (1 + below(3650)) * DAY + (28 + below(48)) * 15 * MINUTE;
    const frequency = id % 3 ? 'MONTHLY' : 'WEEKLY';
    return { ...eventOf(id, start, 60), rrule: `FREQ=${frequency}` };
  });
}

/** The series that have an occurrence in a week. */
export function repeatingInWeek(all, start) {
  const dates = Array.from({ length: 7 }, (_, day) => isoDay(start + day * DAY).slice(8));
  return all.filter(
    ({ rrule, start }) => rrule.endsWith('WEEKLY') || dates.includes(start.slice(8, 10)),
  );
}

/** Events that each last from two to four years, and all cover the first month. */
export function leases(count) {
  const below = seeded();
  return Array.from({ length: count }, (_, id) =>
    eventOf(id, START - (30 + below(365)) * DAY, (730 + below(730)) * 1440),
  );
}

export const groupsOf = (count) =>
  Array.from({ length: count }, (_, id) => ({ id: String(id), title: `Vehicle ${id}` }));

/** Events of 4 to 16 hours within one week, shared evenly among the groups. */
export function jobs(count, groups) {
  const below = seeded();
  return Array.from({ length: count }, (_, id) =>
    eventOf(id, START + below(150) * 60 * MINUTE, (4 + below(13)) * 60, String(id % groups)),
  );
}

export function inWeek(events, start) {
  const [from, to] = [wall(start), wall(start + 7 * DAY)];
  return events.filter((event) => event.start >= from && event.start < to);
}
