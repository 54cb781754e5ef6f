import { expect, nextFrame } from '@open-wc/testing';
import { isOpen, mountField, open } from '../field/support.js';
import { click, press } from '../support/input.js';
import { captions, focusedDay, listen, part, parts, settled } from '../support/page.js';
import { periodsWith, pick, pickPeriods, picker, set } from './support.js';

const PANELS = 'caption-layout="panels"';

async function zoomOut(element, index = 0) {
  await click(parts(element, 'caption-button')[index]);
  return settled(element);
}

const place = (element) => [...captions(element), focusedDay(element)];

describe(PANELS, () => {
  it('leads to a day in 1950 by pointer, and chooses nothing on the way', async () => {
    const element = await picker(PANELS);
    const events = listen(element, 'dayclick', 'select', 'monthchange', 'blur');
    expect(part(element, 'caption-button').ariaLabel).to.equal('June 2026, Choose month');
    expect(place(await zoomOut(element))).to.eql(['2026', '2026-06-01']);
    expect(place(await zoomOut(element))).to.eql(['2020 – 2039', '2026-01-01']);
    for (let count = 0; count < 4; count++) await click(part(element, 'previous'));
    await pickPeriods(element, '1950-01-01');
    expect(place(element)).to.eql(['1950', '1950-06-01']);
    expect([element.month, events.length]).to.eql(['2026-06-01', 0]);
    await pickPeriods(element, '1950-03-01');
    expect(place(element)).to.eql(['March 1950', '1950-03-01']);
    expect(events.map(({ type }) => type)).to.eql(['monthchange']);
    await pick(element, '1950-03-14');
    expect(element.value).to.equal('1950-03-14');
  });

  it('leads there by keyboard', async () => {
    const element = await picker(PANELS);
    element.focus();
    await press('Shift+Tab', 'Enter');
    await press('Shift+Tab', 'Space');
    await press('Shift+PageUp', 'PageDown', 'ArrowDown', 'Enter');
    await press('ArrowUp', 'Enter');
    expect(place(await settled(element))).to.eql(['March 1950', '1950-03-01']);
  });

  it('returns on Escape, which the page does not hear, and keeps an open range', async () => {
    const element = await picker(`${PANELS} mode="range"`);
    const keys = listen(element.parentNode, 'keydown');
    await pick(element, '2026-06-10');
    await zoomOut(await zoomOut(element));
    await click(part(element, 'next'));
    await press('Escape');
    expect([...place(await settled(element)), element.value]).to.eql([
      'June 2026',
      '2026-06-10',
      '2026-06-10/',
    ]);
    expect(keys).to.eql([]);
  });

  it('changes the month whose caption was pressed', async () => {
    const element = await picker(`${PANELS} number-of-months="2"`);
    const before = element.getBoundingClientRect();
    await zoomOut(element, 1);
    for (const side of ['width', 'height'])
      expect(element.getBoundingClientRect()[side]).to.be.closeTo(before[side], 0.1);
    await pickPeriods(element, '2026-10-01');
    expect(place(element)).to.eql(['September 2026', 'October 2026', '2026-10-01']);
  });

  it('stays within the bounds, and leads to months without a free day', async () => {
    const element = await zoomOut(
      await picker(`${PANELS} min="2026-02-20" max="2026-11-05"`, { disabledDays: true }),
    );
    expect(periodsWith(element, 'disabled')).to.eql(['2026-01-01', '2026-12-01']);
    await pickPeriods(element, '2026-01-01', '2026-02-01');
    expect(place(element)).to.eql(['February 2026', '2026-02-20']);
  });

  it('zooms from months to years, and back to choose a month', async () => {
    const element = await zoomOut(await picker(`${PANELS} unit="month"`));
    await pickPeriods(element, '2030-01-01');
    expect([...place(element), element.value]).to.eql(['2030', '2030-06-01', '']);
    await press('Enter');
    expect(element.value).to.equal('2030-06-01');
  });

  it('gives way when the app takes the panels away', async () => {
    const element = await zoomOut(await picker(PANELS));
    expect(place(await set(element, { captionLayout: 'label' }))).to.eql([
      'June 2026',
      '2026-06-01',
    ]);
  });

  it("keeps a popup's size and buttons, and Escape closes one thing at a time", async () => {
    const field = await mountField(`${PANELS} calendar="hebrew" value="2027-03-20"`);
    await open(field);
    const boxes = async () => {
      await nextFrame();
      return ['popup', 'previous', 'next'].map((name) =>
        JSON.stringify(part(field, name).getBoundingClientRect()),
      );
    };
    const before = await boxes();
    for (let count = 0; count < 2; count++) {
      await zoomOut(field);
      expect(await boxes()).to.eql(before);
    }
    await press('Escape');
    expect([isOpen(await settled(field)), focusedDay(field)]).to.eql([true, '2027-03-20']);
    expect(await boxes()).to.eql(before);
    await press('Escape');
    expect(isOpen(await settled(field))).to.equal(false);
  });

  it('opens on the days again after a popup closed on a panel', async () => {
    const field = await mountField(PANELS);
    await open(field);
    await zoomOut(field);
    await set(field, { open: false });
    await open(field);
    expect(place(field)).to.eql(['June 2026', '2026-06-10']);
  });
});
