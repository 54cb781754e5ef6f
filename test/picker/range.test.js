import { expect } from '@open-wc/testing';
import { click, hover, itWith, movePointerAway, press, tap } from '../support/input.js';
import {
  captions,
  day,
  daysWith,
  focusedDay,
  listen,
  mount,
  part,
  settled,
  spoken,
} from '../support/page.js';
import { daysFrom, observed, pick, picker, pressOn, set, shownDays, surround } from './support.js';

const range = (attributes = '', properties = {}) =>
  picker(`mode="range" ${attributes}`, properties);

// A pointer left over the grid would preview a range in the next test.
afterEach(movePointerAway);

describe('range mode', () => {
  it('opens, completes and starts anew', async () => {
    const element = await range();
    await pick(element, '2026-06-10');
    expect(element.value).to.equal('2026-06-10/');
    await pick(element, '2026-06-13');
    expect(element.value).to.equal('2026-06-10/2026-06-13');
    expect(daysWith(element, 'range-start')).to.eql(['2026-06-10']);
    expect(daysWith(element, 'range-middle')).to.eql(['2026-06-11', '2026-06-12']);
    expect(daysWith(element, 'range-end')).to.eql(['2026-06-13']);
    await pick(element, '2026-06-11');
    expect(element.value).to.equal('2026-06-11/');
    expect(daysWith(element, 'selected')).to.eql(['2026-06-11']);
  });

  const checkOut =
    'month="2024-09" disabled-days="2024-09-13 2024-09-15 2024-09-16" exclude-disabled allow-disabled-end';
  for (const [title, attributes, clicks, value] of [
    ['completes backwards', 'min-nights="7"', '2026-06-15 2026-06-01', '2026-06-01/2026-06-15'],
    ['takes one day twice', '', '2026-06-10 2026-06-10', '2026-06-10/2026-06-10'],
    [
      'stays open on one day twice with min-nights',
      'min-nights="1"',
      '2026-06-10 2026-06-10',
      '2026-06-10/',
    ],
    [
      'takes exactly min-nights',
      'min-nights="3"',
      '2026-06-10 2026-06-13',
      '2026-06-10/2026-06-13',
    ],
    ['reopens under min-nights', 'min-nights="3"', '2026-06-10 2026-06-12', '2026-06-12/'],
    [
      'takes exactly max-nights',
      'max-nights="3"',
      '2026-06-10 2026-06-07',
      '2026-06-07/2026-06-10',
    ],
    ['reopens over max-nights', 'max-nights="3"', '2026-06-10 2026-06-14', '2026-06-14/'],
    [
      'spans a disabled day by default',
      'disabled-days="2026-06-10"',
      '2026-06-08 2026-06-12',
      '2026-06-08/2026-06-12',
    ],
    [
      'does not end on a disabled day',
      'disabled-days="2026-06-10"',
      '2026-06-08 2026-06-10',
      '2026-06-08/',
    ],
    [
      'reopens past a disabled day with exclude-disabled',
      'disabled-days="2026-06-10" exclude-disabled',
      '2026-06-08 2026-06-12',
      '2026-06-12/',
    ],
    ['checks out on a booked day', checkOut, '2024-09-14 2024-09-15', '2024-09-14/2024-09-15'],
    ['does not start on a booked day', checkOut, '2024-09-15', ''],
    [
      'does not check out on the second booked day',
      checkOut,
      '2024-09-14 2024-09-16',
      '2024-09-14/',
    ],
    ['does not reach back to a booked day', checkOut, '2024-09-14 2024-09-13', '2024-09-14/'],
    [
      'does not check out too soon',
      `${checkOut} min-nights="2"`,
      '2024-09-12 2024-09-13',
      '2024-09-12/',
    ],
    [
      'does not check out past max',
      'max="2026-06-12" allow-disabled-end',
      '2026-06-10 2026-06-13',
      '2026-06-10/',
    ],
    [
      'moves the end later with extend-range',
      'extend-range value="2026-06-10/2026-06-15"',
      '2026-06-20',
      '2026-06-10/2026-06-20',
    ],
    [
      'moves the end inwards with extend-range',
      'extend-range value="2026-06-10/2026-06-15"',
      '2026-06-12',
      '2026-06-10/2026-06-12',
    ],
    [
      'moves the start earlier with extend-range',
      'extend-range value="2026-06-10/2026-06-15"',
      '2026-06-05',
      '2026-06-05/2026-06-15',
    ],
    [
      'builds a range from nothing with extend-range',
      'extend-range',
      '2026-06-10 2026-06-12 2026-06-14',
      '2026-06-10/2026-06-14',
    ],
    [
      'reopens past max-nights with extend-range',
      'extend-range max-nights="5" value="2026-06-10/2026-06-15"',
      '2026-06-20',
      '2026-06-20/',
    ],
  ]) {
    it(title, async () => {
      const element = await range(attributes);
      await pick(element, ...clicks.split(' '));
      expect(element.value).to.equal(value);
      expect(element.validity.valid).to.equal(!value.endsWith('/'));
    });
  }

  it('offers the check-out day as enabled only while it can end the range', async () => {
    const element = await range(checkOut);
    const isOff = () => day(element, '2024-09-15').getAttribute('aria-disabled') === 'true';
    expect(isOff()).to.equal(true);
    await pick(element, '2024-09-14');
    expect(isOff()).to.equal(false);
    await pick(element, '2024-09-15', '2024-09-15');
    expect(element.value).to.equal('2024-09-14/2024-09-15');
  });

  it('is completed in another month', async () => {
    const element = await range();
    await pick(element, '2026-06-29');
    await click(part(element, 'next'));
    await pick(element, '2026-07-02');
    expect(element.value).to.equal('2026-06-29/2026-07-02');
    expect(captions(element)).to.eql(['July 2026']);
  });

  it('is chosen by keyboard alone', async () => {
    const element = await range();
    await pressOn(element, '2026-06-17', 'Enter', 'ArrowDown', 'ArrowDown', 'Space');
    expect(element.value).to.equal('2026-06-17/2026-07-01');
  });

  itWith('tap', 'is complete after two taps, neither of which hovers', async () => {
    const element = await range();
    const hovers = listen(element, 'dayhover');
    await tap(day(element, '2026-06-10'));
    await tap(day(element, '2026-06-13'));
    expect([element.value, hovers.length]).to.eql(['2026-06-10/2026-06-13', 0]);
  });

  it('has no preview under a finger that rests on a day', async () => {
    const element = await range('value="2026-06-10/"');
    const previewUnder = async (pointerType) => {
      const options = { pointerType, bubbles: true, composed: true };
      day(element, '2026-06-13').dispatchEvent(new PointerEvent('pointerover', options));
      return daysWith(await settled(element), 'preview');
    };
    expect(await previewUnder('touch')).to.eql([]);
    expect(await previewUnder('pen')).to.have.length(4);
  });

  it('marks the days that cannot end it as unreachable, only while it is open', async () => {
    const element = await range(
      'min-nights="2" max-nights="5" exclude-disabled disabled-days="2026-06-14"',
    );
    expect(daysWith(element, 'unreachable')).to.eql([]);
    await pick(element, '2026-06-10');
    const marked = [...daysWith(element, 'unreachable'), '2026-06-10', '2026-06-14'];
    expect(shownDays(element).filter((iso) => !marked.includes(iso))).to.eql([
      ...daysFrom('2026-06-05', '2026-06-08'),
      '2026-06-12',
      '2026-06-13',
    ]);
    await pick(element, '2026-06-12');
    expect(daysWith(element, 'unreachable')).to.eql([]);
  });
});

describe('the preview of a range', () => {
  const previewed = async (element) => daysWith(await settled(element), 'preview');

  it('follows the pointer both ways, and selects nothing', async () => {
    const element = await range();
    await pick(element, '2026-06-10');
    await hover(day(element, '2026-06-12'));
    expect(await previewed(element)).to.eql(daysFrom('2026-06-10', '2026-06-12'));
    await hover(day(element, '2026-06-08'));
    expect(await previewed(element)).to.eql(daysFrom('2026-06-08', '2026-06-10'));
    expect(daysWith(element, 'selected')).to.eql(['2026-06-10']);
    await movePointerAway();
    expect(await previewed(element)).not.to.include('2026-06-09');
  });

  it('follows the keys, though the pointer rests on the start', async () => {
    const element = await range();
    await pick(element, '2026-06-10');
    await press('ArrowRight', 'ArrowRight');
    expect(await previewed(element)).to.eql(daysFrom('2026-06-10', '2026-06-12'));
  });

  it('follows the keys into a month that appears under the resting pointer', async () => {
    const element = await range();
    await pick(element, '2026-06-10');
    await press('PageDown');
    await observed(element);
    expect(await previewed(element)).to.eql(daysFrom('2026-07-01', '2026-07-10'));
  });

  it('goes when focus leaves', async () => {
    const element = await range();
    const [, after] = surround(element);
    await pressOn(element, '2026-06-10', 'Enter', 'ArrowDown');
    after.focus();
    await observed(element);
    expect(await previewed(element)).to.eql([]);
  });

  for (const [title, attributes] of [
    ['with no range open', 'value="2026-06-01/2026-06-03"'],
    ['to an unreachable day', 'value="2026-06-10/" max-nights="2"'],
    ['to a disabled day', 'value="2026-06-10/" disabled-days="2026-06-20"'],
    ['when read-only', 'value="2026-06-10/" readonly'],
  ]) {
    it(`is not drawn ${title}`, async () => {
      const element = await range(attributes);
      await hover(day(element, '2026-06-20'));
      expect(await previewed(element)).to.eql([]);
    });
  }
});

describe('Escape', () => {
  for (const value of ['', '2026-06-01/2026-06-03']) {
    it(`restores "${value}", also after the range reopened`, async () => {
      const element = await range(`value="${value}" max-nights="3"`);
      await pick(element, '2026-06-10', '2026-06-20');
      await press('Escape');
      await settled(element);
      expect(element.value).to.equal(value);
      expect(daysWith(element, 'preview')).to.eql([]);
      expect(spoken(element)).to.equal('Range cancelled.');
      expect(focusedDay(element)).to.equal('2026-06-20');
    });
  }

  it('restores the latest value set from code', async () => {
    const element = await range('value="2026-06-01/2026-06-03"');
    await pick(element, '2026-06-10');
    await set(element, { value: '2026-06-04/2026-06-05' });
    await pick(element, '2026-06-20');
    await press('Escape');
    expect(element.value).to.equal('2026-06-04/2026-06-05');
  });

  it('works from the next button too', async () => {
    const element = await range();
    await pick(element, '2026-06-10');
    await click(part(element, 'next'));
    await press('Escape');
    expect(element.value).to.equal('');
  });

  it('closes a dialog around the picker only once no range is open', async () => {
    const element = await mount(
      '<dialog><day-picker mode="range" today="2026-06-17"></day-picker></dialog>',
    );
    const dialog = element.parentNode;
    dialog.showModal();
    await pick(element, '2026-06-10');
    await press('Escape');
    expect([element.value, dialog.open]).to.eql(['', true]);
    await pick(element, '2026-06-10', '2026-06-12');
    await press('Escape');
    expect([element.value, dialog.open]).to.eql(['2026-06-10/2026-06-12', false]);
  });
});
