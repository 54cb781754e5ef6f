import { expect, fixture, nextFrame } from '@open-wc/testing';
import { click, itWith, press, setViewport } from '../support/input.js';
import { day, focusedDay, mount, part, parts, settled } from '../support/page.js';
import { until } from '../support/waiting.js';
import { byId, focusedPart, isOpen, open, retype } from './support.js';

const FIELD = '<day-field today="2026-06-10" aria-label="Arrival"></day-field>';

const boxOf = (field, name) => part(field, name).getBoundingClientRect();

/** The popup is in the viewport, and nothing clips or covers the days at its corners. */
function expectWhole(field) {
  const { left, top, right, bottom } = boxOf(field, 'popup');
  const { clientWidth } = document.documentElement;
  expect(Math.min(left, top, clientWidth - right, innerHeight - bottom)).to.be.at.least(0);
  for (const iso of ['2026-06-01', '2026-06-06', '2026-06-28', '2026-06-30']) {
    const { x, y, width, height } = day(field, iso).getBoundingClientRect();
    const hit = field.shadowRoot.elementFromPoint(x + width / 2, y + height / 2);
    expect(day(field, iso).contains(hit), iso).to.equal(true);
  }
}

async function expectUsable(field) {
  await open(field);
  expect(focusedDay(field)).to.equal('2026-06-10');
  expectWhole(field);
  await click(day(field, '2026-06-30'));
  expect([field.value, isOpen(field), focusedPart(field)]).to.eql(['2026-06-30', false, 'trigger']);
}

describe('a field in a line of text', () => {
  const middleOf = ({ top, bottom }) => (top + bottom) / 2;

  for (const mode of ['single', 'range']) {
    it(`has its text level with its label, with or without an error, in ${mode} mode`, async () => {
      const field = await mount(
        `<p><label id="label" for="when">When</label> <day-field id="when" mode="${mode}" required></day-field></p>`,
      );
      const offset = () =>
        middleOf(boxOf(field, 'input')) - middleOf(byId('label').getBoundingClientRect());
      expect(offset()).to.be.closeTo(0, 1.5);
      await retype(field, 'soon');
      await press('Enter');
      expect(boxOf(await settled(field), 'error').height).to.be.above(0);
      expect(offset()).to.be.closeTo(0, 1.5);
    });
  }
});

describe('a field in a narrow place', () => {
  const range = (style) => `<day-field mode="range" style="${style}"></day-field>`;

  for (const [place, markup] of [
    ['flex row', `<div style="display: flex">Stay ${range('min-width: 0')}</div>`],
    [
      'grid',
      `<div style="display: grid; grid: auto / 1fr 3fr">Stay ${range('min-width: 0')}</div>`,
    ],
    ['fieldset', `<fieldset style="min-width: 0">${range('')}</fieldset>`],
  ]) {
    it(`shrinks to fit a ${place}, given min-width: 0`, async () => {
      const field = await mount(`<div id="column" style="width: 240px">${markup}</div>`);
      expect(boxOf(field, 'trigger').right).to.be.at.most(
        byId('column').getBoundingClientRect().right,
      );
    });
  }
});

describe("the place of a field's popup", () => {
  it('is under the field, from its start, and moves nothing', async () => {
    const field = await mount(`${FIELD}<p id="below">Below</p>`);
    const before = byId('below').offsetTop;
    await open(field);
    expect(boxOf(field, 'popup').top - boxOf(field, 'field').bottom).to.be.within(0, 16);
    expect(boxOf(field, 'popup').left).to.be.closeTo(boxOf(field, 'field').left, 1);
    expect(byId('below').offsetTop).to.equal(before);
  });

  it('starts from the right in right-to-left text', async () => {
    const field = await mount(`<div dir="rtl" style="margin-right: 100px">${FIELD}</div>`);
    await open(field);
    expect(boxOf(field, 'popup').right).to.be.closeTo(boxOf(field, 'field').right, 1);
  });

  it('flips and shifts in a bottom corner', async () => {
    const field = await mount(`<div style="position: fixed; right: 0; bottom: 0">${FIELD}</div>`);
    await open(field);
    expectWhole(field);
    expect(boxOf(field, 'field').top - boxOf(field, 'popup').bottom).to.be.within(0, 16);
  });

  it('is whole and clickable in a modal dialog with hidden overflow', async () => {
    const field = await mount(`<dialog style="overflow: hidden; height: 5em">${FIELD}</dialog>`);
    field.parentElement.showModal();
    await expectUsable(field);
  });

  it('takes the first Escape, and leaves the second to the dialog', async () => {
    const field = await mount(`<dialog>${FIELD}</dialog>`);
    const dialog = field.parentElement;
    dialog.showModal();
    await open(field);
    await press('Escape');
    expect([isOpen(field), dialog.open]).to.eql([false, true]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('is not left open by a dialog that closes', async () => {
    const field = await mount(`<dialog>${FIELD}</dialog>`);
    const dialog = field.parentElement;
    dialog.showModal();
    await open(field);
    dialog.close();
    await nextFrame();
    dialog.showModal();
    await until(() => !field.open, 'It stayed open');
    await expectUsable(field);
  });

  it('leaves a popover around the field open', async () => {
    const field = await mount(`<div popover>${FIELD}</div>`);
    field.parentElement.showPopover();
    await expectUsable(field);
    expect(field.parentElement.matches(':popover-open')).to.equal(true);
  });

  it('escapes a transformed, clipped ancestor and a higher neighbour', async () => {
    const field = await mount(
      `<div style="transform: translate(40px, 10px); contain: paint">${FIELD}</div>
      <div style="position: relative; z-index: 9999; height: 400px; background: white"></div>`,
    );
    await expectUsable(field);
  });

  it('stays with the field under CSS zoom', async () => {
    const field = await mount(`<div style="zoom: 1.25; margin: 40px 100px">${FIELD}</div>`);
    // By key, since WebKit's driver misses what is zoomed.
    field.focus();
    await press('Alt+ArrowDown');
    await settled(field);
    expect(boxOf(field, 'popup').top - boxOf(field, 'field').bottom).to.be.within(0, 16);
    expect(boxOf(field, 'popup').left).to.be.closeTo(boxOf(field, 'field').left, 2);
  });

  it('follows the field in a scroll container inside a shadow root', async () => {
    const root = (await fixture('<div lang="en-US"></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = `<div style="height: 150px; overflow: auto">
      <div style="padding: 60px 0 400px">${FIELD}</div>
    </div>`;
    const field = await settled(root.querySelector('day-field'));
    await open(field);
    const { top } = boxOf(field, 'popup');
    root.firstElementChild.scrollTop = 40;
    await until(() => Math.abs(boxOf(field, 'popup').top - (top - 40)) < 1, 'It stayed behind');
    await press('Escape');
    await expectUsable(field);
  });

  it('keeps focus in, inside a closed shadow root', async () => {
    const root = (await fixture('<div lang="en-US"></div>')).attachShadow({ mode: 'closed' });
    root.innerHTML = `${FIELD}<input aria-label="After">`;
    const field = await settled(root.querySelector('day-field'));
    await open(field);
    await press('Tab');
    expect(focusedPart(field)).to.equal('previous');
  });

  it('does not scroll a long page on opening or closing', async () => {
    const field = await mount(`<div style="padding: 2000px 0">${FIELD}</div>`);
    field.scrollIntoView({ block: 'center' });
    const before = scrollY;
    await expectUsable(field);
    expect(scrollY).to.equal(before);
  });

  for (const attributes of ['', 'mode="range" number-of-months="2" show-week-number']) {
    itWith('setViewport', `fits a 320 px screen ${attributes}`.trim(), async () => {
      await setViewport({ width: 320, height: 568 });
      try {
        const field = await mount(`<day-field today="2026-06-10" ${attributes}></day-field>`);
        await open(field);
        expectWhole(field);
        const popup = part(field, 'popup');
        expect(popup.scrollWidth).to.be.at.most(popup.clientWidth);
        expect(document.documentElement.scrollWidth).to.be.at.most(320);
        expect(day(field, '2026-06-10').offsetWidth).to.be.at.least(24);
      } finally {
        await setViewport();
      }
    });
  }

  it("shows all of a range's text in a column of 304 px", async () => {
    const field = await mount(
      `<div style="width: 304px">
        <day-field mode="range" value="2026-08-28/2026-08-30"></day-field>
      </div>`,
    );
    expect(field.offsetWidth).to.be.at.most(304);
    for (const input of parts(field, 'input'))
      expect(input.scrollWidth).to.be.at.most(input.clientWidth);
  });

  it('scrolls when it is taller than the screen, with the focused day in view', async () => {
    const field = await mount('<day-field today="2026-06-10" number-of-months="24"></day-field>');
    await open(field);
    expectWhole(field);
    await press('Shift+PageDown');
    const { top, bottom } = day(field, '2027-06-10').getBoundingClientRect();
    expect(Math.min(top, innerHeight - bottom)).to.be.at.least(0);
  });
});
