// Whether the two sides would run the very same files, which says nothing about a change.

import type { Planned } from '../listing.ts';
import { isOurs } from '../protocol/paths.ts';
import { filesOf, hasScripts, type Trail, type Visit } from '../reach/survey.ts';
import type { Obstacle } from '../samples/obstacles.ts';
import { prepareFlags } from './packages.ts';
import { differs, ownPath, within } from './paths.ts';
import type { Tree } from './tree.ts';

/** As far as the runtime can tell them from those of the others in its process. */
export const loadedBy = ({ trail, setUp, own }: Visit): string[] =>
  hasScripts(trail)
    ? [setUp, ...own].flatMap(({ scripts }) => scripts.map(({ path }) => path))
    : trail.imported;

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

/** `trail` is the working tree's. */
export function nothingOwnIn(
  trail: Trail,
  { file }: Planned,
  { root, headRoot }: Tree,
): Obstacle | undefined {
  const looked = trail.footprints.flatMap(({ reads }) =>
    reads.flatMap(([path, how]) => (how === 'setting' ? [] : path)),
  );
  const used = [...filesOf(trail), ...looked].filter((path) => path !== file.path && !isOurs(path));
  const mayDiffer =
    used.some((path) => ownPath(headRoot, path) !== undefined) ||
    (hasScripts(trail) && trail.footprints.some(({ unseen }) => unseen)) ||
    used.some((path) => differs(within(headRoot, path) ?? '-', headRoot, root));
  if (mayDiffer) return undefined;
  return {
    verdict: 'unsure',
    note: 'The benchmark imports nothing from its tree, so both sides ran the same files. Import the code under test.',
  };
}
