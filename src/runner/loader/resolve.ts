// Finds the file that a specifier names. esbuild does it, as it knows `paths`, TypeScript's extensions and Yarn PnP.

import { dirname, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { orElse } from '../../common/values/kind.ts';
import { asPath, pathOf } from '../protocol/paths.ts';
import { esbuild } from './compile.ts';
import type { Request } from './toolchain.ts';
import { byTsconfig, type Tsconfig, tsconfigOf } from './tsconfig.ts';

/** What the engine itself would match in a package's `exports`. */
export function ownConditions(): string[] {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  const given = [...flags.matchAll(/(?:--conditions[= ]|(?<!\S)-C )(\S+)/g)].map(
    ([, name]) => name as string,
  );
  return [
    ...given,
    ...['bun', 'deno'].filter((name) => process.versions[name]),
    'module-sync',
    'node-addons',
  ];
}

/** Resolves many specifiers in one build, from a stub for each folder. Each import has a `catch`, so esbuild tolerates a miss. */
async function resolveTogether(
  requests: Request[],
  root: string,
  conditions: string[],
  required: boolean,
  tsconfig?: Tsconfig,
): Promise<(string | undefined)[]> {
  const folders = [...new Set(requests.map(({ importer }) => dirname(importer)))];
  const stubs = new Map(folders.map((folder) => [folder, new Set<string>()]));
  for (const { importer, specifier } of requests) {
    const name = JSON.stringify(specifier);
    stubs
      .get(dirname(importer))
      ?.add(required ? `try { require(${name}) } catch {}` : `import(${name}).catch(() => {});`);
  }
  const plugin: Plugin = {
    name: 'stubs',
    setup(build) {
      build.onResolve({ filter: /^stub:\d+$/ }, ({ path }) => ({ path: path.slice(5), namespace: 'stub' }));
      build.onLoad({ filter: /^/ }, ({ namespace, path }) => {
        const folder = namespace === 'stub' ? folders[Number(path)] : undefined;
        return { contents: [...(stubs.get(folder ?? '') ?? [])].join('\n'), resolveDir: folder };
      });
    },
  };
  const { metafile } = await esbuild().build({
    entryPoints: folders.map((_, i) => `stub:${i}`),
    absWorkingDir: root,
    outdir: root,
    bundle: true,
    platform: 'node',
    conditions: [...conditions, ...ownConditions()],
    resolveExtensions: ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.mts', '.cjs', '.cts', '.json', '.node'],
    tsconfig: tsconfig?.path,
    plugins: [plugin],
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const found = new Map(
    folders.flatMap((folder, i) =>
      (metafile.inputs[`stub:${i}`]?.imports ?? [])
        .filter(({ external }) => !external)
        .map(({ original, path }) => [`${folder}\0${original ?? path}`, resolve(root, path)]),
    ),
  );
  return requests.map(({ importer, specifier }) => found.get(`${dirname(importer)}\0${specifier}`));
}

/** The id that each request leads to. A query, as in `./a.ts?raw`, is kept. */
export async function resolveAll(
  requests: Request[],
  root: string,
  conditions: string[],
  required = false,
): Promise<(string | undefined)[]> {
  const plain = requests.map(({ specifier, importer }) => ({
    specifier: orElse(() => asPath(pathOf(specifier)), specifier),
    importer: pathOf(importer),
  }));
  const paths = await byTsconfig(
    plain,
    ({ importer }) => tsconfigOf(importer),
    (own, tsconfig) => resolveTogether(own, root, conditions, required, tsconfig),
  );
  return requests.map(({ specifier }, i) => paths[i] && paths[i] + specifier.slice(pathOf(specifier).length));
}
