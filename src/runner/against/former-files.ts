// The benchmark files that the base has, and the working tree has not.
import { existsSync } from 'node:fs';
import { basename, isAbsolute, join, relative, resolve } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { findFiles } from '../find-files.ts';
import type { Flags } from '../flags.ts';
import type { BenchFile } from '../protocol/messages.ts';
import { within } from './paths.ts';
import type { Tree } from './tree.ts';
import type { Versions } from './versions.ts';

/** Each argument is tried by itself, as the base may lack one. */
async function foundIn(base: Tree, flags: Flags): Promise<string[]> {
  const [here, there] = [process.cwd(), base.cwd];
  const given = flags.files.map((one) => {
    const path = resolve(flags.filesFrom ?? '.', one);
    return isAbsolute(one) ? join(base.root, relative(base.headRoot, path)) : one;
  });
  const found: BenchFile[] = [];
  const filesFrom = relative(here, resolve(flags.filesFrom ?? '.')) || '.';
  process.chdir(there);
  try {
    for (const files of given.length > 0 ? given.map((one) => [one]) : [[]])
      found.push(...(await findFiles({ ...flags, files, filesFrom }, () => {}).catch(() => [])));
  } finally {
    process.chdir(here);
  }
  return found.map(({ path }) => path);
}

/** Those that the same command finds there, and any that one of `files` may have been moved from. */
export async function formerFiles(
  base: Tree,
  versions: Versions,
  files: BenchFile[],
  flags: Flags,
): Promise<BenchFile[]> {
  if (flags.eval) return [];
  const twins = new Set(files.map((file) => join(base.root, relative(base.headRoot, file.path))));
  const added = [...twins].filter((path) => !existsSync(path));
  const renamed = added.flatMap((path) => versions.formerName(relative(base.root, path)) ?? []);
  const namesakes = globSync(
    added.map((path) => `**/${escapePath(basename(path))}`),
    { cwd: base.root, ignore: ['**/node_modules/**'] },
  );
  const gone = [...renamed, ...namesakes].filter((own) => !existsSync(join(base.headRoot, own)));
  const all = new Set([...(await foundIn(base, flags)), ...gone.map((own) => join(base.root, own))]);
  return [...all].filter((path) => !twins.has(path) && within(base.root, path)).map((path) => ({ path }));
}
