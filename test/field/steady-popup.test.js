import { expect, nextFrame } from '@open-wc/testing';
import { click, clickAgain, itWith, press, setViewport } from '../support/input.js';
import { captions, day, mount, part, settled } from '../support/page.js';
import { until } from '../support/waiting.js';
import { byId, focusedPart, isOpen, open } from './support.js';

const fieldAt = (place, attributes = '', content = '') =>
  mount(`<div style="position: fixed; left: 20px; ${place}">
    <day-field today="2026-06-10" ${attributes}>${content}</day-field>
  </div>`);

const boxOf = (field, name) => part(field, name).getBoundingClientRect();

function expectBeside(field, bottom = innerHeight) {
  const [popup, box] = [boxOf(field, 'popup'), boxOf(field, 'field')];
  expect(popup.top >= box.bottom || popup.bottom <= box.top, 'the field is clear').to.equal(true);
  expect(Math.min(popup.top, bottom - popup.bottom)).to.be.at.least(0);
}

const scrolls = (element) => element.scrollHeight > element.clientHeight + 1;

describe('paging a popup', () => {
  for (const [where, place, attributes, properties] of [
    ['above its field', 'bottom: 60px', '', {}],
    ['below its field', 'top: 20px', '', {}],
    ['where only a short month would fit below', 'bottom: 290px', '', {}],
    ['with two months', 'bottom: 60px', 'number-of-months="2"', {}],
    ['with content in its days', 'bottom: 60px', '', { renderDay: () => '$90' }],
  ]) {
    it(`leaves its buttons under a resting pointer, ${where}`, async () => {
      const field = await fieldAt(
        place,
        attributes,
        '<button id="done" slot="footer">Done</button>',
      );
      await open(Object.assign(field, properties));
      const tops = () => [boxOf(field, 'next').top, byId('done').getBoundingClientRect().top];
      const before = tops();
      await click(part(field, 'next'));
      for (let clicks = 1; clicks < 5; clicks++) {
        await clickAgain();
        tops().forEach((top, index) => expect(top).to.be.closeTo(before[index], 1));
      }
      expect(captions(field)[0]).to.equal('November 2026');
    });
  }
});

describe('a popup whose field scrolls', () => {
  const mountScroller = () =>
    mount(`<div id="scroller" style="height: 300px; width: 400px; margin-top: 100px; overflow: auto">
      <div style="padding: 100px 1000px 1000px 0"><day-field today="2026-06-10"></day-field></div>
    </div>`);

  for (const axis of ['scrollTop', 'scrollLeft']) {
    it(`goes when the field does, by ${axis}, and leaves the page where it is`, async () => {
      const field = await mountScroller();
      await open(field);
      await nextFrame();
      byId('scroller')[axis] = 600;
      await until(() => !isOpen(field), 'It floated on');
      expect([field.open, byId('scroller')[axis], focusedPart(field)]).to.eql([
        false,
        600,
        'trigger',
      ]);
    });
  }

  it('brings a field that is out of sight into view, when code opens it', async () => {
    const field = await mountScroller();
    byId('scroller').scrollTop = 600;
    field.showPicker();
    await settled(field).then(nextFrame).then(nextFrame);
    expect(isOpen(field)).to.equal(true);
    expect(boxOf(field, 'field').top).to.be.at.least(
      byId('scroller').getBoundingClientRect().top - 1,
    );
  });

  it('goes when the field is made invisible', async () => {
    const field = await mountScroller();
    await open(field);
    byId('scroller').style.visibility = 'hidden';
    await until(() => !field.open, 'It stayed open');
  });
});

describe('a popup in a low window', () => {
  async function inWindow(size, test) {
    await setViewport(size);
    try {
      await test();
    } finally {
      await setViewport();
    }
  }

  itWith('setViewport', 'leaves its field visible, and shows a whole month', () =>
    inWindow({ width: 500, height: 600 }, async () => {
      const field = await fieldAt('top: 280px', 'month="2026-08"');
      await open(field);
      expectBeside(field);
      expect(scrolls(part(field, 'popup'))).to.equal(false);
      expect(day(field, '2026-08-31').offsetHeight).to.be.at.least(24);
    }),
  );

  itWith('setViewport', 'scrolls where no month fits, and its last day can be chosen', () =>
    inWindow({ width: 700, height: 400 }, async () => {
      const field = await fieldAt('top: 180px', 'month="2026-08"');
      await open(field);
      expectBeside(field);
      await click(day(field, '2026-08-31'));
      expect(field.value).to.equal('2026-08-31');
    }),
  );

  itWith('setViewport', 'finds a new place when the window changes', () =>
    inWindow({ width: 500, height: 800 }, async () => {
      const field = await fieldAt('top: 380px');
      await open(field);
      await setViewport({ width: 500, height: 500 });
      await nextFrame();
      expectBeside(field);
      expect(scrolls(part(field, 'popup'))).to.equal(false);
    }),
  );

  // No driver has an on-screen keyboard. It shows as a visual viewport that is lower than the window.
  for (const top of [20, 200, 600]) {
    it(`stays above an on-screen keyboard, from a field at ${top} px`, async () => {
      Object.defineProperty(visualViewport, 'height', { value: 380, configurable: true });
      try {
        const field = await fieldAt(`top: ${top}px`);
        await open(field);
        expectBeside(field, 380);
        await press('ArrowDown', 'ArrowDown');
        expect(day(field, '2026-06-24').getBoundingClientRect().bottom).to.be.at.most(380);
      } finally {
        delete visualViewport.height;
      }
    });
  }
});
