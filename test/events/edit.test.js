import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { edited } from '../../src/events/edit.ts';
import { readPlacement } from '../../src/events/event-times.ts';
import { readGroups } from '../../src/events/groups.ts';
import { applyMutation } from '../../src/events/mutation.ts';
import { zoneFor } from '../../src/time/zone.ts';
import { day, forAll, iso, itWithTemporal, local, noWarning } from '../time/support.js';

const DAY = 864e5;
const QUARTER = 9e5;
const timeZone = 'America/New_York';
const zone = zoneFor(timeZone);
const context = { zone, timeZone, today: day('2026-06-10') };
const groups = readGroups([{ id: 1 }, { id: 2 }], noWarning);

function edit(raw, mutation) {
  const instance = { ...readPlacement(Object.freeze(raw), context), key: 'a', raw };
  const placement = applyMutation(instance, mutation, zone);
  if (!placement) return;
  const event = edited(instance, placement, groups, context);
  expect(readPlacement(event, context)).to.eql(placement);
  return event;
}

const utc = (instant) => new Date(instant).toISOString();
const TIME_FORMS = [
  (wall) => utc(wall).slice(0, 16),
  (wall) => utc(wall).slice(0, 19).replace('T', ' '),
  (wall) => utc(zone.instantOf(wall)),
  (wall) => `${utc(zone.instantOf(wall) + 22 * QUARTER).slice(0, 19)}+05:30`,
  (wall) => new Date(zone.instantOf(wall)),
  (wall) => zone.instantOf(wall),
];
const DAY_FORMS = [
  (from, to) => ({ start: iso(from), end: iso(to + 1) }),
  (from, to) => ({ from: iso(from), to: iso(to) }),
  (from, to) => ({ from: local(iso(from)), to: local(iso(to)) }),
  (from, to) => ({ allDay: true, start: local(iso(from)), end: local(iso(to + 1)) }),
  (from, to) => ({ allDay: true, start: utc(from * DAY), end: utc((to + 1) * DAY) }),
];

const between = (min, max) => fc.integer({ min, max });
const days = between(day('2026-01-01'), day('2026-12-31'));
const ends = fc.constantFrom([1, 1], [1, 0], [0, 1]);

function assertReverses(event, [start, end], length) {
  const there = edit(event, { start: start * length, end: end * length, group: '2' });
  fc.pre(there !== undefined);
  expect(edit(there, { start: -start * length, end: -end * length, group: '1' })).to.eql(event);
}

describe('An edit', () => {
  it('of a timed event is undone by its reverse, in its original form', () => {
    const form = fc.constantFrom(...TIME_FORMS);
    // Clear of the small hours, where a skipped time has no way back.
    const times = [between(24, 60), between(1, 16), between(-200, 200), between(-8, 8)];
    forAll([form, form, days, ends, ...times], (startForm, endForm, date, which, ...numbers) => {
      const [start, length, dayCount, quarters] = numbers;
      const wall = date * DAY + start * QUARTER;
      const event = { start: startForm(wall), end: endForm(wall + length * QUARTER), group: 1 };
      assertReverses({ ...event, own: [1] }, which, dayCount * DAY + quarters * QUARTER);
    });
  });

  it('of whole days is undone by its reverse, in its original form', () => {
    const form = fc.constantFrom(...DAY_FORMS);
    forAll([form, days, between(0, 9), ends, between(-200, 200)], (write, from, more, which, by) =>
      assertReverses({ ...write(from, from + more), resourceId: '1' }, which, by * DAY),
    );
  });

  it('keeps the wall time over a change of the clocks', () => {
    expect(edit({ start: '2026-03-07T14:00Z' }, { start: DAY, end: DAY })).to.eql({
      start: '2026-03-08T13:00Z',
    });
  });

  it('adds an end only when there must be one', () => {
    const move = { start: DAY, end: DAY };
    const grow = { start: 0, end: DAY };
    expect(edit({ start: '2026-03-02' }, move)).to.eql({ start: '2026-03-03' });
    expect(edit({ start: '2026-03-02', end: '2026-03-02' }, move).end).to.equal('2026-03-03');
    expect(edit({ start: '2026-03-02' }, grow).end).to.equal('2026-03-04');
    expect(edit({ from: '2026-03-02' }, grow).to).to.equal('2026-03-03');
    expect(edit({ start: '2026-03-02 09:00' }, grow).end).to.equal('2026-03-03 09:00');
  });

  it('leaves an end in the repeated hour where it is', () => {
    const event = { start: '2026-11-01T01:30-05:00', end: '2026-11-01T03:00-05:00' };
    expect(edit(event, { start: 0, end: QUARTER }).start).to.equal(event.start);
  });

  itWithTemporal('makes a Date of a library’s time, and keeps a plain date a whole day', () => {
    const { Instant, PlainDate } = globalThis.Temporal;
    const move = { start: DAY, end: DAY };
    expect(edit({ start: Instant.from('2026-03-02T09:00Z') }, move).start).to.eql(
      new Date('2026-03-03T09:00Z'),
    );
    expect(edit({ start: PlainDate.from('2026-03-02') }, move).start).to.equal('2026-03-03');
  });
});
