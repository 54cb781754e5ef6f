import { expect, oneEvent } from '@open-wc/testing';
import { openFrame, styleOf } from '../demo/support.js';

/** As Tailwind 4 writes its reset and its utilities. */
const TAILWIND = `<style>
  @layer theme, base, components, utilities;
  @layer base { *, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid } }
  @layer utilities { .hidden { display: none } .flex { display: flex } .w-100 { width: 400px } }
</style>`;
const RESERVE = '<link rel="stylesheet" href="/dist/reserve.css">';

const open = (markup, properties) =>
  openFrame({ ...properties, srcdoc: `<!doctype html><html lang="en-US">${markup}` });

describe('reserve.css', () => {
  for (const [order, head] of Object.entries({
    before: RESERVE + TAILWIND,
    after: TAILWIND + RESERVE,
  })) {
    it(`yields to utilities when it comes ${order} Tailwind`, async () => {
      const page = await open(`${head}<day-field class="w-100"></day-field>
        <day-picker class="hidden"></day-picker><day-schedule class="hidden"></day-schedule>`);
      expect(page.find('day-field').offsetWidth).to.equal(400);
      expect(page.all('.hidden').map((each) => styleOf(each).display)).to.eql(['none', 'none']);
    });
  }

  for (const [scripts, properties] of Object.entries({
    on: {},
    off: { sandbox: 'allow-same-origin' },
  })) {
    it(`hides slotted content and draws a stand-in's box, with scripts ${scripts}`, async () => {
      const tags = ['day-picker', 'day-field'].map(
        (tag) =>
          `<${tag}><input type="date" data-stand-in><b slot="footer" class="flex">€90</b></${tag}>`,
      );
      const page = await open(TAILWIND + RESERVE + tags.join(''), properties);
      expect(page.all('b').map(({ offsetHeight }) => offsetHeight)).to.eql([0, 0]);
      for (const input of page.all('input')) {
        expect(styleOf(input).borderTopWidth).to.equal('1px');
        expect(input.offsetHeight).to.equal(42);
      }
    });
  }

  for (const [tag, attributes] of [
    ['day-picker', 'month="2026-04"'],
    ['day-picker', 'month="2026-04" number-of-months="2" fixed-weeks'],
    ['day-picker', 'unit="month"'],
    ['day-field', ''],
    ['day-field', 'mode="range"'],
    ['day-schedule', ''],
    ['day-timeline', ''],
  ]) {
    it(`keeps the space that <${tag} ${attributes}> then takes`, async () => {
      const { control, document } = await open(
        `${TAILWIND}${RESERVE}<${tag} ${attributes}></${tag}>`,
      );
      const { offsetWidth, offsetHeight } = control;
      const script = document.createElement('script');
      script.src = `/dist/${tag}.min.js`;
      await oneEvent(document.head.appendChild(script), 'load');
      await control.updateComplete;
      expect(control.offsetWidth).to.be.closeTo(offsetWidth, 3);
      expect(control.offsetHeight).to.be.closeTo(offsetHeight, 3);
    });
  }
});
