// Usage: run.js [--no-build] [react|vue|svelte|angular]...
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../../tools/root.js';
import { runNodeTests } from '../../tools/runner/node-tests.js';
import { failure, finish } from '../../tools/tally.js';
import { APPS, build, install, pack } from './apps.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-build': { type: 'boolean' } },
});
const unknown = positionals.find((name) => !APPS.includes(name));
if (unknown) {
  console.error(`There is no app ${unknown}. Choose from ${APPS.join(', ')}.`);
  process.exit(1);
}

const tarball = values['no-build'] ? undefined : pack();
const results = [];
for (const app of positionals.length > 0 ? positionals : APPS) {
  console.log(`\n--- ${app}`);
  // The build checks the types, and so counts as a test.
  const isBuilt = !tarball || (install(app, tarball) && build(app));
  if (tarball)
    results.push(isBuilt ? { passed: 1 } : failure([app], 'It did not install or build.'));
  if (isBuilt)
    results.push(...(await runNodeTests([join(root, `test/frameworks/${app}.slow.js`)])));
}
finish(results);
