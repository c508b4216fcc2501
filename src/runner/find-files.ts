// From the paths that were typed, or none, to the files to run. Only a file that is named is run on trust.

import { existsSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { oneLine } from '../common/text/wording.ts';
import { Stop, shownPath } from './errors.ts';
import type { Flags } from './flags.ts';
import { type FileScan, scanFile } from './loader/scan.ts';
import { isListedByVitest, vitestFilesIn } from './loader/vitest/framework.ts';
import type { BenchFile } from './protocol/messages.ts';
import type { Print } from './terminal.ts';

const SCRIPTS = '**/*.{js,mjs,cjs,ts,mts,cts}';
const BENCH_FILES = '**/*.bench.{js,mjs,cjs,ts,mts,cts}';
const JSX_BENCH_FILES = '**/*.bench.{jsx,tsx}';
const NAMED_ALIKE = '**/*.{[bB]ench,BENCH,[bB]enchmark}.{js,mjs,cjs,ts,mts,cts,jsx,tsx,JS,TS}';
const FALLBACK_FOLDER = 'benchmarks';
const BENCH_WORD = /(?<![a-z])(bench(e?s|marks?)?|perf)(?![a-z])/i;
const TEST_FILE = /\.(test|spec)\.\w+$/;

function matching(pattern: string, cwd = '.'): string[] {
  const ignore = ['**/*.d.{ts,mts,cts}', ...(pattern.includes('node_modules') ? [] : ['**/node_modules/**'])];
  return globSync(pattern, { cwd, ignore, absolute: true, expandDirectories: false })
    .sort()
    .map((path) => resolve(path));
}

/** A file that can't be parsed can't do harm either, and its error should be seen. */
const declaresBenches = ({ tool, isUnparsable }: FileScan): boolean => !!tool || isUnparsable;

/** For a file whose name says that it is a benchmark. A gate must not pass because we could not follow an import. */
const mayDeclareBenches = (scan: FileScan): boolean => declaresBenches(scan) || scan.hasUnknownImport;

class FileSearch {
  /** The files that were looked at. Those that are not run get named. */
  readonly seen = new Set<string>();

  constructor(
    private readonly conditions: string[],
    private readonly print: Print,
  ) {}

  /** With `isBare`, no path was typed. Then only `benchmarks/` stands for its scripts, and vitest's config can leave a file out. */
  async inFolder(folder: string, isBare: boolean): Promise<string[]> {
    const { conditions, print } = this;
    let found = await this.keep(matching(BENCH_FILES, folder), mayDeclareBenches);
    if (found.length === 0)
      found = await this.keep(matching(SCRIPTS, isBare ? FALLBACK_FOLDER : folder), declaresBenches);
    if (found.length === 0 && isBare) found = await this.byWordInPath();
    found.push(...(await this.keep(matching(JSX_BENCH_FILES, folder), mayDeclareBenches)));
    const listed = (await vitestFilesIn(folder, conditions, print)).filter((path) =>
      path.startsWith(folder + sep),
    );
    const isUnlisted = async (path: string): Promise<boolean> =>
      (await isListedByVitest(path, conditions, print)) === false;
    const usual = await this.keep(
      found,
      async ({ tool }, path) =>
        !(isBare && listed.length > 0 && tool === 'vitest' && (await isUnlisted(path))),
    );
    const alike = await this.keep(
      matching(NAMED_ALIKE, folder),
      async ({ tool }, path) => !found.includes(path) && tool === 'vitest' && !(await isUnlisted(path)),
    );
    return [...usual, ...alike, ...(await this.keep(listed.sort(), mayDeclareBenches))];
  }

  /** The last resort. A file that another of them imports runs as its part. */
  private async byWordInPath(): Promise<string[]> {
    const named = matching('**/*.{js,mjs,cjs,ts,mts,cts,jsx,tsx}').filter(
      (path) => BENCH_WORD.test(shownPath(path)) && !TEST_FILE.test(path),
    );
    const scan = await Promise.all(named.map((path) => scanFile(path, process.cwd(), this.conditions, true)));
    const isPart = (path: string, i: number): boolean =>
      scan.some(({ paths }, j) => j !== i && paths.has(path));
    return named.filter((path, i) => scan[i]?.tool && !isPart(path, i));
  }

  private async keep(paths: string[], test: (scan: FileScan, path: string) => unknown): Promise<string[]> {
    for (const path of paths) this.seen.add(path);
    const kept = await Promise.all(
      paths.map(async (path) => test(await scanFile(path, process.cwd(), this.conditions), path)),
    );
    return paths.filter((_, i) => kept[i]);
  }
}

async function expand(given: string, from: string, search: FileSearch): Promise<string[]> {
  const path = resolve(from, given);
  if (existsSync(path)) return statSync(path).isDirectory() ? search.inFolder(path, false) : [path];
  // In a glob a backslash is an escape, but on Windows it is how people write a path.
  const pattern = given.replaceAll(sep, '/');
  const found = matching(pattern, from);
  if (found.length > 0) return found;
  const what = isDynamicPattern(pattern) ? 'matches no files' : 'does not exist';
  throw new Stop(`${isAbsolute(given) ? given : join(from, given)} ${what}. Check the path.`, 1);
}

export async function findFiles(flags: Flags, print: Print): Promise<BenchFile[]> {
  const { files, filesFrom = '.', include, exclude, conditions = [] } = flags;
  const search = new FileSearch(conditions, print);
  const each =
    files.length > 0
      ? files.map((given) => expand(given, filesFrom, search))
      : [search.inFolder(resolve('.'), true)];
  const found = (await Promise.all(each)).flat();
  const isWanted = (path: string): boolean =>
    (include?.test(shownPath(path).normalize()) ?? true) && !exclude?.test(shownPath(path).normalize());
  const left = [...search.seen].filter((path) => !found.includes(path) && isWanted(path)).map(shownPath);
  if (left.length > 0)
    print(
      `Left out by their names, by vitest's config, or as they declare no benches: ${oneLine(left.join(', '))}. Name a file to run it.\n`,
    );
  if (found.length === 0)
    throw new Stop(
      `found no file that declares benches, in ${files.join(', ') || `${BENCH_FILES}, ${FALLBACK_FOLDER}/ or a path with "bench" in it`}. Name a file, or see --help.`,
      1,
    );
  const kept = found.filter(isWanted);
  if (kept.length === 0) throw new Stop('--include and --exclude leave no files. Loosen them.', 1);
  return [...new Set(kept.map((path) => realpathSync.native(path)))].map((path) => ({ path }));
}
