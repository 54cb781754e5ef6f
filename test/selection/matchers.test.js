import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { FIRST_DAY, LAST_DAY } from '../../src/time/day.ts';
import { compileMatcher } from '../../src/selection/matchers.ts';
import {
  day,
  daysFrom,
  forAll,
  iso,
  itWithTemporal,
  local,
  noWarning,
  recorder,
} from '../time/support.js';
import { FROM, TO, nearDay, weekday, weekdays } from './arbitraries.js';

const context = { today: day('2026-03-07'), locale: { weekend: [5, 6] } };
const compile = (matcher, warn = noWarning, ifThrown) =>
  compileMatcher(matcher, context, warn, ifThrown);

/** A day in March 2026, which begins on a Sunday. */
const march = (date) => `2026-03-${String(date).padStart(2, '0')}`;
const FORTNIGHT = daysFrom(1, 14);

function matches(matcher, warn) {
  const set = compile(matcher, warn);
  return FORTNIGHT.filter((date) => set.has(day(march(date))));
}

const nest = (item, depth) => (depth ? nest([item], depth - 1) : item);

describe('a Matcher', () => {
  for (const [matcher, expected] of [
    [true, FORTNIGHT],
    [[false, null, undefined, '', ' , ', [], { from: undefined }, { before: null, after: '' }], []],
    [local(march(3), '23:59'), [3]],
    [{ from: march(3), to: local(march(5)) }, [3, 4, 5]],
    [{ from: march(5), to: march(3) }, [3, 4, 5]],
    [{ from: march(3) }, [3]],
    [{ from: undefined, to: march(3) }, [3]],
    [{ before: march(3) }, [1, 2]],
    [{ after: 'today+5' }, [13, 14]],
    [{ after: march(3), before: march(6) }, [4, 5]],
    [{ after: march(3), before: march(4) }, []],
    [{ before: march(3), after: march(12) }, [1, 2, 13, 14]],
    [{ before: march(1), after: march(1) }, daysFrom(2, 14)],
    [{ before: undefined, after: march(12) }, [13, 14]],
    [{ before: '', after: march(12) }, [13, 14]],
    [{ before: march(3), after: '' }, [1, 2]],
    [{ dayOfWeek: 0 }, [1, 8]],
    [{ dayOfWeek: [1, 6] }, [2, 7, 9, 14]],
    [
      [march(1), [{ after: march(13) }, ['tue']]],
      [1, 3, 10, 14],
    ],
    ['sat sun', [1, 7, 8, 14]],
    [' Monday,THU,\n', [2, 5, 9, 12]],
    ['Weekends', [6, 7, 13, 14]],
    ['past', daysFrom(1, 6)],
    ['FUTURE', daysFrom(8, 14)],
    ['today-1/Today+1', [6, 7, 8]],
    ['2026-03-02, 2026-03-04/2026-03-05', [2, 4, 5]],
    ['2026-03-02T10:00:00+01:00', [2]],
    ['2026-03-02/', [2]],
    ['../2026-03-02 2026-03-13/..', [1, 2, 13, 14]],
    ['../..', FORTNIGHT],
    ['2026-03-01/2026-03-06 2026-03-02/2026-03-03', daysFrom(1, 6)],
  ]) {
    it(`may be ${JSON.stringify(matcher)}`, () => {
      expect(matches(matcher)).to.deep.equal(expected);
    });
  }

  itWithTemporal('may hold Temporal dates', () => {
    const plain = (date) => Temporal.PlainDate.from(march(date)).withCalendar('hebrew');
    expect(matches([plain(1), { from: plain(3), to: plain(4) }])).to.deep.equal([1, 3, 4]);
  });

  it('may come from another frame', () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    const other = frame.contentWindow;
    const range = Object.assign(new other.Object(), { from: new other.Date(2026, 2, 3) });
    expect(matches(other.Array.of(new other.Date(2026, 2, 1), range))).to.deep.equal([1, 3]);
    frame.remove();
  });

  it('reaches the first and the last day when it is open', () => {
    const set = compile('past future');
    expect([FIRST_DAY, context.today, LAST_DAY].map((d) => set.has(d))).to.deep.equal([
      true,
      false,
      true,
    ]);
  });

  it('is left as it was given', () => {
    const frozen = Object.freeze([march(9), Object.freeze({ from: march(3), to: march(2) })]);
    expect(matches(frozen)).to.deep.equal([2, 3, 9]);
  });
});

describe('a function as a Matcher', () => {
  it('gets a local midnight of its own, and the ISO day', () => {
    const calls = [];
    const spoil = (date) => void date.setFullYear(1999);
    compile([spoil, (...given) => void calls.push(given)]).has(day('0040-02-29'));
    expect(calls).to.deep.equal([[local('0040-02-29'), '0040-02-29']]);
  });

  it('is asked once about a day, until its answers are forgotten', () => {
    let calls = 0;
    const set = compile(() => ++calls > 1);
    expect([set.has(0), set.has(0), calls]).to.deep.equal([false, false, 1]);
    set.forget();
    expect([set.has(0), calls]).to.deep.equal([true, 2]);
  });

  it('is reported when it throws, and the answer given for that stands in', () => {
    const { reportError } = globalThis;
    const error = new Error('No availability');
    const reported = [];
    const fail = () => {
      throw error;
    };
    globalThis.reportError = (thrown) => reported.push(thrown);
    try {
      expect(compile(fail, noWarning, true).has(0)).to.equal(true);
      expect(compile(fail).has(0)).to.equal(false);
      expect(compile([fail, () => true]).has(0)).to.equal(true);
    } finally {
      globalThis.reportError = reportError;
    }
    expect(reported).to.deep.equal([error, error, error]);
  });
});

describe('a bad item in a Matcher', () => {
  for (const [index, bad] of [
    ...'su weekdays constructor 2026-02-30 03/04/2026 2026-03-03/soon soon/..'.split(' '),
    ...'.. ../ /.. / 2026-03-03/2026-03-04/2026-03-05'.split(' '),
    ...[0, 3, NaN, 1n, Symbol('sat'), new Date(NaN), new Set([march(3)]), {}, Object.create(null)],
    { to: march(3) },
    { from: march(3), to: 'soon' },
    { from: 'soon', to: march(3) },
    { before: 'soon' },
    { before: 0 },
    { after: false },
    { before: march(9), after: 'soon' },
    ...[7, -1, 1.5, '1', 'length', [[1]]].map((dayOfWeek) => ({ dayOfWeek })),
  ].entries()) {
    const name =
      bad?.constructor === Object || typeof bad === 'string'
        ? JSON.stringify(bad)
        : `number ${index}`;
    it(`is left out with a warning, and the rest count: ${name}`, () => {
      const { told, warn } = recorder();
      expect(matches([march(1), bad, march(14)], warn)).to.deep.equal([1, 14]);
      expect(told).not.to.have.length(0);
    });
  }

  it('is named in the warning, and spoils neither a text nor a list of weekdays', () => {
    const { told, warn } = recorder();
    expect(matches(['sun soon sat', { dayOfWeek: [9, 1] }], warn)).to.deep.equal([
      1, 2, 7, 8, 9, 14,
    ]);
    expect(told.map(({ input }) => input)).to.deep.equal(['soon', 9]);
  });
});

describe('the limits of a Matcher', () => {
  it('allow 32 levels, and no more', () => {
    const { told, warn } = recorder();
    expect(matches(nest(march(3), 32))).to.deep.equal([3]);
    expect(matches([nest(march(3), 32), march(4)], warn)).to.deep.equal([4]);
    expect(told.map(({ problem }) => problem).join()).to.include('32');
  });

  it('allow 1,000,000 items, and no more', () => {
    const { told, warn } = recorder();
    const filler = Array(999_998).fill(false);
    expect(matches([...filler, march(3), march(4)])).to.deep.equal([3, 4]);
    expect(matches([...filler, `${march(3)} ${march(4)} ${march(5)}`], warn)).to.deep.equal([3, 4]);
    expect(told[0].problem).to.include('1,000,000');
  });

  it('read a list that holds itself once, and keep what follows it', () => {
    const { told, warn } = recorder();
    let calls = 0;
    const cycle = [march(3), () => void calls++];
    cycle.push(cycle, [cycle], march(4));
    expect(matches([cycle, march(5)], warn)).to.deep.equal([3, 4, 5]);
    expect(calls).to.equal(11);
    expect(told).to.have.length(2);
  });

  it('take a list that is used twice for no cycle', () => {
    const shared = [march(3)];
    expect(matches([shared, [shared]])).to.deep.equal([3]);
  });

  it('end a list that doubles at each level', () => {
    const { told, warn } = recorder();
    let list = [march(3), ...Array(99).fill(false)];
    for (let level = 0; level < 30; level++) list = [list, list];
    expect(matches(list, warn)).to.deep.equal([3]);
    expect(told[0].problem).to.include('1,000,000');
  });
});

describe('a compiled Matcher', () => {
  // Each case is a Matcher, with a plain reading of it for one day.
  const input = fc
    .tuple(
      nearDay,
      fc.constantFrom(iso, (n) => local(iso(n), '18:30')),
    )
    .map(([number, write]) => [number, write(number)]);
  const pair = fc.tuple(input, input);
  const weekdayOf = (n) => new Date(n * 864e5).getUTCDay();
  const between = (a, b) => (n) => (a <= n && n <= b) || (b <= n && n <= a);
  const anyOf = (cases) => (n) => cases.some(([, holds]) => holds(n));

  const word = fc.oneof(
    weekday.map((w) => ['Sun mon TUE wed thu fri sat'.split(' ')[w], (n) => weekdayOf(n) === w]),
    fc.constantFrom(
      ['weekends', (n) => weekdayOf(n) >= 5],
      ['past', (n) => n < context.today],
      ['future', (n) => n > context.today],
    ),
    nearDay.map((a) => [`../${iso(a)}`, (n) => n <= a]),
    nearDay.map((a) => [`${iso(a)}/..`, (n) => n >= a]),
    fc.tuple(nearDay, nearDay).map(([a, b]) => [`${iso(a)}/${iso(b)}`, between(a, b)]),
  );
  const { anyCase } = fc.letrec((tie) => ({
    anyCase: fc.oneof(
      { maxDepth: 3 },
      input.map(([a, given]) => [given, (n) => n === a]),
      fc.boolean().map((flag) => [flag, () => flag]),
      pair.map(([[a, from], [b, to]]) => [{ from, to }, between(a, b)]),
      input.map(([a, before]) => [{ before }, (n) => n < a]),
      input.map(([a, after]) => [{ after }, (n) => n > a]),
      pair.map(([[a, after], [b, before]]) => [
        { before, after },
        (n) => (a < b ? n > a && n < b : n > a || n < b),
      ]),
      weekdays.map((w) => [{ dayOfWeek: w }, (n) => [w].flat().includes(weekdayOf(n))]),
      nearDay.map((a) => [(_, text) => text === iso(a), (n) => n === a]),
      fc
        .array(word, { maxLength: 2 })
        .map((words) => [words.map(([text]) => text).join(', '), anyOf(words)]),
      {
        weight: 5,
        arbitrary: fc
          .array(tie('anyCase'), { maxLength: 3 })
          .map((cases) => [cases.map(([item]) => item), anyOf(cases)]),
      },
    ),
  }));

  it('agrees with a day-by-day reading, for days and for spans', () => {
    const days = daysFrom(FROM - 2, TO + 2);
    const check = ([matcher, holds], from, to) => {
      const set = compile(matcher);
      expect(set.has(from, to)).to.equal(daysFrom(from, to).some(holds));
      expect(days.filter((n) => set.has(n))).to.deep.equal(days.filter(holds));
    };
    forAll([anyCase, nearDay, nearDay], check, 1000);
  });
});
