// Compiles the manual's TypeScript against the built package.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { root } from '../../tools/root.js';
import { folderOf } from './apps.js';

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  experimentalDecorators: true,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  types: [],
};

/** People paste a server's JavaScript into TypeScript too. */
const isChecked = (language, code) =>
  language !== 'js' || code.includes("from 'day-picker-element/dates'");

function asModule(code) {
  if (code.startsWith('readonly ')) return `class Form {${code}}`;
  // A comparison begins with the other library's code.
  return code.replace(/^\/\/ react-day-picker\n.*?\n\n/s, '');
}

function snippetsOf(page) {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^```(tsx?|js)\n(.*?)^```$/gms)]
    .filter(([, language, code]) => isChecked(language, code))
    .map(({ 2: code, index }) => {
      const line = text.slice(0, index).split('\n').length;
      return [`${page.replaceAll('/', '-')}-${line}.tsx`, asModule(code)];
    });
}

/**
 * Returns the errors in the snippets of `pages`, compiled as if they were files in `folder`.
 * `context` names a file in snippet-context/, which declares the names that the snippets assume.
 */
export function errorsInSnippets(pages, folder, context) {
  const snippets = pages.flatMap(snippetsOf);
  if (snippets.length === 0) return [`${pages} have no snippets.`];
  const declarations = readFileSync(
    new URL(`snippet-context/${context}.d.ts`, import.meta.url),
    'utf8',
  );
  const files = new Map(
    [...snippets, ['context.ts', declarations]].map(([name, code]) => [join(folder, name), code]),
  );
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => files.get(normalize(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return [...files.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map((error) => ts.formatDiagnostic(error, host));
}

/** Tests the page of the manual that has an app's name. */
export function itCompilesTheManual(app) {
  it(`the TypeScript of docs/${app}.md compiles`, () => {
    assert.deepEqual(errorsInSnippets([`docs/${app}.md`], folderOf(app), app), []);
  });
}
