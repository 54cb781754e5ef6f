import { expect } from '@open-wc/testing';
import { hover, movePointerAway } from '../support/input.js';
import { day, part, parts } from '../support/page.js';
import { boxOf, contrastOf, paint, styleOf } from './measure.js';
import { addStyles, cellOf, pick, picker, pressOn } from './support.js';

const RANGE = 'mode="range" value="2026-06-08/2026-06-11"';

/** What a rule of the page reaches inside the element. */
function reachedBy(element, selector) {
  addStyles(element, `day-picker${selector} { z-index: 77 }`);
  const reached = [...element.shadowRoot.querySelectorAll('*')].filter(
    (node) => styleOf(node).zIndex === '77',
  );
  element.nextSibling.remove();
  return reached;
}

const datesOf = (nodes) =>
  nodes.map((node) => (node.querySelector('button') ?? node).dataset.date?.slice(5)).join(' ');

describe('parts', () => {
  it('name all of the structure', async () => {
    const element = await picker(
      'number-of-months="2" caption-layout="dropdown" show-week-number fixed-weeks show-outside-days',
      { renderDay: ({ modifiers }) => modifiers.today && 'Now' },
    );
    for (const [names, count] of [
      ['root header footer months nav previous next day-content', 1],
      ['button month caption month-dropdown year-dropdown grid weekdays week-number-header', 2],
      ['dropdown', 4],
      ['week week-number', 12],
      ['weekday', 14],
      ['cell day', 84],
    ]) {
      for (const name of names.split(' ')) {
        expect(reachedBy(element, `::part(${name})`).length, name).to.equal(count);
      }
    }
  });

  it("carry each modifier on the day and on its cell, the app's own too", async () => {
    const element = await picker(`${RANGE} disabled-days="2026-06-25" show-outside-days`, {
      modifiers: { booked: '2026-06-02 2026-06-25' },
    });
    for (const [names, dates] of Object.entries({
      today: '06-17',
      selected: '06-08 06-09 06-10 06-11',
      'range-start': '06-08',
      'range-middle': '06-09 06-10',
      'range-end': '06-11',
      'outside weekend': '05-31 07-04',
      booked: '06-02 06-25',
      'booked disabled': '06-25',
    })) {
      for (const kind of ['day', 'cell']) {
        expect(datesOf(reachedBy(element, `::part(${kind} ${names})`)), names).to.equal(dates);
      }
    }
  });

  it('mark the preview, unreachable days and empty cells', async () => {
    const element = await picker('mode="range" min="2026-06-24" max-nights="3"');
    await pick(element, '2026-06-25');
    await hover(day(element, '2026-06-26'));
    expect(datesOf(reachedBy(element, '::part(day preview)'))).to.equal('06-25 06-26');
    expect(datesOf(reachedBy(element, '::part(day unreachable)'))).to.equal('06-29 06-30');
    expect(reachedBy(element, '::part(cell hidden)').length).to.equal(5);
  });

  it('keep their look and their keys when a modifier has the name of one', async () => {
    const element = await picker();
    const { width, height } = boxOf(element);
    const names = ['root', 'month', 'nav', 'next', 'caption', 'week-number', 'popup'];
    element.modifiers = Object.fromEntries(names.map((name) => [name, true]));
    expect(await pressOn(element, '2026-06-10', 'ArrowDown', 'Enter')).to.equal('2026-06-17');
    expect(element.value).to.equal('2026-06-17');
    expect(boxOf(element)).to.include({ width, height });
  });

  it("leave a cell's pseudo-elements and background to the app, at a range's ends too", async () => {
    const element = await picker(RANGE);
    addStyles(element, `day-picker::part(cell selected)::before { content: 'In' }`);
    const lookOf = (iso) => {
      const cell = cellOf(element, iso);
      const { position, zIndex, backgroundColor } = getComputedStyle(cell, '::before');
      return [position, zIndex, backgroundColor, styleOf(cell).backgroundClip];
    };
    for (const end of ['2026-06-08', '2026-06-11'])
      expect(lookOf(end)).to.eql(lookOf('2026-06-09'));
  });

  it('can be styled by the state of the host', async () => {
    const element = await picker('mode="range" required');
    const states = () =>
      ['empty', 'open-range', 'user-invalid'].filter(
        (state) => reachedBy(element, `:state(${state})::part(root)`).length,
      );
    expect(states()).to.eql(['empty']);
    await pick(element, '2026-06-10');
    expect(states()).to.eql(['open-range']);
    element.reportValidity();
    expect(states()).to.eql(['open-range', 'user-invalid']);
  });
});

describe('custom properties', () => {
  beforeEach(movePointerAway);

  it('re-theme the ends, the band and the focus ring by the accent alone', async () => {
    const element = await picker(RANGE);
    element.parentNode.style.setProperty('--day-picker-accent', 'rgb(200, 0, 0)');
    await pressOn(element, '2026-06-15', 'ArrowRight');
    expect(paint(styleOf(day(element, '2026-06-08')).backgroundColor)).to.eql([200, 0, 0]);
    for (const [red, green, blue] of [
      paint(styleOf(cellOf(element, '2026-06-09')).backgroundColor),
      paint(styleOf(day(element, '2026-06-16')).outlineColor),
    ]) {
      expect(red).to.be.above(green + 20);
      expect(blue).to.be.closeTo(green, 2);
    }
  });

  it('keep the selected day readable on any accent', async () => {
    const element = await picker('value="2026-06-10"');
    for (const accent of ['gold', 'navy', 'red', 'teal', 'hotpink', '#777', 'white', 'black']) {
      element.style.setProperty('--day-picker-accent', accent);
      const { color, backgroundColor } = styleOf(day(element, '2026-06-10'));
      expect(contrastOf(color, backgroundColor), accent).to.be.at.least(4.5);
    }
  });

  const COLOUR = 'rgb(1, 2, 3)';
  const gapIn = (element) => {
    const [first, second] = parts(element, 'month').map(boxOf);
    return `${second.left - first.right}px`;
  };
  for (const [name, value, read] of [
    ['on-accent', COLOUR, (element) => styleOf(day(element, '2026-06-08')).color],
    ['range', COLOUR, (element) => styleOf(cellOf(element, '2026-06-09')).backgroundColor],
    ['muted', COLOUR, (element) => styleOf(part(element, 'weekday')).color],
    ['focus', COLOUR, (element) => styleOf(day(element, '2026-06-16')).outlineColor],
    ['day-size', '60px', (element) => styleOf(day(element, '2026-06-16')).width],
    ['radius', '3px', (element) => styleOf(cellOf(element, '2026-06-08')).borderTopLeftRadius],
    ['gap', '50px', gapIn],
  ]) {
    it(`include --day-picker-${name}`, async () => {
      const element = await picker(`${RANGE} number-of-months="2"`);
      element.parentNode.style.setProperty(`--day-picker-${name}`, value);
      await pressOn(element, '2026-06-15', 'ArrowRight');
      expect(read(element)).to.equal(value);
    });
  }
});
