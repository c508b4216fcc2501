// Which of the files that benches use may be made by a build, and the scripts that would make them.
import { existsSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { manifestIn, NEEDS_COMPILING, SCRIPT } from '../protocol/paths.ts';
import type { Print } from '../terminal.ts';
import { runQuietly } from './command.ts';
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

/** Runs each file's nearest build and, while the file is missing, those further up. Returns how the last failed. */
export async function build(
  tree: Tree,
  files: string[],
  label: string,
  print: Print,
): Promise<string | undefined> {
  const tried = new Set<string>();
  // Every package manager's scripts are npm's too, and npm asks nothing of borrowed packages.
  const command = `${existsSync(join(tree.root, '.pnp.cjs')) ? 'yarn' : 'npm'} run build`;
  const missing = files.filter((own) => !tree.has(own));
  let failure: string | undefined;
  for (const own of files)
    for (const [i, folder] of buildersOf(tree.root, own).entries()) {
      if (tree.has(own) && (i > 0 || missing.includes(own))) break;
      if (tried.size === tried.add(folder).size) continue;
      print(`Running "${command}" in ${label}, as it may make ${own}\n`);
      failure = await runQuietly(command, join(tree.root, folder), print);
    }
  return failure;
}
