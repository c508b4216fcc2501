// Finds the file that a specifier names. esbuild does it, as it knows `paths`, TypeScript's extensions and Yarn PnP.
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { esbuild } from './compile.ts';
import { byTsconfig, type Tsconfig, tsconfigOf } from './tsconfig.ts';

export interface Attempt {
  specifier: string;
  importer: string;
  /** Whether `paths` count. */
  paths: boolean;
}

/** What the engine itself would match in a package's `exports`. */
function ownConditions(): string[] {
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

/** Bundles a stub for each folder, which names what is sought there. A miss in a guarded call is no error. */
async function resolveTogether(
  attempts: Attempt[],
  root: string,
  conditions: string[],
  required: boolean,
  tsconfig?: Tsconfig,
): Promise<(string | undefined)[]> {
  const folders = [...new Set(attempts.map(({ importer }) => dirname(importer)))];
  const stubs = new Map(folders.map((folder) => [folder, new Set<string>()]));
  for (const { importer, specifier } of attempts) {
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
    tsconfigRaw: attempts[0]?.paths ? undefined : {},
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
  return attempts.map(({ importer, specifier }) => found.get(`${dirname(importer)}\0${specifier}`));
}

/** For each list of attempts, the file that the first to succeed finds. */
export async function resolveAll(
  lists: Attempt[][],
  root: string,
  conditions: string[],
  required = false,
): Promise<(string | undefined)[]> {
  const found: (string | undefined)[] = lists.map(() => undefined);
  for (let round = 0; lists.some((list) => list[round]); round++) {
    for (const paths of [true, false]) {
      const open = [...lists.keys()].filter((i) => !found[i] && lists[i]?.[round]?.paths === paths);
      const results = await byTsconfig(
        open.map((i) => lists[i]?.[round] as Attempt),
        ({ importer }) => (paths ? tsconfigOf(importer) : undefined),
        (attempts, tsconfig) => resolveTogether(attempts, root, conditions, required, tsconfig),
      );
      for (const [at, path] of results.entries()) found[open[at] as number] = path;
    }
  }
  return found;
}
