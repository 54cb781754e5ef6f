import { expect } from '@open-wc/testing';
import { hover, movePointerAway } from '../support/input.js';
import { day, daysWith, parts, settled } from '../support/page.js';
import { styleOf } from './measure.js';
import { pick, picker, set } from './support.js';

const SUMMER = 'month="2026-06" number-of-months="2"';

/** All that a cell shows and says. */
function describeCell(cell) {
  const { backgroundColor, borderRadius } = styleOf(cell);
  const { ariaLabel, ariaDisabled, tabIndex, part } = cell.firstElementChild ?? {};
  const ofCell = [cell.part, cell.ariaSelected, backgroundColor, borderRadius];
  return [...ofCell, part, ariaLabel, ariaDisabled, tabIndex].join(' | ');
}

/** `requestUpdate()` draws every day anew. */
async function expectNoStaleDay(element, step) {
  const before = parts(await settled(element), 'cell').map(describeCell);
  element.requestUpdate();
  expect(before, step).to.eql(parts(await settled(element), 'cell').map(describeCell));
}

beforeEach(movePointerAway);

describe('a choice, which redraws only some weeks,', () => {
  for (const attributes of [
    'mode="single"',
    'mode="multiple"',
    'mode="range" show-outside-days',
    'mode="range" min-nights="20"',
    'mode="range" max-nights="20"',
    'mode="range" exclude-disabled disabled-days="2026-07-15"',
    'mode="range" allow-disabled-end disabled-days="2026-07-15"',
    'mode="range" hidden-days="2026-07-29"',
    'mode="range" value="2026-07-15/" disabled-days="2026-07-15"',
    'mode="range" extend-range',
    'mode="multiple" unit="week"',
    'mode="range" unit="week"',
  ]) {
    it(`leaves no day stale with ${attributes}`, async () => {
      const element = await picker(`${SUMMER} ${attributes}`);
      for (const iso of ['2026-06-13', '2026-06-21', '2026-07-08']) {
        await hover(day(element, iso));
        await expectNoStaleDay(element, `over ${iso}`);
        await pick(element, iso);
        await expectNoStaleDay(element, `after ${iso}`);
      }
      await expectNoStaleDay(await set(element, { value: '' }), 'cleared');
    });
  }

  it('moves the round end of a preview across the end of a row', async () => {
    const element = await picker(`${SUMMER} mode="range" value="2026-06-10/"`);
    for (const iso of ['2026-06-13', '2026-06-14', '2026-06-07', '2026-06-06']) {
      await hover(day(element, iso));
      await expectNoStaleDay(element, `over ${iso}`);
    }
  });

  for (const [modifier, propertiesFor] of [
    ['disabled', (test) => ({ disabled: test })],
    ['disabled', (test) => ({ disabledDays: test })],
    ['booked', (test) => ({ modifiers: { booked: test } })],
  ]) {
    it(`asks a function in ${Object.keys(propertiesFor())} about distant days`, async () => {
      let marked;
      const element = await picker(
        SUMMER,
        propertiesFor((_, iso) => iso === marked),
      );
      element.addEventListener('select', () => (marked = '2026-07-29'));
      await pick(element, '2026-06-02');
      expect(daysWith(element, modifier)).to.eql(['2026-07-29']);
    });
  }

  it('asks a function in hiddenDays about distant days', async () => {
    let marked;
    const element = await picker(SUMMER, { hiddenDays: (_, iso) => iso === marked });
    element.addEventListener('select', () => (marked = '2026-07-29'));
    await pick(element, '2026-06-02');
    expect(parts(element, 'day').length).to.equal(60);
  });
});
