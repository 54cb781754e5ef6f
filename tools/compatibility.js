// What has been released stays. Fails when a recorded name is gone or a public one is not recorded.
// With --record, first adds the new names; nothing ever removes one.
import { readFileSync, writeFileSync } from 'node:fs';
import { describeElements } from './manifest/manifest.js';
import { entryPoints, exportsOf } from './manifest/source.js';

const LIST = new URL('released-names.txt', import.meta.url);

function namesOfElement({ tagName, members, ...element }) {
  const kinds = {
    attribute: element.attributes,
    property: members.filter(({ kind }) => kind === 'field'),
    method: members.filter(({ kind }) => kind === 'method'),
    event: element.events,
    slot: element.slots,
    part: element.cssParts,
    state: element.cssStates,
    'custom-property': element.cssProperties,
  };
  return Object.entries(kinds).flatMap(([kind, items]) =>
    items.map(({ name }) => `<${tagName}> ${kind} ${name}`),
  );
}

const namesOfEntry = ({ specifier, path }) => [
  `${specifier} entry`,
  ...exportsOf(path).map(({ name }) => `${specifier} export ${name}`),
];

const current = new Set([
  ...describeElements().flatMap(namesOfElement),
  ...entryPoints().flatMap(namesOfEntry),
]);
const released = new Set(readFileSync(LIST, 'utf8').split(/\r?\n/).filter(Boolean));

if (process.argv.includes('--record')) {
  for (const name of current) released.add(name);
  writeFileSync(LIST, `${[...released].sort().join('\n')}\n`);
}

function requireAll(names, within, problem) {
  const absent = [...names].filter((name) => !within.has(name));
  if (absent.length === 0) return;
  console.error([problem, ...absent].join('\n  '));
  process.exitCode = 1;
}

requireAll(released, current, 'These names were released, and must come back:');
requireAll(
  current,
  released,
  'These names are new. To support them for good, run `npm run compatibility -- --record`:',
);
