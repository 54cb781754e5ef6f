import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../tools/root.js';
import { untilShown, useBrowser } from './browser.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

const FEATURES = [
  ['presets', 'presets', '[{"label":"Today","value":"today"}]', '[part~="preset"]'],
  ['unit', 'unit', 'month', '[data-date="2026-11-01"]'],
];

const dayIn = (page, date) => untilShown(page, `#it >>> [data-date="2026-06-${date}"]`);
const valueIn = (page) => page.$eval('#it', ({ value }) => value);

/** Opens an empty page with one script. `problems` collects its warnings and errors. */
async function openWithScript(open, script) {
  const page = await open(join(root, 'test/control/blank.html'));
  const problems = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  await page.addScriptTag({ path: join(root, 'dist', script) });
  return { page, problems };
}

describe('the self-contained scripts', () => {
  for (const tag of ['day-picker', 'day-field']) {
    it(`have the same bytes in ${tag}.full.min.js as in ${tag}.min.js`, () => {
      assert.ok(read(`dist/${tag}.full.min.js`) === read(`dist/${tag}.min.js`));
    });
  }

  it('are ASCII, so that a page in any encoding can load them', () => {
    const names = readdirSync(join(root, 'dist'), { recursive: true });
    const scripts = names.filter((name) => /\.min\.js$|^messages.*\.js$/.test(name));
    assert.ok(scripts.length > 6);
    assert.deepEqual(
      scripts.filter((name) => /[\u0080-\uffff]/.test(read(`dist/${name}`))),
      [],
    );
  });
});

describe("the README's first snippet, with its one script", () => {
  const open = useBrowser();
  const [, snippet] = /```html\n(.*?)```/s.exec(read('README.md'));
  const scripts = [...snippet.matchAll(/<script src="(.*?)"/g)].map(([, source]) => source);

  /** Shows the snippet with more attributes, and more content, on its picker. */
  async function openSnippet(attributes, content = '') {
    assert.deepEqual(scripts, ['day-picker.min.js']);
    const { page, problems } = await openWithScript(open, scripts[0]);
    const markup = snippet
      .replace('<day-picker', `<day-picker today="2026-06-10" ${attributes}`)
      .replace('</day-picker>', `${content}</day-picker>`);
    await page.evaluate((html) => (document.body.innerHTML = html), markup);
    const click = async (selector) =>
      (await untilShown(page, `day-picker >>> ${selector}`)).click();
    const submitted = () => page.$eval('form', (form) => [...new FormData(form).values()]);
    return { click, submitted, problems };
  }

  it('chooses a preset', async () => {
    const presets = `presets='[{"label":"Three days","value":"today/today+2"}]'`;
    const { click, submitted, problems } = await openSnippet(presets);
    await click('[part~="preset"]');
    assert.deepEqual(await submitted(), ['2026-06-10/2026-06-12']);
    assert.deepEqual(problems, []);
  });

  it('chooses months', async () => {
    const { click, submitted, problems } = await openSnippet('unit="month"');
    for (const month of ['07', '09']) await click(`[data-date="2026-${month}-01"]`);
    assert.deepEqual(await submitted(), ['2026-07-01/2026-09-30']);
    assert.deepEqual(problems, []);
  });

  it("adopts the page's own input", async () => {
    const input = '<input type="text" value="2026-06-15/2026-06-16">';
    const { click, submitted, problems } = await openSnippet('', input);
    assert.deepEqual(await submitted(), ['2026-06-15/2026-06-16']);
    for (const day of ['22', '24']) await click(`[data-date="2026-06-${day}"]`);
    assert.deepEqual(await submitted(), ['2026-06-22/2026-06-24']);
    assert.deepEqual(problems, []);
  });
});

for (const tag of ['day-picker', 'day-field']) {
  describe(`${tag}.min.js`, () => {
    const open = useBrowser();

    async function openScript() {
      const { page, problems } = await openWithScript(open, `${tag}.min.js`);
      const show = (attributes, properties = {}) =>
        page.evaluate(
          async (markup, given) => {
            document.body.innerHTML = markup;
            const element = document.body.firstElementChild;
            await element.updateComplete;
            await Object.assign(element, given).updateComplete;
          },
          `<${tag} id="it" today="2026-06-10" ${attributes}></${tag}>`,
          properties,
        );
      const openCalendar = () => tag === 'day-field' && page.click('#it >>> [part~="trigger"]');
      return { page, problems, show, openCalendar };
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

    it('shows presets and months, by attribute and by property', async () => {
      const { page, problems, show, openCalendar } = await openScript();
      for (const [attribute, property, given, shown] of FEATURES) {
        for (const way of [[`${attribute}='${given}'`], ['', { [property]: given }]]) {
          await show(...way);
          await openCalendar();
          await untilShown(page, `#it >>> ${shown}`);
        }
      }
      assert.deepEqual(problems, []);
    });

    it('takes panels and the broadcast calendar with no warning, and keeps the value', async () => {
      const { page, problems, show } = await openScript();
      await show('value="2026-06-12" caption-layout="panels" broadcast-calendar');
      assert.equal(await valueIn(page), '2026-06-12');
      await show('value="2026-06-12"', { captionLayout: 'panels', broadcastCalendar: true });
      assert.equal(await valueIn(page), '2026-06-12');
      assert.deepEqual(problems, []);
    });

    it('chooses a range by clicks, and by a drag', async () => {
      const { page, problems, show, openCalendar } = await openScript();
      await show('mode="range"', { unit: 'day', broadcastCalendar: false, presets: null });
      await openCalendar();
      for (const date of ['22', '24']) await (await dayIn(page, date)).click();
      assert.equal(await valueIn(page), '2026-06-22/2026-06-24');

      await show('mode="range"');
      await openCalendar();
      await (await dayIn(page, '15')).hover();
      await page.mouse.down();
      for (const date of ['16', '17']) await (await dayIn(page, date)).hover();
      await page.mouse.up();
      assert.equal(await valueIn(page), '2026-06-15/2026-06-17');
      assert.deepEqual(problems, []);
    });
  });
}
