// Which of the files that benches use may be made by a build, and the scripts that would make them.

import { statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { Stop } from '../errors.ts';
import { manifestIn, NEEDS_COMPILING, SCRIPT } from '../protocol/paths.ts';
import type { Print } from '../terminal.ts';
import { runQuietly } from './command.ts';
import { managerOf } from './packages.ts';
import { foldersUp } from './paths.ts';
import type { Tree } from './tree.ts';

/** Prose and pictures, which no build turns into code. */
const NO_SOURCE = /\.(mdx?|markdown|rst|txt|png|jpe?g|gif|svg)$|^[^.]*$/i;

/** It can't be lent to a tree as data can, since both sides would then run the one version. */
export const isCode = (own: string): boolean => SCRIPT.test(own) || /\.(wasm|node)$/.test(own);

/** The packages above a file that have a `build` script, the nearest first. */
export function buildersOf(root: string, own: string): string[] {
  return foldersUp(dirname(own)).filter((folder) => Object(manifestIn(join(root, folder)).scripts).build);
}

/** A build may be committed. Then it would hide a change to a source that no bench loads. All paths are from the root. */
export function mayBeCommittedBuilds(used: string[], changed: string[], benchFiles: string[]): string[] {
  const seen = new Set([...used, ...benchFiles]);
  const isHidden = (own: string): boolean => own.split(sep).some((name) => name.startsWith('.'));
  const unseen = changed.filter((own) => !seen.has(own) && !NO_SOURCE.test(own) && !isHidden(own));
  return unseen.length > 0 ? used.filter((own) => isCode(own) && !NEEDS_COMPILING.test(own)) : [];
}

/** Changes with every write. */
export function stampOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.ctimeNs}`;
}

/** Runs each file's nearest build and, while the file is missing, those further up. Throws if a build that is needed fails. */
export async function build(tree: Tree, files: string[], label: string, print: Print): Promise<void> {
  const failures = new Map<string, string | undefined>();
  const missing = files.filter((own) => !tree.has(own));
  for (const own of files) {
    let failure: string | undefined;
    for (const [i, folder] of buildersOf(tree.root, own).entries()) {
      if (tree.has(own) && (i > 0 || missing.includes(own))) break;
      if (!failures.has(folder)) {
        const command = `${managerOf(...foldersUp(folder).map((above) => join(tree.root, above)), join(tree.headRoot, folder))} run build`;
        print(`Running "${command}" in ${label}, as it may make ${own}\n`);
        failures.set(folder, await runQuietly(command, join(tree.root, folder), print));
      }
      failure = failures.get(folder);
    }
    if (failure)
      throw new Stop(
        `${label} can't be built, so ${own} may be stale: ${failure}, and its output is above. Check that its package manager is installed, or give a command that works in a fresh checkout with --prepare. If the benches need no build, that is --prepare "node -v".`,
        1,
      );
  }
}
