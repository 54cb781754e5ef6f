import { expect } from '@open-wc/testing';
import { click, doubleClick } from '../support/input.js';
import { day, daysWith, listen, part, settled } from '../support/page.js';
import {
  cellOf,
  daysFrom,
  flagsOf,
  pick,
  picker,
  pressOn,
  set,
  shownDays,
  textOf,
} from './support.js';

describe('Matchers', () => {
  const first = 'min="2026-06-01" max="2026-06-30"';
  const sundays = ['2026-06-07', '2026-06-14', '2026-06-21', '2026-06-28'];
  for (const [title, matcher, days] of [
    ['a Date', new Date(2026, 5, 10, 15), ['2026-06-10']],
    [
      'from and to',
      { from: '2026-06-10', to: new Date(2026, 5, 11) },
      ['2026-06-10', '2026-06-11'],
    ],
    ['before', { before: '2026-06-03' }, ['2026-06-01', '2026-06-02']],
    ['after', { after: 'today+11' }, ['2026-06-29', '2026-06-30']],
    ['an interval', { after: '2026-06-10', before: '2026-06-12' }, ['2026-06-11']],
    [
      'a reversed interval',
      { before: '2026-06-02', after: '2026-06-29' },
      ['2026-06-01', '2026-06-30'],
    ],
    ['dayOfWeek', { dayOfWeek: [0] }, sundays],
    [
      'a function',
      (date, iso) => date.getDate() === 3 || iso === '2026-06-05',
      ['2026-06-03', '2026-06-05'],
    ],
    ['a nested array', [false, '2026-06-01', [{ dayOfWeek: 0 }]], ['2026-06-01', ...sundays]],
  ]) {
    it(`take ${title} in each property`, async () => {
      for (const property of ['disabled', 'disabledDays']) {
        const element = await picker(first, { [property]: matcher });
        expect(daysWith(element, 'disabled'), property).to.eql(days);
        expect(element.matches(':disabled'), property).to.equal(false);
      }
      const marked = await picker(first, { modifiers: { booked: matcher } });
      expect(daysWith(marked, 'booked')).to.eql(days);
      const shown = shownDays(await picker(first, { hiddenDays: matcher }));
      expect(daysFrom('2026-06-01', '2026-06-30').filter((iso) => !shown.includes(iso))).to.eql(
        days,
      );
    });
  }

  for (const [text, days] of [
    ['SUN', sundays],
    ['past', daysFrom('2026-06-01', '2026-06-16')],
    ['future', daysFrom('2026-06-18', '2026-06-30')],
    [
      '2026-06-03,2026-06-10/2026-06-11 today',
      ['2026-06-03', '2026-06-10', '2026-06-11', '2026-06-17'],
    ],
    ['../2026-06-02 2026-06-30/..', ['2026-06-01', '2026-06-02', '2026-06-30']],
  ]) {
    it(`take the text "${text}"`, async () => {
      const element = await picker(`disabled-days="${text}" modifiers='{"booked": "${text}"}'`);
      expect(daysWith(element, 'disabled')).to.eql(days);
      expect(daysWith(element, 'booked')).to.eql(days);
    });
  }

  it('read "weekends" by the locale, also when that changes', async () => {
    const element = await picker('disabled-days="weekends"');
    expect(daysWith(element, 'disabled').slice(0, 2)).to.eql(['2026-06-06', '2026-06-07']);
    await set(element, { locale: 'he-IL' });
    expect(daysWith(element, 'disabled').slice(0, 2)).to.eql(['2026-06-05', '2026-06-06']);
    expect(daysWith(element, 'weekend')).to.eql(daysWith(element, 'disabled'));
  });

  it('follow a new today', async () => {
    const element = await picker('disabled-days="past" max="today+1"');
    await set(element, { today: '2026-06-20' });
    expect(daysWith(element, 'today')).to.eql(['2026-06-20']);
    expect(daysWith(element, 'disabled')).to.eql([
      ...daysFrom('2026-06-01', '2026-06-19'),
      ...daysFrom('2026-06-22', '2026-06-30'),
    ]);
  });

  it('add up from disabled and disabled-days, and outlast disabled = false', async () => {
    const element = await picker('disabled-days="2026-06-10"', { disabled: ['2026-06-11'] });
    expect(daysWith(element, 'disabled')).to.eql(['2026-06-10', '2026-06-11']);
    await set(element, { disabled: false });
    expect(daysWith(element, 'disabled')).to.eql(['2026-06-10']);
    element.removeAttribute('disabled-days');
    expect(daysWith(await settled(element), 'disabled')).to.eql([]);
  });

  it('ask a function again after each change of selection', async () => {
    const element = await picker('mode="range"');
    await set(element, {
      disabledDays: (_, iso) => element.value.endsWith('/') && iso > '2026-06-28',
    });
    await pick(element, '2026-06-10');
    expect(daysWith(element, 'disabled')).to.eql(['2026-06-29', '2026-06-30']);
    await pick(element, '2026-06-12');
    expect(daysWith(element, 'disabled')).to.eql([]);
  });

  it('ask a function again on requestUpdate(), for the grid and for validity', async () => {
    const booked = new Set();
    const isBooked = (_, iso) => booked.has(iso);
    const element = await picker('value="2026-06-10"', {
      disabledDays: isBooked,
      modifiers: { booked: isBooked },
    });
    booked.add('2026-06-10');
    element.requestUpdate();
    await settled(element);
    expect(daysWith(element, 'disabled')).to.eql(['2026-06-10']);
    expect(daysWith(element, 'booked')).to.eql(['2026-06-10']);
    expect(flagsOf(element)).to.eql(['badInput']);
  });
});

describe('a hidden day', () => {
  it('leaves an empty cell, so that the columns stay in line', async () => {
    const element = await picker('hidden-days="2026-06-10"');
    const cell = cellOf(element, '2026-06-09').nextElementSibling;
    expect([...cell.part]).to.include.members(['cell', 'hidden']);
    expect(textOf(cell)).to.equal('');
    await click(cell);
    element.selectDay('2026-06-10');
    expect(element.value).to.equal('');
  });
});

describe('methods', () => {
  it('selectDay() follows the rules of a click', async () => {
    const element = await picker('mode="range" disabled-days="2026-06-11"');
    const events = listen(element, 'dayclick', 'beforeselect', 'select', 'input', 'change');
    element.selectDay('2026-06-11');
    expect(events).to.have.length(0);
    element.selectDay(new Date(2026, 5, 10));
    expect(element.value).to.equal('2026-06-10/');
    events.length = 0;
    element.selectDay('today');
    expect(element.value).to.equal('2026-06-10/2026-06-17');
    expect(events.map(({ type }) => type)).to.eql([
      'dayclick',
      'beforeselect',
      'select',
      'input',
      'change',
    ]);
  });

  it('isSelected() is true for each day of a range, shown or not', async () => {
    const element = await picker('mode="range" value="2026-06-10/2027-01-05"');
    const days = ['2026-06-09', '2026-06-10', 'today', new Date(2027, 0, 5, 18), '2027-01-06'];
    expect(days.map((each) => element.isSelected(each))).to.eql([false, true, true, true, false]);
  });

  it('getModifiers() lists only the names that are true', async () => {
    const element = await picker('value="2026-06-17" disabled-days="sun"', {
      modifiers: { booked: '2027-01-03', never: false },
    });
    expect(element.getModifiers('2026-06-16')).to.eql({});
    expect(element.getModifiers('today')).to.eql({ today: true, selected: true });
    expect(element.getModifiers('2027-01-03')).to.eql({
      booked: true,
      disabled: true,
      weekend: true,
    });
  });

  it('answer from properties that were only just set', async () => {
    const element = await picker();
    Object.assign(element, { value: '2027-03-10', disabledDays: '2027-03-10', numberOfMonths: 2 });
    expect(element.getModifiers('2027-03-10')).to.eql({ selected: true, disabled: true });
    expect(element.month).to.equal('2027-03-01');
    expect(element.visibleRange).to.eql({ from: '2027-03-01', to: '2027-04-30' });
  });

  it('dayFromEvent() finds the day under a native event, and none elsewhere', async () => {
    const element = await picker('mode="custom"', {}, '<b slot="day-2026-06-12">$90</b>');
    const found = [];
    for (const type of ['dblclick', 'keydown']) {
      element.parentNode.addEventListener(type, (event) => found.push(element.dayFromEvent(event)));
    }
    await doubleClick(day(element, '2026-06-10'));
    await pressOn(element, '2026-06-11', 'x');
    await doubleClick(element.firstElementChild);
    await doubleClick(part(element, 'weekday'));
    expect(found).to.eql(['2026-06-10', '2026-06-11', '2026-06-12', undefined]);
  });

  it('dayFromEvent() ignores the days of another picker', async () => {
    const [element, other] = [await picker(), await picker()];
    const found = [];
    other.addEventListener('click', (event) => found.push(element.dayFromEvent(event)));
    await pick(other, '2026-06-10');
    expect(found).to.eql([undefined]);
  });
});
