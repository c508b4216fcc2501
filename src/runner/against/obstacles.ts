// Why a file's benches can't be compared with the base.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isOurs } from '../errors.ts';
import { locateLoadError } from '../hosts/bundle.ts';
import type { Obstacle } from '../judge/changes.ts';
import type { BenchFile, Failure } from '../protocol.ts';
import type { BaseTree } from './base-tree.ts';
import { ownPath } from './borrow.ts';
import { git } from './git.ts';

/** Whether the two sides ran the very same files, which says nothing about a change. */
export function sharedCode(
  { root, headRoot }: BaseTree,
  file: BenchFile,
  imported: string[],
): Obstacle | undefined {
  const inBase = (path: string): boolean => !relative(root, path).startsWith('..');
  const leak = imported.find(
    (path) => !inBase(path) && ownPath(headRoot, path) !== undefined && !isOurs(path),
  );
  if (leak) {
    const note = `The base loaded the working tree's ${ownPath(headRoot, leak)}, so both sides ran the same file. Import it by a relative path, or add --prepare "npm ci".`;
    return { verdict: 'failed', note };
  }
  if (imported.some((path) => inBase(path) && path !== file.path)) return undefined;
  return {
    verdict: 'unsure',
    note: 'The benchmark imports nothing from its tree, so both sides ran the same files. Import the code under test.',
  };
}

export async function whyNotLoaded(
  { root, headRoot }: BaseTree,
  file: BenchFile,
  thrown: Failure,
  headImports: string[],
): Promise<Obstacle> {
  const absent = headImports
    .flatMap((path) => (isOurs(path) ? [] : (ownPath(headRoot, path) ?? [])))
    .filter((own) => !existsSync(join(root, own)));
  const built = absent.find((own) => git(headRoot, ['check-ignore', '--quiet', '--', own]) !== undefined);
  if (built)
    return {
      verdict: 'failed',
      note: `The base has no ${built}, which git ignores. Build it there, as with --prepare "npm ci && npm run build".`,
    };
  const { message } = await locateLoadError(file, thrown);
  return {
    verdict: 'new',
    note: `Only the working tree can load its file. In the base: ${message.split('\n')[0]?.replaceAll(root, '.')}`,
  };
}
