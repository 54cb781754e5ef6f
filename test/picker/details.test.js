import { expect } from '@open-wc/testing';
import { clickAt, describeWith, emulateMedia, movePointerAway } from '../support/input.js';
import { day, part, parts, settled } from '../support/page.js';
import { boxOf, contrastOf, styleOf } from './measure.js';
import { cellOf, nameOf, picker, textOf } from './support.js';

const RANGE = 'mode="range" value="2026-06-09/2026-06-12"';

beforeEach(movePointerAway);

describeWith('emulateMedia', "a range's middle", () => {
  afterEach(() => emulateMedia());

  for (const [where, media] of [
    ['on paper', { type: 'print' }],
    ['for a user who wants more contrast', { contrast: 'more' }],
  ]) {
    it(`has lines of 3:1 ${where}`, async () => {
      await emulateMedia(media);
      const element = await picker(RANGE);
      const { borderTopColor, borderTopWidth } = styleOf(day(element, '2026-06-10'));
      expect(parseFloat(borderTopWidth)).to.be.at.least(2);
      expect(contrastOf(borderTopColor, 'white')).to.be.at.least(3);
      expect(styleOf(day(element, '2026-06-13')).borderTopWidth).to.equal('0px');
    });
  }

  it('is printed with its colours, as are its ends and a single day', async () => {
    await emulateMedia({ type: 'print' });
    const [range, single] = [await picker(RANGE), await picker('value="2026-06-09"')];
    for (const node of [
      cellOf(range, '2026-06-10'),
      day(range, '2026-06-09'),
      day(single, '2026-06-09'),
    ])
      expect(styleOf(node).printColorAdjust).to.equal('exact');
  });
});

describe('a stretched month', () => {
  it('has round days, whose whole cells take a click', async () => {
    const element = await picker('style="width: 700px"');
    const { width, height } = boxOf(day(element, '2026-06-10'));
    expect(width).to.equal(height);
    const cell = boxOf(cellOf(element, '2026-06-10'));
    await clickAt(cell.left + 4, cell.top + cell.height / 2);
    expect(element.value).to.equal('2026-06-10');
  });
});

describe('fixed weeks', () => {
  for (const [attributes, numbers] of [
    ['', '6 7 8 9'],
    ['show-outside-days', '6 7 8 9 10 11'],
  ]) {
    it(`number only the rows that have days ${attributes}`, async () => {
      const element = await picker(`month="2026-02" fixed-weeks show-week-number ${attributes}`);
      expect(parts(element, 'week-number').map(textOf).join(' ')).to.equal(numbers);
      expect(parts(element, 'week').map((row) => row.cells.length)).to.eql(Array(6).fill(8));
    });
  }
});

describe('the dropdowns of several months', () => {
  const offered = (dropdown) =>
    [...dropdown.options].filter(({ disabled }) => !disabled).map(textOf);

  it('offer only the months that can stand in their place', async () => {
    const element = await picker(
      'caption-layout="dropdown" number-of-months="2" min="2026-05-10" max="2026-08-10"',
    );
    expect(parts(element, 'month-dropdown').map(offered)).to.eql([
      ['May', 'June', 'July'],
      ['June', 'July', 'August'],
    ]);
  });

  it('offer only such years', async () => {
    const element = await picker(
      'caption-layout="dropdown" number-of-months="2" min="2025-12-10" max="2027-01-10"',
    );
    expect(parts(element, 'year-dropdown').map(offered)).to.eql([
      ['2025', '2026'],
      ['2026', '2027'],
    ]);
  });
});

describe("a day's name", () => {
  for (const locale of [
    'zh-u-ca-chinese',
    'ko-u-ca-dangi',
    'he-u-ca-hebrew',
    'ja-u-ca-chinese',
    'fa',
  ]) {
    it(`holds the number that is shown, in ${locale}`, async () => {
      const element = await picker(`locale="${locale}"`);
      for (const button of parts(element, 'day'))
        expect(nameOf(element, button.dataset.date).match(/\p{Nd}+/gu)).to.include(textOf(button));
    });
  }
});

describe('the slide of a new month', () => {
  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`comes from the side of the next button, ${dir}`, async function () {
      if (matchMedia('(prefers-reduced-motion: reduce)').matches) this.skip();
      const element = await picker(`animated dir="${dir}"`);
      part(element, 'next').click();
      const [slide] = (await settled(element)).shadowRoot.getAnimations();
      slide.pause();
      const grid = part(element, 'grid');
      expect(Math.sign(boxOf(grid.tBodies[0]).left - boxOf(grid.tHead).left)).to.equal(sign);
    });
  }
});
