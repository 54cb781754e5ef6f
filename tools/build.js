import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';

async function succeeds(program, ...args) {
  // Everything goes to stderr: `npm pack` runs this, and its callers read stdout.
  const options = { cwd: root, stdio: ['ignore', 2, 2] };
  const [status] = await once(
    spawn(process.execPath, [join('node_modules', program), ...args], options),
    'exit',
  );
  return status === 0;
}

/** Emptying dist/ beforehand would take it away from a running demo or test. */
function removeFilesOlderThan(time) {
  const dist = join(root, 'dist');
  for (const name of readdirSync(dist, { recursive: true })) {
    const entry = statSync(join(dist, name), { throwIfNoEntry: false });
    if (entry?.isFile() && entry.mtimeMs < time) rmSync(join(dist, name), { force: true });
  }
}

/** `tsc` leaves behind the declarations that Angular's compiler wrote. */
function copyAngularTypes() {
  const [from, to] = ['src', 'dist'].map((top) => join(root, top, 'frameworks/angular-compiled'));
  mkdirSync(to, { recursive: true });
  // A plain copy keeps its source's time on some systems, and would be taken for a leftover.
  for (const name of readdirSync(from).filter((each) => each.endsWith('.d.ts')))
    writeFileSync(join(to, name), readFileSync(join(from, name)));
}

// Some file systems round a file's time down by as much as two seconds.
const started = Date.now() - 2000;
copyAngularTypes();
const outcomes = await Promise.all([
  succeeds('rollup/dist/bin/rollup', '--config', '--silent'),
  succeeds('typescript/bin/tsc', '--emitDeclarationOnly', '--noCheck'),
]);
if (outcomes.every(Boolean)) removeFilesOlderThan(started);
else process.exitCode = 1;
