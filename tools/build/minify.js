import terser from '@rollup/plugin-terser';
import { minify } from '@swc/core';
import { build } from 'esbuild';

const step = (name, renderChunk) => ({ name, renderChunk });

/** It gives each class's private members the same few names, which gzips better. */
export const esbuildMinify = step('esbuild', async (contents) => {
  const options = {
    stdin: { contents },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
  };
  return (await build({ ...options, write: false })).outputFiles[0].text;
});

const swcMinify = step('swc', async (code) => {
  return (
    await minify(code, {
      ecma: 2022,
      compress: { passes: 3, hoist_funs: true, unsafe_arrows: true },
      mangle: true,
    })
  ).code;
});

/**
 * Names for variables from the commonest letters alone, for which gzip has the shortest codes.
 * It is sent to a worker as text, so it can use nothing outside itself.
 */
function nameAt(index) {
  const letters = 'tesinraolhdcupmgfybvw';
  const rest = Math.floor(index / letters.length);
  return (rest ? nameAt(rest - 1) : '') + letters[index % letters.length];
}

const terserMinify = (format = {}) =>
  terser({
    ecma: 2022,
    compress: { inline: 1, hoist_funs: true, pure_getters: true, unsafe_arrows: true },
    mangle: { nth_identifier: { get: nameAt } },
    format,
  });

/**
 * Each finds savings that the others miss, about 2% in all. None renames a property. The pass that
 * `isTight` adds takes seconds, and saves a few hundred bytes.
 */
export const minifiers = (isTight) => [
  esbuildMinify,
  ...(isTight ? [terserMinify()] : []),
  swcMinify,
  // Most of the script runs at once, and V8 is faster if told to compile it all in one pass.
  terserMinify({ ascii_only: true, comments: false, preamble: '//# allFunctionsCalledOnLoad' }),
];
