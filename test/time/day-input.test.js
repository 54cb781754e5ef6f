import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { NOT_A_DAY, readDay } from '../../src/time/day-input.ts';
import { FIRST_DAY, LAST_DAY, fromDate, toDate, toIso, weekdayOf } from '../../src/time/day.ts';
import { dayInZone } from '../../src/time/time-zone.ts';
import { day, forAll, iso, itWithTemporal, local, noWarning, recorder } from './support.js';

const today = day('2026-03-14');
const read = (input, timeZone) => iso(readDay(input, { today, timeZone }, noWarning));

describe('days', () => {
  it('run from the year 1 to 9999', () => {
    expect([FIRST_DAY, 0, LAST_DAY].map(toIso).join()).to.equal('0001-01-01,1970-01-01,9999-12-31');
  });

  it('survive text and Date, and know their weekday', () => {
    forAll([fc.integer({ min: FIRST_DAY, max: LAST_DAY })], (number) => {
      expect(readDay(toIso(number), { today }, noWarning)).to.equal(number);
      expect(fromDate(toDate(number))).to.equal(number);
      expect(weekdayOf(number)).to.equal(new Date(number * 864e5).getUTCDay());
    });
  });

  it('change at midnight in a time zone', () => {
    const at = (instant, zone) => iso(dayInZone(new Date(instant), zone));
    expect(at('2026-03-14T18:14:59Z', 'Asia/Kathmandu')).to.equal('2026-03-14');
    expect(at('2026-03-14T18:15:00Z', 'Asia/Kathmandu')).to.equal('2026-03-15');
    expect(at('2026-01-01T10:59:59Z', 'Pacific/Pago_Pago')).to.equal('2025-12-31');
    expect(at('0040-06-15T12:00:00Z', 'UTC')).to.equal('0040-06-15');
  });
});

describe('a day input', () => {
  for (const date of ['0001-01-01', '0040-02-29', '0099-12-31', '1582-10-10', '9999-12-31']) {
    it(`may be ${date}, as text or as a Date at any hour`, () => {
      for (const input of [date, ` ${date}\n`, local(date), local(date, '23:59:59.999')]) {
        expect(read(input)).to.equal(date);
      }
    });
  }

  it('may count from today', () => {
    expect(['today', 'Today+0', 'today+18', 'TODAY-14'].map((text) => read(text))).to.deep.equal([
      '2026-03-14',
      '2026-03-14',
      '2026-04-01',
      '2026-02-28',
    ]);
  });

  for (const [from, text, expected] of [
    ['2026-03-14', 'today-18y', '2008-03-14'],
    ['2026-03-14', 'TODAY+6M', '2026-09-14'],
    ['2026-03-14', 'today+2w', '2026-03-28'],
    ['2026-03-14', 'today-3d', '2026-03-11'],
    ['2026-03-14', 'today-2000y', '0026-03-14'],
    ['2026-08-31', 'today+6m', '2027-02-28'],
    ['2026-03-31', 'today-1m', '2026-02-28'],
    ['2028-02-29', 'today-18y', '2010-02-28'],
    ['2028-02-29', 'today+4y', '2032-02-29'],
  ]) {
    it(`${text} is ${expected} on ${from}`, () => {
      expect(iso(readDay(text, { today: day(from) }, noWarning))).to.equal(expected);
    });
  }

  it('may be epoch milliseconds, which give the day in the time zone', () => {
    const instant = Date.parse('2026-03-14T00:00Z');
    expect(read(instant, 'Asia/Tokyo')).to.equal('2026-03-14');
    expect(read(instant, 'America/Denver')).to.equal('2026-03-13');
    expect(read(Date.parse('1950-01-01T12:00Z'), 'UTC')).to.equal('1950-01-01');
    expect(read(local('2026-03-14', '23:59').getTime())).to.equal('2026-03-14');
    expect(readDay(1e16, { today, timeZone: 'UTC' }, recorder().warn)).to.equal(undefined);
  });

  it('may not be a small number, and the warning names the likely cause', () => {
    for (const [cause, numbers] of [
      ['a count or a weekday', [0, 2, -1, 365]],
      ['epoch seconds', [1773446400, 1773446400.5, -631152000, 1e10]],
    ]) {
      for (const number of numbers) {
        const { told, warn } = recorder();
        expect(readDay(number, { today }, warn)).to.equal(undefined);
        expect(told).to.have.length(1);
        expect(told[0].problem).to.include(cause);
      }
    }
  });

  it('may be a Date from another frame', () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const date = new frame.contentWindow.Date(2026, 2, 14, 23, 30);
    frame.remove();
    expect(date).not.to.be.instanceOf(Date);
    expect(read(date)).to.equal('2026-03-14');
  });

  itWithTemporal('may be a Temporal.PlainDate in any calendar', () => {
    for (const calendar of ['iso8601', 'hebrew', 'persian', 'japanese', 'chinese']) {
      for (const date of ['2026-03-14', '0040-02-29']) {
        expect(read(Temporal.PlainDate.from(date).withCalendar(calendar))).to.equal(date);
      }
    }
  });

  itWithTemporal('may not be a Temporal value that is no day from the year 1 to 9999', () => {
    const { told, warn } = recorder();
    for (const input of [
      Temporal.PlainMonthDay.from('03-14'),
      Temporal.Duration.from('P1D'),
      new Temporal.PlainDate(10000, 1, 1),
      new Temporal.PlainDate(0, 12, 31),
    ]) {
      expect(readDay(input, { today }, warn)).to.equal(undefined);
    }
    expect(told).to.have.length(4);
  });

  it('is nothing when blank, with no warning', () => {
    for (const blank of [null, undefined, '']) {
      expect(readDay(blank, { today }, noWarning)).to.equal(undefined);
    }
  });

  it('is refused with one warning when it is no day', () => {
    for (const input of [
      ...'2026-02-29 2026-04-31 2026-13-01 2026-00-10 2026-3-14 2026-03 20260314'.split(' '),
      ...'14/03/2026 0000-12-31 10000-01-01 2026-03-14x 2026-03-14T25:00Z tomorrow'.split(' '),
      ...'/ 2026-03-14T99:99 2026-03-14[x] 2026-03-14T10:00[x]'.split(' '),
      ...'today+ today+1.5 today+9999999 today-9999999 today-2026y today+1e9m today+1h todayy today+y'.split(
        ' ',
      ),
      ...[new Date(NaN), new Date(8.64e15), 8.65e15, Infinity, NaN, true, 1n, Symbol('day')],
      ...[{}, Object.create(null), ['2026-03-14'], () => '2026-03-14'],
    ]) {
      const { told, warn } = recorder();
      expect(readDay(input, { today }, warn)).to.equal(undefined);
      expect(told).to.deep.equal([{ input, problem: NOT_A_DAY, wasRead: undefined }]);
    }
  });
});

describe('a timestamp', () => {
  it('gives its date as written, unless it is in UTC', () => {
    for (const time of [
      'T23:30',
      ' 10:00',
      ' 23:30:00',
      'T23:30:00.000-11:00',
      'T00:30+14:00',
      't01:00+0530',
    ]) {
      for (const zone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
        expect(read(`2026-03-14${time}`, zone), time).to.equal('2026-03-14');
      }
    }
  });

  it('in UTC needs no warning when both readings agree', () => {
    expect(read('2026-03-14T00:00:00.000Z', 'Europe/Berlin')).to.equal('2026-03-14');
    expect(read('2026-03-14T04:00:00.000Z', 'America/New_York')).to.equal('2026-03-14');
  });

  for (const [text, timeZone, expected] of [
    ['2026-03-13T23:00:00.000Z', 'Europe/Berlin', '2026-03-14'],
    ['2026-03-13T23:00:00+00:00', 'Europe/Berlin', '2026-03-14'],
    ['1960-03-13T15:00:00.000000Z', 'Asia/Tokyo', '1960-03-14'],
    ['2026-03-14T00:00:00.001Z', 'America/New_York', '2026-03-13'],
    ['2026-03-14T00:00:00.000Z', 'America/New_York', '2026-03-14'],
    ['1960-03-14T00:00Z', 'America/New_York', '1960-03-14'],
  ]) {
    it(`${text} is ${expected} in ${timeZone}, and a warning says so`, () => {
      const { told, warn } = recorder();
      expect(iso(readDay(text, { today, timeZone }, warn))).to.equal(expected);
      expect(told).to.have.length(1);
      expect(told[0].problem).to.include(`read as ${expected}`);
      expect(told[0].wasRead).to.equal(true);
    });
  }
});
