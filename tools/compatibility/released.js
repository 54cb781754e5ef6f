import { readFileSync, writeFileSync } from 'node:fs';
import { compareBehaviour, isFailure, observeBehaviour } from './behaviour.js';
import { compareTypes } from './compare-types.js';
import { extractTypes } from './extract-types.js';

const TYPES = new URL('released/types.d.ts', import.meta.url);
const BEHAVIOUR = new URL('released/behaviour.txt', import.meta.url);

export function checkTypes(folder) {
  const types = extractTypes(folder);
  return {
    ...types,
    breaks: compareTypes(folder, readFileSync(TYPES, 'utf8'), types.declarations),
  };
}

export async function checkBehaviour(folder) {
  const released = readFileSync(BEHAVIOUR, 'utf8').split(/\r?\n/).filter(Boolean);
  const facts = await observeBehaviour(folder);
  return { facts, breaks: compareBehaviour(released, facts) };
}

/** Makes a package that has passed both checks the one that later builds are held to. */
export function record({ declarations }, { facts }) {
  const failures = facts.filter(isFailure);
  if (failures.length > 0) throw new Error(['Nothing was recorded.', ...failures].join('\n'));
  writeFileSync(TYPES, `// Written by \`npm run compatibility -- --record\`.\n${declarations}`);
  writeFileSync(BEHAVIOUR, `${facts.join('\n')}\n`);
}
