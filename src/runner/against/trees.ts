// Gets both trees ready to run. What the benches use decides what must be built, so the working tree is inspected first.

import { relative } from 'node:path';
import { atExit } from '../cleanup.ts';
import type { Listing } from '../listing.ts';
import type { BenchFile } from '../protocol/messages.ts';
import type { Progress } from '../terminal.ts';
import type { Inspection } from './inspection.ts';
import { Preparation } from './preparation.ts';
import type { Tree } from './tree.ts';
import type { Versions } from './versions.ts';

/** What can be done in the present folder. */
export interface HeadActions {
  list(files: BenchFile[]): Promise<Listing>;
  inspect(listing: Listing, root: string): Promise<Inspection>;
  progress: Progress;
}

export interface Trees {
  base: Tree;
  /** Of the working tree, or of its fresh copy. */
  head: Inspection;
  /** The working tree's match for a file of that copy. */
  inWorkingTree(path: string): string;
  warnings: string[];
}

export async function prepareTrees(
  versions: Versions,
  found: Listing,
  command: string | undefined,
  { list, inspect, progress }: HeadActions,
): Promise<Trees> {
  const head = await inspect(found, versions.root);
  progress.begin(`Preparing ${versions.label}`);
  const needs = {
    benchFiles: found.comparisons.map(({ file }) => file.path),
    used: [...found.imported, ...head.files.flatMap((file) => head.usedBy(file))],
    fails: found.failures.length > 0,
  };
  const preparation = new Preparation(versions, needs, command, progress.print);
  const { base, warnings } = preparation;
  const copy = await preparation.run();
  if (!copy) return { base, warnings, inWorkingTree: String, head };
  // From here on the copy is the working tree, so reports give the same paths for it.
  const [here, files] = [process.cwd(), found.files.map(copy.twinOf)];
  for (const file of found.files) if (!copy.has(relative(versions.root, file.path))) copy.adopt(file);
  process.chdir(copy.cwd);
  atExit(() => process.chdir(here));
  base.headRoot = copy.root;
  return { base, warnings, inWorkingTree: copy.inHead, head: await inspect(await list(files), copy.root) };
}
