import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import ts from 'typescript';
import { root } from '../root.js';

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(fileNames, options);

export const checker = program.getTypeChecker();

export const isOurs = (node) =>
  !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
  !program.isSourceFileFromExternalLibrary(node.getSourceFile());

/** The symbols, types included, that a built file exports. */
export function exportsOf(path) {
  const file = program.getSourceFile(
    join(root, path.replace(/dist\/(.*)\.(js|d\.ts)$/, 'src/$1.ts')),
  );
  const module = file && checker.getSymbolAtLocation(file);
  return module ? checker.getExportsOfModule(module) : [];
}

export const resolveAlias = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** Each `{ specifier, path }` of the package's export map, with its patterns filled in. */
export function entryPoints() {
  const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([subpath, target]) => {
    const specifier = name + subpath.slice(1);
    const path = (target.default ?? target.types ?? target).slice('./'.length);
    if (!path.includes('*')) return { specifier, path };
    const folder = join(root, path.replace(/^dist\/(.*)\*.*/, 'src/$1'));
    return (existsSync(folder) ? readdirSync(folder) : [])
      .map((file) => parse(file).name)
      .map((stem) => ({ specifier: specifier.replace('*', stem), path: path.replace('*', stem) }));
  });
}
