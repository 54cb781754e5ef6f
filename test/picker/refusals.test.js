// A refused choice is shown, spoken and reported, in the same words.
import { expect, nextFrame } from '@open-wc/testing';
import axe from 'axe-core';
import { click, clickAt, drag, hover, itWith, press, tap } from '../support/input.js';
import { day, daysWith, listen, mount, part, parts, settled } from '../support/page.js';
import { announcementsOf, untilHeard } from './hearing.js';
import { boxOf, styleOf } from './measure.js';
import { cellOf, nameOf, pick, picker, plain, pressOn, set } from './support.js';

const STAY = 'mode="range" min-nights="3" exclude-disabled disabled-days="2026-06-15/2026-06-17"';

const noticeOf = (element) => part(element, 'notice') && plain(part(element, 'notice').textContent);

const clicking =
  (...days) =>
  (element) =>
    pick(element, ...days);

describe('a refusal is shown, spoken once and reported', () => {
  for (const [title, attributes, act, error, message, iso, properties] of [
    [
      'a disabled day',
      'disabled-days="sat"',
      clicking('2026-06-13'),
      'unavailable',
      'June 13, 2026 is not available.',
      '2026-06-13',
    ],
    [
      'a day with a label',
      'disabled-days="sat"',
      clicking('2026-06-13'),
      'unavailable',
      'June 13, 2026 is not available (<b>shut</b> $&).',
      '2026-06-13',
      { modifiers: { shut: 'sat' }, modifierLabels: { shut: '<b>shut</b> $&', other: 'no' } },
    ],
    [
      'a day before min',
      'min="2026-06-10"',
      clicking('2026-06-09'),
      'tooEarly',
      'The earliest date is June 10, 2026.',
      '2026-06-09',
    ],
    [
      'a day after max',
      'max="2026-06-20"',
      clicking('2026-06-21'),
      'tooLate',
      'The latest date is June 20, 2026.',
      '2026-06-21',
    ],
    [
      'too many days',
      'mode="multiple" max-count="1" value="2026-06-10"',
      clicking('2026-06-11'),
      'tooManyDays',
      'Choose at most 1 date.',
      '2026-06-11',
    ],
    [
      'too few days',
      'mode="multiple" required value="2026-06-10"',
      clicking('2026-06-10'),
      'tooFewDays',
      'Choose at least 1 date.',
      '2026-06-10',
    ],
    [
      'a day that can be neither end',
      'mode="range" min-nights="3" exclude-disabled disabled-days="2026-06-09 2026-06-12"',
      clicking('2026-06-10'),
      'noStart',
      'June 10, 2026 cannot be the start date. Choose at least 3 nights.',
      '2026-06-10',
    ],
    [
      'a drag that is too long',
      'mode="range" max-nights="2"',
      (element) => drag(day(element, '2026-06-08'), day(element, '2026-06-12')),
      'tooManyNights',
      'Choose at most 2 nights.',
      '2026-06-12',
    ],
    [
      'a disabled preset',
      'max="today"',
      (element) => click(part(element, 'preset')),
      'tooLate',
      'The latest date is June 17, 2026.',
      '2026-06-18',
      { presets: [{ label: 'Tomorrow', value: 'today+1' }] },
    ],
    [
      'a key',
      'disabled-days="sat"',
      (element) => pressOn(element, '2026-06-13', 'Enter'),
      'unavailable',
      'June 13, 2026 is not available.',
      '2026-06-13',
    ],
    [
      'selectDay()',
      'disabled-days="sat"',
      (element) => element.selectDay('2026-06-13'),
      'unavailable',
      'June 13, 2026 is not available.',
      '2026-06-13',
    ],
  ]) {
    it(`for ${title}`, async () => {
      const element = await picker(attributes, properties);
      const [heard, events] = [announcementsOf(element), listen(element.parentNode, 'refuse')];
      const [value, { height, width }] = [element.value, boxOf(element)];
      await act(element);
      expect(await untilHeard(heard, 1)).to.eql([message]);
      expect(noticeOf(element)).to.equal(message);
      expect(part(element, 'notice').ariaHidden).to.equal('true');
      expect(events.map(({ detail }) => detail)).to.eql([{ error, message, day: iso }]);
      expect([element.value, boxOf(element).height, boxOf(element).width]).to.eql([
        value,
        height,
        width,
      ]);
    });
  }

  itWith('tap', 'for a tap', async () => {
    const element = await picker('disabled-days="sat"');
    await tap(day(element, '2026-06-13'));
    expect(noticeOf(await settled(element))).to.equal('June 13, 2026 is not available.');
  });

  it('for a second click that starts a new range', async () => {
    const element = await picker(STAY);
    const events = listen(element, 'refuse');
    await pick(element, '2026-06-08', '2026-06-22');
    expect(element.value).to.equal('2026-06-22/');
    expect(noticeOf(element)).to.equal('The range includes a date that is not available.');
    expect(events.map(({ detail }) => detail.error)).to.eql(['includesUnavailable']);
  });

  it("in a field's popup, which stays open", async () => {
    const field = await mount('<day-field today="2026-06-17" disabled-days="sat"></day-field>');
    await click(part(field, 'trigger'));
    await pick(await settled(field), '2026-06-13');
    expect([field.open, noticeOf(field)]).to.eql([true, 'June 13, 2026 is not available.']);
    await press('Escape');
    await click(part(await settled(field), 'trigger'));
    expect(noticeOf(await settled(field))).to.equal(undefined);
  });

  it('but only spoken and reported with hide-notice', async () => {
    const element = await picker('disabled-days="sat" hide-notice');
    const [heard, events] = [announcementsOf(element), listen(element, 'refuse')];
    await pick(element, '2026-06-13');
    expect([noticeOf(element), heard.length, events.length]).to.eql([undefined, 1, 1]);
  });
});

describe('the notice', () => {
  it('gives the minimum stay when a range opens, which is no refusal', async () => {
    const element = await picker(STAY);
    const [heard, events] = [announcementsOf(element), listen(element, 'refuse')];
    await pick(element, '2026-06-08');
    expect([noticeOf(element), events]).to.eql(['Choose at least 3 nights.', []]);
    expect(heard).to.eql(['Starts June 8, 2026. Choose an end date. Choose at least 3 nights.']);
    await pick(element, '2026-06-11');
    expect(noticeOf(element)).to.equal(undefined);
  });

  for (const style of [
    '',
    'direction: rtl',
    'transform: scale(0.8)',
    'font-size: 24px; width: 260px',
  ]) {
    it(`is beside its day and inside the calendar, with "${style}"`, async () => {
      const element = await picker(`disabled-days="../.." hide-weekdays style="${style}"`);
      for (const iso of ['2026-06-01', '2026-06-06', '2026-06-17', '2026-06-28']) {
        await pick(element, iso);
        const [notice, cell, outer] = [part(element, 'notice'), cellOf(element, iso), element].map(
          boxOf,
        );
        const gap = Math.max(cell.top - notice.bottom, notice.top - cell.bottom);
        expect(gap, iso).to.be.within(0, 12);
        expect(cell.left + cell.width / 2, iso).to.be.within(notice.left, notice.right);
        expect(
          Math.min(notice.left - outer.left, outer.right - notice.right, notice.top - outer.top),
          iso,
        ).to.be.at.least(-1);
      }
    });
  }

  it('lets a click through to the day under it', async () => {
    const element = await picker('disabled-days="2026-06-17"');
    await pick(element, '2026-06-17');
    const { left, width, bottom } = boxOf(part(element, 'notice'));
    await clickAt(left + width / 2, bottom - 12);
    expect((await settled(element)).value).to.equal('2026-06-10');
  });

  for (const [title, act] of Object.entries({
    'an arrow key': () => press('ArrowRight'),
    Tab: () => press('Tab'),
    paging: (element) => element.goToMonth('2026-08'),
    'a click elsewhere': () => clickAt(600, 400),
    'a new value': (element) => set(element, { value: '2026-06-01' }),
  })) {
    it(`stays while the pointer moves, and goes at ${title}`, async () => {
      const element = await picker('disabled-days="sat"');
      await pick(element, '2026-06-13');
      await hover(day(element, '2026-06-22'));
      expect(noticeOf(await settled(element))).to.be.a('string');
      await act(element);
      expect(noticeOf(await settled(element))).to.equal(undefined);
    });
  }

  it('takes the Escape that hides it from a dialog', async () => {
    const element = await mount(
      '<dialog><day-picker today="2026-06-17" disabled-days="sat"></day-picker></dialog>',
    );
    element.parentNode.showModal();
    await pick(element, '2026-06-13');
    await press('Escape');
    expect([noticeOf(await settled(element)), element.parentNode.open]).to.eql([undefined, true]);
  });

  for (const style of ['', 'background: #111; color: #eee']) {
    it(`passes axe on a page with "${style}"`, async () => {
      const element = await picker(`${STAY} aria-label="Stay"`);
      element.parentNode.style.cssText = style;
      await pick(element, '2026-06-16');
      await nextFrame();
      expect(noticeOf(element)).to.be.a('string');
      expect((await axe.run(element)).violations.map(({ id }) => id)).to.eql([]);
    });
  }
});

describe('no-start', () => {
  it('marks, mutes and names the days after which the minimum stay does not fit', async () => {
    const element = await picker(STAY);
    expect(daysWith(element, 'no-start')).to.eql(['2026-06-12', '2026-06-13', '2026-06-14']);
    expect(nameOf(element, '2026-06-12')).to.equal('Friday, June 12, 2026, not a start date');
    expect(styleOf(day(element, '2026-06-12')).color).not.to.equal(
      styleOf(day(element, '2026-06-11')).color,
    );
    await set(element, { allowDisabledEnd: true });
    expect(daysWith(element, 'no-start')).to.eql(['2026-06-13', '2026-06-14']);
    await set(element, { mode: 'single' });
    expect(daysWith(element, 'no-start')).to.eql([]);
  });

  it('leaves a day that can end the open range', async () => {
    const element = await picker(STAY);
    await pick(element, '2026-06-10');
    expect(daysWith(element, 'no-start')).to.eql(['2026-06-12']);
  });

  it('may be clicked first, as an end', async () => {
    const element = await picker(STAY);
    await pick(element, '2026-06-14');
    expect(noticeOf(element)).to.equal('Ends June 14, 2026. Choose a start date.');
    await pick(element, '2026-06-09');
    expect(element.value).to.equal('2026-06-09/2026-06-14');
  });
});

describe('a check-out on a disabled day', () => {
  it('does not look disabled once it is chosen, and still cannot start a range', async () => {
    const element = await picker(`${STAY} allow-disabled-end value="2026-06-10/2026-06-15"`);
    expect(daysWith(element, 'disabled')).to.eql(['2026-06-16', '2026-06-17']);
    await pick(element, '2026-06-15');
    expect([element.value, noticeOf(element)]).to.eql([
      '2026-06-10/2026-06-15',
      'June 15, 2026 is not available.',
    ]);
  });
});

describe('a preset with clamp', () => {
  const presets = [
    { label: 'June', value: '2026-06-01/2026-06-30', clamp: true },
    { label: 'All of June', value: '2026-06-01/2026-06-30' },
    { label: 'July', value: '2026-07-01/2026-07-31', clamp: true },
  ];

  it('is cut to the bounds, unless it lies wholly outside them', async () => {
    const element = await picker('mode="range" min="2026-06-03" max="today"', { presets });
    expect(parts(element, 'preset').map(({ ariaDisabled }) => ariaDisabled)).to.eql([
      null,
      'true',
      'true',
    ]);
    await click(part(element, 'preset'));
    expect([element.value, part(await settled(element), 'preset').ariaPressed]).to.eql([
      '2026-06-03/2026-06-17',
      'true',
    ]);
    await click(part(await set(element, { max: 'today+1' }), 'preset'));
    expect(element.value).to.equal('2026-06-03/2026-06-18');
  });
});
