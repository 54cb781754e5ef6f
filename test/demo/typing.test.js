import { expect } from '@open-wc/testing';
import { click, press, type } from '../support/input.js';
import { captions, part, parts } from '../support/page.js';
import { clickDays, errorOf, isOpen, openExample, tabTo, until, violationsIn } from './support.js';

async function openPopup(field) {
  await click(part(field, 'trigger'));
  await until(() => part(field, 'day'));
}

describe('date of birth', () => {
  it('reads each date that it suggests, or says what is wrong with it', async () => {
    const page = await openExample('birth-date');
    await tabTo(part(page.control, 'input'));
    for (const text of ['4 jul 1988', '7/4/88']) {
      page.find('output').value = '';
      await type(text);
      await press('Enter', 'Control+a');
      expect(page.output(), text).to.equal('Sent 1988-07-04');
    }
    await type('Feb 30 1990');
    await press('Tab', 'Tab');
    expect(errorOf(page.control)).to.include('has 28 days');
    expect(await violationsIn(page)).to.eql([]);
  });

  it('opens the calendar on the typed date, with years back to 1900', async () => {
    const { control, button, output } = await openExample('birth-date');
    await click(part(control, 'input'));
    await type('7/4/88');
    await openPopup(control);
    expect([...part(control, 'year-dropdown').options].at(-1).text).to.equal('1900');
    await clickDays(control, '1988-07-14');
    await click(button('Continue'));
    expect(output()).to.equal('Sent 1988-07-14');
  });
});

describe('a trip', () => {
  it('sends two typed dates', async () => {
    const { control, output } = await openExample('trip');
    await tabTo(part(control, 'start'));
    await type('jun 20');
    await press('Tab');
    await type('jul 3');
    await press('Enter');
    expect(output()).to.equal('Sent out=2026-06-20&back=2026-07-03');
  });

  it('fills both inputs from a calendar of two months', async () => {
    const page = await openExample('trip');
    await openPopup(page.control);
    expect(await violationsIn(page)).to.eql([]);
    await clickDays(page.control, '2026-06-20', '2026-07-03');
    expect(parts(page.control, 'input').map(({ value }) => value)).to.eql([
      '06/20/2026',
      '07/03/2026',
    ]);
    expect(isOpen(page.control)).to.equal(false);
  });

  it('shows one month on a phone', async () => {
    const { control } = await openExample('trip', { width: 320 });
    await openPopup(control);
    expect(captions(control)).to.eql(['June 2026']);
  });
});

describe('a field in a modal dialog', () => {
  it('saves a day from a calendar that reaches beyond the dialog', async () => {
    const page = await openExample('dialog');
    await click(page.button('Set a due date'));
    await openPopup(page.control);
    expect(await violationsIn(page)).to.eql([]);
    await clickDays(page.control, '2026-06-30');
    await click(page.button('Save'));
    expect([page.output(), page.find('dialog').open]).to.eql(['Due 2026-06-30', false]);
  });

  it('closes the calendar and then the dialog on Escape, and forgets what was not saved', async () => {
    const { control, button, find, output } = await openExample('dialog');
    await tabTo(button('Set a due date'));
    await press('Enter');
    await type('7/1/26');
    await press('Alt+ArrowDown');
    await until(() => part(control, 'day'));
    await press('Escape');
    expect([isOpen(control), find('dialog').open]).to.eql([false, true]);
    await press('Escape');
    expect([output(), find('dialog').open]).to.eql(['No due date', false]);
    await press('Enter');
    expect([find('dialog').open, part(control, 'input').value]).to.eql([true, '']);
  });
});
