import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { root } from '../../tools/root.js';
import { useBrowser } from './browser.js';

/** Bundles an app's source. `inputs` has every file that was reached, even if shaken out. */
function bundle(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    external: ['@angular/*'],
    minify: true,
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

const litIn = ({ inputs }) => inputs.filter((path) => /node_modules\/@?lit/.test(path));

describe('in a bundler', () => {
  it('dates brings in no Lit', () => {
    assert.deepEqual(
      litIn(bundle(`import * as all from 'day-picker-element/dates'; console.log(all);`)),
      [],
    );
    assert.notDeepEqual(litIn(bundle(`import 'day-picker-element';`)), []);
  });

  it('only the React entry brings in React, and none brings in Vue or Svelte', () => {
    const frameworksIn = (entry) =>
      ['react', 'vue', 'svelte'].filter((name) =>
        bundle(`import * as all from 'day-picker-element/${entry}'; console.log(all);`).inputs.some(
          (path) => path.includes(`node_modules/${name}/`),
        ),
      );
    for (const entry of ['field', 'jsx', 'vue', 'svelte', 'angular'])
      assert.deepEqual(frameworksIn(entry), [], entry);
    assert.deepEqual(frameworksIn('react'), ['react']);
  });

  it("Angular's picker directive leaves the field out", () => {
    const hasField = (name) =>
      bundle(
        `import { ${name} } from 'day-picker-element/angular'; console.log(${name});`,
      ).code.includes('trigger-icon');
    assert.equal(hasField('DayPickerDirective'), false);
    assert.equal(hasField('DayFieldDirective'), true);
  });

  it('a message pack is kept', () => {
    assert.match(
      bundle(`import 'day-picker-element/messages/de';`).code,
      /Symbol\.for\("day-picker-element"\)/,
    );
  });
});

describe('the tags that a page gets', () => {
  const open = useBrowser();
  const folder = mkdtempSync(join(tmpdir(), 'day-picker-'));
  const blankPage = join(folder, 'index.html');
  writeFileSync(blankPage, '<!doctype html><title>Blank</title>');
  after(() => rmSync(folder, { recursive: true }));

  async function tagsDefinedBy(...scripts) {
    const page = await open(blankPage);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    for (const script of scripts) await page.addScriptTag(script);
    const tags = await page.evaluate(() =>
      ['day-picker', 'day-field'].filter((tag) => customElements.get(tag)),
    );
    assert.deepEqual(errors, []);
    return tags;
  }

  for (const [source, tags] of [
    [`import 'day-picker-element';`, ['day-picker']],
    [`import 'day-picker-element/field';`, ['day-picker', 'day-field']],
    [`import 'day-picker-element/react';`, ['day-picker', 'day-field']],
    [`import { DayField } from 'day-picker-element/field';`, ['day-picker', 'day-field']],
    [`import * as all from 'day-picker-element/elements'; console.log(all);`, []],
  ]) {
    it(`from a bundle of ${source}`, async () => {
      assert.deepEqual(await tagsDefinedBy({ content: bundle(source).code }), tags);
    });
  }

  it('from both self-contained scripts, each loaded twice', async () => {
    const [picker, field] = ['day-picker', 'day-field'].map((name) => ({
      url: pathToFileURL(join(root, `dist/${name}.min.js`)).href,
    }));
    assert.deepEqual(await tagsDefinedBy(picker, picker, field, field), [
      'day-picker',
      'day-field',
    ]);
  });
});
