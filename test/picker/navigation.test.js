import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { captions, part, parts, settled } from '../support/page.js';
import {
  choose,
  chosenIn,
  focused,
  observed,
  optionsOf,
  pick,
  picker,
  pressOn,
  set,
  shownDays,
  textOf,
} from './support.js';

const page = async (element, direction) => {
  await click(part(element, direction));
  return captions(await settled(element));
};
const isOff = (element, name) => part(element, name).getAttribute('aria-disabled') === 'true';

describe('the month shown', () => {
  for (const [attributes, month] of [
    ['', '2026-06-01'],
    ['value="2027-02-10"', '2027-02-01'],
    ['mode="range" value="2027-02-10/2027-05-01"', '2027-02-01'],
    ['mode="multiple" value="2027-05-01 2027-02-10"', '2027-02-01'],
    ['month="2025-12"', '2025-12-01'],
    ['month="2025-12-24" value="2027-02-10"', '2025-12-01'],
    ['value="2027-02-10" month="today+30"', '2026-07-01'],
    ['min="2026-09-15"', '2026-09-01'],
    ['max="2020-03-15"', '2020-03-01'],
    ['month="2030-01" max="2026-12-31"', '2026-12-01'],
    ['max="2026-06-30" number-of-months="2"', '2026-05-01'],
  ]) {
    it(`starts at ${month} with ${attributes || 'no attributes'}`, async () => {
      const element = await picker(attributes);
      expect(element.month).to.equal(month);
      expect(shownDays(element)[0]).to.equal(month);
    });
  }

  it('follows a value from code only if that is out of view', async () => {
    const element = await picker('number-of-months="2"');
    await set(element, { value: '2026-07-10' });
    expect(captions(element)).to.eql(['June 2026', 'July 2026']);
    await set(element, { value: '2027-01-10' });
    expect(captions(element)).to.include('January 2027');
  });

  it('stays when the value is cleared', async () => {
    const element = await picker('value="2027-02-10"');
    await pick(element, '2027-02-10');
    expect(captions(element)).to.eql(['February 2027']);
    await set(element, { value: '2027-03-10' });
    await set(element, { value: '' });
    expect(captions(element)).to.eql(['March 2027']);
  });

  it('stays when the user selects in the second month', async () => {
    const element = await picker('number-of-months="2"');
    await pick(element, '2026-07-10');
    expect(captions(element)).to.eql(['June 2026', 'July 2026']);
  });

  it('goes back to a month that is set again after the user paged', async () => {
    const element = await picker('', { month: '2026-03' });
    await page(element, 'next');
    await set(element, { month: '2026-03' });
    expect(captions(element)).to.eql(['March 2026']);
  });

  it('moves inside new bounds', async () => {
    const element = await picker();
    await set(element, { min: '2026-10-05' });
    expect(captions(element)).to.eql(['October 2026']);
  });

  it('is set by goToMonth(), within the bounds', async () => {
    const element = await picker('min="2026-01-15" max="2027-03-15"');
    for (const [input, month] of [
      ['2026-09', '2026-09-01'],
      [new Date(2027, 0, 31), '2027-01-01'],
      ['2030-01-01', '2027-03-01'],
      ['1999-01', '2026-01-01'],
      ['today', '2026-06-01'],
    ]) {
      element.goToMonth(input);
      expect(element.month).to.equal(month);
      expect(shownDays(await settled(element))[0]).to.equal(month);
    }
  });
});

describe('the previous and next buttons', () => {
  it('move by a month, across the year', async () => {
    const element = await picker('month="2026-12" number-of-months="2"');
    expect([element.previousMonth, element.nextMonth]).to.eql(['2026-11-01', '2027-01-01']);
    expect(await page(element, 'next')).to.eql(['January 2027', 'February 2027']);
    expect(await page(element, 'previous')).to.eql(['December 2026', 'January 2027']);
  });

  it('move by all the months with paged-navigation, and less at a bound', async () => {
    const element = await picker('number-of-months="2" paged-navigation max="2026-10-15"');
    expect([element.previousMonth, element.nextMonth]).to.eql(['2026-04-01', '2026-08-01']);
    expect(await page(element, 'next')).to.eql(['August 2026', 'September 2026']);
    expect(element.nextMonth).to.equal('2026-09-01');
    expect(await page(element, 'next')).to.eql(['September 2026', 'October 2026']);
    expect(element.nextMonth).to.equal(undefined);
  });

  it('keep focus at a limit, as aria-disabled', async () => {
    const element = await picker('min="2026-06-30" max="2026-07-01"');
    expect([isOff(element, 'previous'), element.previousMonth]).to.eql([true, undefined]);
    part(element, 'next').focus();
    await press('Enter', 'Space');
    expect(captions(await observed(element))).to.eql(['July 2026']);
    expect([isOff(element, 'previous'), isOff(element, 'next')]).to.eql([false, true]);
    expect(focused(element).ariaLabel).to.equal('Next month');
    expect(focused(element).disabled).to.equal(false);
  });

  for (const [month, direction, key, last] of [
    ['0001-01', 'previous', 'ArrowLeft', '0001-01-01'],
    ['9999-12', 'next', 'ArrowRight', '9999-12-31'],
  ]) {
    it(`stop at ${last}, and draw no day beyond it`, async () => {
      const element = await picker(
        `month="${month}" show-outside-days fixed-weeks show-week-number`,
      );
      expect(isOff(element, direction)).to.equal(true);
      expect(await pressOn(element, last, key)).to.equal(last);
      const end = direction === 'next' ? -1 : 0;
      expect(shownDays(element).at(end)).to.equal(last);
      expect(Object.values(element.visibleRange)).to.include(last);
    });
  }

  it('are left out by hide-navigation, while keys and goToMonth() still work', async () => {
    const element = await picker('hide-navigation');
    expect(parts(element, 'button')).to.have.length(0);
    expect(await pressOn(element, '2026-06-10', 'PageDown')).to.equal('2026-07-10');
    element.goToMonth(element.nextMonth);
    expect(captions(await settled(element))).to.eql(['August 2026']);
  });

  it('are stopped by disable-navigation, as are keys, dropdowns and goToMonth()', async () => {
    const element = await picker('disable-navigation caption-layout="dropdown"');
    expect([isOff(element, 'previous'), isOff(element, 'next')]).to.eql([true, true]);
    expect([element.previousMonth, element.nextMonth]).to.eql([undefined, undefined]);
    expect(parts(element, 'dropdown').map((each) => each.disabled)).to.eql([true, true]);
    await page(element, 'next');
    expect(await pressOn(element, '2026-06-30', 'ArrowRight', 'PageDown')).to.equal('2026-06-30');
    element.goToMonth('2027-01');
    expect(captions(await settled(element))).to.eql(['June 2026']);
    await set(element, { month: '2027-01' });
    expect(captions(element)).to.eql(['January 2027']);
  });
});

describe('the dropdowns', () => {
  const MONTHS =
    'January February March April May June July August September October November December'.split(
      ' ',
    );
  const withDropdowns = async (attributes = '') => {
    const element = await picker(`caption-layout="dropdown" ${attributes}`);
    return [element, () => part(element, 'month-dropdown'), () => part(element, 'year-dropdown')];
  };

  for (const [layout, names, word] of [
    ['label', [], 'June 2026'],
    ['dropdown', ['Month', 'Year'], 'June'],
    ['dropdown-months', ['Month'], '2026'],
    ['dropdown-years', ['Year'], 'June'],
  ]) {
    it(`are [${names}] with caption-layout="${layout}"`, async () => {
      const element = await picker(`caption-layout="${layout}"`);
      expect(parts(element, 'dropdown').map((each) => each.ariaLabel)).to.eql(names);
      expect(textOf(part(element, 'caption'))).to.contain(word);
      expect(captions(element)).to.eql(['June 2026']);
    });
  }

  for (const today of ['2026-01-29', '2026-03-31']) {
    it(`list twelve different months on ${today}`, async () => {
      const [, months] = await withDropdowns(`today="${today}"`);
      expect(optionsOf(months())).to.eql(MONTHS);
    });
  }

  it('change the month and the year, and not the value', async () => {
    const [element, months, years] = await withDropdowns('value="2026-01-31"');
    await choose(element, months(), 'February');
    await choose(element, years(), '1984');
    expect(captions(element)).to.eql(['February 1984']);
    expect(element.value).to.equal('2026-01-31');
  });

  it('follow the buttons after the user has chosen in them', async () => {
    const [element, months, years] = await withDropdowns();
    await choose(element, months(), 'December');
    await page(element, 'next');
    expect([chosenIn(months()), chosenIn(years())]).to.eql(['January', '2027']);
  });

  it('work by keyboard, and keep focus', async () => {
    const [element, months, years] = await withDropdowns('min="2020-01-01" max="2030-12-31"');
    months().focus();
    await press('ArrowDown');
    years().focus();
    await press('ArrowDown', 'ArrowDown');
    expect(captions(await settled(element))).to.eql(['July 2028']);
    expect(focused(element).ariaLabel).to.equal('Year');
  });

  it('offer only what is within the bounds, and land within them', async () => {
    const [element, months, years] = await withDropdowns('min="2025-10-31" max="2027-02-01"');
    expect(optionsOf(years())).to.eql(['2025', '2026', '2027']);
    await choose(element, years(), '2027');
    expect(captions(element)).to.eql(['February 2027']);
    expect([...months().options].filter((each) => !each.disabled).map(textOf)).to.eql([
      'January',
      'February',
    ]);
    expect(chosenIn(months())).to.equal('February');
  });

  it('list the latest year first with reverse-years', async () => {
    const [element, , years] = await withDropdowns(
      'reverse-years min="2025-01-01" max="2027-12-31"',
    );
    expect(optionsOf(years())).to.eql(['2027', '2026', '2025']);
    await choose(element, years(), '2025');
    expect(captions(element)).to.eql(['June 2025']);
  });

  it('include the year shown, however far it is', async () => {
    const [, , years] = await withDropdowns('value="1750-06-10"');
    expect(chosenIn(years())).to.equal('1750');
  });

  it('change their own month, where there are several', async () => {
    const [element] = await withDropdowns('number-of-months="2" max="2026-11-30"');
    await choose(element, parts(element, 'month-dropdown')[1], 'October');
    expect(captions(element)).to.eql(['September 2026', 'October 2026']);
  });

  it('go back to the month shown when a choice cannot move the view', async () => {
    const [element, months] = await withDropdowns('number-of-months="2" max="2026-07-31"');
    await choose(element, months(), 'July');
    expect(parts(element, 'month-dropdown').map(chosenIn)).to.eql(['June', 'July']);
  });
});
