import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { root } from '../../tools/root.js';

/** Maps each file to the files that it imports. Imports of types count too. */
function importsAmong(texts) {
  const importsOf = (file, text) =>
    ts
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, '.ts'));
  return new Map(Object.entries(texts).map(([file, text]) => [file, importsOf(file, text)]));
}

/** The shortest way from a file back to itself, if there is one. */
function circleThrough(start, imports) {
  const paths = new Map([[start, [start]]]);
  for (const [file, path] of paths) {
    for (const next of imports.get(file) ?? []) {
      if (next === start) return path;
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
  return undefined;
}

function circlesAmong(texts) {
  const imports = importsAmong(texts);
  const circles = new Map();
  for (const file of imports.keys()) {
    const circle = circleThrough(file, imports);
    const members = circle?.toSorted().join();
    if (circle && !circles.has(members)) circles.set(members, [...circle, file].join(' > '));
  }
  return [...circles.values()];
}

describe('import circles', () => {
  it('are found through values, types and exports', () => {
    const circles = circlesAmong({
      'a.ts': "import { b } from './inner/b.js';",
      'inner/b.ts': "import type { C } from '../c.js';",
      'c.ts': "export * from './a.js';",
      'd.ts': "import './a.js';",
    });
    assert.deepEqual(circles, ['a.ts > inner/b.ts > c.ts > a.ts']);
  });

  it('do not occur in src/', () => {
    const source = join(root, 'src');
    const texts = readdirSync(source, { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [name.replaceAll(sep, '/'), readFileSync(join(source, name), 'utf8')]);
    assert.deepEqual(circlesAmong(Object.fromEntries(texts)), []);
  });
});
