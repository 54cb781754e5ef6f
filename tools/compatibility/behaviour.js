import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../browsers/chromium.js';
import { builtFiles, readJson } from './stage.js';

const OBSERVER = fileURLToPath(new URL('page/observe.js', import.meta.url));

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

async function factsOfBrowser(folder, elements) {
  const contents = `import * as components from 'day-picker-element/react';
    import { observe } from ${JSON.stringify(OBSERVER)};
    globalThis.observe = (elements) => observe(elements, components);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    write: false,
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    // West of Greenwich, a day that is wrongly made in UTC shows as the day before.
    await page.emulateTimezone('America/New_York');
    await page.exposeFunction('drive', (device, action, ...args) => page[device][action](...args));
    await page.setContent('<!doctype html><html lang="en-US"><title>Compatibility</title>');
    await page.addScriptTag({ content: outputFiles[0].text });
    return await page.evaluate((described) => globalThis.observe(described), elements);
  } finally {
    await browser.close();
  }
}

/** What a staged package offers, and what its elements do in a browser, as sorted lines. */
export async function observeBehaviour(folder) {
  const { customElements, exports } = readJson(folder, 'package.json');
  const empty = Object.fromEntries(LISTS.map((list) => [list, []]));
  const elements = readJson(folder, customElements)
    .modules.flatMap((module) => module.declarations ?? [])
    .filter(({ tagName }) => tagName)
    .map((element) => ({ ...empty, ...element }));
  // The page knows how to use these two. A new element needs steps of its own.
  const known = elements.filter(({ tagName }) => /^day-(picker|field)$/.test(tagName));
  const facts = await Promise.all([
    factsOfManifest(elements),
    ...Object.entries(exports).map((entry) => factsOfEntry(folder, ...entry)),
    factsOfBrowser(folder, known),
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
