// The tsconfig.json that a file belongs to, and the project's own TypeScript.
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { orElse } from '../../common/values/kind.ts';
import { isInstalled, manifestIn, memoized } from '../protocol/paths.ts';

export interface Tsconfig {
  path: string;
  /** With the defaults that differ between compilers filled in. */
  options: NonNullable<TsConfigResult['config']['compilerOptions']>;
  typescript?: { folder: string; major: number; minor: number };
  includes(path: string): unknown;
}

const files = new Map<string, unknown>();
const families = new Map<string, Tsconfig[]>();

function describe(found: TsConfigResult): Tsconfig {
  const typescript = orElse(() => {
    const folder = dirname(createRequire(found.path).resolve('typescript/package.json'));
    const [major = 0, minor = 0] = String(manifestIn(folder).version).split('.').map(Number);
    return { folder, major, minor };
  }, undefined);
  const options = { ...found.config.compilerOptions };
  // Up to version 5, the default target is ES5 and imports get no interop.
  if (!options.target) options.useDefineForClassFields ??= (typescript?.major ?? 0) > 5;
  if (typescript && typescript.major <= 5) options.esModuleInterop ??= false;
  return { path: found.path, options, typescript, includes: createFilesMatcher(found) };
}

/** A tsconfig.json, followed by its project references and theirs. */
function familyOf(first: TsConfigResult): Tsconfig[] {
  const all = new Map([[first.path, first]]);
  for (const { path, config } of all.values())
    for (const reference of config.references ?? [])
      orElse(() => {
        const given = resolve(dirname(path), reference.path);
        const file = statSync(given).isDirectory() ? join(given, 'tsconfig.json') : given;
        all.set(file, { path: file, config: parseTsconfig(file, files as never) });
      }, undefined);
  return [...all.values()].map(describe);
}

/** The nearest tsconfig.json, or the project reference of it that includes the file. */
export function tsconfigOf(path: string): Tsconfig | undefined {
  const nearest = !isInstalled(path) && orElse(() => getTsconfig(dirname(path), undefined, files), null);
  if (!nearest) return undefined;
  const family = memoized(families, nearest.path, () => familyOf(nearest));
  return (family.length > 1 && family.find(({ includes }) => includes(path))) || family[0];
}

function packageType(folder: string): unknown {
  if (existsSync(join(folder, 'package.json'))) return manifestIn(folder).type;
  return dirname(folder) === folder || basename(folder) === 'node_modules'
    ? undefined
    : packageType(dirname(folder));
}

/** Whether Node takes the file, or what it compiles to, for a module whatever is in it. */
export const isModuleByName = (path: string): boolean =>
  /\.m[jt]s$/i.test(path) || (!/\.c[jt]s$/i.test(path) && packageType(dirname(path)) === 'module');

/** Does `work` for the items of each config together, and keeps the results in order. */
export async function byTsconfig<Item, Result>(
  items: Item[],
  configOf: (item: Item) => Tsconfig | undefined,
  work: (items: Item[], config?: Tsconfig) => Promise<Result[]>,
): Promise<Result[]> {
  const configs = items.map(configOf);
  const results = new Map<Tsconfig | undefined, Result[]>();
  for (const config of new Set(configs)) {
    const own = items.filter((_, i) => configs[i] === config);
    results.set(config, await work(own, config));
  }
  return configs.map((config) => results.get(config)?.shift() as Result);
}
