// Files that a benchmark imports and git ignores, which a build has made.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isOurs } from '../errors.ts';
import { manifestIn, writtenAt } from '../text-file.ts';
import type { Repository } from './git.ts';
import { ownPath, SCRIPT } from './paths.ts';

/** What is asked of the base. */
interface Trees {
  root: string;
  headRoot: string;
  repository?: Repository;
  changedFiles(folder?: string): string[];
}

const NOT_SHIPPED = /(?<![a-z])(tests?|spec|bench\w*|config)(?![a-z])/i;

/** Those of the working tree's imports that the base lacks, from the root. */
export function absentFromBase({ root, headRoot }: Trees, imported: string[]): string[] {
  return imported
    .flatMap((path) => (isOurs(path) ? [] : (ownPath(headRoot, path) ?? [])))
    .filter((own) => !existsSync(join(root, own)));
}

/** Those of them that are built. */
export function missingBuilds(tree: Trees, imported: string[]): string[] {
  const { headRoot, repository } = tree;
  const absent = absentFromBase(tree, imported);
  const folders = new Map(absent.map((own) => [dirname(own), own]));
  const ignored = [...folders.values()]
    .filter((own) => repository?.ignores(join(headRoot, own)))
    .map(dirname);
  return absent.filter((own) => ignored.includes(dirname(own)));
}

/** The nearest package above the file that has a `build` script. */
export function builderOf(root: string, file: string): string | undefined {
  const folder = dirname(file);
  if (Object(manifestIn(join(root, folder)).scripts).build) return folder;
  return folder === '.' ? undefined : builderOf(root, folder);
}

/** A change that the working tree's build predates would read as no change. */
export function staleBuild(tree: Trees, built: string[]): string[] {
  const { headRoot } = tree;
  const [first] = built;
  if (!first) return [];
  const builtAt = Math.max(...built.map((own) => writtenAt(join(headRoot, own))));
  const newer = tree
    .changedFiles(builderOf(headRoot, first))
    .filter((own) => SCRIPT.test(own) && !NOT_SHIPPED.test(own))
    .find((own) => writtenAt(join(headRoot, own)) > builtAt);
  return newer
    ? [`${newer} has changed since ${first} was built. Build again, or that change is not measured.`]
    : [];
}
