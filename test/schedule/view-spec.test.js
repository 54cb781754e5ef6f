import { expect } from '@open-wc/testing';
import { specOf } from '../../src/schedule/view-spec.ts';
import { NO_DAYS } from '../../src/selection/day-set.ts';
import { toIso } from '../../src/time/day.ts';

const WEDNESDAY = Date.UTC(2026, 2, 4) / 864e5;
const OPTIONS = {
  weekStartsOn: 1,
  hiddenDays: NO_DAYS,
  today: WEDNESDAY,
  locale: { weekend: [6, 0] },
};

/** The first and the last day of a view's page, how many days it shows, and the next page's date. */
function pageOf(definition) {
  const { paging, options } = specOf(definition, OPTIONS, expect.fail);
  const { days } = paging.profileOf(WEDNESDAY, options);
  const next = paging.step(WEDNESDAY, 1, options);
  return [toIso(days[0]), toIso(days.at(-1)), days.length, toIso(next)];
}

describe('A view’s definition', () => {
  it('gives its length in weeks or in days', () => {
    expect(pageOf({ type: 'day-grid', weeks: 2 })).to.eql([
      '2026-03-02',
      '2026-03-15',
      14,
      '2026-03-18',
    ]);
    expect(pageOf({ type: 'agenda', days: 10 })).to.eql([
      '2026-03-04',
      '2026-03-13',
      10,
      '2026-03-14',
    ]);
  });

  it('may hide days of its own', () => {
    const workWeek = { type: 'time-grid', weeks: 1, hiddenDays: 'sat sun' };
    expect(pageOf(workWeek)).to.eql(['2026-03-02', '2026-03-06', 5, '2026-03-11']);
  });
});
