// Keeps calendars of events in memory, for the gallery's schedules and timelines.
//
//   GET    /api/events/CALENDAR      gives its events
//   PUT    /api/events/CALENDAR/ID   saves an event
//   DELETE /api/events/CALENDAR/ID   deletes one
//
// `?saves=slow`, `fail` or `flaky` makes a PUT or a DELETE behave like a bad day on the network.
import { setTimeout as sleep } from 'node:timers/promises';

const PATH = '/api/events';
const MAX_BODY = 10_000;
const MAX_EVENTS = 10_000;
const MAX_CALENDARS = 200;

/** For each setting: how many milliseconds a save takes, and whether it fails. */
const SAVES = new Map([
  ['slow', () => [3000, false]],
  ['fail', () => [800, true]],
  ['flaky', () => [Math.random() * 4000, Math.random() < 0.5]],
]);

const calendars = new Map();

/** Each visit makes a calendar of its own, so the one that was used longest ago is dropped. */
function calendarNamed(name) {
  const events = calendars.get(name) ?? new Map();
  calendars.delete(name);
  calendars.set(name, events);
  if (calendars.size > MAX_CALENDARS) calendars.delete(calendars.keys().next().value);
  return events;
}

async function readEvent(request) {
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) {
    if (text.length <= MAX_BODY) text += chunk;
  }
  try {
    const event = text.length <= MAX_BODY && JSON.parse(text);
    return event?.start || event?.from ? event : undefined;
  } catch {
    return undefined;
  }
}

/** Gives a status and a body. */
async function answer(request) {
  const { method, url } = request;
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  const [name, id, ...rest] = pathname.slice(PATH.length + 1).split('/');
  if (!name || rest.length) return [404, { error: 'There is no such calendar.' }];
  if (method === 'GET' && !id) return [200, [...(calendars.get(name)?.values() ?? [])]];
  if (!id || !['PUT', 'DELETE'].includes(method))
    return [405, { error: 'Use GET on a calendar, and PUT or DELETE on an event.' }];

  const event = method === 'PUT' && (await readEvent(request));
  if (event === undefined) return [400, { error: 'Send one event as JSON, with a start.' }];
  const [delay, fails] = SAVES.get(searchParams.get('saves'))?.() ?? [0, false];
  await sleep(delay);
  if (fails) return [503, { error: 'The server said no.' }];

  const events = calendarNamed(name);
  if (!event) events.delete(id);
  else if (events.size < MAX_EVENTS || events.has(id)) events.set(id, event);
  else return [507, { error: 'The calendar is full.' }];
  return [200, event || {}];
}

export default {
  path: PATH,
  async handle(request, response) {
    const [status, body] = await answer(request);
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
    response.end(JSON.stringify(body));
  },
};
