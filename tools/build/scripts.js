import { build } from 'esbuild';
import { root } from '../root.js';

/** The self-contained scripts, by the entry that each is made from. */
export const SCRIPTS = {
  index: 'day-picker.min.js',
  field: 'day-field.min.js',
  schedule: 'day-schedule.min.js',
  timeline: 'day-timeline.min.js',
};

/** Released pages load these names, so they stay as copies. */
export const SCRIPT_ALIASES = {
  'day-picker.full.min.js': SCRIPTS.index,
  'day-field.full.min.js': SCRIPTS.field,
};

const escapeCharacter = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, 0)}`;

/**
 * A page that loads a classic script may declare any encoding, so scripts are ASCII.
 * esbuild escapes strings and names, but not regular expressions or tagged templates.
 */
const toAscii = (code) =>
  code.replace(/\\[ -~]|\\?([\u0080-\uffff])/g, (match, character) =>
    character ? escapeCharacter(character) : match,
  );

/** Bundles the module `contents`. Also returns the paths of the modules that went into it. */
async function bundleModule(contents) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['production'],
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: toAscii(outputFiles[0].text.trimEnd()),
    modules: Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0),
  };
}

/** Gives code that has no import, export or global, and so runs as a classic script or a module. */
async function bundle(path) {
  // Importing the entry for its effects drops what only an importer could use.
  const { code, modules } = await bundleModule(`import './${path}';`);
  return { code: `(()=>{"use strict";${code}})();\n`, modules };
}

/** The `events` entry as one module, which a page with no build step can import. */
export const bundleEvents = () => bundleModule(`export * from './dist/events.js';`);

/** Bundles the built modules of one of the entries in `SCRIPTS`. */
export const bundleElement = (entry) => bundle(`dist/${entry}.js`);

export const bundleMessages = (language) => bundle(`src/messages/${language}.ts`);
