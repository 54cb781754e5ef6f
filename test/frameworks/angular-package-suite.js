import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { root } from '../../tools/root.js';
import { folderOf } from './apps.js';

const cwd = folderOf('angular');
const read = (...path) => readFileSync(join(...path), 'utf8');

export function packageSuite() {
  it('lets strictTemplates refuse wrong inputs, and only those', () => {
    const { stderr } = spawnSync('npx ngc -p type-tests', { cwd, shell: true, encoding: 'utf8' });
    const output = stripVTControlCharacters(stderr);
    const refused = [...output.matchAll(/templates\.ts:(\d+):\d+ - error/g)].map(
      ([, line]) => +line,
    );
    const marked = read(cwd, 'type-tests/templates.ts')
      .split('\n')
      .flatMap((line, index) => (line.includes('<!-- refused') ? index + 1 : []));
    assert.deepEqual(new Set(refused), new Set(marked), output);
  });

  it('imports in Node, as a test runner or a server does', () => {
    const script = `import '@angular/compiler';
      const all = await import('day-picker-element/angular');
      console.log(Object.values(all).map(({ ɵdir }) => ɵdir.selectors).join());`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd });
    assert.equal(String(output).trim(), 'day-field,day-picker');
  });

  it('has the tested recipe for mat-form-field in the manual', () => {
    const manual = read(root, 'docs/angular.md');
    for (const name of ['mat-day-field.ts', 'mat-day-field.css'])
      assert.ok(manual.includes(read(cwd, 'src', name)), name);
  });
}
