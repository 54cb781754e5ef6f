import rrule from '@fullcalendar/rrule';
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
  convert(event) {
    if (!event.rrule) return event;
    const { id, title, start } = event;
    const rule = `DTSTART:${start.replace(/[-:]/g, '')}00\nRRULE:${event.rrule}`;
    return { id, title, rrule: rule, duration: '01:00' };
  },
  mount(box, { view, date, events, recurrence }) {
    const calendar = new Calendar(box.appendChild(document.createElement('div')), {
      plugins: [
        dayGrid,
        timeGrid,
        interaction,
        classic,
        ...(view === 'year' ? [multiMonth] : []),
        ...(recurrence ? [rrule] : []),
      ],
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
