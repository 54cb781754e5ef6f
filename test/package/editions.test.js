import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../tools/root.js';
import { untilShown, useBrowser } from './browser.js';

const FEATURES = [
  ['unit', 'unit', 'month'],
  ['presets', 'presets', '[{"label":"Today","value":"today"}]'],
  ['caption-layout', 'captionLayout', 'panels'],
  ['broadcast-calendar', 'broadcastCalendar', true],
];

const dayIn = (page, date) => untilShown(page, `#it >>> [data-date="2026-06-${date}"]`);

for (const tag of ['day-picker', 'day-field']) {
  describe(`${tag}.min.js`, () => {
    const open = useBrowser();
    const needsFull = `needs ${tag}.full.min.js.`;

    async function openScript() {
      const page = await open(join(root, 'test/control/blank.html'));
      const problems = [];
      page.on('console', (message) => problems.push(message.text()));
      page.on('pageerror', (error) => problems.push(error.message));
      await page.addScriptTag({ path: join(root, `dist/${tag}.min.js`) });
      /** Returns the value, and what the console has said since the last call. */
      const show = async (attributes, properties = {}, content = '') => {
        const value = await page.evaluate(
          async (markup, given) => {
            document.body.innerHTML = markup;
            const element = document.body.firstElementChild;
            await element.updateComplete;
            await Object.assign(element, given).updateComplete;
            return element.value;
          },
          `<${tag} id="it" today="2026-06-10" ${attributes}>${content}</${tag}>`,
          properties,
        );
        return { value, said: problems.splice(0) };
      };
      return { page, problems, show };
    }

    if (tag === 'day-field') {
      it('has room for a long date', async () => {
        const { page, show } = await openScript();
        await show('value="2026-09-30"', { format: { dateStyle: 'full' } });
        const [text, excess] = await page.$eval('#it >>> input', (input) => [
          input.value,
          input.scrollWidth - input.clientWidth,
        ]);
        assert.deepEqual([text, excess], ['Wednesday, September 30, 2026', 0]);
      });
    }

    it('names the full script for each feature that it lacks, and keeps the value', async () => {
      const { show } = await openScript();
      for (const [attribute, property, given] of FEATURES) {
        const written = given === true ? attribute : `${attribute}='${given}'`;
        for (const { value, said } of [
          await show(`value="2026-06-12" ${written}`),
          await show('value="2026-06-12"', { [property]: given }),
        ]) {
          assert.equal(value, '2026-06-12');
          assert.equal(said.length, 1, `${attribute}: ${said.join()}`);
          assert.ok(said[0].includes(attribute) && said[0].endsWith(needsFull), said[0]);
        }
      }
      const { said } = await show('', {}, '<input type="month">');
      assert.ok(said.join().endsWith(needsFull), said.join());
    });

    it('chooses a range by clicks with no warning, and nothing by a drag', async () => {
      const { page, problems, show } = await openScript();
      const defaults = { unit: 'day', broadcastCalendar: false, presets: null };
      await show('mode="range"', defaults);
      if (tag === 'day-field') await page.click('#it >>> .trigger');
      await (await dayIn(page, '15')).hover();
      await page.mouse.down();
      for (const date of ['16', '17']) await (await dayIn(page, date)).hover();
      await page.mouse.up();
      assert.equal(await page.$eval('#it', ({ value }) => value), '');
      for (const date of ['22', '24']) await (await dayIn(page, date)).click();
      assert.equal(await page.$eval('#it', ({ value }) => value), '2026-06-22/2026-06-24');
      assert.deepEqual(problems, []);
    });
  });
}
