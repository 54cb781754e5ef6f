// The benchmark puts dist/day-timeline.min.js before this.
import { DAY, isoDay } from '../data.js';

globalThis.subject = {
  convert: (event) => event,
  mount(box, { date, groups, events }) {
    const timeline = document.createElement('day-timeline');
    const week = { start: date, end: isoDay(Date.parse(date) + 7 * DAY) };
    Object.assign(timeline, { editable: true, selectable: true, groups, events, ...week });
    timeline.style.height = '100%';
    box.append(timeline);
    return {};
  },
};
