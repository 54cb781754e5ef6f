import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../root.js';

const APP = join(root, 'demo/frameworks/angular');
const HEADER = '// Written by `npm run angular`, from the source in src/.\n';

/** Only the Angular app installs the compiler, which is large and wants its own TypeScript. */
function loadCompiler() {
  if (!existsSync(join(APP, 'node_modules/@angular/compiler-cli')))
    execSync('npm ci --include=dev --no-audit --no-fund', { cwd: APP, stdio: 'inherit' });
  const path = createRequire(join(APP, 'package.json')).resolve('@angular/compiler-cli');
  return import(pathToFileURL(path).href);
}

/** Compiles a folder as an Angular library. Returns each file's text, by its path in `dist/`. */
export async function compile(folder) {
  const ng = await loadCompiler();
  const { rootNames, options, errors } = ng.readConfiguration(join(folder, 'tsconfig.json'));
  const host = ng.createCompilerHost({ options });
  const files = new Map();
  host.writeFile = (path, text, _mark, _onError, [source]) => {
    // What the folder imports is left to the package's own build.
    if (rootNames.includes(source.fileName))
      files.set(relative(options.outDir, path), HEADER + text);
  };
  // The rest of the source is written for the root's newer TypeScript, which checks it.
  const gatherDiagnostics = (program) => [
    ...rootNames.flatMap((name) => {
      const file = program.getTsProgram().getSourceFile(name);
      return [
        ...program.getTsSyntacticDiagnostics(file),
        ...program.getTsSemanticDiagnostics(file),
      ];
    }),
    ...program.getNgSemanticDiagnostics(),
  ];
  const { diagnostics } = ng.performCompilation({ rootNames, options, host, gatherDiagnostics });
  const problems = [...errors, ...diagnostics];
  if (problems.length > 0) throw new Error(ng.formatDiagnostics(problems));
  return files;
}
