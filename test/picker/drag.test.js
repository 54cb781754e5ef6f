import { expect } from '@open-wc/testing';
import { isOpen, mountField, open } from '../field/support.js';
import {
  centreOf,
  drag,
  finger,
  hover,
  itWith,
  mouse,
  movePointerAway,
  press,
  tap,
} from '../support/input.js';
import {
  captions,
  day,
  daysWith,
  focusedDay,
  listen,
  part,
  settled,
  spoken,
} from '../support/page.js';
import { until } from '../support/waiting.js';
import { daysFrom, period, pick, picker, set } from './support.js';

const WEEK = '2026-06-08/2026-06-12';
const june = (element, date) => day(element, `2026-06-${date}`);
const ranger = (attributes = '', ...rest) => picker(`mode="range" ${attributes}`, ...rest);

async function dragDays(element, from, to, meanwhile) {
  await drag(june(element, from), june(element, to), meanwhile);
  return (await settled(element)).value;
}

const swipe = (from, to) => finger.swipe(centreOf(from), centreOf(to));

describe('dragging a range', () => {
  afterEach(movePointerAway);

  it('previews it, and changes the value once, on release', async () => {
    const element = await ranger(`value="${WEEK}"`);
    const events = listen(element, 'dayclick', 'beforeselect', 'select', 'input', 'change');
    const value = await dragDays(element, '24', '16', async () => {
      expect(daysWith(await settled(element), 'preview')).to.eql(
        daysFrom('2026-06-16', '2026-06-24'),
      );
      expect([element.value, events.length]).to.eql([WEEK, 0]);
    });
    expect([value, focusedDay(element)]).to.eql(['2026-06-16/2026-06-24', '2026-06-16']);
    expect(events.map(({ type }) => type)).to.eql(['beforeselect', 'select', 'input', 'change']);
    expect(daysWith(element, 'preview')).to.eql([]);
  });

  it('moves either end, also past the other', async () => {
    const element = await ranger(`value="${WEEK}"`);
    expect(await dragDays(element, '12', '18')).to.equal('2026-06-08/2026-06-18');
    expect(await dragDays(element, '08', '24')).to.equal('2026-06-18/2026-06-24');
    expect(await dragDays(element, '24', '18')).to.equal('2026-06-18/2026-06-18');
  });

  it('changes nothing when an end comes back, or the release is elsewhere', async () => {
    const element = await ranger(`value="${WEEK}"`);
    expect(await dragDays(element, '12', '18', () => hover(june(element, '12')))).to.equal(WEEK);
    expect(await dragDays(element, '16', '18', movePointerAway)).to.equal(WEEK);
    expect(daysWith(element, 'selected')).to.eql(daysFrom('2026-06-08', '2026-06-12'));
  });

  it('is cancelled by Escape, and the next click counts', async () => {
    const element = await ranger(`value="${WEEK}"`);
    const keys = listen(element.parentNode, 'keydown');
    const value = await dragDays(element, '16', '18', async () => {
      await press('Escape');
      await hover(june(element, '16'));
    });
    expect([value, spoken(element), keys.length]).to.eql([WEEK, 'Range cancelled.', 0]);
    await pick(element, '2026-06-22');
    expect(element.value).to.equal('2026-06-22/');
  });

  it('keeps to the rules, and says why', async () => {
    const element = await ranger(`value="${WEEK}" max-nights="5" disabled-days="2026-06-19"`);
    const value = await dragDays(element, '15', '24', async () => {
      expect(daysWith(await settled(element), 'unreachable')).to.include('2026-06-24');
    });
    expect([value, spoken(element)]).to.eql([WEEK, 'Choose at most 5 nights.']);
    expect(await dragDays(element, '16', '19')).to.equal(WEEK);
    expect(await dragDays(element, '19', '16')).to.equal(WEEK);
    await set(element, { allowDisabledEnd: true });
    expect(await dragDays(element, '16', '19')).to.equal('2026-06-16/2026-06-19');
  });

  it('does nothing when read-only, in another mode, or if the app cancels it', async () => {
    expect(await dragDays(await ranger('readonly'), '16', '18')).to.equal('');
    expect(await dragDays(await picker('mode="multiple"'), '16', '18')).to.equal('');
    const element = await ranger();
    element.addEventListener('beforeselect', (event) => event.preventDefault());
    expect(await dragDays(element, '16', '18')).to.equal('');
    expect(daysWith(element, 'selected')).to.eql([]);
  });

  it('is for the main button alone', async () => {
    const element = await ranger();
    // The drivers press no other button.
    function dragWith(button, buttons) {
      for (const [type, date] of [
        ['pointerdown', '16'],
        ['pointermove', '18'],
        ['pointerup', '18'],
      ]) {
        const { x: clientX, y: clientY } = centreOf(june(element, date));
        const pointer = { button, buttons, clientX, clientY, isPrimary: true };
        june(element, date).dispatchEvent(
          new PointerEvent(type, { ...pointer, bubbles: true, composed: true }),
        );
      }
      return element.value;
    }
    expect([dragWith(1, 4), dragWith(2, 2)]).to.eql(['', '']);
    expect(dragWith(0, 1)).to.equal('2026-06-16/2026-06-18');
  });

  it("leaves a control in a day's content alone", async () => {
    const element = await ranger('', {}, '<button slot="day-2026-06-16">Go</button>');
    await drag(element.firstElementChild, june(element, '18'));
    expect(element.value).to.equal('');
  });

  it('crosses into a month that is shown, or that a button brings', async () => {
    const two = await ranger('number-of-months="2"');
    await drag(june(two, '29'), day(two, '2026-07-02'));
    expect(two.value).to.equal('2026-06-29/2026-07-02');

    const one = await ranger('max="2026-07-31"');
    await drag(june(one, '29'), part(one, 'next'), async () => {
      await until(() => captions(one)[0] === 'July 2026', 'No page came');
      await hover(day(one, '2026-07-08'));
    });
    expect(one.value).to.equal('2026-06-29/2026-07-08');
  });

  it('takes whole weeks and months', async () => {
    expect(await dragDays(await ranger('unit="week"'), '10', '16')).to.equal(
      '2026-06-07/2026-06-20',
    );
    const element = await ranger('unit="month" value="2026-02/2026-04"');
    await drag(period(element, '2026-04-01'), period(element, '2026-09-01'));
    expect(element.value).to.equal('2026-02-01/2026-09-30');
  });

  it("closes a field's popup on release, but not on Escape", async () => {
    const field = await mountField('mode="range"');
    await open(field);
    expect([await dragDays(field, '16', '18', () => press('Escape')), isOpen(field)]).to.eql([
      '',
      true,
    ]);
    expect([await dragDays(field, '16', '18'), isOpen(field)]).to.eql([
      '2026-06-16/2026-06-18',
      false,
    ]);
  });

  it('leaves an unsteady click a click, and the click of a screen reader after a drag', async () => {
    const element = await ranger();
    const { x, y } = centreOf(june(element, '16'));
    await mouse.moveTo({ x, y });
    await mouse.down();
    await mouse.moveTo({ x: x + 9, y: y + 3 });
    await mouse.up();
    expect(element.value).to.equal('2026-06-16/');
    element.addEventListener('change', () => june(element, '24').click(), { once: true });
    expect(await dragDays(element, '08', '10')).to.equal('2026-06-24/');
  });

  it('follows the pointer right to left, and leaves a popup open on a release outside', async () => {
    expect(await dragDays(await ranger('dir="rtl"'), '18', '16')).to.equal('2026-06-16/2026-06-18');
    const field = await mountField(`mode="range" value="${WEEK}"`);
    await open(field);
    expect([await dragDays(field, '16', '18', movePointerAway), isOpen(field)]).to.eql([
      WEEK,
      true,
    ]);
  });

  async function inScrollingPage() {
    const element = await ranger(`value="${WEEK}"`);
    element.parentNode.style.cssText = 'height: 400px; overflow: auto';
    element.style.marginBottom = '1000px';
    return [element, element.parentNode];
  }

  itWith('tap', 'lets a finger move an end, and then tap it', async () => {
    const [element, page] = await inScrollingPage();
    await swipe(june(element, '12'), june(element, '25'));
    expect([element.value, page.scrollTop]).to.eql(['2026-06-08/2026-06-25', 0]);
    await tap(june(element, '25'));
    await until(() => element.value === '2026-06-25/', 'The tap was lost');
  });

  // Firefox's driver sends touches that scroll nothing.
  itWith('emulateTouch', 'lets a finger scroll the page from any other day', async () => {
    const [element, page] = await inScrollingPage();
    await swipe(june(element, '30'), june(element, '02'));
    await until(() => page.scrollTop > 0, 'The page did not scroll');
    expect(element.value).to.equal(WEEK);
  });
});
