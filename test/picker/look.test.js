import { expect } from '@open-wc/testing';
import {
  click,
  describeWith,
  emulateMedia,
  emulateTouch,
  hover,
  itWith,
  movePointerAway,
  setViewport,
} from '../support/input.js';
import { day, part, parts, settled } from '../support/page.js';
import { boxOf, contrastOf, isFilled, paint, styleOf } from './measure.js';
import { cellOf, daysFrom, picker, pressOn, textOf } from './support.js';

const RANGE = 'mode="range" value="2026-06-09/2026-06-12"';
const CROWDED = 'show-week-number caption-layout="dropdown" number-of-months="2" month="2026-09"';

const controlsOf = (element) => [...element.shadowRoot.querySelectorAll('button, select')];

const smallestSide = (controls) =>
  Math.min(...controls.map(boxOf).flatMap(({ width, height }) => [width, height]));

beforeEach(movePointerAway);

describe('targets', () => {
  it('are at least 24 px', async () => {
    expect(smallestSide(controlsOf(await picker(CROWDED)))).to.be.at.least(24);
  });

  itWith('emulateTouch', 'are at least 44 px for touch', async () => {
    await emulateTouch(true);
    try {
      expect(smallestSide(controlsOf(await picker(CROWDED)))).to.be.at.least(44);
    } finally {
      await emulateTouch();
    }
  });
});

/** The pairs of controls that cover each other. */
function overlapsIn(element) {
  const controls = controlsOf(element).map((control) => [control.ariaLabel, boxOf(control)]);
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  return controls.flatMap(([name, box], index) =>
    controls
      .slice(0, index)
      .filter(([, other]) => overlap(box, other))
      .map(([other]) => `${name} and ${other}`),
  );
}

/** The day numbers and weekdays that run into the next in their row. */
function spillsIn(element) {
  const textBoxOf = (node) => {
    const range = new Range();
    range.selectNodeContents(node);
    return boxOf(range);
  };
  return [...parts(element, 'weekdays'), ...parts(element, 'week')].flatMap((row) =>
    [...row.querySelectorAll('button, [aria-hidden]')]
      .filter((node) => textOf(node))
      .map((node) => ({ text: textOf(node), box: textBoxOf(node) }))
      .sort((a, b) => a.box.left - b.box.left)
      .filter(({ box }, index, texts) => box.right + 1 > texts[index + 1]?.box.left)
      .map(({ text }) => text),
  );
}

describeWith('setViewport', 'on a screen of 320 px', () => {
  before(() => setViewport({ width: 320 }));
  after(() => setViewport());
  afterEach(() => document.documentElement.removeAttribute('style'));

  for (const fontSize of ['100%', '200%']) {
    for (const attributes of [RANGE, CROWDED, 'lang="ar" dir="rtl"', 'lang="pt-BR"', 'lang="vi"']) {
      it(`all fits at ${fontSize} text size with ${attributes}`, async () => {
        // The widest of the common fonts, so that the result does not hang on a browser's default.
        document.documentElement.style.font = `${fontSize} Verdana, 'DejaVu Sans', sans-serif`;
        const element = await picker(attributes);
        const { scrollWidth, clientWidth } = document.documentElement;
        expect(scrollWidth).to.be.at.most(clientWidth);
        expect(smallestSide(controlsOf(element))).to.be.at.least(24);
        expect([...overlapsIn(element), ...spillsIn(element)]).to.eql([]);
      });
    }
  }
});

describe('in its page, the picker', () => {
  it('stacks its months in a narrow column, and stays inside it', async () => {
    const element = await picker(CROWDED);
    element.parentNode.style.width = '260px';
    const [first, second] = parts(element, 'month').map(boxOf);
    expect(second.top).to.be.at.least(first.bottom);
    expect(element.parentNode.scrollWidth).to.equal(260);
    expect([...overlapsIn(element), ...spillsIn(element)]).to.eql([]);
  });

  it('takes the font and the colour of the text, and grows with it', async () => {
    const element = await picker('caption-layout="dropdown"');
    const { width } = boxOf(element);
    element.parentNode.style.cssText = 'font: 200% cursive; color: rgb(1, 2, 3)';
    expect(boxOf(element).width).to.be.closeTo(2 * width, 1);
    for (const name of ['day', 'dropdown']) {
      expect(styleOf(part(element, name))).to.include({
        fontFamily: 'cursive',
        color: 'rgb(1, 2, 3)',
      });
    }
  });

  for (const [scheme, background] of Object.entries({ light: '#fff', dark: '#121212' })) {
    it(`has a selection and a focus ring that stand out with color-scheme: ${scheme}`, async () => {
      const element = await picker('value="2026-06-10"');
      element.parentNode.style.colorScheme = scheme;
      await pressOn(element, '2026-06-15', 'ArrowRight');
      const { outlineColor, outlineStyle } = styleOf(day(element, '2026-06-16'));
      const { backgroundColor } = styleOf(day(element, '2026-06-10'));
      expect(outlineStyle).to.equal('solid');
      expect(contrastOf(outlineColor, background)).to.be.at.least(3);
      expect(contrastOf(backgroundColor, background)).to.be.at.least(3);
    });
  }

  it('is gone when hidden', async () => {
    expect((await picker('hidden')).getClientRects().length).to.equal(0);
  });
});

/** A row of cells from left to right: `(` and `)` are round ends, `=` is band and `.` is none. */
function bandFrom(element, from, to) {
  const cells = daysFrom(from, to)
    .map((iso) => cellOf(element, iso))
    .sort((a, b) => boxOf(a).left - boxOf(b).left);
  cells.slice(1).forEach((cell, index) => {
    expect(boxOf(cell).left, 'no gap').to.be.closeTo(boxOf(cells[index]).right, 0.05);
  });
  const draw = (cell) => {
    const { borderTopLeftRadius: left, borderTopRightRadius: right } = styleOf(cell);
    return (parseFloat(left) ? '(' : '=') + (parseFloat(right) ? ')' : '=');
  };
  // At an end, the day draws its outer half, and the cell the half that joins the band.
  const drawEnd = (cell) => {
    const { backgroundImage, backgroundPositionX } = styleOf(cell);
    if (backgroundImage === 'none')
      return cell.part.contains('range-start') && isFilled(cell.firstChild) ? '()' : '..';
    return parseFloat(backgroundPositionX) ? '(=' : '=)';
  };
  return cells.map((cell) => (isFilled(cell) ? draw(cell) : drawEnd(cell))).join('');
}

describe('the band of a range', () => {
  for (const [attributes, band] of [
    [RANGE, '....(======)..'],
    [`${RANGE} dir="rtl"`, '..(======)....'],
    [`${RANGE} style="width: 501px"`, '....(======)..'],
    ['mode="range" value="2026-06-09/2026-06-09"', '....()........'],
    ['mode="range" value="2026-06-03/2026-06-08"', '===)..........'],
    ['mode="multiple" value="2026-06-09 2026-06-10"', '..............'],
  ]) {
    it(`is ${band} with ${attributes}`, async () => {
      expect(bandFrom(await picker(attributes), '2026-06-07', '2026-06-13')).to.equal(band);
    });
  }

  it('has solid ends, and is of one height when a day has content', async () => {
    const element = await picker(RANGE, {}, '<p slot="day-2026-06-10">Gig</p>');
    const days = daysFrom('2026-06-09', '2026-06-12');
    expect(days.map((iso) => isFilled(day(element, iso)))).to.eql([true, false, false, true]);
    expect(new Set(days.map((iso) => boxOf(cellOf(element, iso)).height)).size).to.equal(1);
  });

  it('is previewed with round ends, either way', async () => {
    const element = await picker('mode="range" value="2026-06-10/"');
    for (const [iso, band] of [
      ['2026-06-12', '......(====)..'],
      ['2026-06-08', '..(====)......'],
    ]) {
      await hover(day(element, iso));
      expect(bandFrom(await settled(element), '2026-06-07', '2026-06-13')).to.equal(band);
    }
  });
});

describe('the chevrons', () => {
  /** Where the corner that the two strokes make has been turned to. */
  function pointsTo(button) {
    const chevron = button.querySelector('i');
    const tip = chevron.appendChild(document.createElement('b'));
    tip.style.cssText = 'position: absolute; top: 0; right: 0';
    const { left, width } = boxOf(chevron);
    return boxOf(tip).left > left + width / 2 ? 'right' : 'left';
  }

  for (const [dir, previous, next] of [
    ['ltr', 'left', 'right'],
    ['rtl', 'right', 'left'],
  ]) {
    it(`lie and point ${previous} and ${next} under dir="${dir}"`, async () => {
      const element = await picker();
      element.parentNode.dir = dir;
      const buttons = [part(element, 'previous'), part(element, 'next')];
      const { left, width } = boxOf(element);
      const sideOf = (button) => (boxOf(button).left > left + width / 2 ? 'right' : 'left');
      expect(buttons.map(sideOf)).to.eql([previous, next]);
      expect(buttons.map(pointsTo)).to.eql([previous, next]);
    });
  }
});

describeWith('emulateMedia', "with the user's preferences", () => {
  afterEach(() => emulateMedia());

  /** All that forced colours leave of a day's look. */
  function lookOf(button) {
    const style = styleOf(button);
    return [
      paint(style.color),
      paint(style.backgroundColor),
      style.borderTopStyle,
      style.textDecorationLine,
      style.outlineStyle,
    ].join();
  }

  for (const colorScheme of ['light', 'dark']) {
    it(`each state has its own look in ${colorScheme} forced colours`, async () => {
      await emulateMedia({ forcedColors: 'active', colorScheme });
      const element = await picker(`${RANGE} disabled-days="2026-06-25"`);
      await pressOn(element, '2026-06-22', 'ArrowRight');
      const days = { plain: 20, end: 12, middle: 10, today: 17, disabled: 25, focused: 23 };
      const looks = Object.values(days).map((number) => lookOf(day(element, `2026-06-${number}`)));
      expect(new Set(looks).size, looks.join('\n')).to.equal(6);
      const { color, backgroundColor } = styleOf(day(element, '2026-06-12'));
      expect(contrastOf(color, backgroundColor)).to.be.at.least(4.5);
    });
  }

  it('a preview differs from a range in forced colours', async () => {
    await emulateMedia({ forcedColors: 'active' });
    const element = await picker('mode="range" value="2026-06-09/"');
    const looks = [lookOf(day(element, '2026-06-10'))];
    for (const act of [hover, click]) {
      await act(day(element, '2026-06-12'));
      looks.push(lookOf(day(element, '2026-06-10')));
    }
    expect(new Set(looks).size).to.equal(3);
  });

  it('nothing moves under reduced motion, on a hover, a choice or a new month', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    const element = await picker('animated mode="range"');
    const counts = [];
    for (const target of [day(element, '2026-06-10'), part(element, 'next')]) {
      await hover(target);
      target.click();
      counts.push((await settled(element)).shadowRoot.getAnimations().length);
    }
    expect([element.month, ...counts]).to.eql(['2026-07-01', 0, 0]);
  });
});
