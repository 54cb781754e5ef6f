import { expect } from '@open-wc/testing';
import { click, press } from '../support/input.js';
import { day, daysWith, listen, part, spoken } from '../support/page.js';
import { cellOf, daysFrom, nameOf, pick, picker, pressOn, set, surround } from './support.js';

describe('single mode', () => {
  it('selects, moves and clears by click', async () => {
    const element = await picker();
    await pick(element, '2026-06-10');
    expect(element.value).to.equal('2026-06-10');
    await pick(element, '2026-06-12');
    expect(daysWith(element, 'selected')).to.eql(['2026-06-12']);
    await pick(element, '2026-06-12');
    expect(element.value).to.equal('');
    expect(daysWith(element, 'selected')).to.eql([]);
  });

  it('keeps the day, and fires no change, when required', async () => {
    const element = await picker('required value="2026-06-10"');
    const events = listen(element, 'beforeselect', 'select', 'input', 'change');
    await pick(element, '2026-06-10');
    expect(element.value).to.equal('2026-06-10');
    expect(events).to.have.length(0);
  });

  it('takes a click that no focus or pointer event came before', async () => {
    const element = await picker();
    day(element, '2026-06-10').click();
    expect(element.value).to.equal('2026-06-10');
  });

  it('refuses disabled days and days out of bounds', async () => {
    const element = await picker(
      'value="2026-06-10" min="2026-06-05" max="2026-06-25" disabled-days="fri"',
    );
    await pick(element, '2026-06-04', '2026-06-12', '2026-06-27');
    expect(element.value).to.equal('2026-06-10');
    await pick(element, '2026-06-25');
    expect(element.value).to.equal('2026-06-25');
  });
});

describe('multiple mode', () => {
  it('toggles days, and keeps them sorted', async () => {
    const element = await picker('mode="multiple"');
    await pick(element, '2026-06-20', '2026-06-10', '2026-06-15');
    expect(element.value).to.equal('2026-06-10 2026-06-15 2026-06-20');
    await pick(element, '2026-06-10', '2026-06-20', '2026-06-15');
    expect([element.value, element.selected]).to.eql(['', undefined]);
  });

  it('refuses a day at max-count, says why, and drops nothing', async () => {
    const element = await picker('mode="multiple" max-count="2" value="2026-06-10 2026-06-11"');
    const events = listen(element, 'beforeselect', 'change');
    await pick(element, '2026-06-12');
    expect(element.value).to.equal('2026-06-10 2026-06-11');
    expect(spoken(element)).to.equal('Choose at most 2 dates.');
    expect(events).to.have.length(0);
  });

  it('refuses removal at min-count, and says why', async () => {
    const element = await picker('mode="multiple" min-count="2" value="2026-06-10 2026-06-11"');
    await pick(element, '2026-06-10');
    expect(element.value).to.equal('2026-06-10 2026-06-11');
    expect(spoken(element)).to.equal('Choose at least 2 dates.');
  });

  it('refuses to remove the last day when required', async () => {
    const element = await picker('mode="multiple" required value="2026-06-10 2026-06-11"');
    await pick(element, '2026-06-10', '2026-06-11');
    expect(element.value).to.equal('2026-06-11');
  });

  for (const [rules, value, expected] of [
    ['min-count="2" max-count="2"', '2026-06-10 2026-06-11', '2026-06-11 2026-06-12'],
    ['required max-count="1"', '2026-06-10', '2026-06-12'],
  ]) {
    it(`lets a day be swapped with ${rules}`, async () => {
      const element = await picker(`mode="multiple" ${rules} value="${value}"`);
      await pick(element, '2026-06-10', '2026-06-12');
      expect(element.value).to.equal(expected);
    });
  }

  it('lets the user work down from too many days', async () => {
    const element = await picker(
      'mode="multiple" max-count="1" value="2026-06-10 2026-06-11 2026-06-12"',
    );
    await pick(element, '2026-06-10', '2026-06-12');
    expect(element.value).to.equal('2026-06-11');
  });
});

describe('custom mode', () => {
  it('only reports the click', async () => {
    const element = await picker('mode="custom" value="2026-06-01"');
    const events = listen(element, 'dayclick', 'beforeselect', 'select', 'input', 'change');
    await pick(element, '2026-06-10');
    expect(events.map(({ type }) => type)).to.eql(['dayclick']);
    expect(element.value).to.equal('2026-06-01');
  });

  it('shows what the app selects on dayclick', async () => {
    const element = await picker('mode="custom"');
    element.addEventListener('dayclick', ({ detail }) => {
      element.selected = { from: detail.day, to: '2026-06-12' };
    });
    await pick(element, '2026-06-10');
    expect(element.value).to.equal('2026-06-10/2026-06-12');
    expect(daysWith(element, 'range-middle')).to.eql(['2026-06-11']);
    expect(nameOf(element, '2026-06-12')).to.equal('Friday, June 12, 2026, selected, range end');
  });

  for (const mark of ['-', '_']) {
    it(`draws and speaks the app's range${mark}start and its fellows as a real range`, async () => {
      const real = await picker('mode="range" value="2026-06-10/2026-06-12"');
      const element = await picker('mode="custom"', {
        modifiers: {
          selected: '2026-06-10/2026-06-12',
          [`range${mark}start`]: '2026-06-10',
          [`range${mark}middle`]: '2026-06-11',
          [`range${mark}end`]: '2026-06-12',
        },
      });
      const appearance = (host) => (iso) => ({
        name: nameOf(host, iso),
        parts: [...day(host, iso).part].sort(),
        selected: cellOf(host, iso).getAttribute('aria-selected'),
        fill: getComputedStyle(day(host, iso)).backgroundColor,
        band: getComputedStyle(cellOf(host, iso)).backgroundColor,
        corners: getComputedStyle(cellOf(host, iso)).borderRadius,
      });
      const days = daysFrom('2026-06-09', '2026-06-13');
      expect(days.map(appearance(element))).to.eql(days.map(appearance(real)));
      expect(element.isSelected('2026-06-11')).to.equal(true);
    });
  }
});

describe('readonly', () => {
  for (const mode of ['single', 'multiple', 'range']) {
    it(`lets the user look around but not choose in ${mode} mode`, async () => {
      const element = await picker(`mode="${mode}" readonly`);
      const events = listen(element, 'beforeselect', 'select', 'input', 'change');
      await pick(element, '2026-06-10');
      expect(await pressOn(element, '2026-06-10', 'PageDown', 'Enter')).to.equal('2026-07-10');
      element.selectDay('2026-07-11');
      expect(element.value).to.equal('');
      expect(events).to.have.length(0);
      expect(part(element, 'grid').getAttribute('aria-readonly')).to.equal('true');
    });
  }
});

describe('a disabled picker', () => {
  it('ignores clicks, and is passed over by Tab', async () => {
    const element = await picker('disabled caption-layout="dropdown" show-week-number');
    const [before, after] = surround(element);
    const events = listen(element, 'dayclick', 'weekclick', 'select', 'monthchange');
    await pick(element, '2026-06-10');
    await click(part(element, 'next'));
    await click(part(element, 'week-number'));
    element.selectDay('2026-06-10');
    expect(events).to.have.length(0);
    before.focus();
    await press('Tab');
    expect(document.activeElement === after).to.equal(true);
  });

  it('works again once it is enabled', async () => {
    const element = await picker('', { disabled: true });
    await pick(element, '2026-06-10');
    expect(element.value).to.equal('');
    await set(element, { disabled: false });
    await pick(element, '2026-06-11');
    expect(element.value).to.equal('2026-06-11');
  });
});

describe('one of several days that has become disabled', () => {
  it('can be removed, and not added again', async () => {
    const element = await picker(
      'mode="multiple" disabled-days="past" value="2026-06-03 2026-06-22"',
    );
    const clicks = listen(element, 'dayclick');
    await pick(element, '2026-06-03');
    expect([element.value, element.validity.valid]).to.eql(['2026-06-22', true]);
    await pick(element, '2026-06-03');
    expect([element.value, clicks.length]).to.eql(['2026-06-22', 0]);
  });
});
