import { expect } from '@open-wc/testing';
import { click, drag, hover, movePointerAway, press } from '../support/input.js';
import { captions, day, daysWith, focusedDay, named, parts } from '../support/page.js';
import { clickDays, descriptionOf, openExample, styleOf, tabTo, tabToDays } from './support.js';

describe('a month of events', () => {
  const chipOn = (page, iso) => page.find(`[slot="day-${iso}"] .event`);
  const daysOf = ({ control }, title) =>
    daysWith(control, 'day').filter((iso) => descriptionOf(control, iso).includes(title));

  it('shows events in time order, over several days, and holidays', async () => {
    const page = await openExample('events', { today: '2026-12-31' });
    const on = (iso) => descriptionOf(page.control, iso);
    expect(on('2026-12-15')).to.equal('09:00 Stand-up, 10:30 Critique, +3 more');
    expect(daysOf(page, 'Design fair')).to.eql(['2026-12-08', '2026-12-09', '2026-12-10']);
    expect(on('2026-12-25')).to.equal('Christmas Day');
    await click(named(page.control, 'Next month'));
    expect([on('2027-01-01'), on('2027-01-19')]).to.eql(['New Year’s Day', '']);
  });

  it('lists all the events of the chosen day', async () => {
    const page = await openExample('events');
    const list = () => page.all('li').map((row) => row.firstChild.textContent);
    await click(chipOn(page, '2026-06-09'));
    expect(list()).to.eql(['Design fair', '19:00 Dinner']);
    await click(page.find('.more'));
    expect(page.texts('h2')).to.eql(['Monday, June 15, 2026']);
    expect(list().map((text) => text.slice(0, 5))).to.eql([
      '09:00',
      '10:30',
      '12:30',
      '14:00',
      '16:00',
    ]);
    await clickDays(page.control, '2026-06-16');
    expect(list()).to.eql(['No events']);
  });

  it('moves a long event by the day on which it is dragged', async () => {
    const page = await openExample('events');
    await drag(chipOn(page, '2026-06-09'), day(page.control, '2026-06-18'));
    expect(daysOf(page, 'Design fair')).to.eql(['2026-06-17', '2026-06-18', '2026-06-19']);
    expect(page.output()).to.equal('Moved Design fair to Wednesday, June 17, 2026');
  });

  it('leaves an event that is dropped outside the month', async () => {
    const page = await openExample('events');
    await drag(chipOn(page, '2026-06-02'), page.find('h1'));
    await clickDays(page.control, '2026-06-11');
    expect(daysOf(page, 'Kick-off')).to.eql(['2026-06-02']);
  });

  it('moves an event by keyboard, unless Escape is pressed', async () => {
    await movePointerAway();
    const page = await openExample('events');
    await tabTo(page.button('Move Stand-up'));
    await press('Enter', 'ArrowRight');
    expect(page.output()).to.equal('Choose a day for Stand-up. Escape cancels.');
    expect(daysWith(page.control, 'target')).to.eql(['2026-06-16']);
    await press('Escape', 'Enter');
    expect(daysOf(page, 'Stand-up')).to.eql(['2026-06-15']);

    await press('ArrowLeft', 'Enter', 'Tab', 'Enter', 'PageDown', 'Enter');
    expect(page.output()).to.equal('Moved Stand-up to Wednesday, July 15, 2026');
    expect(daysOf(page, 'Stand-up')).to.eql(['2026-07-15']);
    expect(focusedDay(page.control)).to.equal('2026-07-15');
  });
});

describe('heat map', () => {
  it('gives each level its own colour and words, and tells the distance', async () => {
    const { control, output } = await openExample('heat-map');
    expect(captions(control)).to.eql(['April 2026', 'May 2026', 'June 2026']);
    const samples = [1, 2, 3, 4].map((level) =>
      day(control, daysWith(control, `level-${level}`)[0]),
    );
    expect(new Set(samples.map((button) => styleOf(button).backgroundColor)).size).to.equal(4);
    expect(samples[0].ariaLabel).to.include(', 1 to 5 km');
    expect(samples[3].ariaLabel).to.include(', 16 to 20 km');

    await hover(samples[3]);
    expect(parseInt(output())).to.be.within(16, 20);
    await movePointerAway();
    await tabToDays(control);
    await press('ArrowUp');
    expect(output()).to.match(/^\d+ km on 2026-06-03$/);
  });
});

describe('a year on one page', () => {
  it('shows January to December, marks days, pages by a year and prints', async () => {
    const { control, button, texts, window } = await openExample('year', { today: '2027-12-31' });
    expect([...texts('h1'), parts(control, 'day').length]).to.eql(['2027', 365]);
    await tabTo(button('Next year'));
    await press('Enter');
    expect([...texts('h1'), parts(control, 'day').length]).to.eql(['2028', 366]);
    await clickDays(control, '2028-02-29');
    await press('PageDown', 'Space');
    expect(daysWith(control, 'selected')).to.eql(['2028-02-29', '2028-03-29']);

    let prints = 0;
    window.print = () => prints++;
    await click(button('Print'));
    expect(prints).to.equal(1);
  });
});
