import { expect } from '@open-wc/testing';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment';
import { readTime, writeTime } from '../../src/time/time-input.ts';
import { instantText, wallText } from '../../src/time/timestamp.ts';
import { zoneFor } from '../../src/time/zone.ts';
import { day, forAll, itWithTemporal } from './support.js';

/** With changes at midnight, of half an hour, of two hours and of a whole day. */
const ZONES = [
  'UTC',
  'America/New_York',
  'America/Santiago',
  'America/St_Johns',
  'America/Havana',
  'Antarctica/Troll',
  'Africa/Casablanca',
  'Asia/Kathmandu',
  'Asia/Tehran',
  'Australia/Lord_Howe',
  'Europe/Paris',
  'Pacific/Apia',
];

const zones = fc.constantFrom(...ZONES);
const instants = fc.integer({ min: Date.UTC(1975, 0), max: Date.UTC(2040, 0) });
const quarters = fc.integer({ min: -12, max: 12 });
const zoned = (instant, name) =>
  globalThis.Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(name);

/** Chance alone would hardly ever come near a change of the clocks. */
const nearChange = (instant, name, count) =>
  (zoned(instant, name).getTimeZoneTransition('next')?.epochMilliseconds ?? instant) + count * 9e5;

describe('A zone', () => {
  itWithTemporal('writes each instant as Temporal does', () => {
    forAll([zones, instants, quarters], (name, any, count) => {
      const near = nearChange(any, name, count);
      for (const instant of [any, near, near - 1]) {
        const fractionalSecondDigits = instant % 1000 ? 3 : 0;
        expect(instantText(instant, zoneFor(name))).to.equal(
          zoned(instant, name).toString({ timeZoneName: 'never', fractionalSecondDigits }),
        );
      }
    });
  });

  itWithTemporal('resolves skipped and repeated wall times as Temporal does', () => {
    forAll([zones, instants, quarters], (name, any, count) => {
      const zone = zoneFor(name);
      const wall = zone.wallOf(nearChange(any, name, 0)) + count * 9e5;
      const plain = globalThis.Temporal.PlainDateTime.from(wallText(wall));
      const [usual, earlier, later] = ['compatible', 'earlier', 'later'].map((disambiguation) =>
        plain.toZonedDateTime(name, { disambiguation }),
      );
      const exists = usual.toPlainDateTime().equals(plain);
      expect(zone.instantOf(wall)).to.equal(usual.epochMilliseconds);
      expect(zone.skips(wall)).to.equal(!exists);
      expect(zone.repeats(wall)).to.equal(exists && !earlier.equals(later));
      expect(zone.startOf(day(plain.toPlainDate().toString()))).to.equal(
        plain.toPlainDate().toZonedDateTime(name).epochMilliseconds,
      );
    });
  });

  it('may be less than an hour west of UTC', () => {
    expect(zoneFor('Africa/Monrovia').offsetAt(Date.UTC(1971, 5))).to.equal(-44.5 * 6e4);
  });

  it('starts a day whose midnight is skipped at one o’clock', () => {
    const zone = zoneFor('America/Santiago');
    expect(instantText(zone.startOf(day('2026-09-06')), zone)).to.equal(
      '2026-09-06T01:00:00-03:00',
    );
  });
});

describe('A time input', () => {
  const paris = zoneFor('Europe/Paris');
  const nine = Date.UTC(2026, 2, 2, 8);

  it('is read in every form', () => {
    for (const input of [
      '2026-03-02T09:00',
      '2026-03-02 09:00:00',
      '2026-03-02T08:00:00.000000Z',
      '2026-03-02T13:30+05:30',
      '2026-03-02 03:00:00 -0500',
      '2026-03-02 08:00:00+00',
      '2026-03-02T09:00:00+01:00[Europe/Paris]',
      new Date(nine),
      nine,
      dayjs(nine),
      moment(nine),
      DateTime.fromMillis(nine, { zone: 'Asia/Tokyo' }),
      { toDate: () => new Date(nine) },
    ]) {
      expect(readTime(input, paris), String(input)).to.eql({ instant: nine, isDay: false });
    }
  });

  itWithTemporal('may be a Temporal object', () => {
    const tokyo = zoned(nine, 'Asia/Tokyo');
    const plain = zoned(nine, 'Europe/Paris').toPlainDateTime();
    for (const input of [tokyo, tokyo.toInstant(), plain, plain.withCalendar('hebrew')])
      expect(readTime(input, paris).instant).to.equal(nine);
    expect(readTime(plain.toPlainDate(), paris).isDay).to.equal(true);
    expect(readTime(plain.toPlainTime(), paris)).to.equal(undefined);
  });

  it('is refused if it is no time', () => {
    const texts = ['2026-02-30T09:00', '2026-03-02T25:00', '03/02/2026', ''];
    for (const input of [...texts, nine / 1000, 1e17, new Date(NaN), {}, [], null, true])
      expect(readTime(input, paris), String(input)).to.equal(undefined);
  });

  it('gains an offset only where a wall time cannot name the instant', () => {
    const write = (utc) => writeTime(Date.parse(utc), '2026-01-01 09:00', paris);
    expect(write('2026-10-25T00:30Z')).to.equal('2026-10-25 02:30');
    expect(write('2026-10-25T01:30Z')).to.equal('2026-10-25T02:30:00+01:00');
  });
});
