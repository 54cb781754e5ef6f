import { expect } from '@open-wc/testing';
import { click, emulateMedia, itWith, press } from '../support/input.js';
import {
  captions,
  daysWith,
  focusedDay,
  listen,
  named,
  part,
  parts,
  settled,
} from '../support/page.js';
import {
  cellOf,
  daysFrom,
  nameOf,
  observed,
  pick,
  picker,
  pressOn,
  set,
  shownDays,
  tabStops,
  textOf,
  weekdays,
} from './support.js';

describe('a month', () => {
  it('is a grid of its days, under weekday headers', async () => {
    const element = await picker();
    const grid = part(element, 'grid');
    expect([grid.localName, grid.getAttribute('role')]).to.eql(['table', 'grid']);
    expect(weekdays(element)).to.eql(['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat']);
    expect(shownDays(element)).to.eql(daysFrom('2026-06-01', '2026-06-30'));
    expect(parts(element, 'day').map(textOf)).to.eql(
      Array.from({ length: 30 }, (_, index) => `${index + 1}`),
    );
    expect(cellOf(element, '2026-06-01').cellIndex).to.equal(1);
    expect(element.visibleRange).to.eql({ from: '2026-06-01', to: '2026-06-30' });
  });

  for (const [month, last] of [
    ['2024-02', '2024-02-29'],
    ['2100-02', '2100-02-28'],
    ['1582-10', '1582-10-31'],
  ]) {
    it(`ends on ${last}`, async () => {
      const element = await picker(`month="${month}"`);
      expect(shownDays(element)).to.eql(daysFrom(`${month}-01`, last));
      expect(nameOf(element, last)).to.contain(` ${last.slice(-2)}, ${last.slice(0, 4)}`);
    });
  }
});

describe('the view', () => {
  it('shows number-of-months side by side, and the latest first with reverse-months', async () => {
    const element = await picker('number-of-months="2"');
    const [first, second] = parts(element, 'month').map((each) => each.getBoundingClientRect());
    expect(second.top).to.equal(first.top);
    expect(second.left).to.be.above(first.right);
    await set(element, { reverseMonths: true });
    expect(captions(element)).to.eql(['July 2026', 'June 2026']);
    expect(element.month).to.equal('2026-06-01');
    expect(await pressOn(element, '2026-06-30', 'ArrowRight')).to.equal('2026-07-01');
  });

  it('shows no month outside the bounds', async () => {
    const element = await picker('number-of-months="3" min="2026-06-05" max="2026-07-05"');
    expect(captions(element)).to.eql(['June 2026', 'July 2026']);
  });

  it('leaves out the headers with hide-weekdays', async () => {
    const element = await picker('hide-weekdays');
    expect(parts(element, 'weekday')).to.have.length(0);
    expect(nameOf(element, '2026-06-10')).to.equal('Wednesday, June 10, 2026');
  });

  it('keeps six rows and one height with fixed-weeks', async () => {
    const element = await picker('month="2026-02"');
    expect(parts(element, 'week')).to.have.length(4);
    await set(element, { fixedWeeks: true });
    const { offsetHeight } = element;
    expect(parts(element, 'week')).to.have.length(6);
    await set(element, { month: '2026-08' });
    expect(parts(element, 'week')).to.have.length(6);
    expect(element.offsetHeight).to.equal(offsetHeight);
  });

  it('fills the rows with show-outside-days, and those days can be chosen', async () => {
    const element = await picker('show-outside-days');
    expect(daysWith(element, 'outside')).to.eql([
      '2026-05-31',
      ...daysFrom('2026-07-01', '2026-07-04'),
    ]);
    expect(element.visibleRange).to.eql({ from: '2026-05-31', to: '2026-07-04' });
    const events = listen(element, 'dayclick');
    await pick(element, '2026-07-02');
    expect(element.value).to.equal('2026-07-02');
    expect(events[0].detail.modifiers).to.eql({ outside: true });
    expect(focusedDay(element)).to.equal('2026-07-02');
    expect(tabStops(element)).to.eql(['2026-07-02']);
  });

  it('marks both drawings of a day, and gives them one tab stop', async () => {
    const element = await picker('show-outside-days number-of-months="2"');
    await click(parts(element, 'day').find((each) => each.dataset.date === '2026-07-01'));
    await settled(element);
    expect(daysWith(element, 'selected')).to.eql(['2026-07-01', '2026-07-01']);
    expect(tabStops(element)).to.eql(['2026-07-01']);
    await press('ArrowDown');
    expect(focusedDay(await settled(element))).to.equal('2026-07-08');
  });

  it('goes back to the defaults when attributes are removed', async () => {
    const attributes = [
      'number-of-months="2"',
      'caption-layout="dropdown"',
      'hide-weekdays',
      'fixed-weeks',
      'show-outside-days',
      'show-week-number',
      'hide-navigation',
      'week-starts-on="3"',
      'locale="de"',
    ];
    const element = await picker(attributes.join(' '));
    for (const each of attributes) element.removeAttribute(each.split('=')[0]);
    await settled(element);
    expect(textOf(part(element, 'root'))).to.equal(textOf(part(await picker(), 'root')));
    expect(parts(element, 'button')).to.have.length(2);
  });
});

describe('animated', () => {
  const animationsAfterPaging = async (attributes) => {
    const element = await picker(attributes);
    await observed(element);
    part(element, 'next').click();
    await settled(element);
    expect(captions(element)).to.eql(['July 2026']);
    return element.shadowRoot.getAnimations();
  };

  it('slides a new month in', async () => {
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    expect((await animationsAfterPaging('animated')).length > 0).to.equal(!isCalm);
  });

  it('is off by default', async () => {
    expect(await animationsAfterPaging('')).to.have.length(0);
  });

  it('does not move the first render', async () => {
    expect((await picker('animated')).shadowRoot.getAnimations()).to.have.length(0);
  });

  it('keeps up with quick keys', async () => {
    const element = await picker('animated');
    expect(await pressOn(element, '2026-06-10', 'PageDown', 'PageDown', 'PageUp')).to.equal(
      '2026-07-10',
    );
  });

  itWith('emulateMedia', 'is still for a user who prefers reduced motion', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    try {
      expect(await animationsAfterPaging('animated')).to.have.length(0);
    } finally {
      await emulateMedia();
    }
  });
});

describe('week numbers', () => {
  for (const [attributes, numbers] of [
    ['month="2026-12" iso-week', '49 50 51 52 53'],
    ['month="2027-01" iso-week', '53 1 2 3 4'],
    ['month="2027-01" locale="de-DE"', '53 1 2 3 4'],
    ['month="2027-01"', '1 2 3 4 5 6'],
    ['month="2026-12"', '49 50 51 52 1'],
    ['month="2027-01" week-starts-on="1" first-week-contains-date="4"', '53 1 2 3 4'],
    ['month="2027-01" iso-week week-starts-on="0" first-week-contains-date="1"', '53 1 2 3 4'],
    ['month="2027-01" iso-week numerals="arab"', '٥٣ ١ ٢ ٣ ٤'],
  ]) {
    it(`are ${numbers} with ${attributes}`, async () => {
      const element = await picker(`show-week-number ${attributes}`);
      expect(parts(element, 'week-number').map(textOf).join(' ')).to.equal(numbers);
    });
  }

  it('fire weekclick with the whole week, and select nothing', async () => {
    const element = await picker('show-week-number iso-week month="2026-12"');
    const events = listen(element.parentNode, 'weekclick', 'dayclick');
    await click(named(element, 'Week 53'));
    expect(events.map(({ detail }) => detail)).to.eql([
      { week: 53, from: '2026-12-28', to: '2027-01-03' },
    ]);
    expect(element.value).to.equal('');
  });

  it('can each be reached and activated by keyboard', async () => {
    const element = await picker('show-week-number iso-week');
    const events = listen(element, 'weekclick');
    await pressOn(
      element,
      '2026-06-17',
      'Shift+Tab',
      'Enter',
      'ArrowDown',
      'Space',
      'ArrowUp',
      'ArrowUp',
      'Enter',
    );
    expect(events.map(({ detail }) => detail.week)).to.eql([25, 26, 24]);
    expect(element.value).to.equal('');
  });

  it('keep focus in the picker when a shorter month takes their row away', async () => {
    const element = await picker('show-week-number month="2026-08"');
    parts(element, 'week-number')[5].focus();
    await set(element, { month: '2026-02' });
    await observed(element);
    expect(document.activeElement.localName).to.equal('day-picker');
  });
});
