import { existsSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { Stop, shownPath } from '../errors.ts';
import type { Flags } from '../flags.ts';
import type { Host } from '../hosts/host.ts';
import { ProcessHost } from '../hosts/process-host.ts';
import { vitestFilesIn } from '../loader/vitest/framework.ts';
import type { BenchFile } from '../protocol/messages.ts';
import { otherToolsFiles } from './other-files.ts';

const SCRIPT = '{js,mjs,cjs,ts,mts,cts}';
const BENCH_FILES = `**/*.bench.${SCRIPT}`;
const JSX_BENCH_FILES = '**/*.bench.{jsx,tsx}';
const NAMED_ALIKE = '**/*.{[bB]ench,BENCH,[bB]enchmark}.{js,mjs,cjs,ts,mts,cts,jsx,tsx,JS,TS}';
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
    ...matching(JSX_BENCH_FILES, folder),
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

function discover(): string[] {
  const named = matching(BENCH_FILES);
  const usual = named.length > 0 || !existsSync(FALLBACK_FOLDER) ? named : inFolder(FALLBACK_FOLDER);
  const rest = usual.length > 0 ? [] : otherToolsFiles(matching('**/*'));
  return [...usual, ...matching(JSX_BENCH_FILES), ...rest];
}

/** The project's vitest has the last word on the files that are written for it. Any that look left out are named. */
async function withVitests(
  found: string[],
  folders: string[],
  { files, conditions = [] }: Flags,
  print: Host['print'],
): Promise<string[]> {
  const { loading } = new ProcessHost(print, undefined, conditions);
  const all = await Promise.all(
    folders.map(async (folder) =>
      (await vitestFilesIn(folder, conditions, print)).filter((path) => path.startsWith(folder + sep)),
    ),
  );
  const listed = new Set(all.flat().sort());
  const alike = folders
    .flatMap((folder) => matching(NAMED_ALIKE, folder))
    .filter((path) => !found.includes(path));
  const doubtful = [...alike, ...(files.length === 0 && listed.size > 0 ? found : [])].filter(
    (path) => !listed.has(resolve(path)),
  );
  const plans = await Promise.all(doubtful.map((path) => loading.planFor({ path: realpathSync(path) })));
  const left = doubtful.filter(
    (path, i) => plans[i]?.unlisted || (alike.includes(path) && plans[i]?.mode !== 'framework'),
  );
  if (left.length > 0)
    print(
      `Left out by their names or by vitest's config: ${left.map(shownPath).join(', ')}. Name a file to run it.\n`,
    );
  return [...found, ...alike, ...listed].filter((path) => !left.includes(path));
}

function foundNone(): never {
  throw new Stop(
    `found no ${BENCH_FILES}, no scripts in ${FALLBACK_FOLDER}/, and no other file with "bench" in its path that declares any. Name a file, or see --help.`,
    1,
  );
}

export async function findFiles(flags: Flags, print: Host['print']): Promise<BenchFile[]> {
  const { files, filesFrom = '.', include, exclude } = flags;
  const found = files.length > 0 ? files.flatMap((given) => expand(given, filesFrom)) : discover();
  const folders = (
    files.length > 0 ? files.map((given) => resolve(filesFrom, given)) : [resolve('.')]
  ).filter((path) => existsSync(path) && statSync(path).isDirectory());
  const all = await withVitests(found, folders, flags, print);
  if (all.length === 0) foundNone();
  const kept = all.filter(
    (path) =>
      (include?.test(shownPath(path).normalize()) ?? true) && !exclude?.test(shownPath(path).normalize()),
  );
  if (kept.length === 0) throw new Stop('--include and --exclude leave no files. Loosen them.', 1);
  return [...new Set(kept.map((path) => realpathSync(path)))].map((path) => ({ path }));
}
