import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { builtFiles, readJson } from './stage.js';

export const COMPILER_OPTIONS = {
  target: 'ES2022',
  module: 'NodeNext',
  lib: ['ES2023', 'DOM', 'DOM.Iterable'],
  types: [],
  strict: true,
  skipLibCheck: true,
};

const interfacesIn = (node) =>
  ts.isModuleDeclaration(node)
    ? (node.body.statements ?? [node.body]).flatMap(interfacesIn)
    : [node].filter(ts.isInterfaceDeclaration);

/**
 * Turns what a file adds to `HTMLElementTagNameMap`, React or Vue into exports. API Extractor would
 * leave it out, and two releases in one program would clash over it.
 */
function exportAugmentations(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const isAugmentation = (node) =>
    ts.isModuleDeclaration(node) &&
    (ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation);
  const exported = ({ name, members }) =>
    `export interface AddedTo${name.text} {${members.map((each) => each.getFullText()).join('')}\n}`;
  const statements = file.statements.flatMap((node) =>
    isAugmentation(node) ? interfacesIn(node).map(exported) : node.getFullText(),
  );
  writeFileSync(path, statements.join('\n'));
}

/** What a declaration file imports from other packages, itself or through this package's files. */
function packagesBehind(path, seen = new Set()) {
  if (seen.has(path)) return [];
  seen.add(path);
  return ts
    .preProcessFile(readFileSync(path, 'utf8'))
    .importedFiles.flatMap(({ fileName }) =>
      fileName.startsWith('.')
        ? packagesBehind(join(dirname(path), fileName.replace(/\.js$/, '.d.ts')), seen)
        : fileName,
    );
}

/** The entries that have types, less any for a framework that only its own app installs. */
function typedEntries(folder) {
  const { exports, peerDependencies = {} } = readJson(folder, 'package.json');
  const absent = Object.keys(peerDependencies).filter(
    (name) => !existsSync(join(folder, 'node_modules', name)),
  );
  const needsAbsentPeer = (types) =>
    packagesBehind(join(folder, types)).some((each) =>
      absent.some((name) => each.startsWith(name)),
    );
  return Object.entries(exports)
    .filter(([subpath, { types }]) => types && !subpath.includes('*') && !needsAbsentPeer(types))
    .map(([subpath, { types }]) => ({
      name: subpath.slice(2).replace(/\W/g, '_') || 'index',
      path: types.replace(/\.d\.ts$/, '.js'),
    }));
}

/**
 * Runs API Extractor on a staged package, with each entry as a namespace. Returns its `report`, and
 * the `declarations` as one file.
 */
export function extractTypes(folder) {
  builtFiles(folder, '.d.ts').forEach(exportAugmentations);
  const entry = join(folder, 'entries.d.ts');
  const namespaces = typedEntries(folder).map(
    ({ name, path }) => `import * as ${name} from '${path}';\nexport { ${name} };\n`,
  );
  writeFileSync(entry, namespaces.join(''));

  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions: COMPILER_OPTIONS, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: 'types',
        reportFolder: folder,
        reportTempFolder: join(folder, 'draft'),
        includeForgottenExports: true,
      },
      dtsRollup: { enabled: true, untrimmedFilePath: join(folder, 'types.d.ts') },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
  const errors = [];
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel === 'error') errors.push(message.formatMessageWithLocation(folder));
    },
  });
  if (errors.length > 0) throw new Error(errors.join('\n'));

  const rolledUp = ts.createSourceFile(
    'types.d.ts',
    readFileSync(join(folder, 'types.d.ts'), 'utf8'),
    ts.ScriptTarget.Latest,
  );
  return {
    report: readFileSync(join(folder, 'types.api.md'), 'utf8'),
    declarations: ts.createPrinter({ removeComments: true, newLine: 1 }).printFile(rolledUp),
  };
}
