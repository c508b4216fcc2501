// Whether the two sides would run the very same files, which says nothing about a change.

import type { BenchFile } from '../protocol/messages.ts';
import { isOurs, isPnpFile } from '../protocol/paths.ts';
import type { Obstacle } from '../samples/obstacles.ts';
import { prepareFlags } from './packages.ts';
import { differs, ownPath, within } from './paths.ts';
import type { Tree } from './tree.ts';

/** `loaded` is what the base has loaded, and `roots` are the working tree's and its copy's. */
export function leakIn(loaded: string[], base: Tree, roots: string[]): Obstacle | undefined {
  const outside = loaded.filter((path) => within(base.root, path) === undefined && !isOurs(path));
  const [leak] = outside.flatMap((path) => roots.flatMap((root) => ownPath(root, path) ?? []));
  if (!leak) return undefined;
  return {
    verdict: 'failed',
    note: `The base loaded the working tree's ${leak}, so both sides ran the same file. Import it by a relative path, or add ${prepareFlags(process.cwd()).install}.`,
  };
}

export const NOTHING_OWN: Obstacle = {
  verdict: 'unsure',
  note: 'The benchmark imports nothing from its tree, so both sides ran the same files. Import the code under test.',
};

/** Whether a benchmark file uses only packages that both trees share. `used` is what it loads and reads in the working tree. */
export function usesNothingOwn(file: BenchFile, used: string[], { root, headRoot }: Tree): boolean {
  const others = used.filter((path) => path !== file.path && !isOurs(path) && !isPnpFile(path));
  return (
    others.every((path) => ownPath(headRoot, path) === undefined) &&
    !others.some((path) => differs(within(headRoot, path) ?? '-', headRoot, root))
  );
}
