// Whether a benchmark and all its TypeScript would ship as CommonJS. The same loop over imports runs at
// another speed in each format.
import { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { compileFunction } from 'node:vm';
import { orElse } from '../../common/values/kind.ts';
import { isOurs } from '../errors.ts';
import { asCommonJs } from './as-commonjs.ts';
import { isInstalled, isUsers, NEEDS_COMPILING } from './kinds.ts';
import { packageType, type Source } from './sources.ts';
import type { Request } from './targets.ts';

const configs = new Map<string, unknown>();
const byFolder = new Map<string, boolean>();

function compilesToCommonJs(path: string): boolean {
  if (/\.[cm]ts$/.test(path)) return path.endsWith('.cts');
  const folder = dirname(path);
  if (!byFolder.has(folder)) {
    const { getTsconfig }: typeof import('get-tsconfig') = createRequire(import.meta.url)('get-tsconfig');
    const format = orElse(() => getTsconfig(folder, undefined, configs)?.config.compilerOptions?.module, '');
    byFolder.set(folder, /^(commonjs|node)/i.test(format ?? '') && packageType(folder) !== 'module');
  }
  return byFolder.get(folder) as boolean;
}

const awaitsAtTop = (source: Source): boolean =>
  /\bawait\b/.test(source.code) && orElse(() => !compileFunction(asCommonJs(source)), true);

/** It is all or nothing, as a module that imports CommonJS gets a copy of its exports. `required` finds what `require` would. */
export async function shipsAsCommonJs(
  entry: Source,
  lookup: (id: string | undefined) => Source | undefined,
  required: (requests: Request[]) => Promise<(string | undefined)[]>,
): Promise<boolean> {
  const isTyped = ({ id, path }: Source): boolean =>
    id === path && NEEDS_COMPILING.test(path) && isUsers(path);
  const packages: (Request & { id: string })[] = [];
  const typed = new Set([entry]);
  for (const source of typed) {
    if (!isTyped(source) || !compilesToCommonJs(source.path) || awaitsAtTop(source)) return false;
    for (const [specifier, id] of source.targets) {
      const target = lookup(id);
      if (!id || !target) return false;
      if (isTyped(target)) typed.add(target);
      else if (isInstalled(id) && !isOurs(id)) packages.push({ specifier, importer: source.path, id });
      else if (target.kind !== 'commonjs' && !isBuiltin(id) && !(isOurs(id) && id === target.path))
        return false;
    }
  }
  const builds = await required(packages);
  return packages.every(({ id }, i) => builds[i] && (builds[i] !== id || lookup(id)?.kind === 'commonjs'));
}
