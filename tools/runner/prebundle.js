import { build } from 'esbuild';
import { root } from '../root.js';

const PREFIX = '/__prebundled__/';

/** Serves each of `packages` as one module: they are CommonJS, or hundreds of requests. */
export function prebundle(packages) {
  const bundles = new Map();

  async function bundle(name) {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: [name],
      bundle: true,
      format: 'esm',
      conditions: ['production'],
      minifyWhitespace: true,
      write: false,
    });
    return outputFiles[0].text;
  }

  return {
    name: 'prebundle',
    resolveImport: ({ source }) =>
      packages.includes(source) ? `${PREFIX}${source}.js` : undefined,
    serve({ path }) {
      const name = packages.find((candidate) => path === `${PREFIX}${candidate}.js`);
      if (!name) return undefined;
      if (!bundles.has(name)) bundles.set(name, bundle(name));
      return bundles.get(name);
    },
  };
}
