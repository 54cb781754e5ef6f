import { expect } from '@open-wc/testing';
import { parseDate, validate, validationMessage } from '../../src/dates.ts';
import { dateAt, dateOfInstant, toIsoDateTime } from '../../src/time/date-time.ts';
import { zoneFor } from '../../src/time/zone.ts';
import { describeWith, setTimeZone } from '../support/input.js';

const BASE = {
  granularity: 'minute',
  locale: 'en-US',
  timeZone: 'Europe/Berlin',
  now: '2027-03-01T10:00',
};

const errorOf = (value, options) => validate(value, { ...BASE, ...options })?.error;

describe('validate, with times', () => {
  const HOURS = { businessHours: 'mon-fri 09:00-17:00; sat 22:00-02:00', timeStep: 45 };
  const SLOTS = { ...HOURS, availability: [{ days: 'fri', times: ['07:05'] }] };

  for (const [value, options, error] of [
    ['2027-03-05', {}, 'timeMissing'],
    ['2027-03-05T09:00/2027-03-06', {}, 'timeMissing'],
    ['2027-03-05T09:00/', {}, 'endMissing'],
    ['2027-03-05T09:00/2027-03-05T08:59', {}, 'endBeforeStart'],
    ['2027-03-01T11:59', { min: 'now+2h' }, 'tooEarly'],
    ['2027-03-01T12:00', { min: 'now+2h' }, undefined],
    ['2027-03-29T10:00', { max: 'now+28d' }, undefined],
    ['2027-03-29T10:01', { max: 'now+28d' }, 'tooLate'],
    ['2027-03-05T23:59', { max: '2027-03-05' }, undefined],
    ['2027-03-02T08:59', { min: 'today+1T09:00' }, 'tooEarly'],
    ['2027-03-05T09:45', HOURS, undefined],
    ['2027-03-05T10:00', HOURS, 'offStep'],
    ['2027-03-05T17:00', HOURS, 'outsideHours'],
    ['2027-03-05T09:00/2027-03-05T17:00', HOURS, undefined],
    ['2027-03-07T00:15', HOURS, undefined],
    ['2027-03-06T12:00', { businessHours: 'mon 9-17' }, 'unavailable'],
    ['2027-03-05T20:00/2027-03-06T00:00', { businessHours: 'fri 18-24' }, undefined],
    ['2027-03-05T20:00/2027-03-06T00:00', { businessHours: 'fri 18-23' }, 'outsideHours'],
    ['2027-03-05T07:05', SLOTS, undefined],
    ['2027-03-05T09:00', SLOTS, 'unavailable'],
    ['2027-03-28T02:30', {}, 'noSuchTime'],
    ['2027-10-31T02:45+02:00/2027-10-31T02:15+01:00', {}, undefined],
    ['2027-03-05T09:00+09:00[Asia/Tokyo]', { min: '2027-03-05T01:01' }, 'tooEarly'],
    ['2027-03-05T25:00', {}, 'notADate'],
    ['2027-03-05T09:00 2027-03-06T09:00', {}, 'wrongMode'],
  ]) {
    it(`gives ${error} for ${value} with ${JSON.stringify(options)}`, () => {
      expect(errorOf(value, options)).to.equal(error);
    });
  }

  it('takes only what an element submits, with strict', () => {
    const passes = (value, options) => !errorOf(value, { strict: true, ...options });
    expect(passes('2027-03-05T09:00')).to.equal(true);
    expect(passes({ from: '2027-03-05T09:00', to: '2027-03-05T10:00' })).to.equal(true);
    expect(passes('2027-03-05T09:00:30', { granularity: 'second' })).to.equal(true);
    expect(passes('2027-03-05T09:00-05:00', { withOffset: true })).to.equal(true);
    expect(passes('2027-03-05T09:00', { withOffset: true })).to.equal(false);
    const others = ['now', '2027-03-05 09:00', '2027-03-05T09:00:30', '2027-03-05T24:00'];
    for (const value of [...others, '2027-03-05T09:00Z', new Date()])
      expect(passes(value), String(value)).to.equal(false);
  });

  it('has the sentences of the element', () => {
    const messageOf = (value) => validationMessage(value, { ...BASE, ...HOURS, hourCycle: 'h23' });
    expect(messageOf('2027-03-05T16:50')).to.equal(
      'The nearest allowed times are 15:45 and 16:30.',
    );
    expect(messageOf('2027-03-05T18:00')).to.equal(
      'That time is outside the available hours (09:00 – 17:00).',
    );
    expect(messageOf('2027-03-05T09:00/2027-03-05')).to.equal('Choose an end time.');
  });

  it('gives a typed day the default time', () => {
    expect(parseDate('tomorrow', { ...BASE, defaultTime: '09:00' })).to.eql({
      day: '2027-03-02',
      time: '09:00',
      value: '2027-03-02T09:00',
    });
  });
});

describeWith('setTimeZone', 'times around a change of the clocks', () => {
  before(function () {
    if (!globalThis.Temporal) this.skip();
    return setTimeZone('Pacific/Auckland');
  });
  after(() => setTimeZone());

  for (const timeZone of ['Europe/Berlin', 'America/Santiago', 'Australia/Lord_Howe']) {
    it(`agree with Temporal in ${timeZone}`, () => {
      const timing = { unit: 6e4, zone: zoneFor(timeZone), withOffset: true };
      const textOf = (zoned) => zoned.toString({ smallestUnit: 'minute', timeZoneName: 'never' });
      let change = Temporal.ZonedDateTime.from({ timeZone, year: 2027, month: 1, day: 1 });
      for (let count = 0; count < 2; count++) {
        change = change.getTimeZoneTransition('next');
        for (let minutes = -120; minutes <= 120; minutes += 15) {
          const instant = change.add({ minutes });
          expect(toIsoDateTime(dateOfInstant(instant.epochMilliseconds, timing))).to.equal(
            textOf(instant),
          );

          const plain = change.toPlainDateTime().add({ minutes });
          const zoned = plain.toZonedDateTime(timeZone);
          const isSkipped = !zoned.toPlainDateTime().equals(plain);
          const wall = plain.toZonedDateTime('UTC').epochMilliseconds;
          const { time } = dateAt(Math.floor(wall / 864e5), wall % 864e5, timing);
          expect(time.instant).to.equal(zoned.epochMilliseconds);
          expect(errorOf(plain, { timeZone })).to.equal(isSkipped ? 'noSuchTime' : undefined);
        }
      }
    });
  }
});
