import { expect } from '@open-wc/testing';
import { period, pickPeriods } from '../picker/support.js';
import { click, drag, press, type } from '../support/input.js';
import { part, settled } from '../support/page.js';
import { clickDays, openExample } from './support.js';

describe('weeks, months and years in the gallery', () => {
  it("choose a timesheet's week", async () => {
    const { control, output } = await openExample('timesheet');
    await clickDays(control, '2026-06-21');
    expect(output()).to.equal('The week of 2026-06-15');
  });

  it("drag a report's months", async () => {
    const { control, output } = await openExample('report-months');
    await drag(period(control, '2026-01-01'), period(control, '2026-03-01'));
    expect(output()).to.equal('January – March 2026');
  });

  it('choose tax years', async () => {
    const { control, output } = await openExample('tax-years');
    await pickPeriods(control, '2021-01-01');
    expect(output()).to.equal('2021, 2025');
  });

  it("type a card's expiry", async () => {
    const { find, output } = await openExample('card-expiry');
    await click(find('#expiry'));
    await type('3/31');
    await press('Enter');
    expect(output()).to.equal('Sent 2031-03');
  });

  it('zoom to another month', async () => {
    const { control, output } = await openExample('panels');
    await click(part(control, 'caption-button'));
    await pickPeriods(await settled(control), '2026-02-01');
    await clickDays(control, '2026-02-14');
    expect(output()).to.equal('2026-02-14');
  });
});
