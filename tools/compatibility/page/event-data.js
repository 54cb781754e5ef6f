// Event and group objects, which apps store: how they are read, and how an edit is written back.
import { drawn, eventOf, LATER, MEETING, mountBoard, pressOnEvent } from './boards.js';
import { attempt, BOARD_TAGS, eventually, facts, inside, note, show } from './support.js';

const [NINE, ELEVEN] = ['08', '10'].map((hour) => new Date(`2026-03-03T${hour}:00Z`));

const TIMED = [
  { start: '2026-03-03T09:00', end: '2026-03-03T11:00' },
  { start: '2026-03-03T09:00:00', end: '2026-03-03T11:00:00' },
  { start: '2026-03-03 09:00:00', end: '2026-03-03 11:00:00' },
  { start: '2026-03-03T08:00:00Z', end: '2026-03-03T10:00:00Z' },
  { start: '2026-03-03T08:00:00.000Z', end: '2026-03-03T10:00:00.000Z' },
  { start: '2026-03-03T09:00:00+01:00', end: '2026-03-03T11:00:00+01:00' },
  { start: '2026-03-03T03:00:00-05:00', end: '2026-03-03T05:00:00-05:00' },
  { start: NINE, end: ELEVEN },
  { start: NINE.getTime(), end: ELEVEN.getTime() },
  { start: '2026-03-03T09:00' },
];

const WHOLE_DAYS = [
  { start: '2026-03-03' },
  { start: '2026-03-03', end: '2026-03-03' },
  { start: '2026-03-03', end: '2026-03-05' },
  { from: '2026-03-03' },
  { from: '2026-03-03', to: '2026-03-04' },
  { start: '2026-03-03T00:00', end: '2026-03-05T00:00', allDay: true },
];

const GROUPINGS = [{ group: 'a' }, { resourceId: 'a' }, { group: 2 }, { group: '2' }];

/** `show` gives a `Date` only to the hour. */
const exact = (event) =>
  Object.fromEntries(
    Object.entries(event).map(([name, value]) => [
      name,
      value instanceof Date ? `Date ${value.toISOString()}` : value,
    ]),
  );

/** Makes an edit by keys, and notes the whole object that the app gets. */
async function observeEdit(subject, element, event, key) {
  const given = Object.freeze({ ...event });
  await drawn(Object.assign(element, { events: [given] }));
  let detail;
  element.addEventListener('eventchange', (change) => (detail = change.detail), { once: true });
  await pressOnEvent(element, 'Space', key, 'Enter');
  if (!detail) throw new Error(`${key} changed nothing.`);
  facts.add(`${subject} after ${key} = ${show(exact(detail.event))}`);
  note(`<${element.localName}> an edit keeps the app's object`, detail.previous === given);
  note(`<${element.localName}> an edit is in events`, element.events[0] === detail.event);
  detail.revert();
  facts.add(`${subject} after ${key} and revert() = ${show(exact(element.events[0]))}`);
}

async function observeEvent(tag, fields, keys, properties) {
  const subject = `<${tag}> event ${show(exact(fields))}`;
  const event = { id: 1, own: 'kept', ...fields };
  const renderEvent = ({ start, end, from, to, allDay, group }) =>
    facts.add(`${subject} is read as = ${show({ start, end, from, to, allDay, group })}`) && '';
  await attempt(subject, async () => {
    const element = await mountBoard(tag, { ...properties, events: [event], renderEvent });
    Object.assign(element, { renderEvent: undefined, editable: true });
    for (const key of keys) await observeEdit(subject, element, event, key);
  });
}

async function observeTimes(tag) {
  const isSchedule = tag === 'day-schedule';
  const later = LATER[tag];
  for (const times of TIMED) await observeEvent(tag, times, [later, `Shift+${later}`]);
  await observeEvent(tag, TIMED[0], [`Control+Shift+${later}`]);

  const week = isSchedule ? {} : { start: '2026-03-01', end: '2026-03-08' };
  for (const days of WHOLE_DAYS)
    await observeEvent(tag, days, ['ArrowRight', 'Shift+ArrowRight'], week);

  const [forward, back] = isSchedule ? ['ArrowRight', 'ArrowLeft'] : ['ArrowDown', 'ArrowUp'];
  for (const grouping of GROUPINGS) {
    const key = Object.values(grouping)[0] === 'a' ? forward : back;
    await observeEvent(tag, { ...TIMED[0], ...grouping }, [key], isSchedule && { view: 'groups' });
  }
}

async function observeFields(tag) {
  for (const fields of [
    { editable: false },
    { editable: true },
    { editable: ['end'] },
    { editable: ['move', 'start'] },
    { modifiers: 'urgent private' },
    { modifiers: ['urgent'] },
  ]) {
    const element = await mountBoard(tag, { editable: true, events: [{ ...MEETING, ...fields }] });
    const event = eventOf(element);
    event.focus();
    await drawn(element);
    const has = (name) =>
      [event, ...event.querySelectorAll('*')].some((n) => n.part.contains(name));
    note(
      `<${tag}> event ${show(fields)} has parts`,
      ['start', 'move', 'end', 'urgent', 'private'].filter(has),
    );
  }
}

async function observeGroups(tag) {
  const groups = [
    { id: 'floor', title: 'Floor' },
    { id: 'a', title: 'Room A', parent: 'floor', beds: 2 },
    { id: 7, title: 'Seven' },
  ];
  const renderGroup = ({ group }) => {
    facts.add(`<${tag}> renderGroup gets ${show(group)}`);
  };
  const view = tag === 'day-schedule' && { view: 'groups' };
  const element = await mountBoard(tag, { ...view, groups, renderGroup, events: [MEETING] });
  const titles = () =>
    groups
      .map(({ title }) => title)
      .filter((title) =>
        inside(element).some(
          (node) => node.part.contains('group') && node.innerText.includes(title),
        ),
      );
  note(`<${tag}> shows groups`, titles());
  await drawn(Object.assign(element, { visibleGroups: ['7'] }));
  note(`<${tag}> with visibleGroups ["7"] shows groups`, titles());
  note(`<${tag}> with visibleGroups ["7"] shows an event of another`, !!eventOf(element));
}

async function observeSources(tag) {
  let request;
  await mountBoard(tag, { events: (given) => ((request ??= given), []) });
  await eventually(() => request);
  const element = await mountBoard(tag, { src: '/events.json?room=a' });
  const { query } = await eventually(() => element.events[0]);
  // How far a timeline loads to either side is its own affair.
  const form = (time) => (tag === 'day-schedule' ? time : time.replace(/\d/g, '0'));
  for (const [source, { start, end }] of Object.entries({ 'a function': request, src: query }))
    note(`<${tag}> asks ${source} for`, { start: form(start), end: form(end) });
  note(`<${tag}> gives a function a signal`, request.signal);
  note(`<${tag}> keeps the query of src`, query.room);
}

export async function observeEventData() {
  for (const tag of BOARD_TAGS) {
    for (const steps of [observeTimes, observeFields, observeGroups, observeSources])
      await attempt(`<${tag}> ${steps.name}`, () => steps(tag));
  }
}
