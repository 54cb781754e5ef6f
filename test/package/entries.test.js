import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';

const fileAt = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(fileAt(path), 'utf8');

const languages = readdirSync(fileAt('src/messages')).map((file) => file.replace(/\.ts$/, ''));

const specifiers = Object.entries(JSON.parse(read('package.json')).exports)
  .filter(([, target]) => target.default)
  .map(([subpath]) => `day-picker-element${subpath.slice(1)}`)
  .flatMap((name) => (name.endsWith('*') ? languages.map((tag) => name.replace('*', tag)) : name));

describe('in Node', () => {
  for (const specifier of specifiers) {
    it(`${specifier} imports, twice`, async () => {
      const first = await import(specifier);
      // The query makes Node run the module again.
      const second = await import(`${import.meta.resolve(specifier)}?again`);
      assert.deepEqual(Object.keys(second), Object.keys(first));
    });
  }
});

it('every message pack registers itself as a classic script', () => {
  for (const tag of languages) {
    const { size } = runInNewContext(`${read(`dist/messages/${tag}.js`)};
      globalThis[Symbol.for('day-picker-element')].packs`);
    assert.ok(size > 0, tag);
  }
});

describe('the manifest', () => {
  const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(
    (module) => module.declarations,
  );

  for (const name of ['DayPicker', 'DayField']) {
    it(`lists every attribute that ${name} observes`, async () => {
      const { observedAttributes } = (await import('day-picker-element/elements'))[name];
      const listed = elements
        .find((element) => element.name === name)
        .attributes.map((each) => each.name);
      // HTML gives these to every element.
      const unlisted = observedAttributes.filter(
        (each) => !listed.includes(each) && !/^(aria-.*|dir|id|lang)$/.test(each),
      );
      assert.deepEqual(unlisted, []);
    });
  }
});
