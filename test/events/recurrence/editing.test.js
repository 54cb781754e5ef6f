import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { changeOccurrence, removeOccurrence } from '../../../src/events.ts';
import { forAll } from '../../time/support.js';
import { RANGE, anySeries, monthlyRules, seriesOf, weeklyRules } from './random-series.js';
import { addToWall, deepFreeze, expand, integer, startsOf } from './support.js';

const SCOPES = ['this', 'following', 'all'];

const listOf = (events, timeZone) => expand(events, ...RANGE, timeZone);
const wallOf = (text) => text.slice(0, 16);
const summary = ({ start, end, title, location }) =>
  `${wallOf(start)} ${wallOf(end)} ${title} ${location}`;
const summaries = (list) => list.map(summary).sort();

const isInScope = (each, chosen, scope) =>
  scope === 'all' ||
  (scope === 'this' ? each === chosen : each.recurrenceId >= chosen.recurrenceId);

function shifted(text, days, minutes) {
  if (text.length === 10) return addToWall(`${text}T00:00`, days * 1440).slice(0, 10);
  return addToWall(text, days * 1440 + minutes);
}

/** Calls `check` with a frozen series, its occurrences, one of them, and the other values. */
const forEachEdit = (arbitrary, others, check) =>
  forAll(
    [arbitrary, integer(0, 11), ...others],
    (series, index, ...values) => {
      const before = listOf(deepFreeze(series), series.timeZone);
      check(series, before, before[index % before.length], ...values);
    },
    80,
  );

const afterEdit = ({ event, added }, { timeZone }) =>
  listOf(JSON.parse(JSON.stringify([event, added])), timeZone);

for (const scope of SCOPES)
  describe(`an edit with the scope "${scope}"`, () => {
    function expectMove(series, before, chosen, days, halfHours, growth) {
      const move = (each) => ({
        ...each,
        start: shifted(each.start, days, halfHours * 30),
        end: shifted(
          each.end,
          days + (each.end.length === 10 ? growth : 0),
          (halfHours + growth) * 30,
        ),
      });
      const { start, end } = move(chosen);
      const edit = changeOccurrence(series, chosen.recurrenceId, { start, end }, scope);
      const expected = before.map((each) => (isInScope(each, chosen, scope) ? move(each) : each));
      expect(summaries(afterEdit(edit, series))).to.eql(summaries(expected));
    }

    it('moves and resizes exactly its occurrences of a daily or weekly series', () =>
      forEachEdit(
        seriesOf(weeklyRules),
        [integer(-9, 9), integer(-6, 6), integer(0, 2)],
        expectMove,
      ));

    it('changes the time of exactly its occurrences of a monthly or yearly series', () =>
      forEachEdit(
        seriesOf(monthlyRules),
        [fc.constant(0), integer(-6, 6), integer(0, 2)],
        expectMove,
      ));

    it('moves a monthly or yearly series to the new day, and loses no occurrence', () =>
      forEachEdit(seriesOf(monthlyRules), [integer(-3, 3)], (series, before, chosen, days) => {
        const changes = {
          start: shifted(chosen.start, days, 0),
          end: shifted(chosen.end, days, 0),
        };
        // Some months have no 29th, and a rule for that day skips them.
        fc.pre(Number(shifted(chosen.recurrenceId, days, 0).slice(8, 10)) < 29);
        const after = afterEdit(
          changeOccurrence(series, chosen.recurrenceId, changes, scope),
          series,
        );
        expect(summaries(after)).to.include(summary({ ...chosen, ...changes }));
        expect(after.map(({ title }) => title)).to.eql(before.map(({ title }) => title));
        before.forEach((each, index) => {
          const distance = Math.abs(Date.parse(after[index].start) - Date.parse(each.start));
          expect(distance).to.be.at.most(isInScope(each, chosen, scope) ? 11 * 864e5 : 0);
        });
      }));

    it('renames its occurrences, other than those that have a title of their own', () =>
      forEachEdit(anySeries, [], (series, before, chosen) => {
        const edit = changeOccurrence(series, chosen.recurrenceId, { title: 'New' }, scope);
        const isRenamed = (each) =>
          each === chosen || (isInScope(each, chosen, scope) && each.title === 'Series');
        const expected = before.map((each) => (isRenamed(each) ? { ...each, title: 'New' } : each));
        expect(summaries(afterEdit(edit, series))).to.eql(summaries(expected));
      }));

    it('removes exactly its occurrences', () =>
      forEachEdit(anySeries, [], (series, before, chosen) => {
        const edit = removeOccurrence(series, chosen.recurrenceId, scope);
        const expected = before.filter((each) => !isInScope(each, chosen, scope));
        expect(summaries(afterEdit(edit, series))).to.eql(summaries(expected));
        expect(edit.event === undefined).to.equal(!expected.length);
      }));
  });

describe('an edited series', () => {
  const timeZone = 'Europe/Berlin';
  const series = {
    id: 7,
    start: '2027-03-01T09:00',
    end: '2027-03-01T09:15',
    timeZone,
    rrule: 'FREQ=WEEKLY;BYDAY=MO,WE',
  };
  const options = { timeZone };
  const MONDAY = '2027-03-08T09:00';
  const toTuesday = { start: '2027-03-09T10:00:00+01:00', end: '2027-03-09T10:15:00+01:00' };
  const moveAll = (event, changes = toTuesday) =>
    changeOccurrence(event, `${MONDAY}+01:00`, changes, 'all', options).event;

  it('gets an override or an exception in the form of its start', () => {
    expect(changeOccurrence(series, MONDAY, toTuesday, 'this').event).to.eql({
      ...series,
      overrides: { [MONDAY]: { start: '2027-03-09T10:00', end: '2027-03-09T10:15' } },
    });
    expect(removeOccurrence(series, MONDAY, 'this').event).to.eql({ ...series, exdate: [MONDAY] });
  });

  it('loses an override that no longer changes anything', () => {
    const { event } = changeOccurrence(series, MONDAY, toTuesday, 'this');
    expect(changeOccurrence(event, MONDAY, { start: MONDAY }, 'this').event.overrides).to.eql({});
  });

  it('is split into two, unless the occurrence is the first', () => {
    const { event, added } = changeOccurrence(series, MONDAY, toTuesday, 'following');
    expect(event).to.eql({ ...series, rrule: `${series.rrule};UNTIL=20270308T075959Z` });
    expect(added).to.include({ start: '2027-03-09T10:00', rrule: 'FREQ=WEEKLY;BYDAY=TU,TH' });
    expect(added.id).to.match(/^7_\w+$/);
    expect(changeOccurrence(series, series.start, { title: 'New' }, 'following')).to.eql({
      event: { ...series, title: 'New' },
      added: undefined,
    });
  });

  it('moves "the second Monday" to "the second Tuesday"', () => {
    const monthly = {
      ...series,
      start: '2027-01-11T09:00',
      end: undefined,
      rrule: 'FREQ=MONTHLY;BYDAY=2MO',
      exdate: ['2027-06-14T09:00'],
    };
    expect(moveAll(monthly)).to.deep.include({
      rrule: 'FREQ=MONTHLY;BYDAY=2TU',
      exdate: ['2027-06-08T10:00'],
    });
  });

  it('keeps an UNTIL that is a date, and the last occurrence before it', () => {
    const ending = { ...series, rrule: 'FREQ=WEEKLY;UNTIL=20270322' };
    for (const [start, last] of [
      ['2027-03-08T10:00', '20270322'],
      ['2027-03-09T08:00', '20270323'],
    ])
      expect(moveAll(ending, { start }).rrule).to.equal(`FREQ=WEEKLY;UNTIL=${last}`);
  });

  it('keeps each of FullCalendar’s forms', () => {
    const dtstart = '2027-03-01T09:00:00';
    expect(
      moveAll({ rrule: { freq: 'weekly', byweekday: ['mo'], dtstart }, duration: '00:30' }),
    ).to.eql({
      rrule: { freq: 'weekly', byweekday: ['tu'], dtstart: '2027-03-02T10:00:00' },
      duration: '00:15',
    });
    expect(
      moveAll({
        rrule: 'DTSTART:20270301T080000Z\nRRULE:FREQ=WEEKLY\nEXDATE:20270315T080000Z',
        duration: 900_000,
      }),
    ).to.eql({
      rrule: 'DTSTART:20270302T090000Z\nRRULE:FREQ=WEEKLY\nEXDATE:20270316T090000Z',
      duration: 900_000,
    });
    const simple = { daysOfWeek: [1, 6], startTime: '09:00', endTime: '09:15' };
    const moved = { daysOfWeek: [2, 0], startTime: '10:00', endTime: '10:15' };
    expect(moveAll(simple)).to.eql(moved);
    const { event, added } = changeOccurrence(simple, MONDAY, toTuesday, 'following', options);
    expect(event).to.eql({ ...simple, endRecur: '2027-03-08' });
    expect(added).to.deep.include({ ...moved, startRecur: '2027-03-09' });
  });

  it('keeps dates, and whole days given with from and to', () => {
    const dated = {
      ...series,
      start: new Date('2027-03-01T08:00Z'),
      end: new Date('2027-03-01T08:15Z'),
    };
    expect(moveAll(dated).start).to.eql(new Date('2027-03-02T09:00Z'));
    const days = { from: '2027-03-01', to: '2027-03-02', rrule: 'FREQ=WEEKLY' };
    expect(changeOccurrence(days, '2027-03-08', { start: '2027-03-09' }, 'all').event).to.eql({
      ...days,
      from: '2027-03-02',
      to: '2027-03-03',
    });
  });

  it('changes between hours and whole days, with its exceptions', () => {
    const timed = {
      ...series,
      rrule: 'FREQ=WEEKLY;UNTIL=20270322T080000Z',
      exdate: ['2027-03-15T09:00'],
    };
    const days = moveAll(timed, { start: '2027-03-09', end: '2027-03-10' });
    expect(startsOf(days, ...RANGE)).to.eql(['2027-03-02', '2027-03-09', '2027-03-23']);
    const back = changeOccurrence(
      days,
      '2027-03-09',
      { start: MONDAY, end: '2027-03-08T09:15' },
      'all',
    );
    expect(startsOf(back.event, ...RANGE)).to.eql(startsOf(timed, ...RANGE));
    const one = changeOccurrence(timed, MONDAY, { allDay: true }, 'this').event;
    expect(startsOf(one, ...RANGE)[1]).to.equal('2027-03-08');
  });

  it('drops the hours of a rule that whole days ignored', () => {
    const days = { start: '2027-03-01', rrule: 'FREQ=WEEKLY;BYHOUR=6' };
    expect(moveAll(days, { start: MONDAY })).to.include({
      start: series.start,
      rrule: 'FREQ=WEEKLY',
    });
  });

  it('splits at an extra date, and with several rules', () => {
    for (const fields of [
      { rrule: 'FREQ=WEEKLY;INTERVAL=2;COUNT=4', rdate: [MONDAY] },
      { rrule: null, rdate: [MONDAY, '2027-03-20T12:00'] },
      {
        start: '2027-04-01T09:00',
        end: null,
        rrule: 'FREQ=DAILY;COUNT=2',
        rdate: ['2027-03-02T09:00', MONDAY],
      },
      { rrule: 'FREQ=WEEKLY;COUNT=4\nRRULE:FREQ=DAILY;INTERVAL=5;COUNT=5' },
    ]) {
      const whole = { ...series, ...fields };
      const { event, added } = changeOccurrence(whole, MONDAY, { title: 'New' }, 'following');
      const starts = startsOf(whole, ...RANGE, timeZone);
      expect(startsOf(event, ...RANGE, timeZone)).to.eql(starts.filter((start) => start < MONDAY));
      expect(startsOf(added, ...RANGE, timeZone)).to.eql(starts.filter((start) => start >= MONDAY));
    }
  });

  it('takes a whole occurrence from an editor, a new rule, or no rule', () => {
    const [occurrence] = expand(series, MONDAY, '2027-03-09', timeZone);
    const { event } = changeOccurrence(
      series,
      occurrence.recurrenceId,
      { ...occurrence, title: 'New' },
      'this',
    );
    expect(event.overrides).to.eql({ [MONDAY]: { title: 'New' } });
    const fridays = changeOccurrence(
      event,
      '2027-03-10T09:00',
      { rrule: 'FREQ=WEEKLY;BYDAY=FR' },
      'all',
    ).event;
    expect(fridays).to.deep.include({ rrule: 'FREQ=WEEKLY;BYDAY=FR', overrides: {} });
    expect(startsOf(moveAll(event, { rrule: null }), ...RANGE, timeZone)).to.eql([MONDAY]);
  });

  it('keeps its start when a rule in one of FullCalendar’s forms is replaced', () => {
    for (const event of [
      { daysOfWeek: [1], startTime: '09:00', startRecur: '2027-03-01' },
      { rrule: { freq: 'weekly', dtstart: series.start } },
    ]) {
      const startsWith = (rrule) => startsOf(moveAll(event, { rrule }), ...RANGE, timeZone);
      expect(startsWith('FREQ=DAILY;COUNT=2')).to.eql([series.start, '2027-03-02T09:00']);
      expect(startsWith(null)).to.eql([MONDAY]);
    }
  });

  it('is read by its wall times if it has no zone and none is given', () => {
    const floating = { ...series, timeZone: undefined };
    const changes = { start: '2027-03-08T10:00:00+05:45' };
    const { event } = changeOccurrence(floating, '2027-03-08T09:00:00+05:45', changes, 'this');
    expect(event.overrides).to.eql({
      [MONDAY]: { start: '2027-03-08T10:00', end: '2027-03-08T10:15' },
    });
  });

  it('throws for an occurrence that it does not have, and for unreadable times', () => {
    expect(() => removeOccurrence(series, '2027-03-09T09:00', 'this')).to.throw(
      RangeError,
      'no occurrence',
    );
    expect(() => changeOccurrence(series, MONDAY, { end: '2027-03-01T00:00' }, 'all')).to.throw(
      RangeError,
      'ends before',
    );
    expect(() => changeOccurrence(series, MONDAY, {}, 'some')).to.throw(RangeError, 'scope');
  });
});
