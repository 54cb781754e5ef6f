// The floor for a timeline. It reads every event's times, and draws the rows in view, unstacked.
import { DAY, wall } from '../data.js';
import { add, addButton, addGrid, hoursBetween } from './bare.js';

const ROWS = 20;
const ROW = 40;
const SLOTS = 28;
const HOUR = 1200 / (7 * 24);

globalThis.subject = {
  convert: (event) => event,
  mount(box, { date, groups, events }) {
    const start = Date.parse(date);
    const origin = wall(start);
    const read = events.map((event) => ({
      event,
      from: hoursBetween(origin, event.start),
      to: hoursBetween(origin, event.end),
    }));
    const byGroup = Map.groupBy(read, ({ event }) => event.group);
    const sheet = add(box, 'div', `position:relative;height:${groups.length * ROW}px`);
    const nameOf = (row, slot) => `${groups[row].title}, ${wall(start + (slot * 7 * DAY) / SLOTS)}`;
    addGrid(sheet, ROWS, SLOTS, ROW, nameOf);
    groups.slice(0, ROWS).forEach(({ id }, row) => {
      for (const { event, from, to } of byGroup.get(id))
        addButton(sheet, event, [from * HOUR, row * ROW, (to - from) * HOUR, ROW - 4]);
    });
    return {};
  },
};
