// The hotel's server. One function says what holds on each day, for the calendar and for the check
// of a booking.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { validate, validationMessage } from '../../dist/dates.js';
import { bookedDays, readICalendar } from '../../dist/events.js';

const DAY = 864e5;
const SLOW_DELAY = 2500;
/** The most days in one request, and in one stay. */
const MAX_DAYS = 4000;

const isoOf = (time) => new Date(time).toISOString().slice(0, 10);
const isHighSeason = (date) => [6, 7].includes(date.getUTCMonth());

/** What each room says about one night. Some nights of every month are booked already. */
const ROOMS = {
  harbour: (date) => ({
    isBooked: [15, 16, 17, 26, 27].includes(date.getUTCDate()),
    price: (date.getUTCDay() >= 5 ? 165 : 120) + (isHighSeason(date) ? 60 : 0),
    rules: { minNights: isHighSeason(date) ? 5 : 2, maxNights: 21 },
  }),
  villa(date) {
    const isSaturday = date.getUTCDay() === 6;
    const saturday = new Date(date - ((date.getUTCDay() + 1) % 7) * DAY);
    return {
      isBooked: saturday.getUTCDate() >= 15 && saturday.getUTCDate() <= 21,
      price: isHighSeason(date) ? 420 : 290,
      rules: isSaturday
        ? { minNights: 7, maxNights: 28 }
        : { noStart: true, noEnd: true, label: 'Saturdays only' },
    };
  },
  cottage: () => ({ isBooked: false, price: 95, rules: { minNights: 2, maxNights: 21 } }),
};

/** The cottage's bookings on a rental site. The page reads the same file. */
const rentalSite = readICalendar(
  readFileSync(new URL('../examples/rental-site.ics', import.meta.url), 'utf8'),
);

/** The nights that were booked since the server started, as `room day`. */
const booked = new Set();

function availabilityOf(room, from, to) {
  const items = [];
  for (let time = Date.parse(from); time <= Date.parse(to); time += DAY) {
    const days = isoOf(time);
    const { isBooked, price, rules } = ROOMS[room](new Date(time));
    items.push(
      isBooked || booked.has(`${room} ${days}`)
        ? { days, ...rules, disabled: true, label: 'booked', modifiers: 'booked' }
        : { days, ...rules, content: `€${price}`, price },
    );
  }
  return items;
}

/** The same rules as the field's attributes. The visitor's today may be the server's yesterday. */
const RULES = {
  mode: 'range',
  required: true,
  strict: true,
  min: 'today-1',
  excludeDisabled: true,
  allowDisabledEnd: true,
};

function book(room, form) {
  const [from, to] = [form.get('check-in') ?? '', form.get('check-out') ?? ''];
  const stay = { from, to };
  // The dates must make sense before the server looks up their rules.
  const first = { ...RULES, maxNights: MAX_DAYS };
  const availability = validate(stay, first) ? undefined : availabilityOf(room, from, to);
  const isShared = availability && room === 'cottage';
  const disabledDays = isShared ? bookedDays(rentalSite, stay) : undefined;
  const rules = { ...first, availability, disabledDays };
  const problem = validate(stay, rules);
  if (problem) return [422, { ...problem, message: validationMessage(stay, rules) }];

  const nights = availability.slice(0, -1);
  for (const { days } of nights) booked.add(`${room} ${days}`);
  return [201, { nights: nights.length, total: nights.reduce((sum, { price }) => sum + price, 0) }];
}

function list(room, query) {
  const [from, to] = [query.get('from'), query.get('to')];
  const problem = validate(
    { from, to },
    { mode: 'range', required: true, strict: true, maxNights: MAX_DAYS },
  );
  return problem ? [400, problem] : [200, availabilityOf(room, from, to)];
}

async function readForm(request) {
  let text = '';
  for await (const chunk of request) text = (text + chunk).slice(0, 1000);
  return new URLSearchParams(text);
}

async function answer(request) {
  const query = new URLSearchParams(request.url.split('?')[1]);
  const room = query.get('room');
  if (!Object.hasOwn(ROOMS, room)) return [404, { message: 'There is no such room.' }];
  if (query.has('slow')) await sleep(SLOW_DELAY);
  if (request.method === 'POST') return book(room, await readForm(request));
  return query.has('failing') ? [503, { message: 'The server is down.' }] : list(room, query);
}

export default {
  path: '/api/hotel',
  async handle(request, response) {
    const [status, body] = await answer(request);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  },
};
