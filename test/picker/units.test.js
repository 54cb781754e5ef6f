import { expect } from '@open-wc/testing';
import { click, hover, movePointerAway, press } from '../support/input.js';
import {
  captions,
  day,
  daysWith,
  focusedDay,
  listen,
  named,
  part,
  parts,
  settled,
  spoken,
  warningsOf,
} from '../support/page.js';
import { announcementsOf, untilHeard } from './hearing.js';
import {
  choose,
  daysFrom,
  flagsOf,
  period,
  periodsWith,
  pick,
  pickPeriods,
  picker,
  plain,
  set,
  shownDays,
  textOf,
} from './support.js';

async function pressFrom(element, iso, ...keys) {
  period(element, iso).focus();
  await press(...keys);
  return focusedDay(await settled(element));
}

describe('a value with a unit', () => {
  for (const [attributes, given, value] of [
    ['unit="week" iso-week', '2027-03-10', '2027-03-08'],
    ['unit="week" iso-week', '2027-W10', '2027-03-08'],
    ['unit="week" iso-week', '2026-W53', '2026-12-28'],
    ['unit="week" iso-week', '2025-W01', '2024-12-30'],
    ['unit="week"', '2027-W10', '2027-03-07'],
    ['unit="week"', '0001-01-02', '0001-01-01'],
    ['unit="week" iso-week mode="range"', '2027-W10/2027-W11', '2027-03-08/2027-03-21'],
    ['unit="month"', '2027-03', '2027-03-01'],
    ['unit="month" mode="range"', '2027-03-15/2027-05', '2027-03-01/2027-05-31'],
    ['unit="month" mode="range"', '2027-03/', '2027-03-01/'],
    ['unit="month" mode="multiple"', '2027-05 2027-03-02 2027-03-30', '2027-03-01 2027-05-01'],
    ['unit="month" calendar="hebrew"', '2027-03-20', '2027-03-10'],
    ['unit="month" broadcast-calendar mode="range"', '2027-04/2027-04', '2027-03-29/2027-04-25'],
    ['unit="year" mode="range"', '2027/2029', '2027-01-01/2029-12-31'],
    ['unit="year" calendar="persian"', '2027-01-01', '2026-03-21'],
    ['unit="year" mode="range"', '0001/9999', '0001-01-01/9999-12-31'],
  ]) {
    it(`reads ${given} as ${value} with ${attributes}`, async () => {
      const warnings = await warningsOf(async () => {
        expect((await picker(`value="${given}" ${attributes}`)).value).to.equal(value);
      });
      expect(warnings).to.eql([]);
    });
  }

  it('may be set before the unit', async () => {
    const element = await picker();
    expect(await warningsOf(() => set(element, { value: '2027-03', unit: 'month' }))).to.eql([]);
    expect([element.value, ...captions(element)]).to.eql(['2027-03-01', '2027']);
  });

  it('stays in view when the unit changes, and keeps its day for the way back', async () => {
    const element = await picker('unit="year" value="2027-03-14"');
    await set(element, { unit: 'day' });
    expect([element.value, ...captions(element)]).to.eql(['2027-03-14', 'March 2027']);
  });

  it('warns of a period of another unit, and of one that does not exist', async () => {
    for (const [attributes, warning] of [
      ['value="2027-03"', 'needs unit="month"'],
      ['unit="month" value="2027-W10"', 'needs unit="week"'],
      ['unit="week" value="2027-W53"', 'is no week that exists'],
      ['unit="month" value="2027-13"', 'is no month that exists'],
    ]) {
      const warnings = await warningsOf(async () =>
        expect((await picker(attributes)).value).to.equal(''),
      );
      expect(warnings.join()).to.include(warning);
    }
  });

  it('is kept when it breaks a rule, and the error names periods', async () => {
    for (const [attributes, flag, message] of [
      ['value="2026-03" min="2026-04-15"', 'rangeUnderflow', 'The earliest date is April 2026.'],
      ['value="2026-03" disabled-days="2026-03"', 'badInput', 'March 2026 is not available.'],
      ['mode="multiple" value="2026-03" min-count="2"', 'tooShort', 'Choose at least 2 months.'],
      [
        'mode="range" value="2026-02/2026-02" min-nights="28"',
        'tooShort',
        'Choose at least 28 nights.',
      ],
    ]) {
      const element = await picker(`unit="month" ${attributes}`);
      expect([...flagsOf(element), element.validationMessage]).to.eql([flag, message]);
      expect(element.value).to.match(/^2026-0[23]-01/);
    }
  });
});

describe('unit="week"', () => {
  afterEach(movePointerAway);

  it('previews a row, chooses it as one, and says so', async () => {
    const element = await picker('unit="week" iso-week');
    const heard = announcementsOf(element);
    const week = daysFrom('2026-06-08', '2026-06-14');
    await hover(day(element, '2026-06-10'));
    expect(daysWith(await settled(element), 'preview')).to.eql(week);
    await pick(element, '2026-06-10');
    expect([element.value, daysWith(element, 'selected')]).to.eql(['2026-06-08', week]);
    expect(await untilHeard(heard, 1)).to.eql(['Selected Week 24, June 8 – 14, 2026.']);
    await pick(element, '2026-06-13');
    expect(element.value).to.equal('');
  });

  it('makes a range of whole weeks, backwards too', async () => {
    const element = await picker('unit="week" mode="range"');
    await pick(element, '2026-06-17');
    await hover(day(element, '2026-06-09'));
    expect(daysWith(await settled(element), 'preview')).to.eql(
      daysFrom('2026-06-07', '2026-06-20'),
    );
    await pick(element, '2026-06-09');
    expect(element.value).to.equal('2026-06-07/2026-06-20');
  });

  it('is chosen by its number', async () => {
    const element = await picker('unit="week" iso-week show-week-number month="2027-01"');
    await click(named(element, 'Week 53'));
    expect(element.value).to.equal('2026-12-28');
  });

  it('is available if one of its days is', async () => {
    const element = await picker(
      'unit="week" mode="range" iso-week exclude-disabled min="2026-06-03" disabled-days="weekends 2026-06-22/2026-06-26"',
    );
    await pick(element, '2026-06-04', '2026-06-16');
    expect([element.value, ...flagsOf(element)]).to.eql(['2026-06-01/2026-06-21', 'valid']);
    await pick(element, '2026-06-16');
    expect(daysWith(element, 'disabled')).to.include('2026-06-13');
    expect(daysWith(element, 'unreachable')).to.eql(['2026-06-29', '2026-06-30']);
  });
});

describe('unit="month"', () => {
  afterEach(movePointerAway);

  it('shows a year, names its months and pages by year', async () => {
    const element = await picker('unit="month" value="2026-03"');
    const moves = listen(element, 'monthchange');
    expect(parts(element, 'period').map(textOf)).to.have.length(12).and.include('September');
    expect(period(element, '2026-03-01').ariaLabel).to.equal('March 2026, selected');
    expect(period(element, '2026-06-01').ariaLabel).to.equal('June 2026, this month');
    await click(named(element, 'Next year'));
    expect([...captions(await settled(element)), spoken(element)]).to.eql(['2027', '2027']);
    expect(moves[0].detail).to.eql({ month: '2027-01-01', from: '2027-01-01', to: '2027-12-31' });
  });

  it('previews and chooses a range', async () => {
    const element = await picker('unit="month" mode="range"');
    const heard = announcementsOf(element);
    await pickPeriods(element, '2026-05-01');
    await hover(period(element, '2026-03-01'));
    expect(periodsWith(await settled(element), 'preview')).to.eql([
      '2026-03-01',
      '2026-04-01',
      '2026-05-01',
    ]);
    await pickPeriods(element, '2026-03-01');
    expect(element.value).to.equal('2026-03-01/2026-05-31');
    expect(
      ['range-start', 'range-middle', 'range-end'].map((name) => periodsWith(element, name)),
    ).to.eql([['2026-03-01'], ['2026-04-01'], ['2026-05-01']]);
    expect(await untilHeard(heard, 2)).to.eql([
      'Starts May 2026. Choose an end date.',
      'Selected March – May 2026.',
    ]);
  });

  it('moves an end with extend-range', async () => {
    const element = await picker('unit="month" mode="range" extend-range');
    await pickPeriods(element, '2026-05-01');
    expect(element.value).to.equal('2026-05-01/2026-05-31');
    await pickPeriods(element, '2026-07-01', '2026-02-01');
    expect(element.value).to.equal('2026-02-01/2026-07-31');
  });

  it('counts months', async () => {
    const element = await picker('unit="month" mode="multiple" max-count="2"');
    await pickPeriods(element, '2026-05-01', '2026-03-01', '2026-07-01');
    expect([element.value, spoken(element)]).to.eql([
      '2026-03-01 2026-05-01',
      'Choose at most 2 months.',
    ]);
  });

  it('disables or hides a month only for all its days, and marks it for any', async () => {
    const element = await picker(
      'unit="month" min="2026-02-28" max="2026-11" disabled-days="weekends 2026-04" hidden-days="2026-07 2026-08-03"',
      { modifiers: { due: '2026-05-20' } },
    );
    // The one day of February within the bounds is a Saturday.
    expect(periodsWith(element, 'disabled')).to.eql([
      '2026-01-01',
      '2026-02-01',
      '2026-04-01',
      '2026-12-01',
    ]);
    expect(periodsWith(element, 'due')).to.eql(['2026-05-01']);
    expect(parts(element, 'period')).to.have.length(11);
    expect(await pressFrom(element, '2026-06-01', 'ArrowRight')).to.equal('2026-08-01');
    expect(await pressFrom(element, '2026-06-01', 'PageUp')).to.equal('2026-02-01');
  });

  it('follows the keys, also right to left', async () => {
    for (const [key, to, attributes = ''] of [
      ['ArrowRight', '2026-06-01'],
      ['ArrowRight', '2026-04-01', 'dir="rtl"'],
      ['ArrowDown', '2026-08-01'],
      ['Home', '2026-04-01'],
      ['End', '2026-06-01'],
      ['PageDown', '2027-05-01'],
      ['Shift+PageUp', '2016-05-01'],
    ]) {
      const element = await picker(`unit="month" ${attributes}`);
      expect(await pressFrom(element, '2026-05-01', key), key).to.equal(to);
      await press('Enter');
      expect(element.value).to.equal(to);
    }
  });

  it('has 13 months in a Hebrew leap year, in the same room as 12', async () => {
    const element = await picker('unit="month" calendar="hebrew" value="2027-03-20"');
    const { offsetHeight } = element;
    expect(parts(element, 'period').map(textOf))
      .to.have.length(13)
      .and.include.members(['Adar I', 'Adar II']);
    await click(part(element, 'next'));
    expect(parts(await settled(element), 'period')).to.have.length(12);
    expect(element.offsetHeight).to.be.closeTo(offsetHeight, 1);
  });

  it('has a dropdown of years', async () => {
    const element = await picker('unit="month" caption-layout="dropdown"');
    await choose(element, part(element, 'year-dropdown'), '1990');
    expect(period(element, '1990-01-01').ariaLabel).to.equal('January 1990');
  });
});

describe('unit="year"', () => {
  it('shows twenty years, and the keys lead to others', async () => {
    const element = await picker('unit="year"');
    expect(captions(element)).to.eql(['2020 – 2039']);
    expect(await pressFrom(element, '2020-01-01', 'ArrowUp', 'PageUp', 'Shift+PageUp')).to.equal(
      '1896-01-01',
    );
    await press('Space');
    expect([element.value, spoken(await settled(element))]).to.eql([
      '1896-01-01',
      'Selected 1896.',
    ]);
  });

  it('gives both names to a year in which an era begins', async () => {
    const element = await picker('unit="year" calendar="japanese" value="2019-06-01"');
    expect(plain(period(element, '2019-01-01').ariaLabel)).to.match(
      /31.*Heisei.* \/ .*Reiwa|Heisei.*31.* \/ .*Reiwa/,
    );
  });

  it('stops at the years 1 and 9999', async () => {
    const first = await picker('unit="year" value="0001"');
    expect(await pressFrom(first, '0001-01-01', 'ArrowLeft', 'Shift+PageUp')).to.equal(
      '0001-01-01',
    );
    expect(first.previousMonth).to.equal(undefined);
    const last = await picker('unit="year" value="9990"');
    expect(await pressFrom(last, '9990-01-01', 'Shift+PageDown')).to.equal('9999-01-01');
    expect(last.nextMonth).to.equal(undefined);
  });

  for (const calendar of ['hebrew', 'persian', 'islamic-umalqura', 'chinese', 'ethiopic']) {
    it(`pages without a gap in the ${calendar} calendar`, async () => {
      const element = await picker(`unit="year" calendar="${calendar}"`);
      const { to } = element.visibleRange;
      await click(part(element, 'next'));
      expect(daysFrom(to, (await settled(element)).visibleRange.from)).to.have.length(2);
      expect(parts(element, 'period')).to.have.length(20);
    });
  }
});

describe('broadcast-calendar', () => {
  it('runs from the Monday on or before the first day to the last Sunday', async () => {
    const element = await picker('broadcast-calendar month="2026-07" show-week-number');
    expect(shownDays(element)).to.eql(daysFrom('2026-06-29', '2026-07-26'));
    expect([element.month, element.nextMonth, ...captions(element)]).to.eql([
      '2026-07-01',
      '2026-08-01',
      'July 2026',
    ]);
    expect(['2026-06-30', '2026-07-01'].map((iso) => textOf(day(element, iso)))).to.eql([
      '30',
      '1',
    ]);
    expect(parts(element, 'week-number').map(textOf)).to.eql(['27', '28', '29', '30']);
    await click(part(element, 'next'));
    expect(shownDays(await settled(element))).to.eql(daysFrom('2026-07-27', '2026-08-30'));
  });

  it('opens on the month that holds the value, and its dropdowns agree', async () => {
    const element = await picker(
      'broadcast-calendar value="2026-12-30" caption-layout="dropdown" fixed-weeks',
    );
    expect(parts(element, 'dropdown').map((list) => textOf(list.selectedOptions[0]))).to.eql([
      'January',
      '2027',
    ]);
    await choose(element, part(element, 'month-dropdown'), 'February');
    expect([...captions(element), parts(element, 'week').length]).to.eql(['February 2027', 5]);
  });
});
