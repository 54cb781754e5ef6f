import { expect } from '@open-wc/testing';
import { click, hover, movePointerAway, press } from '../support/input.js';
import { captions, day, daysWith, parts } from '../support/page.js';
import { clickDays, openExample, styleOf, tabTo, tabToDays } from './support.js';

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
