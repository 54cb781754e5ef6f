import moment from 'moment';
import { createElement } from 'react';
import { Calendar, momentLocalizer } from 'react-big-calendar';
import dragAndDrop from 'react-big-calendar/lib/addons/dragAndDrop';
import 'react-big-calendar/lib/addons/dragAndDrop/styles.css';
import 'react-big-calendar/lib/css/react-big-calendar.css';
import { createRoot } from 'react-dom/client';

const Editable = (dragAndDrop.default ?? dragAndDrop)(Calendar);
const ignore = () => undefined;
const SHARED = {
  localizer: momentLocalizer(moment),
  style: { height: 800 },
  selectable: true,
  onEventDrop: ignore,
  onEventResize: ignore,
  onNavigate: ignore,
  onView: ignore,
};

globalThis.subject = {
  convert: (event) => ({ ...event, start: new Date(event.start), end: new Date(event.end) }),
  mount(box, { view, date, events }) {
    const root = createRoot(box);
    const props = { ...SHARED, view, events, date: new Date(`${date}T12:00`) };
    const render = (changes) => root.render(createElement(Editable, Object.assign(props, changes)));
    render();
    return {
      next: () => render({ date: moment(props.date).add(7, 'days').toDate() }),
      setEvents: (changed) => render({ events: changed }),
      remove: () => root.unmount(),
    };
  },
};
