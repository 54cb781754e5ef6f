import { expect } from '@open-wc/testing';
import { click, hover, press } from '../support/input.js';
import { captions, day, daysWith, part, spoken, parts } from '../support/page.js';
import {
  choose,
  clickDays,
  descriptionOf,
  openExample,
  styleOf,
  tabTo,
  tabToDays,
  until,
  violationsIn,
} from './support.js';

describe('one day', () => {
  it('refuses today and the weekend, and sends a weekday', async () => {
    const { control, button, output } = await openExample('single');
    await clickDays(control, '2026-06-10', '2026-06-13');
    expect(spoken(control)).to.include('June 13, 2026 is not available');
    expect(daysWith(control, 'selected')).to.eql([]);
    await clickDays(control, '2026-06-12');
    await click(button('Confirm'));
    expect(output()).to.equal('Sent 2026-06-12');
  });

  it('works by keyboard, from the last day of a year', async () => {
    const { control, output } = await openExample('single', { today: '2026-12-31' });
    await tabToDays(control);
    await press('Enter', 'Tab', 'Enter');
    expect(output()).to.equal('Sent 2027-01-01');
  });
});

describe('several days', () => {
  it('counts up to five, refuses a sixth, and lets one go', async () => {
    const { control, output } = await openExample('multiple');
    expect(output()).to.equal('2 of 5 chosen');
    await clickDays(control, '2026-06-15', '2026-06-16');
    await press('ArrowRight', 'Space', 'ArrowRight', 'Space');
    expect(output()).to.equal('5 of 5 chosen');
    expect(spoken(control)).to.equal('Choose at most 5 dates.');
    await press('ArrowLeft', 'Space');
    expect(output()).to.equal('4 of 5 chosen');
  });
});

describe('a range', () => {
  it('is previewed and chosen across two months', async () => {
    const { control, output } = await openExample('range');
    await clickDays(control, '2026-06-29');
    await hover(day(control, '2026-07-02'));
    expect(daysWith(control, 'preview')).to.include.members(['2026-06-30', '2026-07-01']);
    await clickDays(control, '2026-07-02');
    expect(output()).to.equal('June 29 – July 2, 2026');
  });

  it('goes back on Escape, and is chosen by keyboard', async () => {
    const { control, output } = await openExample('range');
    await tabToDays(control);
    await press('ArrowDown', 'Enter', 'Escape');
    expect(output()).to.equal('June 12 – 18, 2026');
    await press('Enter', 'ArrowDown', 'Enter');
    expect(output()).to.equal('June 19 – 26, 2026');
  });
});

describe('range presets', () => {
  it('set the range, by pointer and keyboard, until the user chooses another', async () => {
    const { control, output } = await openExample('presets', {
      today: '2028-03-01',
    });
    const presets = parts(control, 'preset');
    const button = (label) => presets.find(({ textContent }) => textContent.trim() === label);
    const pressed = () =>
      presets
        .filter(({ ariaPressed }) => ariaPressed === 'true')
        .map(({ textContent }) => textContent.trim());
    expect([output(), ...pressed()]).to.eql(['February 24 – March 1, 2028', 'Last 7 days']);
    await tabTo(button('Yesterday'));
    await press('Enter');
    expect(daysWith(control, 'selected')).to.eql(['2028-02-29']);
    await click(button('Last 30 days'));
    expect([output(), ...pressed()]).to.eql(['February 1 – March 1, 2028', 'Last 30 days']);
    await clickDays(control, '2028-02-28', '2028-02-29');
    expect([output(), ...pressed()]).to.eql(['February 28 – 29, 2028']);
  });
});

// The nights of 15, 16 and 17 June are booked. The server takes only stays that have yet to begin,
// so whole bookings are in test/package/availability-server.test.js, which goes by the real date.
describe('hotel booking', () => {
  async function openCalendar(room) {
    const page = await openExample('hotel');
    if (room) await choose(page.find('select'), room);
    await click(part(page.control, 'trigger'));
    await until(
      () => !page.control.matches(':state(loading)') && descriptionOf(page.control, '2026-06-11'),
    );
    return page;
  }

  it('shows and speaks prices and booked nights in two months', async () => {
    const { control } = await openCalendar();
    expect(captions(control)).to.eql(['June 2026', 'July 2026']);
    const prices = ['06-11', '06-12', '06-15', '07-01'].map((date) =>
      descriptionOf(control, `2026-${date}`),
    );
    expect(prices).to.eql(['€120', '€165', '', '€180']);
    expect(day(control, '2026-06-15').ariaLabel).to.include('booked');
    expect(styleOf(day(control, '2026-06-15')).textDecorationLine).to.equal('line-through');
  });

  it('disables the nights that a rental site has booked, and its server refuses them', async () => {
    const { control } = await openCalendar('Cottage');
    await until(() => day(control, '2026-06-20').ariaDisabled);
    const days = [19, 20, 21, 22, 23].map((date) => day(control, `2026-06-${date}`).ariaDisabled);
    expect(days.map(Boolean)).to.eql([false, true, true, true, false]);
    const body = new URLSearchParams({ 'check-in': '2099-01-19', 'check-out': '2099-01-24' });
    const response = await fetch('/api/hotel?room=cottage', { method: 'POST', body });
    expect([response.status, (await response.json()).message]).to.satisfy(
      ([status, message]) => status === 422 && /not available|unavailable/.test(message),
    );
  });

  it('refuses a single night, and a stay over a booked one', async () => {
    const page = await openCalendar();
    const { control } = page;
    await clickDays(control, '2026-06-11', '2026-06-12');
    expect(spoken(control)).to.include('at least 2 nights');
    await clickDays(control, '2026-06-19');
    expect(spoken(control)).to.include('not available (booked)');
    expect(await violationsIn(page)).to.eql([]);
  });

  it('takes a stay that ends on a booked day, by keyboard', async () => {
    const { control } = await openCalendar();
    await press('ArrowRight', 'Enter', ...Array(4).fill('ArrowRight'), 'Enter');
    expect([...new FormData(control.form)].slice(1)).to.eql([
      ['check-in', '2026-06-11'],
      ['check-out', '2026-06-15'],
    ]);
  });

  it('lets the villa only from a Saturday', async () => {
    const { control } = await openCalendar('Villa');
    await clickDays(control, '2026-06-11');
    expect(part(control, 'notice').textContent).to.include('(Saturdays only)');
  });
});
