// Details of the default look, and of the pages that the picker stands in.
import { expect, nextFrame } from '@open-wc/testing';
import { click, clickAgain, doubleClick } from '../support/input.js';
import { captions, day, mount, part, parts, settled } from '../support/page.js';
import { until } from '../support/waiting.js';
import { boxOf, contrastOf, isFilled, styleOf } from './measure.js';
import { cellOf, period, pick, picker, set } from './support.js';

const RANGE = 'mode="range" value="2026-06-09/2026-06-12"';
const drawn = async (element) =>
  nextFrame()
    .then(nextFrame)
    .then(() => element);

describe('a band in a stretched month', () => {
  for (const [direction, sides] of Object.entries({ ltr: ['100%', '0%'], rtl: ['0%', '100%'] })) {
    it(`stops at the middle of each end, ${direction}`, async () => {
      const element = await drawn(
        await picker(`${RANGE} style="width: 560px; direction: ${direction}"`),
      );
      const ends = ['2026-06-09', '2026-06-12'].map((iso) => cellOf(element, iso));
      expect(ends.map(isFilled)).to.eql([false, false]);
      expect(ends.map((cell) => styleOf(cell).backgroundSize)).to.eql(['50% 100%', '50% 100%']);
      expect(ends.map((cell) => styleOf(cell).backgroundPositionX)).to.eql(sides);
    });
  }
});

describe('a price', () => {
  it("from the availability lies within the selected day's button", async () => {
    const element = await picker(RANGE, { availability: [{ days: true, content: '€120' }] });
    const cell = cellOf(element, '2026-06-09');
    const [button, price] = [...cell.children].map(boxOf);
    expect(
      Math.min(price.top - button.top, button.bottom - price.bottom, price.left - button.left),
    ).to.be.at.least(0);
    expect(
      contrastOf(styleOf(cell.lastChild).color, styleOf(cell.firstChild).backgroundColor),
    ).to.be.at.least(4.5);
  });

  it("from renderDay lies on the selected day's colour", async () => {
    const element = await picker(RANGE, { renderDay: () => '€120' });
    const [cell, button] = [cellOf(element, '2026-06-09'), day(element, '2026-06-09')];
    const shape = getComputedStyle(button, '::before');
    expect(parseFloat(shape.height)).to.be.closeTo(boxOf(cell).height, 1);
    expect(shape.backgroundColor).to.equal(styleOf(button).backgroundColor);
    expect(contrastOf(styleOf(cell.lastElementChild).color, shape.backgroundColor)).to.be.at.least(
      4.5,
    );
  });

  it('fades with a day that cannot be reached', async () => {
    const element = await picker('mode="range" max-nights="2"', { renderDay: () => '€120' });
    await pick(element, '2026-06-09');
    const [near, far] = ['2026-06-10', '2026-06-20'].map((iso) =>
      contrastOf(styleOf(cellOf(element, iso).lastElementChild).color, 'white'),
    );
    expect(far).to.be.below(near / 2);
  });
});

describe('presets', () => {
  const presets = ['Now', 'The last seven days', 'Soon'].map((label) => ({
    label,
    value: 'today',
  }));
  const distinct = (element, side) =>
    new Set(parts(element, 'preset').map((each) => Math.round(boxOf(each)[side]))).size;

  it('are one column beside the months, or equal columns under them', async () => {
    const element = await picker('', { presets });
    expect(boxOf(part(element, 'presets')).left).to.be.at.least(
      boxOf(part(element, 'months')).right,
    );
    expect([distinct(element, 'left'), distinct(element, 'width')]).to.eql([1, 1]);
    element.parentNode.style.width = '320px';
    expect(boxOf(part(element, 'presets')).top).to.be.at.least(
      boxOf(part(element, 'months')).bottom,
    );
    expect([distinct(element, 'left'), distinct(element, 'width')]).to.eql([2, 1]);
  });
});

describe('stacked months', () => {
  it('have the next button on the last one, where it stays', async () => {
    const element = await drawn(await picker('number-of-months="2" style="width: 300px"'));
    const topOf = (node) => Math.round(boxOf(node).top);
    const top = topOf(part(element, 'next'));
    expect(topOf(part(element, 'previous'))).to.equal(topOf(parts(element, 'caption')[0]));
    await click(part(element, 'next'));
    for (let count = 0; count < 3; count++) {
      expect(topOf(parts(await settled(element), 'caption')[1])).to.be.closeTo(top, 3);
      await clickAgain();
    }
    expect(captions(await settled(element))).to.eql(['October 2026', 'November 2026']);
    element.style.width = '';
    await until(() => topOf(part(element, 'next')) === topOf(part(element, 'previous')));
  });
});

describe('a popup', () => {
  async function open(attributes) {
    const field = await mount(`<day-field today="2026-06-17" ${attributes}></day-field>`);
    await click(part(field, 'trigger'));
    return settled(field);
  }

  for (const month of ['2026-02', '2026-06', '2026-08']) {
    it(`has no blank row in ${month}`, async () => {
      const field = await open(`month="${month}"`);
      expect(
        boxOf(part(field, 'popup')).bottom - boxOf(parts(field, 'week').at(-1)).bottom,
      ).to.be.within(0, 20);
    });
  }

  it('of months leads to any year by its caption, unless the app wants a label', async () => {
    const field = await open('unit="month"');
    await click(part(field, 'caption-button'));
    await click(period(await settled(field), '2038-01-01'));
    expect(captions(await settled(field))).to.eql(['2038']);
    expect(part(await set(field, { captionLayout: 'label' }), 'caption-button')).to.equal(
      undefined,
    );
  });
});

describe('a boolean that jQuery sets as text', () => {
  it('counts as true', async () => {
    const element = await picker('', {
      required: 'required',
      readOnly: 'readonly',
      fixedWeeks: 'true',
    });
    expect([element.required, element.readOnly, parts(element, 'week').length]).to.eql([
      true,
      true,
      6,
    ]);
  });
});

describe('a double click in a panel', () => {
  it('opens the month, and chooses no day', async () => {
    const element = await picker('caption-layout="panels"');
    await click(part(element, 'caption-button'));
    await doubleClick(period(await settled(element), '2026-08-01'));
    expect([captions(await settled(element)), element.value]).to.eql([['August 2026'], '']);
    await pick(element, '2026-08-31');
    expect(element.value).to.equal('2026-08-31');
  });
});

describe('what the page sets only in CSS', () => {
  const isMirrored = (element) => styleOf(part(element, 'next')).scale === '-1 1';

  it('mirrors the arrows, and mirrors them back', async () => {
    const element = await picker();
    element.parentNode.style.direction = 'rtl';
    await until(() => isMirrored(element));
    Object.assign(element.parentNode, { dir: 'rtl' }).style.direction = 'ltr';
    await until(() => !isMirrored(element));
  });

  for (const color of [
    '#eee',
    'oklch(0.95 0.01 250)',
    'color(display-p3 0.9 0.9 0.9)',
    'lab(92 0 0)',
  ]) {
    it(`turns the colours dark under text of ${color}, and back`, async () => {
      const field = await mount('<day-field today="2026-06-17" value="2026-06-10"></day-field>');
      await click(part(field, 'trigger'));
      await drawn(await settled(field));
      const popup = styleOf(part(field, 'popup'));
      const isDark = () => contrastOf(popup.backgroundColor, 'black') < 2;
      field.parentNode.style.color = color;
      await until(isDark);
      expect(
        contrastOf(styleOf(day(field, '2026-06-11')).color, popup.backgroundColor),
      ).to.be.above(7);
      expect(
        contrastOf(styleOf(day(field, '2026-06-10')).backgroundColor, popup.backgroundColor),
      ).to.be.above(3);
      field.parentNode.style.color = '';
      await until(() => !isDark());
    });
  }
});
