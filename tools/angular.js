// Writes the Angular directives' inputs, and compiles the directives. With --check, fails if either
// is stale instead. Both are committed, so that building the package needs no Angular.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { compile } from './angular/compile.js';
import { inputsSource } from './angular/inputs.js';
import { root } from './root.js';

const SOURCES = join(root, 'src/frameworks/angular');
// Beside the sources, so that their relative imports hold.
const COMPILED = join(root, 'src/frameworks/angular-compiled');

/** Without a text, the file should not be there. */
function settle(path, text) {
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
settle(filepath, await format(inputsSource(), { ...(await resolveConfig(filepath)), filepath }));

const files = await compile(SOURCES);
mkdirSync(COMPILED, { recursive: true });
for (const name of new Set([...files.keys(), ...readdirSync(COMPILED)]))
  settle(join(COMPILED, name), files.get(name));
