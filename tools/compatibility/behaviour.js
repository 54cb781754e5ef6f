import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { factsOfBrowser } from './browser.js';
import { builtFiles, readJson } from './stage.js';

const LISTS = [
  'attributes',
  'members',
  'events',
  'slots',
  'cssParts',
  'cssStates',
  'cssProperties',
];

const factsOfManifest = (elements) =>
  elements.flatMap((element) =>
    LISTS.flatMap((list) =>
      element[list].map(({ name }) => `<${element.tagName}> documents in ${list}: ${name}`),
    ),
  );

async function factsOfEntry(folder, subpath, target) {
  const path = join(folder, target.default ?? target);
  if (path.includes('*')) {
    return builtFiles(folder, '.js')
      .filter((file) => dirname(file) === dirname(path))
      .map((file) => `entry ${subpath.replace('*', basename(file, '.js'))} exists`);
  }
  if (!existsSync(path)) return [];
  // An entry for a framework that is not installed here cannot load.
  const module = target.default ? await import(pathToFileURL(path)).catch(() => ({})) : {};
  const names = Object.keys(module).map((name) => `entry ${subpath} exports ${name}`);
  return [`entry ${subpath} exists`, ...names];
}

/** What a staged package offers, and what its elements do in a browser, as sorted lines. */
export async function observeBehaviour(folder) {
  const { customElements, exports } = readJson(folder, 'package.json');
  const empty = Object.fromEntries(LISTS.map((list) => [list, []]));
  const elements = readJson(folder, customElements)
    .modules.flatMap((module) => module.declarations ?? [])
    .filter(({ tagName }) => tagName)
    .map((element) => ({ ...empty, ...element }));
  const facts = await Promise.all([
    factsOfManifest(elements),
    ...Object.entries(exports).map((entry) => factsOfEntry(folder, ...entry)),
    factsOfBrowser(folder, elements),
  ]);
  return facts.flat().sort();
}

export const isFailure = (fact) => fact.startsWith('FAILED ');

/** Lists the released facts that no longer hold, each with what is seen in its place. */
export function compareBehaviour(released, today) {
  const [before, now] = [new Set(released), new Set(today)];
  const lost = released
    .filter((fact) => !now.has(fact))
    .map((fact) => {
      const subject = `${fact.split(' = ')[0]} = `;
      const instead = today.find((each) => each.startsWith(subject) && !before.has(each));
      return instead ? `${fact}, but is now ${instead.slice(subject.length)}` : fact;
    });
  return lost.length > 0 ? [...today.filter(isFailure), ...lost] : [];
}
