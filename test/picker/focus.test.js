import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { day, focusedDay, listen, part, settled } from '../support/page.js';
import { focused, observed, pick, picker, pressOn, set, surround, tabStops } from './support.js';

describe('the tab stop', () => {
  for (const [attributes, stop] of [
    ['', '2026-06-17'],
    ['value="2026-06-10"', '2026-06-10'],
    ['mode="range" value="2026-06-10/2026-06-20"', '2026-06-10'],
    ['month="2026-08" show-outside-days', '2026-08-01'],
    ['min="2026-06-20"', '2026-06-20'],
    ['month="2026-08" hidden-days="weekends"', '2026-08-03'],
    ['number-of-months="3" month="2026-05"', '2026-06-17'],
  ]) {
    it(`is ${stop} with ${attributes || 'no attributes'}, and focus() goes there`, async () => {
      const element = await picker(attributes);
      expect(tabStops(element)).to.eql([stop]);
      element.focus();
      expect(focusedDay(await settled(element))).to.equal(stop);
    });
  }

  it('exists in a month of disabled days', async () => {
    expect(tabStops(await picker('', { disabledDays: true }))).to.have.length(1);
  });

  it('is the only day that Tab visits, and is where the user left it', async () => {
    const element = await picker('number-of-months="2"');
    const [before, after] = surround(element);
    before.focus();
    const names = [];
    for (let step = 0; step < 3; step++) {
      await press('Tab');
      names.push(focused(element).ariaLabel);
    }
    expect(names).to.eql(['Previous month', 'Next month', 'Wednesday, June 17, 2026, today']);
    await press('ArrowDown', 'Tab');
    expect(document.activeElement === after).to.equal(true);
    await press('Shift+Tab');
    expect(focusedDay(element)).to.equal('2026-06-24');
  });

  it('comes along into the next month', async () => {
    const element = await picker();
    await click(part(element, 'next'));
    await press('Tab');
    expect(focusedDay(element)).to.match(/^2026-07-/);
  });

  it('goes to a value set from code', async () => {
    const element = await picker();
    await pick(element, '2026-06-10');
    element.blur();
    await set(element, { value: '2026-06-25' });
    expect(tabStops(element)).to.eql(['2026-06-25']);
  });
});

describe('focus', () => {
  it('goes to the day that is clicked', async () => {
    const element = await picker();
    await pick(element, '2026-06-10');
    expect(focusedDay(element)).to.equal('2026-06-10');
  });

  it('can be asked for before the first render', async () => {
    const page = (await picker()).parentNode;
    page.innerHTML = '<day-picker today="2026-06-17"></day-picker>';
    page.firstElementChild.focus();
    expect(focusedDay(await observed(page.firstElementChild))).to.equal('2026-06-17');
  });

  it('goes to a value that was only just set', async () => {
    const element = await picker();
    element.value = '2027-03-10';
    element.focus();
    expect(focusedDay(await settled(element))).to.equal('2027-03-10');
  });

  it('moves on from a day that the app has just disabled', async () => {
    const element = await picker();
    day(element, '2026-06-10').focus();
    await set(element, { disabledDays: '2026-06-10' });
    expect(focusedDay(element)).to.equal('2026-06-10');
    await press('ArrowRight');
    expect(focusedDay(element)).to.equal('2026-06-11');
  });

  for (const change of [
    { weekStartsOn: 3 },
    { locale: 'de' },
    { showWeekNumber: true },
    { numberOfMonths: 2, reverseMonths: true },
    { calendar: 'hebrew' },
    { mode: 'range' },
    { renderDay: () => '$90' },
  ]) {
    it(`stays on its day through a change of ${Object.keys(change)}`, async () => {
      const element = await picker();
      day(element, '2026-06-30').focus();
      await set(element, change);
      expect(focusedDay(await observed(element))).to.equal('2026-06-30');
    });
  }

  const changes = [
    { month: '2026-02' },
    { value: '2027-02-10' },
    { hiddenDays: '2026-06-30' },
    { max: '2026-05-15' },
  ];
  for (const change of changes) {
    it(`stays among the days when ${Object.keys(change)} takes its day away`, async () => {
      const element = await picker();
      day(element, '2026-06-30').focus();
      await set(element, change);
      expect([focusedDay(await observed(element))]).to.eql(tabStops(element));
    });
  }

  it('is not taken from elsewhere by properties or methods', async () => {
    const element = await picker();
    const [before] = surround(element);
    await pressOn(element, '2026-06-10', 'ArrowRight');
    before.focus();
    for (const change of changes) await set(element, change);
    element.goToMonth('2026-01');
    element.selectDay('2026-01-10');
    await observed(element);
    expect(element.value).to.equal('2026-01-10');
    expect(document.activeElement === before).to.equal(true);
  });

  it('is not taken back after the user clicked on the empty page', async () => {
    const element = await picker();
    element.insertAdjacentHTML('afterend', '<p>Text</p>');
    await pick(element, '2026-06-10');
    await click(element.nextElementSibling);
    await set(element, { month: '2026-02' });
    expect(document.activeElement.localName).to.equal('body');
  });

  it('is not taken back from where a listener sent it', async () => {
    const element = await picker();
    const [, after] = surround(element);
    element.addEventListener('change', () => after.focus());
    await pick(element, '2026-06-10');
    await observed(element);
    expect(document.activeElement === after).to.equal(true);
  });

  for (const [title, name, change] of [
    ['every day is hidden', 'day', { hiddenDays: true }],
    ['the buttons go', 'next', { hideNavigation: true }],
    ['the dropdowns go', 'year-dropdown', { captionLayout: 'label' }],
    ['the dropdowns are disabled', 'year-dropdown', { disableNavigation: true }],
    ['the week numbers go', 'week-number', { showWeekNumber: false }],
  ]) {
    it(`is not lost to the body when ${title}`, async () => {
      const element = await picker('caption-layout="dropdown" show-week-number');
      part(element, name).focus();
      await set(element, change);
      await observed(await observed(element));
      expect(document.activeElement.localName).to.equal('day-picker');
    });
  }

  it('is not lost to the body when the month of a focused link in a day goes', async () => {
    const element = await picker('', {}, '<a slot="day-2026-06-10" href="#" tabindex="0">Gig</a>');
    element.firstElementChild.focus();
    await set(element, { month: '2026-08' });
    await observed(await observed(element));
    expect(document.activeElement.localName).to.equal('day-picker');
  });
});

describe('the focus ring', () => {
  for (const [key, iso] of [
    ['ArrowRight', '2026-06-11'],
    ['PageDown', '2026-07-10'],
  ]) {
    it(`is absent after a click, and shows when ${key} follows`, async () => {
      const element = await picker();
      const ringOf = (date) => getComputedStyle(day(element, date)).outlineStyle;
      await click(day(element, '2026-06-10'));
      await settled(element);
      expect(ringOf('2026-06-10')).to.equal('none');
      await press(key);
      await settled(element);
      expect(ringOf(iso)).to.equal('solid');
    });
  }
});

describe('a change that moves the focused day', () => {
  for (const change of [
    { reverseMonths: true },
    { hiddenDays: '2026-06-01' },
    { weekStartsOn: 3 },
  ]) {
    it(`does not blur the host: ${JSON.stringify(change)}`, async () => {
      const element = await picker('number-of-months="2"');
      day(element, '2026-06-01').focus();
      await settled(element);
      const blurs = listen(element, 'blur');
      await set(element, change);
      expect([blurs.length, focused(element).part.contains('day')]).to.eql([0, true]);
    });
  }
});
