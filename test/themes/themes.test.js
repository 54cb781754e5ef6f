import { expect } from '@open-wc/testing';
import { openExample, openFrame, styleOf, until, violationsIn } from '../demo/support.js';
import { click } from '../support/input.js';
import { part } from '../support/page.js';

/** A colour's channels, whichever colour space it was written in. */
function pixelOf(color) {
  const context = document.createElement('canvas').getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}

const colorOf = (element, property) => pixelOf(styleOf(element)[property]);
const selectedDayOf = (picker) => picker.shadowRoot.querySelector('[part~=day][part~=selected]');

for (const name of ['bootstrap', 'shadcn']) {
  for (const scheme of ['light', 'dark']) {
    describe(`the ${name} theme, ${scheme}`, () => {
      let page;
      beforeEach(async () => {
        page = await openExample(`theme-${name}`);
        page.document.head.insertAdjacentHTML(
          'beforeend',
          '<style>* { transition: none !important }</style>',
        );
        page.document.documentElement.style.colorScheme = scheme;
        await until(
          () => colorOf(page.document.body, 'backgroundColor')[0] < 128 === (scheme === 'dark'),
        );
      });

      it("draws the field as the page's input, and a chosen day as its button", async () => {
        const [box, input] = [part(page.find('day-field'), 'field'), page.find('#name')];
        expect([box.offsetWidth, box.offsetHeight]).to.eql([input.offsetWidth, input.offsetHeight]);
        expect(styleOf(box).borderTopLeftRadius).to.equal(styleOf(input).borderTopLeftRadius);
        for (const property of ['borderTopColor', 'color'])
          expect(colorOf(box, property), property).to.eql(colorOf(input, property));
        await until(
          () =>
            String(colorOf(box, 'backgroundColor')) === String(colorOf(input, 'backgroundColor')),
        );
        const [day, button] = [selectedDayOf(page.find('day-picker')), page.button('Book')];
        for (const property of ['backgroundColor', 'color'])
          expect(colorOf(day, property), property).to.eql(colorOf(button, property));
      });

      it('passes axe with the popup open', async () => {
        await click(part(page.find('day-field'), 'trigger'));
        expect(await violationsIn(page)).to.eql([]);
      });
    });
  }
}

describe('the shadcn theme', () => {
  const FORMS = {
    'whole colours': ['rgb(255 0 0)', 'oklch(0 0 0)'],
    'bare HSL numbers': ['0 100% 50%', '0 0% 0%'],
  };
  for (const [form, [red, black]] of Object.entries(FORMS)) {
    it(`reads ${form}, also where only a part of the page is dark`, async () => {
      const page = await openFrame({
        srcdoc: `<!doctype html><link rel="stylesheet" href="/dist/themes/shadcn.css">
          <style>:root { --primary: ${black} } .dark { --primary: ${red} }</style>
          <script src="/dist/day-picker.min.js"></script>
          <day-picker value="today"></day-picker>
          <div class="dark"><p><day-picker value="today"></day-picker></p></div>`,
      });
      const colors = page
        .all('day-picker')
        .map((each) => colorOf(selectedDayOf(each), 'backgroundColor'));
      expect(colors).to.eql([
        [0, 0, 0, 255],
        [255, 0, 0, 255],
      ]);
    });
  }
});
