// The server of a practice in Berlin. It keeps its slots as instants, lists them on the visitor's
// own clock, and checks a booking against the same list.
import { validate, validationMessage } from '../../dist/dates.js';

const DAY = 864e5;
const SLOT = 30 * 6e4;
const MAX_DAYS = 400;

/** Makes a function that writes an instant as a time zone's clock shows it: `2027-03-05 14:30`. */
const clockIn = (timeZone) =>
  new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' }).format;

const berlinClock = clockIn('Europe/Berlin');

/** The slots that were booked since the server started. */
const booked = new Set();

/** The practice is open on weekdays from 9 to 17, with a lunch break. Some slots are taken already. */
function isFree(instant) {
  const [day, time] = berlinClock(instant).split(' ');
  const isWeekday = new Date(day).getUTCDay() % 6 > 0;
  const isOpen = isWeekday && time >= '09:00' && time < '17:00' && !time.startsWith('12');
  return isOpen && (instant / SLOT) % 5 > 0 && !booked.has(instant);
}

/** An item for each day from `from` to `to`, with the free times on the clock of `timeZone`. */
function availabilityOf(from, to, timeZone) {
  const [first, last] = [Date.parse(from), Date.parse(to)];
  const items = new Map();
  for (let midnight = first; midnight <= last; midnight += DAY) {
    const days = new Date(midnight).toISOString().slice(0, 10);
    items.set(days, { days, times: [] });
  }
  // The visitor's days begin and end up to a day away from those of UTC.
  const visitorClock = clockIn(timeZone);
  for (let instant = first - DAY; instant < last + 2 * DAY; instant += SLOT) {
    const [day, time] = isFree(instant) ? visitorClock(instant).split(' ') : [];
    items.get(day)?.times.push(time);
  }
  return [...items.values()];
}

function list(query, timeZone) {
  const [from, to] = [query.get('from'), query.get('to')];
  const rules = { mode: 'range', required: true, strict: true, maxNights: MAX_DAYS };
  const problem = validate({ from, to }, rules);
  return problem ? [400, problem] : [200, availabilityOf(from, to, timeZone)];
}

function book(form, timeZone) {
  const slot = form.get('slot');
  const first = {
    granularity: 'minute',
    mode: 'single',
    withOffset: true,
    timeZone,
    min: 'now',
    max: 'today+1y',
    required: true,
    strict: true,
  };
  // The time must make sense before the server looks up its day.
  const day = validate(slot, first) ? undefined : clockIn(timeZone)(new Date(slot)).slice(0, 10);
  const rules = { ...first, availability: day && availabilityOf(day, day, timeZone) };
  const problem = validate(slot, rules);
  if (problem) return [422, { ...problem, message: validationMessage(slot, rules) }];
  booked.add(Date.parse(slot));
  return [201, { slot }];
}

async function readForm(request) {
  let text = '';
  for await (const chunk of request) text = (text + chunk).slice(0, 1000);
  return new URLSearchParams(text);
}

async function answer(request) {
  const query = new URLSearchParams(request.url.split('?')[1]);
  const timeZone = query.get('zone') ?? 'Europe/Berlin';
  try {
    clockIn(timeZone);
  } catch {
    return [400, { message: 'There is no such time zone.' }];
  }
  return request.method === 'POST'
    ? book(await readForm(request), timeZone)
    : list(query, timeZone);
}

export default {
  path: '/api/appointments',
  async handle(request, response) {
    const [status, body] = await answer(request);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  },
};
