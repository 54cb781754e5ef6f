import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { captions, day, daysWith, focusedDay, part } from '../support/page.js';
import {
  choose,
  clickDays,
  openExample,
  styleOf,
  tabTo,
  tabToDays,
  textOf,
  until,
} from './support.js';

describe('languages and calendars', () => {
  it('starts in Persian, right to left, and keeps the value ISO', async () => {
    const { control, output } = await openExample('locales');
    expect(captions(control)[0]).to.include('خرداد');
    expect(textOf(day(control, '2026-06-10'))).to.equal('۲۰');
    await tabToDays(control);
    await press('ArrowLeft', 'Enter');
    expect(output()).to.equal('The value stays ISO: 2026-06-11');
  });

  it('follows the language and the calendar', async () => {
    const { control, find } = await openExample('locales');
    await choose(find('[name="language"]'), 'Deutsch');
    expect([...captions(control), styleOf(control).direction]).to.eql(['Juni 2026', 'ltr']);
    await until(() => day(control, '2026-06-10').ariaLabel.includes('ausgewählt'));
    await choose(find('[name="language"]'), 'English');
    await choose(find('[name="calendar"]'), 'Hebrew');
    expect(captions(control)[0]).to.include('Sivan 5786');
  });

  it('offers only what the picker can show', async () => {
    const { control, all, window } = await openExample('locales');
    for (const select of all('select')) {
      for (const { text } of select.options) {
        await choose(select, text);
        expect(daysWith(control, 'selected'), text).to.eql(['2026-06-10']);
      }
    }
    expect([...window.problems]).to.eql([]);
  });
});

describe('dark mode and accent', () => {
  it('switches the scheme, and colours the selection', async () => {
    const { control, find } = await openExample('dark-mode');
    const textColour = () => styleOf(day(control, '2026-06-22')).color;
    expect(textColour()).to.equal('rgb(233, 235, 240)');
    await tabTo(find('[name="dark"]'));
    await press('Space');
    expect(textColour()).to.equal('rgb(27, 30, 37)');

    // The colour chooser is the browser's own window.
    find('[name="accent"]').value = '#008080';
    find('[name="accent"]').dispatchEvent(new Event('input', { bubbles: true }));
    expect(styleOf(day(control, '2026-06-10')).backgroundColor).to.equal('rgb(0, 128, 128)');
  });
});

describe('themes', () => {
  it('the almanac is red on paper, and pages by its own arrows', async () => {
    const { control, find } = await openExample('theme-almanac');
    await click(find('[slot="next-icon"]'));
    await clickDays(control, '2026-07-08');
    const { backgroundColor, fontFamily } = styleOf(day(control, '2026-07-08'));
    expect(backgroundColor).to.equal('rgb(163, 39, 28)');
    expect(fontFamily).to.match(/serif$/);
  });

  it('the terminal is green monospace, and chooses a range', async () => {
    const { control } = await openExample('theme-terminal');
    await clickDays(control, '2026-06-02');
    await press('ArrowRight', 'Enter');
    expect(daysWith(control, 'selected')).to.eql(['2026-06-02', '2026-06-03']);
    const { backgroundColor, fontFamily } = styleOf(day(control, '2026-06-03'));
    expect(backgroundColor).to.equal('rgb(93, 252, 141)');
    expect(fontFamily).to.match(/monospace$/);
  });
});

describe('custom dropdowns', () => {
  const shownBy = ({ all }) => all('select').map((select) => select.selectedOptions[0].text);

  it('page the picker by keyboard, and follow it', async () => {
    const page = await openExample('dropdowns');
    expect(part(page.control, 'nav')).to.equal(undefined);
    await tabTo(page.find('#month'));
    await press('ArrowDown', 'Tab', 'ArrowDown');
    expect(captions(page.control)).to.eql(['July 2027']);
    await tabToDays(page.control);
    await press('PageDown');
    expect(focusedDay(page.control)).to.equal('2027-08-01');
    expect(shownBy(page)).to.eql(['August', '2027']);
  });

  it('stop at the last month, and go back to today', async () => {
    const page = await openExample('dropdowns', { today: '2026-11-30' });
    await choose(page.find('#year'), '2031');
    await click(page.button('Next month'));
    expect(page.button('Next month').ariaDisabled).to.equal('true');
    await click(page.button('Next month'));
    expect(captions(page.control)).to.eql(['December 2031']);
    await click(page.button('Go to today'));
    expect(shownBy(page)).to.eql(['November', '2026']);
  });
});
