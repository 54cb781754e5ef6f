import { expect } from '@open-wc/testing';
import {
  addToRange,
  dateMatchModifiers,
  isDateRange,
  isDatesArray,
  isDayOfWeekType,
  rangeIncludesDate,
  validate,
} from '../../src/dates.ts';
import { keyOf } from '../../src/frameworks/react/key-of.ts';
import { dependsOnClock } from '../../src/selection/selection.ts';
import { readDay } from '../../src/time/day-input.ts';
import { INVALID_DATES, OTHER_DATES, TEMPORALS, TIME_ZONE } from '../time/other-dates.js';
import { consoleWarnings, iso, local, noWarning } from '../time/support.js';

const errorOf = (value, options) => validate(value, { timeZone: TIME_ZONE, ...options })?.error;

for (const [kind, make] of OTHER_DATES) {
  describe(kind, () => {
    const [date, later] = [make('2026-06-15'), make('2026-06-20')];

    it('is a value, a bound, today and a Matcher', () => {
      const onlyThen = { min: '2026-06-15', max: '2026-06-15', required: true };
      const warnings = consoleWarnings(() => {
        expect(errorOf(date, { ...onlyThen, mode: 'single' })).to.equal(undefined);
        expect(errorOf([date, later], { minCount: 2, max: '2026-06-20' })).to.equal(undefined);
        expect(errorOf({ from: date, to: later }, { minNights: 5, maxNights: 5 })).to.equal(
          undefined,
        );
        for (const [options, error] of [
          [{ min: date }, 'tooEarly'],
          [{ today: date, min: 'today' }, 'tooEarly'],
          [{ disabledDays: { before: date } }, 'unavailable'],
          [{ disabled: make('2026-06-14') }, 'unavailable'],
          [{ hiddenDays: [make('2026-06-14')] }, 'unavailable'],
          [{ disabledDays: { from: make('2026-06-01'), to: make('2026-06-14') } }, 'unavailable'],
        ]) {
          expect(errorOf('2026-06-14', options)).to.equal(error);
          expect(errorOf('2026-06-15', options)).to.equal(undefined);
        }
      });
      expect(warnings).to.eql([]);
    });

    it('is a day to the utilities', () => {
      expect([isDateRange(date), isDayOfWeekType(date), isDatesArray([date])]).to.eql([
        false,
        false,
        true,
      ]);
      expect(rangeIncludesDate({ from: date, to: later }, '2026-06-18')).to.equal(true);
      expect([date, later].map((one) => dateMatchModifiers(one, date))).to.eql([true, false]);
      // The utilities have no time zone, so an instant may be a day later here.
      expect(addToRange(date, undefined).from).to.be.within(
        local('2026-06-15'),
        local('2026-06-17'),
      );
    });

    it('depends on the clock only if the time zone moves it', () => {
      const inZone = (timeZone) => readDay(date, { timeZone }, noWarning);
      const moves = inZone(TIME_ZONE) !== inZone('Asia/Tokyo');
      for (const input of [date, [date], { from: date }])
        expect(dependsOnClock(input)).to.equal(moves);
    });

    it('has a React key that follows the day, not the object', () => {
      for (const shape of [(one) => one, (one) => [one], (from) => ({ from })]) {
        expect(keyOf(shape(date))).to.equal(keyOf(shape(make('2026-06-15'))));
        expect(keyOf(shape(date))).not.to.equal(keyOf(shape(later)));
      }
    });
  });
}

describe('other dates', () => {
  for (const [name, Temporal] of TEMPORALS) {
    it(`take a ${name} PlainYearMonth for its first day, in its calendar`, () => {
      const first = (calendar) =>
        iso(
          readDay(
            Temporal.PlainDate.from('2026-06-15').withCalendar(calendar).toPlainYearMonth(),
            {},
            noWarning,
          ),
        );
      expect(['iso8601', 'gregory', 'persian'].map(first)).to.eql([
        '2026-06-01',
        '2026-06-01',
        '2026-05-22',
      ]);
    });
  }

  it('are refused when invalid', () => {
    for (const date of INVALID_DATES) {
      expect(errorOf(date)).to.equal('notADate');
      expect(consoleWarnings(() => errorOf('', { min: date }))).to.have.length(1);
      expect(consoleWarnings(() => errorOf('', { disabledDays: date }))).to.have.length(1);
    }
  });

  it('keep their React key from one moment to the next, but not across any midnight', () => {
    const midnight = Date.parse('2026-06-15T00:00+05:45');
    expect(keyOf(midnight)).to.equal(keyOf(midnight + 60_000));
    expect(keyOf(midnight)).not.to.equal(keyOf(midnight - 1));
  });
});
