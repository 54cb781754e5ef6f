// The benchmark puts dist/day-schedule.min.js before this.

globalThis.subject = {
  convert: (event) => event,
  mount(box, options) {
    const schedule = document.createElement('day-schedule');
    Object.assign(schedule, { editable: true, selectable: true, ...options });
    schedule.style.height = '100%';
    box.append(schedule);
    return { next: () => schedule.next(), setEvents: (events) => (schedule.events = events) };
  },
};
