import { expect } from '@open-wc/testing';
import { click, doubleClick, hover, movePointerAway, press } from '../support/input.js';
import { day, daysWith, named } from '../support/page.js';
import { clickDays, openExample, tabTo, tabToDays } from './support.js';

describe('a week', () => {
  it('is chosen by one of its days, or by its number', async () => {
    const { control, output } = await openExample('week');
    await clickDays(control, '2026-06-21');
    expect(output()).to.equal('June 15 – 21, 2026');
    expect(daysWith(control, 'selected')).to.have.length(7);
    await click(named(control, 'Week 27'));
    expect(output()).to.equal('June 29 – July 5, 2026');
  });

  it('is chosen by keyboard, across a new year', async () => {
    const { control, output } = await openExample('week', { today: '2026-12-21' });
    await tabTo(named(control, 'Week 52'));
    await press('ArrowDown', 'Enter');
    expect(output()).to.equal('December 28, 2026 – January 3, 2027');
  });
});

describe('a whole month', () => {
  it('is chosen by one of its days, leap day included', async () => {
    const { control, output } = await openExample('month', { today: '2028-01-31' });
    expect(output()).to.equal('January 1 – 31, 2028');
    await tabToDays(control);
    await press('PageDown', 'Enter');
    expect(output()).to.equal('February 1 – 29, 2028');
    await click(named(control, 'Next month'));
    await clickDays(control, '2028-03-15');
    expect(daysWith(control, 'selected')).to.have.length(31);
  });
});

describe('a rolling 7 days', () => {
  it('is previewed under the pointer, and starts on the day clicked', async () => {
    const { control, output } = await openExample('rolling');
    await hover(day(control, '2026-06-27'));
    const preview = daysWith(control, 'preview');
    expect([preview.length, preview[0], preview[6]]).to.eql([7, '2026-06-27', '2026-07-03']);
    await movePointerAway();
    expect(daysWith(control, 'preview')).to.eql([]);
    await clickDays(control, '2026-06-27');
    expect(output()).to.equal('June 27 – July 3, 2026');
  });

  it('is previewed and chosen by keyboard', async () => {
    await movePointerAway();
    const { control, output } = await openExample('rolling');
    await tabToDays(control);
    await press('ArrowDown');
    expect(daysWith(control, 'preview')[0]).to.equal('2026-06-17');
    await press('Enter');
    expect(output()).to.equal('June 17 – 23, 2026');
  });
});

describe('double-click', () => {
  it('selects on a double click or a key, and not on one click', async () => {
    const { control, output } = await openExample('double-click');
    await clickDays(control, '2026-06-02');
    expect(output()).to.equal('Nothing chosen');
    await doubleClick(day(control, '2026-06-18'));
    expect(daysWith(control, 'selected')).to.eql(['2026-06-18']);
    await press('ArrowRight', 'Enter');
    expect(output()).to.equal('Chose 2026-06-19');
  });
});
