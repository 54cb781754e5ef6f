// Runs in the page. An action yields steps: `act` is timed, and `isDone` then checks its effect.
import {
  DAY,
  NEW_YEAR,
  START,
  groupsOf,
  inWeek,
  isoDay,
  jobs,
  meetings,
  repeatingInWeek,
  series,
} from './data.js';

export function newBox() {
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = 'width: 1200px; height: 800px; overflow: auto';
  return box;
}

export const rootIn = (box) => box.firstChild.shadowRoot ?? box;
export const titlesIn = (box) => new Set(rootIn(box).textContent.match(/Event \w+;/g));

function showsAll(box, events) {
  const titles = titlesIn(box);
  return events.length > 0 && events.every(({ title }) => titles.has(title));
}

/** Whether each event is either drawn or counted by a "+3" button, and no other is drawn. */
function accountsFor(box, events) {
  const titles = titlesIn(box);
  const counted = [...rootIn(box).querySelectorAll(':not(:has(*))')]
    .map(({ textContent }) => Number(/^\+\s?(\d+)( more)?$/.exec(textContent.trim())?.[1] ?? 0))
    .reduce((sum, count) => sum + count, 0);
  const shown = events.filter(({ title }) => titles.has(title)).length;
  return shown > 0 && shown === titles.size && shown + counted === events.length;
}

/** The data is put in the subject's own form before the clock starts. */
export const mounting = (count, makeOptions, isDrawn) =>
  function* (subject) {
    for (let index = 0; index < count; index++) {
      const given = makeOptions();
      const options = { ...given, date: isoDay(START), events: given.events.map(subject.convert) };
      const box = newBox();
      let mounted;
      yield {
        act: () => (mounted = subject.mount(box, options)),
        isDone: () => isDrawn(box, given),
      };
      mounted.remove?.();
      box.remove();
    }
  };

/** Yields the steps of `stepsOf`, on a week that stays mounted with a year's events. */
const inLoadedWeek = (stepsOf) =>
  function* (subject) {
    const events = meetings(10_000, 365);
    const converted = events.map(subject.convert);
    const box = newBox();
    const mounted = subject.mount(box, { view: 'week', date: isoDay(START), events: converted });
    yield* stepsOf({ subject, box, mounted, events, converted });
    mounted.remove?.();
    box.remove();
  };

function* paging({ box, mounted, events }) {
  for (let week = 1; week <= 7; week++) {
    const expected = inWeek(events, START + week * 7 * DAY);
    yield { act: () => mounted.next(), isDone: () => accountsFor(box, expected) };
  }
}

/** One event in view gets another title and a later end. The rest are the same objects. */
function* changing({ subject, box, mounted, events, converted }) {
  let current = converted;
  let expected = inWeek(events, START);
  for (const event of inWeek(events, START).slice(0, 7)) {
    const changed = {
      ...event,
      title: `Event ${event.id}b;`,
      end: `${event.end.slice(0, 11)}21:00`,
    };
    current = current.with(events.indexOf(event), subject.convert(changed));
    expected = expected.with(expected.indexOf(event), changed);
    yield { act: () => mounted.setEvents(current), isDone: () => accountsFor(box, expected) };
  }
}

export const scheduleActions = {
  'Mount a week of 200 events': mounting(
    7,
    () => ({ view: 'week', events: meetings(200, 7) }),
    (box, { events }) => accountsFor(box, events),
  ),
  'Mount a month of 1,000': mounting(
    7,
    () => ({ view: 'month', events: meetings(1000, 30) }),
    (box) => titlesIn(box).size >= 30 && /\+\s?\d+ more/.test(rootIn(box).textContent),
  ),
  'Next week, 10,000 loaded over a year': inLoadedWeek(paging),
  'A new array with one of the 10,000 changed': inLoadedWeek(changing),
};

/** Whether the days count all the events, in their names or in their "+3" buttons. */
function showsYear(box, { events }) {
  const root = rootIn(box);
  const texts = [...root.querySelectorAll('[data-busy]')].map(({ ariaLabel }) => ariaLabel);
  const named = texts.reduce((sum, text) => sum + Number(/(\d+) events?$/.exec(text)[1]), 0);
  return named === events.length || root.textContent.match(/\+\s?\d+/g)?.length > 300;
}

function* pagingSeries(subject) {
  const all = series(300);
  const box = newBox();
  const options = { view: 'week', date: isoDay(START), recurrence: true };
  const mounted = subject.mount(box, { ...options, events: all.map(subject.convert) });
  for (let week = 1; week <= 7; week++) {
    const expected = repeatingInWeek(all, START + week * 7 * DAY);
    yield { act: () => mounted.next(), isDone: () => accountsFor(box, expected) };
  }
  mounted.remove?.();
  box.remove();
}

/** What only FullCalendar, of the peers, can do too. */
export const fullCalendarActions = {
  'Next week, 300 weekly and monthly series that began up to ten years ago': pagingSeries,
  'Mount a year of 10,000 events': mounting(
    4,
    () => ({ view: 'year', events: meetings(10_000, 365, NEW_YEAR) }),
    showsYear,
  ),
};

export const fleet = (events, groups) => ({
  groups: groupsOf(groups),
  events: jobs(events, groups),
});

export const showsFirstGroups = (box, { events }) =>
  showsAll(
    box,
    events.filter(({ group }) => group < 3),
  );

export const timelineActions = {
  "Mount a timeline's week, 1,000 groups and 10,000 events": mounting(
    5,
    () => fleet(10_000, 1000),
    showsFirstGroups,
  ),
};
