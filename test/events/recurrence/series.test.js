import { expect } from '@open-wc/testing';
import { bookedDays, occurrences } from '../../../src/events.ts';
import { dateMatchModifiers } from '../../../src/dates.ts';
import { readSeries } from '../../../src/events/recurrence/series.ts';
import { zoneFor } from '../../../src/time/zone.ts';
import { day, iso } from '../../time/support.js';
import { expand, startsOf, withWarnings } from './support.js';

const timeZone = 'Europe/Berlin';
const MARCH = ['2027-03-01', '2027-04-01', timeZone];

const standup = {
  id: 'standup',
  title: 'Stand-up',
  start: '2027-03-01T09:00',
  end: '2027-03-01T09:15',
  timeZone,
  rrule: 'FREQ=WEEKLY;BYDAY=MO,WE',
  exdate: ['2027-03-03T09:00'],
  overrides: { '2027-03-08T09:00': { start: '2027-03-08T10:00', title: 'Late stand-up' } },
};

const rangesOf = (...args) => expand(...args).map(({ start, end }) => `${start} ${end}`);

describe('a series', () => {
  it('gives copies with their own times and overrides, and no rule fields', () => {
    const [first, second] = expand(standup, '2027-03-01', '2027-03-09', timeZone);
    expect(first.series).to.equal(standup);
    expect(second).to.eql({
      id: 'standup',
      title: 'Late stand-up',
      start: '2027-03-08T10:00:00+01:00',
      end: '2027-03-08T10:15:00+01:00',
      timeZone,
      recurrenceId: '2027-03-08T09:00:00+01:00',
      series: standup,
    });
  });

  it('keeps its wall time in its own zone, or else in the given one', () => {
    const weekly = { start: '2027-03-08T15:00', rrule: 'RRULE:FREQ=WEEKLY' };
    const hoursOf = (series) =>
      startsOf(series, '2027-03-01', '2027-04-01', 'America/New_York').map((start) =>
        start.slice(11),
      );
    expect(hoursOf({ ...weekly, timeZone })).to.eql(['09:00', '10:00', '10:00', '09:00']);
    expect(hoursOf(weekly)).to.eql(['15:00', '15:00', '15:00', '15:00']);
  });

  it('takes its zone and title from an event of Google’s API', () => {
    const series = {
      summary: 'Class',
      start: { dateTime: '2027-03-22T09:00:00+01:00', timeZone },
      rrule: 'FREQ=WEEKLY',
    };
    const [occurrence] = expand(series, '2027-03-29', '2027-03-30');
    expect(occurrence).to.include({ title: 'Class', start: '2027-03-29T07:00:00+00:00' });
  });

  it('moves a skipped time forward, and takes the first of a repeated one', () => {
    const series = {
      start: '2027-03-28T02:30',
      end: '2027-03-28T02:45',
      timeZone,
      rrule: 'FREQ=WEEKLY',
    };
    expect(rangesOf(series, '2027-03-01', '2027-04-05', timeZone)).to.eql([
      '2027-03-28T03:30:00+02:00 2027-03-28T03:45:00+02:00',
      '2027-04-04T02:30:00+02:00 2027-04-04T02:45:00+02:00',
    ]);
    expect(expand(series, '2027-10-31', '2027-11-01', timeZone)[0].start).to.equal(
      '2027-10-31T02:30:00+02:00',
    );
    const hourly = {
      start: '2027-03-28T01:00',
      timeZone,
      rrule: 'FREQ=HOURLY;UNTIL=20270328T020000Z',
    };
    expect(startsOf(hourly, ...MARCH).map((start) => start.slice(11))).to.eql([
      '01:00',
      '03:00',
      '04:00',
    ]);
  });

  it('keeps whole days on their dates in any zone', () => {
    const series = {
      from: '2027-03-27',
      to: '2027-03-28',
      rrule: 'FREQ=WEEKLY;UNTIL=20270403',
      timeZone,
    };
    for (const zone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago'])
      expect(rangesOf(series, '2027-03-28', '2027-05-01', zone)).to.eql([
        '2027-03-27 2027-03-29',
        '2027-04-03 2027-04-05',
      ]);
  });

  it('finds an occurrence that began before the range, or was moved into it', () => {
    const long = { start: '2020-03-01T09:00', end: '2020-06-01T09:00', rrule: 'FREQ=YEARLY' };
    expect(startsOf(long, '2027-05-01', '2027-05-02')).to.eql(['2027-03-01T09:00']);
    const moved = { ...standup, overrides: { '2029-01-01T09:00': { start: '2027-02-01' } } };
    expect(rangesOf(moved, '2027-02-01', '2027-02-08')).to.eql(['2027-02-01 2027-02-02']);
    expect(expand(moved, '2029-01-01', '2029-01-02')).to.eql([]);
  });

  it('counts a start that the rule does not give, as RFC 5545 says', () => {
    const series = { start: '2027-03-02', rrule: 'FREQ=WEEKLY;BYDAY=FR;COUNT=3' };
    expect(startsOf(series, ...MARCH)).to.eql(['2027-03-02', '2027-03-05', '2027-03-12']);
  });

  it('takes exceptions and extra dates in any form of time', () => {
    const series = {
      ...standup,
      rrule: 'FREQ=DAILY;COUNT=5',
      exdate: [
        '2027-03-01T08:00:00Z',
        new Date('2027-03-02T08:00Z'),
        '2027-03-03',
        '20270304T090000',
      ],
      rdate: ['2027-03-20', '2027-03-21T18:00', '2027-03-05T09:00'],
      overrides: {},
    };
    expect(startsOf(series, ...MARCH)).to.eql([
      '2027-03-05T09:00',
      '2027-03-20T09:00',
      '2027-03-21T18:00',
    ]);
  });

  it('finds the end of a COUNT that lies far from its start', () => {
    const lastOf = (start, rrule, from) => startsOf({ start, rrule }, from, '9999-01-01').at(-1);
    expect(lastOf('1990-01-01', 'FREQ=DAILY;COUNT=2000000', '7460-01-01')).to.equal(
      iso(day('1990-01-01') + 1999999),
    );
    expect(lastOf('1990-01-31', 'FREQ=MONTHLY;COUNT=7000', '2980-01-01')).to.equal('2989-12-31');
    expect(lastOf('2000-02-29', 'FREQ=YEARLY;COUNT=98', '2300-01-01')).to.equal('2400-02-29');
    expect(
      lastOf('2000-01-01T00:00', 'FREQ=SECONDLY;COUNT=946771201', '2029-12-31T23:59'),
    ).to.equal('2030-01-01T00:00');
  });

  it('finds an occurrence by its id, and the one nearest to a time', () => {
    const series = readSeries(standup, { zone: zoneFor('UTC'), today: 0 });
    expect(series.itemOf('2027-03-08T08:00Z').event.title).to.equal('Late stand-up');
    expect(series.itemOf('2027-03-03T09:00')).to.equal(undefined);
    expect(series.nearest(0).recurrenceId).to.equal('2027-03-01T09:00:00+01:00');
    expect(series.nearest(Date.parse('2040-01-05')).recurrenceId).to.equal(
      '2040-01-04T09:00:00+01:00',
    );
  });
});

describe('the forms of FullCalendar', () => {
  const TUESDAYS = [
    '2027-03-02T10:30:00+01:00 2027-03-02T12:00:00+01:00',
    '2027-03-09T10:30:00+01:00 2027-03-09T12:00:00+01:00',
  ];
  const dtstart = '2027-03-01T10:30:00';
  const forms = {
    'a string with DTSTART': {
      rrule: 'DTSTART:20270301T103000\nRRULE:FREQ=WEEKLY;BYDAY=TU;COUNT=2',
      duration: '01:30',
    },
    'a string with a zone and an exception': {
      rrule:
        'DTSTART;TZID=Europe/London:20270223T093000\r\nRRULE:FREQ=WEEKLY;COUNT=3\r\nEXDATE:20270223T093000Z',
      duration: 5_400_000,
    },
    'an object': {
      rrule: { freq: 'weekly', byweekday: ['tu'], dtstart, until: '2027-03-09' },
      duration: { minutes: 90 },
    },
    'an object with the constants of rrule': {
      rrule: { freq: 2, byweekday: 1, dtstart, count: 2 },
      duration: 'PT1H30M',
    },
    'an exrule': {
      rrule: { freq: 'daily', dtstart, count: 10 },
      exrule: { freq: 'weekly', byweekday: [0, 2, 3, 4, 5, 6], dtstart },
      duration: '01:30',
    },
    daysOfWeek: {
      daysOfWeek: ['2'],
      startTime: '10:30',
      endTime: '12:00:00',
      startRecur: '2027-03-01',
      endRecur: '2027-03-16',
    },
  };
  for (const [name, series] of Object.entries(forms))
    it(`reads ${name}`, () => expect(rangesOf(series, ...MARCH)).to.eql(TUESDAYS));

  it('reads daysOfWeek with no time as whole days, and an end past midnight as the next day', () => {
    const week = ['2027-03-01', '2027-03-07', 'UTC'];
    expect(rangesOf({ daysOfWeek: [5] }, ...week)).to.eql(['2027-03-05 2027-03-06']);
    expect(rangesOf({ daysOfWeek: [5], startTime: '22:00', endTime: '02:00' }, ...week)).to.eql([
      '2027-03-05T22:00:00+00:00 2027-03-06T02:00:00+00:00',
    ]);
  });
});

describe('a faulty series', () => {
  const fine = { id: 'fine', start: '2027-03-02' };
  const run = (fields) =>
    withWarnings((onWarning) =>
      occurrences([{ ...standup, exdate: [], overrides: {}, ...fields }, fine], {
        start: MARCH[0],
        end: MARCH[1],
        onWarning,
      }),
    );

  for (const [fields, cause] of [
    [{ rrule: 'FREQ=SOMETIMES' }, 'FREQ=SOMETIMES is not valid'],
    [{ rrule: 'every Monday' }, 'no FREQ'],
    [{ rrule: 'FREQ=DAILY;INTERVAL=0' }, 'INTERVAL=0'],
    [{ rrule: 'FREQ=WEEKLY;UNTL=20270401' }, 'UNTL'],
    [{ rrule: 'RSCALE=HEBREW;FREQ=YEARLY' }, 'not supported'],
    [{ rrule: 7 }, 'neither text nor an object'],
    [{ rrule: 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30' }, 'never matches'],
    [{ rrule: 'FREQ=SECONDLY;INTERVAL=2;BYSECOND=1' }, 'never matches'],
    [{ rrule: 'FREQ=SECONDLY' }, 'more than 100,000 occurrences'],
    [{ timeZone: 'Mars/Olympus' }, 'unknown time zone Mars/Olympus'],
    [{ start: 'soon' }, 'no readable start'],
  ])
    it(`is left out with one warning for ${JSON.stringify(fields)}`, () => {
      const { result, warnings } = run(fields);
      expect(result.map(({ id }) => id)).to.eql(['fine']);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('"Stand-up" (standup)').and.include(cause);
    });

  for (const fields of [
    { exdate: ['soon'] },
    { rdate: [{}] },
    { overrides: { '2027-03-02T09:00': {} } },
  ])
    it(`is shown with one warning for ${JSON.stringify(fields)}`, () => {
      const { result, warnings } = run(fields);
      expect(result).to.have.length(11);
      expect(warnings).to.have.length(1);
    });
});

describe('occurrences', () => {
  it('puts plain events among the others in time order, and excludes the end', () => {
    const events = [
      { id: 'late', start: '2027-03-02T00:00' },
      { id: 'lunch', start: new Date('2027-03-01T11:00Z'), end: new Date('2027-03-01T12:00Z') },
      standup,
      { id: 'trip', from: '2027-02-27', to: '2027-03-01' },
    ];
    const found = expand(events, '2027-03-01', '2027-03-02', timeZone);
    expect(found.map(({ id, end }) => `${id} ${end}`)).to.eql([
      'trip 2027-03-02',
      'standup 2027-03-01T09:15:00+01:00',
      'lunch 2027-03-01T13:00:00+01:00',
    ]);
  });

  it('throws for a range or a zone that it cannot read', () => {
    expect(() => expand([], 'soon', '2027-03-01')).to.throw(RangeError, 'start');
    expect(() => expand([], ...MARCH.slice(0, 2), 'Mars/Olympus')).to.throw(
      RangeError,
      'Mars/Olympus',
    );
  });
});

describe('bookedDays', () => {
  it('gives a Matcher of the covered days, without the day of departure', () => {
    const events = [
      { start: '2027-02-26', end: '2027-03-03' },
      { start: '2027-03-03', end: '2027-03-05' },
      { start: '2027-03-09T23:30Z', rrule: 'FREQ=WEEKLY' },
    ];
    const booked = bookedDays(events, { from: '2027-03-01', to: '2027-03-17', timeZone });
    expect(booked).to.eql([
      { from: '2027-03-01', to: '2027-03-04' },
      { from: '2027-03-10', to: '2027-03-10' },
      { from: '2027-03-17', to: '2027-03-17' },
    ]);
    expect(dateMatchModifiers('2027-03-04', booked)).to.equal(true);
    expect(dateMatchModifiers('2027-03-05', booked)).to.equal(false);
  });
});
