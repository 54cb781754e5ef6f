import { readdirSync, readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import minifyHtmlLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { basicEdition } from './tools/build/edition.js';
import { licenses } from './tools/build/licenses.js';
import { esbuildMinify, minifiers } from './tools/build/minify.js';
import { typescript } from './tools/build/typescript.js';

const sourcesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => /(?<!\.d)\.ts$/.test(name))
    .map((name) => `${folder}/${name}`);

const minifyLiterals = () => minifyHtmlLiterals({ include: '**/*.ts', failOnError: true });

const reserveCss = {
  name: 'reserve-css',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'reserve.css',
      source: readFileSync('src/reserve.css'),
    });
  },
};

/** For bundlers and Node. An app's bundler leaves literals alone, so they are minified here. */
const modules = {
  input: sourcesIn('src'),
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  plugins: [typescript(), minifyLiterals(), reserveCss],
  // Only the entries act when they load. An app's bundler would warn of a bare import of any other.
  treeshake: { moduleSideEffects: (id) => /[\\/]src[\\/][\w-]+\.ts$/.test(id) },
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    // Rollup drops directives.
    banner: ({ fileName }) => (/^react(-schedule)?\.js$/.test(fileName) ? "'use client';" : ''),
  },
};

/** For a plain `<script src>`. It is ASCII, since such a page may declare any encoding. */
const script = (input, file, ...plugins) => ({
  input,
  plugins: [
    ...plugins,
    // With nothing exported, no global is made and what only an importer could use is dropped.
    { name: 'no-exports', options: (options) => ({ ...options, preserveEntrySignatures: false }) },
    typescript(),
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    minifyLiterals(),
    licenses(),
  ],
  output: {
    file,
    format: 'iife',
    generatedCode: 'es2015',
    plugins: minifiers(/(field|timeline)\.min/.test(file)),
  },
});

/** With no import or export, the one file is both a module and a classic script. */
const messagePack = (input) => ({
  input,
  plugins: [typescript()],
  output: {
    dir: 'dist/messages',
    format: 'iife',
    // Starting terser once a language would take longer than the rest of the build.
    plugins: [esbuildMinify],
  },
});

function onwarn({ code, message }) {
  // Rollup would carry on, and leave a script that fails in the browser.
  if (code === 'UNRESOLVED_IMPORT') throw new Error(message);
  // A module of types alone builds to nothing, and the banner restores the one directive.
  if (code !== 'MODULE_LEVEL_DIRECTIVE' && code !== 'EMPTY_BUNDLE') console.warn(message);
}

export default [
  modules,
  script('src/index.ts', 'dist/day-picker.min.js', basicEdition('day-picker')),
  script('src/field.ts', 'dist/day-field.min.js', basicEdition('day-field')),
  script('src/index.ts', 'dist/day-picker.full.min.js'),
  script('src/field.ts', 'dist/day-field.full.min.js'),
  // These two share the readers of days, and have no use for those of periods.
  script('src/schedule.ts', 'dist/day-schedule.min.js', basicEdition()),
  script('src/timeline.ts', 'dist/day-timeline.min.js', basicEdition()),
  ...sourcesIn('src/messages').map(messagePack),
].map((build) => ({ ...build, onwarn }));
