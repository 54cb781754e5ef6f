import { expect } from '@open-wc/testing';
import { enter, mountField, open, texts } from '../field/support.js';
import { click, press } from '../support/input.js';
import { captions, day, daysWith, focusedDay, listen, part, parts } from '../support/page.js';
import {
  choose,
  chosenIn,
  daysFrom,
  nameOf,
  optionsOf,
  pick,
  picker,
  pressOn,
  set,
  shownDays,
  textOf,
} from './support.js';

const plus = (iso, days) => new Date(Date.parse(iso) + days * 864e5).toISOString().split('T')[0];

/**
 * For 17 June 2026: its year and the months in that, the first days of its month and of the
 * next, and the first days of that year and of the same month a year later.
 */
const CALENDARS = [
  ['persian', 1405, 12, '2026-05-22', '2026-06-22', '2026-03-21', '2027-05-22'],
  ['hebrew', 5786, 12, '2026-06-16', '2026-07-15', '2025-09-23', '2027-07-06'],
  ['islamic-umalqura', 1448, 12, '2026-06-16', '2026-07-15', '2026-06-16', '2027-06-06'],
  ['islamic-civil', 1448, 12, '2026-06-17', '2026-07-17', '2026-06-17', '2027-06-06'],
  ['islamic-tbla', 1448, 12, '2026-06-16', '2026-07-16', '2026-06-16', '2027-06-05'],
  ['buddhist', 2569, 12, '2026-06-01', '2026-07-01', '2026-01-01', '2027-06-01'],
  ['japanese', 8, 12, '2026-06-01', '2026-07-01', '2026-01-01', '2027-06-01'],
  ['roc', 115, 12, '2026-06-01', '2026-07-01', '2026-01-01', '2027-06-01'],
  ['indian', 1948, 12, '2026-05-22', '2026-06-22', '2026-03-22', '2027-05-22'],
  ['ethiopic', 2018, 13, '2026-06-08', '2026-07-08', '2025-09-11', '2027-06-08'],
  ['coptic', 1742, 13, '2026-06-08', '2026-07-08', '2025-09-11', '2027-06-08'],
  ['chinese', 2026, 12, '2026-06-15', '2026-07-14', '2026-02-17', '2027-06-05'],
  ['dangi', 2026, 12, '2026-06-15', '2026-07-14', '2026-02-17', '2027-06-05'],
];

const hasNumber = (number) => new RegExp(`\\b${number}(?!\\d)`);

for (const [calendar, year, monthCount, first, next, newYear, yearLater] of CALENDARS) {
  describe(`the ${calendar} calendar`, () => {
    it('draws its own month, pages by it, and gives an ISO value', async () => {
      const element = await picker(`calendar="${calendar}"`);
      const days = daysFrom(first, plus(next, -1));
      expect(shownDays(element)).to.eql(days);
      expect(parts(element, 'day').map(textOf)).to.eql(days.map((_, index) => `${index + 1}`));
      expect(captions(element)[0]).to.match(hasNumber(year));
      expect(nameOf(element, first)).to.match(hasNumber(year));

      const changes = listen(element, 'monthchange');
      await click(part(element, 'next'));
      expect([shownDays(element)[0], changes[0].detail.month]).to.eql([next, next]);
      await pick(element, next);
      expect([element.value, element.previousMonth]).to.eql([next, first]);
    });

    it('has keys that move by its months and years', async () => {
      const element = await picker(`calendar="${calendar}"`);
      const from = plus(first, 9);
      expect(await pressOn(element, from, 'PageDown')).to.equal(plus(next, 9));
      await press('PageUp', 'Shift+PageDown');
      expect([focusedDay(element), element.month]).to.eql([plus(yearLater, 9), yearLater]);
      expect(await pressOn(element, yearLater, 'ArrowLeft')).to.equal(plus(yearLater, -1));
      expect(shownDays(element).at(-1)).to.equal(plus(yearLater, -1));
    });

    it('has dropdowns of its months and years', async () => {
      const element = await picker(
        `calendar="${calendar}" caption-layout="dropdown" min="2023-01-01" max="2029-12-31"`,
      );
      const [months, years] = [part(element, 'month-dropdown'), part(element, 'year-dropdown')];
      const yearNamed = (number) => optionsOf(years).find((text) => hasNumber(number).test(text));
      expect(new Set(optionsOf(months)).size).to.equal(monthCount);
      expect(chosenIn(years)).to.equal(yearNamed(year));
      await choose(element, years, yearNamed(year + 1));
      expect(shownDays(element)[0]).to.equal(yearLater);
      await choose(element, years, yearNamed(year));
      await choose(element, months, optionsOf(months)[0]);
      expect(shownDays(element)[0]).to.equal(newYear);
    });
  });
}

describe('an uneven year', () => {
  it('has both months of Adar in a Hebrew leap year, and one in the next', async () => {
    const element = await picker('calendar="hebrew" caption-layout="dropdown" month="2027-03-20"');
    const months = part(element, 'month-dropdown');
    expect(optionsOf(months)).to.have.length(13).and.include.members(['Adar I', 'Adar II']);
    expect(chosenIn(months)).to.equal('Adar II');
    await pressOn(element, '2027-03-20', 'Shift+PageDown');
    expect([optionsOf(months).length, chosenIn(months)]).to.eql([12, 'Adar']);
  });

  it('has an Ethiopic month of five days, which paging does not jump', async () => {
    const element = await picker('calendar="ethiopic" month="2026-09-01"');
    expect(await pressOn(element, '2026-09-01', 'PageDown')).to.equal('2026-09-10');
    expect(shownDays(element)).to.eql(daysFrom('2026-09-06', '2026-09-10'));
    await set(element, { fixedWeeks: true, showOutsideDays: true });
    expect(shownDays(element)).to.have.length(42);
    expect(textOf(day(element, '2026-10-11'))).to.equal('1');
  });

  it('changes its Japanese era in May 2019', async () => {
    const element = await picker(
      'locale="ja-u-ca-japanese" caption-layout="dropdown" month="2019-04"',
    );
    const year = () => chosenIn(part(element, 'year-dropdown'));
    expect([year(), ...captions(element)]).to.eql(['平成31年', '平成31年4月']);
    await click(part(element, 'next'));
    expect([year(), ...captions(element)]).to.eql(['令和元年', '令和元年5月']);
  });
});

describe('the calendar', () => {
  it("is the locale's own: fa-IR shows 30 Aban 1404 among the days of Aban", async () => {
    const element = await picker('locale="fa-IR" value="2025-11-21"');
    expect(shownDays(element)).to.eql(daysFrom('2025-10-23', '2025-11-21'));
    expect(captions(element)[0]).to.include('آبان').and.include('۱۴۰۴');
    expect(textOf(part(element, 'selected'))).to.equal('۳۰');
    expect(nameOf(element, '2025-11-21')).to.include('آبان').and.include('۳۰');
  });

  it('changes on a live page, around the value and the focused day', async () => {
    const element = await picker('locale="fa-IR" calendar="gregory" value="2026-06-25"');
    expect(element.month).to.equal('2026-06-01');
    await pressOn(element, '2026-06-24', 'ArrowRight');
    await set(element, { calendar: null });
    expect([element.month, focusedDay(element)]).to.eql(['2026-06-22', '2026-06-25']);
    expect(daysWith(element, 'selected')).to.eql(['2026-06-25']);
  });

  it('keeps the day that the user chose in view when it changes', async () => {
    const element = await picker();
    await pick(element, '2026-06-24');
    await set(element, { calendar: 'persian' });
    expect(daysWith(element, 'selected')).to.eql(['2026-06-24']);
  });

  it('bounds paging by its own months', async () => {
    const element = await picker('calendar="persian" min="2026-05-22" max="2026-06-22"');
    expect([element.previousMonth, element.nextMonth]).to.eql([undefined, '2026-06-22']);
  });

  it('is the one in which a field reads, writes and opens', async () => {
    const field = await mountField('locale="fa-IR"');
    await enter(field, '1404/8/30');
    expect([field.value, ...texts(field)]).to.eql(['2025-11-21', '۱۴۰۴/۰۸/۳۰']);
    await open(field);
    expect(shownDays(field)).to.eql(daysFrom('2025-10-23', '2025-11-21'));
  });
});

describe('the Hebrew calendar in Hebrew', () => {
  it('names a day by its weekday and month, with no time', async () => {
    const element = await picker('locale="he" calendar="hebrew" value="2027-04-22"');
    const name = day(element, '2027-04-22').ariaLabel;
    expect(name).to.include('חמישי').and.include('ניסן').and.not.include(':');
    element.max = '2027-04-21';
    expect(element.validationMessage).to.include('ניסן');
  });
});
