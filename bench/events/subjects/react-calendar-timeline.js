import { createElement } from 'react';
import timeline from 'react-calendar-timeline';
import 'react-calendar-timeline/lib/Timeline.css';
import { createRoot } from 'react-dom/client';
import { DAY } from '../data.js';

globalThis.subject = {
  convert: ({ start, end, ...rest }) => ({
    ...rest,
    start_time: Date.parse(start),
    end_time: Date.parse(end),
  }),
  mount(box, { date, groups, events }) {
    const root = createRoot(box);
    const start = Date.parse(`${date}T00:00`);
    root.render(
      createElement(timeline.default ?? timeline, {
        groups,
        items: events,
        defaultTimeStart: new Date(start),
        defaultTimeEnd: new Date(start + 7 * DAY),
        stackItems: true,
        canResize: 'both',
      }),
    );
    return { remove: () => root.unmount() };
  },
};
