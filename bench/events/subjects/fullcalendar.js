import { Calendar } from 'fullcalendar';
import dayGrid from 'fullcalendar/daygrid';
import interaction from 'fullcalendar/interaction';
import multiMonth from 'fullcalendar/multimonth';
import classic from 'fullcalendar/themes/classic';
import timeGrid from 'fullcalendar/timegrid';
import 'fullcalendar/skeleton.css';
import 'fullcalendar/themes/classic/theme.css';
import 'fullcalendar/themes/classic/palette.css';

const VIEWS = { week: 'timeGridWeek', month: 'dayGridMonth', year: 'multiMonthYear' };

globalThis.subject = {
  convert: (event) => event,
  mount(box, { view, date, events }) {
    const calendar = new Calendar(box.appendChild(document.createElement('div')), {
      plugins: [dayGrid, timeGrid, interaction, classic, ...(view === 'year' ? [multiMonth] : [])],
      initialView: VIEWS[view],
      initialDate: date,
      headerToolbar: {
        start: 'prev,today,next',
        center: 'title',
        end: 'dayGridMonth,timeGridWeek',
      },
      height: 800,
      dayMaxEvents: true,
      // At this width, a crowded hour of ours has two lanes, and the rest go behind "+3".
      eventMaxStack: 2,
      fixedWeekCount: false,
      editable: true,
      selectable: true,
      events,
    });
    calendar.render();
    return {
      next: () => calendar.next(),
      // This is what its own components for React, Vue and Angular do with a new array.
      setEvents: (changed) => calendar.setOption('events', changed),
      remove: () => calendar.destroy(),
    };
  },
};
