import { existsSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { vitestFilesIn } from '../adapters/vitest/framework.ts';
import { Stop, shownPath } from '../errors.ts';
import type { Host } from '../hosts/host.ts';
import { ProcessHost } from '../hosts/process-host.ts';
import type { BenchFile } from '../protocol.ts';
import type { Flags } from './flag-rules.ts';
import { otherToolsFiles } from './other-files.ts';

const SCRIPT = '{js,mjs,cjs,ts,mts,cts}';
const BENCH_FILES = `**/*.bench.${SCRIPT}`;
/** These are run too, but don't stand in the way of a folder's other scripts. */
const MORE_BENCH_FILES = '**/*.[Bb]{ench,enchmark,ENCH}.{js,mjs,cjs,ts,mts,cts,jsx,tsx}';
const FALLBACK_FOLDER = 'benchmarks';

function matching(pattern: string, cwd = '.'): string[] {
  const ignore = ['**/*.d.{ts,mts,cts}', ...(pattern.includes('node_modules') ? [] : ['**/node_modules/**'])];
  return globSync(pattern, { cwd, ignore, absolute: true, expandDirectories: false }).sort();
}

/** A folder's benchmark files or, if it has none by that name, its scripts. */
function inFolder(folder: string): string[] {
  const named = matching(BENCH_FILES, folder);
  return [
    ...(named.length > 0 ? named : matching(`**/*.${SCRIPT}`, folder)),
    ...matching(MORE_BENCH_FILES, folder),
  ];
}

function expand(given: string, from = '.'): string[] {
  const path = resolve(from, given);
  // In a glob a backslash is an escape, but on Windows it is how people write a path.
  const pattern = given.replaceAll(sep, '/');
  const found = !existsSync(path)
    ? matching(pattern, from)
    : statSync(path).isDirectory()
      ? inFolder(path)
      : [path];
  if (found.length > 0) return found;
  const what = existsSync(path)
    ? 'holds no scripts'
    : isDynamicPattern(pattern)
      ? 'matches no files'
      : 'does not exist';
  throw new Stop(`${isAbsolute(given) ? given : join(from, given)} ${what}. Check the path.`, 1);
}

/** Where the project's vitest lists files, it has the last word on those that are written for it. */
async function asVitestSays(found: string[], listed: string[], host: ProcessHost): Promise<string[]> {
  const others =
    listed.length > 0 ? [...new Set(found)].filter((path) => !listed.includes(resolve(path))) : [];
  const plans = await Promise.all(others.map((path) => host.loading.planFor({ path: realpathSync(path) })));
  const left = others.filter((_, i) => plans[i]?.unlisted);
  if (left.length > 0)
    host.print(`Left out, as vitest's config leaves them out: ${left.map(shownPath).join(', ')}\n`);
  return [...found.filter((path) => !left.includes(path)), ...listed.sort()];
}

async function discover(conditions: string[], print: Host['print']): Promise<string[]> {
  const named = matching(BENCH_FILES);
  const usual = named.length > 0 || !existsSync(FALLBACK_FOLDER) ? named : inFolder(FALLBACK_FOLDER);
  const rest = usual.length > 0 ? [] : otherToolsFiles(matching('**/*'));
  const listed = (await vitestFilesIn('.', conditions, print)).filter((path) =>
    path.startsWith(resolve('.') + sep),
  );
  const found = await asVitestSays(
    [...usual, ...matching(MORE_BENCH_FILES), ...rest],
    listed,
    new ProcessHost(print, undefined, conditions),
  );
  if (found.length > 0) return found;
  throw new Stop(
    `found no ${BENCH_FILES}, no scripts in ${FALLBACK_FOLDER}/, and no other file with "bench" in its path that declares any. Name a file, or see --help.`,
    1,
  );
}

export async function findFiles(
  { files, filesFrom, include, exclude, conditions = [] }: Flags,
  print: Host['print'],
): Promise<BenchFile[]> {
  const all =
    files.length > 0 ? files.flatMap((given) => expand(given, filesFrom)) : await discover(conditions, print);
  const kept = all.filter(
    (path) =>
      (include?.test(shownPath(path).normalize()) ?? true) && !exclude?.test(shownPath(path).normalize()),
  );
  if (kept.length === 0) throw new Stop('--include and --exclude leave no files. Loosen them.', 1);
  return [...new Set(kept.map((path) => realpathSync(path)))].map((path) => ({ path }));
}
