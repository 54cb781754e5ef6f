import { readdirSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import minifyHtmlLiterals from '@lit-labs/rollup-plugin-minify-html-literals';
import { typescript } from './tools/build/typescript.js';

// Angular's compiler builds its entry into generated/, and that code imports set-touched.js.
const entries = readdirSync('src')
  .filter((name) => /(?<!\.d)\.ts$/.test(name) && name !== 'angular.ts')
  .map((name) => `src/${name}`)
  .concat('src/frameworks/set-touched.ts');

/** The plugin parses every file that it is given, and few files have a template. */
function minifyTemplates() {
  const { name, transform } = minifyHtmlLiterals({ include: '**/*.ts', failOnError: true });
  return { name, transform: { filter: { code: /\b(css|html|svg)`/ }, handler: transform } };
}

function onwarn({ code, message }) {
  // Rollup would carry on, and leave a module that fails in the browser.
  if (code === 'UNRESOLVED_IMPORT') throw new Error(message);
  // A module of types alone builds to nothing, and the banner restores the one directive.
  if (code !== 'MODULE_LEVEL_DIRECTIVE' && code !== 'EMPTY_BUNDLE') console.warn(message);
}

/**
 * The ES modules, for bundlers and Node. An app's bundler leaves `html` and `css` templates alone,
 * so they are minified here. `tools/build.js` bundles the self-contained scripts from this output.
 */
export default {
  input: entries,
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  plugins: [typescript(), minifyTemplates()],
  onwarn,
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
