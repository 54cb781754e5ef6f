// The floor for a schedule. It draws all that is in view anew, and lays out no overlaps.
import { DAY, inWeek, wall } from '../data.js';
import { add, addButton, addGrid, hoursBetween } from './bare.js';

const COLUMN = 1200 / 7;

function drawWeek(sheet, start, events) {
  addGrid(sheet, 48, 7, 24, (row, column) => wall(start + (column + row / 48) * DAY));
  for (const event of inWeek(events, start)) {
    const hours = hoursBetween(wall(start), event.start);
    const left = (Math.floor(hours / 24) + (event.id % 5) / 5) * COLUMN;
    const height = hoursBetween(event.start, event.end) * 48;
    addButton(sheet, event, [left, (hours % 24) * 48, COLUMN / 5, height]);
  }
}

function drawMonth(sheet, start, events) {
  addGrid(sheet, 5, 7, 160, (row, column) => wall(start + (row * 7 + column) * DAY));
  const days = Map.groupBy(events, (event) =>
    Math.floor(hoursBetween(wall(start), event.start) / 24),
  );
  for (const [day, own] of days) {
    const lines = [...own.slice(0, 4), { ...own[0], title: `+${own.length - 4} more` }];
    lines.forEach((event, line) => {
      const top = Math.floor(day / 7) * 160 + 24 * (line + 1);
      addButton(sheet, event, [(day % 7) * COLUMN, top, COLUMN - 4, 22]);
    });
  }
}

globalThis.subject = {
  convert: (event) => event,
  mount(box, { view, date, events }) {
    const state = { start: Date.parse(date), events };
    function draw(changes) {
      Object.assign(state, changes);
      box.replaceChildren();
      const sheet = add(box, 'div', 'position:relative');
      (view === 'week' ? drawWeek : drawMonth)(sheet, state.start, state.events);
    }
    draw();
    return {
      next: () => draw({ start: state.start + 7 * DAY }),
      setEvents: (changed) => draw({ events: changed }),
    };
  },
};
