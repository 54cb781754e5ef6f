// Holds the source to the browsers that the README names, by MDN's compatibility data.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { ALLOWED } from './browser-support/allowed.js';
import { browsersNamedIn, lacking } from './browser-support/data.js';
import { featuresUsedIn } from './browser-support/source.js';
import { root } from './root.js';

const browsers = browsersNamedIn(readFileSync(join(root, 'README.md'), 'utf8'));

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);

const places = new Map();
for (const { feature, file, line } of featuresUsedIn(ts.createProgram(fileNames, options)))
  places.set(feature, [...(places.get(feature) ?? []), `${relative(root, file)}:${line}`]);

const missing = [...places.keys()].filter((feature) => lacking(feature, browsers).length > 0);

const covers = (key, feature) => `${feature}.`.startsWith(`${key}.`);
const allowed = Object.keys(ALLOWED);

for (const feature of missing.filter((each) => !allowed.some((key) => covers(key, each)))) {
  console.error(`${feature} is missing in ${lacking(feature, browsers).join(', ')}`);
  console.error(`  ${[...new Set(places.get(feature))].join(' ')}`);
  process.exitCode = 1;
}
if (process.exitCode)
  console.error(
    'Do without each, or say in tools/browser-support/allowed.js why it may be missing.',
  );

for (const feature of allowed.filter((key) => !missing.some((each) => covers(key, each)))) {
  console.error(`${feature} needs no excuse. Take it out of tools/browser-support/allowed.js.`);
  process.exitCode = 1;
}

console.log(`Checked ${places.size} features.`);
