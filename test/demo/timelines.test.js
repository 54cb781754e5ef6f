import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { part, parts } from '../support/page.js';
import { eventOf, groupTitles, isInView, slotOf } from '../timeline/support.js';
import { openExample, until } from './support.js';

describe('a hotel’s rooms', () => {
  it('books a free night in a room, but none on a floor', async () => {
    const { control, output } = await openExample('rooms');
    await click(slotOf(control, '2026-06-11', 'floor-0'));
    expect([part(control, 'notice').textContent, output()]).to.eql([
      'Choose a room, not a floor.',
      '',
    ]);
    await click(slotOf(control, '2026-06-11', '002'));
    await until(() => output() === 'Booked Walk-in: Room 002, from 2026-06-11, nights: 1');
  });

  it('moves a stay to another room and extends it, but not onto another', async () => {
    const { control, output } = await openExample('rooms');
    eventOf(control, 'City break').focus();
    await press('Space', 'ArrowUp', 'Enter');
    expect(part(control, 'notice').textContent).to.equal('That time is taken.');
    await press('ArrowDown', 'ArrowDown', 'Shift+ArrowRight', 'Enter');
    await until(() => output() === 'Changed City break: Room 003, from 2026-06-08, nights: 3');
    await click(part(control, 'fold'));
    expect(groupTitles(control).slice(0, 2)).to.eql(['Ground floor', 'First floor']);
  });
});

describe('a fleet', () => {
  it('finds one job of 10,000, and gives it to the next vehicle', async () => {
    const { control, button, output } = await openExample('fleet');
    await click(button('Find'));
    expect(isInView(control, eventOf(control, '7500'))).to.equal(true);
    expect(parts(control, 'event').length).to.be.below(200);
    eventOf(control, '7500').focus();
    await press('Space', 'ArrowDown', 'Enter');
    await until(() => !output().startsWith('Saving'));
    expect(output()).to.match(/^\w+ 7500: Truck 751, 2026-06-12 1[3-5]:00$/);
  });
});
