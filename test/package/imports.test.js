import assert from 'node:assert/strict';
import { it } from 'node:test';
import { buildSync } from 'esbuild';
import { root } from '../../tools/root.js';

/** The first chain of imports that comes back to where it has been. */
function circleIn(importsOf) {
  const cleared = new Set();
  function follow(file, chain) {
    if (chain.includes(file)) return [...chain.slice(chain.indexOf(file)), file];
    if (cleared.has(file)) return;
    for (const next of importsOf[file] ?? []) {
      const circle = follow(next, [...chain, file]);
      if (circle) return circle;
    }
    cleared.add(file);
  }
  return Object.keys(importsOf).reduce((found, file) => found ?? follow(file, []), undefined);
}

it('no module of the source imports itself, however far round', () => {
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: ['src/*.ts'],
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const importsOf = Object.fromEntries(
    Object.entries(metafile.inputs).map(([file, { imports }]) => [
      file,
      imports.map(({ path }) => path),
    ]),
  );
  assert.equal(circleIn(importsOf), undefined);
  assert.ok(circleIn({ ...importsOf, 'src/time/day.ts': ['src/index.ts'] }));
});
