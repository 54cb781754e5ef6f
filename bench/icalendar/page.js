// Runs in the page.
import ICAL from 'ical.js';
import { readICalendar } from '../../dist/events.min.js';
import { calendarOfSize } from './file.js';

const veventsOf = (text) => new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');

/** Each gives one item for each event or series. */
const READERS = {
  readICalendar,
  // ical.js works a value out only when it is asked for, so this asks for what a calendar shows.
  'ical.js': (text) =>
    veventsOf(text)
      .map((component) => new ICAL.Event(component, { exceptions: [] }))
      .filter((event) => event.summary && event.startDate.toUnixTime() < event.endDate.toUnixTime())
      .filter((event) => !event.isRecurrenceException()),
  'ical.js, parsing alone': (text) =>
    veventsOf(text).filter((component) => !component.hasProperty('recurrence-id')),
};

globalThis.readFile = (name, bytes) => {
  const { text, count } = calendarOfSize(bytes);
  // A fetched text is one flat string, and a joined one becomes so only when it is first read.
  const fetched = new TextDecoder().decode(new TextEncoder().encode(text));
  globalThis.gc();
  const before = performance.memory.usedJSHeapSize;
  const start = performance.now();
  const events = READERS[name](fetched);
  const ms = performance.now() - start;
  globalThis.gc();
  const megabytes = (performance.memory.usedJSHeapSize - before) / 1e6;
  if (events.length !== count) throw new Error(`${name} read ${events.length} of ${count} events.`);
  // Using the texts here keeps them alive, so that their release does not count as a saving.
  return { ms, megabytes, length: text.length + fetched.length };
};
