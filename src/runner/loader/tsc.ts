// Strips types with the project's own compiler, for what can't be told from one file. Every version has this command line.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, parse, relative } from 'node:path';
import { orElse } from '../../common/values/kind.ts';
import { temporaryFolder } from '../cleanup.ts';
import { manifestIn, readText } from '../protocol/paths.ts';
import type { Tsconfig } from './tsconfig.ts';

const OFF =
  'noEmit noEmitOnError emitDeclarationOnly declaration declarationMap composite incremental sourceMap';

/** Each file's code with an inline map, if the compiler gave any. Type errors don't stop it. */
export async function stripTypes(paths: string[], config: Tsconfig): Promise<(string | undefined)[]> {
  const { typescript, options } = config;
  if (!typescript) return paths.map(() => undefined);
  const since = (major: number, minor: number): boolean =>
    (typescript.major - major || typescript.minor - minor) >= 0;
  const { path: outDir, remove } = temporaryFolder();
  const rootDir = parse(config.path).root;
  const compilerOptions = {
    ...Object.fromEntries(OFF.split(' ').map((name) => [name, false])),
    ...{ outDir, rootDir, outFile: null, declarationDir: null, tsBuildInfoFile: null, sourceRoot: rootDir },
    ...{ inlineSourceMap: true, target: 'esnext', jsx: 'preserve', preserveConstEnums: true, noLib: false },
    useDefineForClassFields: options.useDefineForClassFields ?? false,
    module: since(5, 4) ? 'preserve' : 'esnext',
    moduleResolution: since(5, 0) ? 'bundler' : 'node',
    ...(since(5, 6) && { noCheck: true }),
  };
  const project = join(outDir, 'tsconfig.json');
  writeFileSync(
    project,
    JSON.stringify({ extends: config.path, compilerOptions, files: paths, include: [] }),
  );
  const tsc = join(typescript.folder, Object(manifestIn(typescript.folder).bin).tsc);
  await new Promise((done) => execFile(process.execPath, [tsc, '-p', project], { maxBuffer: 1e9 }, done));
  const codes = paths.map((path) =>
    orElse(() => readText(join(outDir, relative(rootDir, path).replace(/ts(x?)$/, 'js$1'))), undefined),
  );
  remove();
  return codes;
}
