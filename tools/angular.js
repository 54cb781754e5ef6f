// Writes the Angular directives' inputs, and compiles the directives. With --check, fails if either
// is stale instead. Both are committed, so that building the package needs no Angular.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { compile } from './angular/compile.js';
import { inputsSource } from './angular/inputs.js';
import { root } from './root.js';

const SOURCES = join(root, 'src/frameworks/angular');
// The build copies this folder into dist/.
const COMPILED = join(root, 'generated/angular');

/** Writes a file, or removes it if `text` is undefined. With --check, only reports a difference. */
function update(path, text) {
  const current = existsSync(path)
    ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n')
    : undefined;
  if (current === text) return;
  if (process.argv.includes('--check')) {
    console.error(`${relative(root, path)} is stale. Run \`npm run angular\`.`);
    process.exitCode = 1;
  } else if (text === undefined) rmSync(path);
  else writeFileSync(path, text);
}

const filepath = join(SOURCES, 'inputs.ts');
update(filepath, await format(inputsSource(), { ...(await resolveConfig(filepath)), filepath }));

const files = await compile(SOURCES);
const existing = readdirSync(COMPILED, { recursive: true }).filter((name) => extname(name));
for (const name of new Set([...files.keys(), ...existing]))
  update(join(COMPILED, name), files.get(name));
