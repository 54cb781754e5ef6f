import { expect } from '@open-wc/testing';
import { press } from '../support/input.js';
import { captions, day, focusedDay, listen, settled } from '../support/page.js';
import { focused, picker, pressOn, tabStops } from './support.js';

describe('keys', () => {
  for (const [attributes, from, key, to] of [
    ['', '2026-06-17', 'ArrowRight', '2026-06-18'],
    ['', '2026-06-17', 'ArrowLeft', '2026-06-16'],
    ['', '2026-06-17', 'ArrowDown', '2026-06-24'],
    ['', '2026-06-17', 'ArrowUp', '2026-06-10'],
    ['', '2026-06-17', 'Home', '2026-06-14'],
    ['', '2026-06-17', 'End', '2026-06-20'],
    ['', '2026-06-14', 'Home', '2026-06-14'],
    ['', '2026-06-17', 'PageDown', '2026-07-17'],
    ['', '2026-06-17', 'PageUp', '2026-05-17'],
    ['', '2026-06-17', 'Shift+PageDown', '2027-06-17'],
    ['', '2026-06-17', 'Shift+PageUp', '2025-06-17'],
    ['', '2026-06-17', 'Shift+ArrowRight', '2026-07-17'],
    ['', '2026-06-17', 'Shift+ArrowLeft', '2026-05-17'],
    ['', '2026-06-17', 'Shift+ArrowDown', '2027-06-17'],
    ['', '2026-06-17', 'Shift+ArrowUp', '2025-06-17'],
    ['', '2026-12-31', 'ArrowRight', '2027-01-01'],
    ['', '2026-06-03', 'ArrowUp', '2026-05-27'],
    ['', '2026-06-30', 'End', '2026-07-04'],
    ['', '2026-01-31', 'PageDown', '2026-02-28'],
    ['', '2024-02-29', 'Shift+PageDown', '2025-02-28'],
    ['week-starts-on="1"', '2026-06-17', 'Home', '2026-06-15'],
    ['locale="de-DE"', '2026-06-17', 'End', '2026-06-21'],
    ['dir="rtl"', '2026-06-17', 'ArrowRight', '2026-06-16'],
    ['dir="rtl"', '2026-06-17', 'Shift+ArrowLeft', '2026-07-17'],
    ['dir="rtl"', '2026-06-17', 'Home', '2026-06-14'],
    ['disabled-days="2026-06-18"', '2026-06-17', 'ArrowRight', '2026-06-18'],
    ['disabled-days="future"', '2026-06-17', 'ArrowRight', '2026-06-18'],
    ['hidden-days="weekends"', '2026-06-19', 'ArrowRight', '2026-06-22'],
    ['hidden-days="weekends"', '2026-06-17', 'Home', '2026-06-15'],
    ['hidden-days="weekends"', '2026-06-17', 'End', '2026-06-19'],
    ['hidden-days="2026-06-24"', '2026-06-17', 'ArrowDown', '2026-07-01'],
    ['hidden-days="2026-06-18/2026-08-31"', '2026-06-17', 'ArrowRight', '2026-09-01'],
    ['hidden-days="future"', '2026-06-17', 'ArrowRight', '2026-06-17'],
    ['hidden-days="future"', '2026-06-17', 'PageDown', '2026-06-17'],
    ['max="2026-06-17"', '2026-06-17', 'ArrowRight', '2026-06-17'],
    ['max="2026-07-05"', '2026-06-17', 'PageDown', '2026-07-05'],
    ['min="2026-06-16"', '2026-06-17', 'Home', '2026-06-16'],
    ['min="2026-02-10"', '2026-06-17', 'Shift+PageUp', '2026-02-10'],
  ]) {
    it(`${key} leads from ${from} to ${to} ${attributes}`.trim(), async () => {
      const element = await picker(`month="${from}" ${attributes}`);
      expect(await pressOn(element, from, key)).to.equal(to);
      expect(tabStops(element)).to.eql([to]);
      expect(element.value).to.equal('');
    });
  }

  it('give up on a function that hides every later day', async () => {
    const element = await picker('', { hiddenDays: (_, iso) => iso > '2026-06-17' });
    expect(await pressOn(element, '2026-06-17', 'ArrowRight', 'ArrowDown')).to.equal('2026-06-17');
  });

  it('move the view only when focus leaves it, and by as little as they can', async () => {
    const element = await picker('number-of-months="2" show-outside-days');
    await pressOn(element, '2026-06-30', 'ArrowRight');
    expect(captions(element)).to.eql(['June 2026', 'July 2026']);
    expect(focused(element).part.contains('outside')).to.equal(false);
    await pressOn(element, '2026-07-31', 'ArrowRight');
    expect(captions(element)).to.eql(['July 2026', 'August 2026']);
  });

  for (const [attributes, key, from, months] of [
    ['paged-navigation', 'ArrowRight', '2026-07-31', ['August 2026', 'September 2026']],
    ['paged-navigation', 'ArrowLeft', '2026-06-01', ['April 2026', 'May 2026']],
    ['', 'ArrowLeft', '2026-06-01', ['May 2026', 'June 2026']],
  ]) {
    it(`bring in ${months.join(' and ')} by ${key} ${attributes}`, async () => {
      const element = await picker(`number-of-months="2" ${attributes}`);
      await pressOn(element, from, key);
      expect(captions(element)).to.eql(months);
    });
  }

  it('are taken from the page only without Ctrl, Alt and Meta', async () => {
    const element = await picker();
    const events = listen(element.parentNode, 'keydown');
    const after = await pressOn(
      element,
      '2026-06-17',
      'Control+ArrowRight',
      'Alt+ArrowUp',
      'Meta+ArrowDown',
      'Escape',
    );
    expect(after).to.equal('2026-06-17');
    expect(events.filter((event) => event.defaultPrevented)).to.have.length(0);
    await press('ArrowDown');
    expect(events.at(-1).defaultPrevented).to.equal(true);
  });

  it('do not scroll the page, even at a limit', async () => {
    const element = await picker('max="2026-06-17"');
    const events = listen(element.parentNode, 'keydown');
    await pressOn(element, '2026-06-17', 'ArrowDown', 'PageDown', 'End');
    expect(events.map((event) => event.defaultPrevented)).to.eql([true, true, true]);
  });

  it('each count when they come faster than the picker renders', async () => {
    const element = await picker();
    day(element, '2026-06-17').focus();
    for (const key of ['PageDown', 'PageDown', 'ArrowRight']) {
      focused(element).dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, composed: true }),
      );
    }
    expect(focusedDay(await settled(element))).to.equal('2026-08-18');
  });
});

describe('Tab from a week number', () => {
  for (const key of ['ArrowDown', 'ArrowUp']) {
    it(`leads to the days after ${key}`, async () => {
      const element = await picker('show-week-number');
      expect(await pressOn(element, '2026-06-17', 'Shift+Tab', key, 'Tab')).to.equal('2026-06-17');
    });
  }
});
