// From `--against` to a base for each comparison.

import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { shownPath } from '../errors.ts';
import type { Flags } from '../flags.ts';
import type { Runtime } from '../hosts/runtimes.ts';
import type { Listing, Planned } from '../listing.ts';
import type { BenchFile } from '../protocol/messages.ts';
import type { AgainstSummary } from '../report.ts';
import type { Side } from '../samples/contender.ts';
import { type Obstacle, Obstacles } from '../samples/obstacles.ts';
import type { Fingerprint } from './affected/fingerprints.ts';
import { beyondBundles, reasonToTime } from './affected/reach.ts';
import type { Catalogue } from './catalogue.ts';
import { formerFiles } from './former-files.ts';
import { changedInputs } from './inputs.ts';
import type { FileTrial } from './inspection.ts';
import { Inspection } from './inspection.ts';
import { leftOutOf } from './left-out.ts';
import { Matching } from './matching.ts';
import { leakIn, NOTHING_OWN, usesNothingOwn } from './sharing.ts';
import { type HeadActions, prepareTrees, type Trees } from './trees.ts';
import { Versions } from './versions.ts';

export interface Against {
  /** Of the working tree, or of its fresh copy. */
  listing: Listing;
  summary: Omit<AgainstSummary, 'sameWithin' | 'failSlower'>;
  sideFor(planned: Planned, runtime: Runtime, head: Side): Side;
  /** The head's match for a file of the base. */
  inHead(path: string): string;
}

/** What has been found out before any timing. */
interface BeforeTiming extends Trees {
  inBase: Inspection;
  matching: Matching;
  /** The working tree's, and its copy's. */
  roots: string[];
}

/** Where the two sides may not do the same work. */
function warningsFor(planned: Planned, { base, matching, head }: BeforeTiming): string[] {
  const { file } = planned;
  const { caveat } = matching.benchFor(planned);
  if (caveat) return [caveat];
  return changedInputs(file.path, head.trials.get(file) as FileTrial, base).map(
    (own) =>
      `${shownPath(join(base.headRoot, own)) || '.'} has changed, and ${shownPath(file.path)} uses it as data. Each side has its own, so they may be timed on different inputs.`,
  );
}

/** Why the two trees' copies of a file can't be compared, whether by timing or by their bundles. */
function obstacleIn(
  file: BenchFile,
  { base, head, inBase, roots, inWorkingTree }: BeforeTiming,
): Obstacle | undefined {
  const used = head.usedBy(file);
  const gap = base.gaps.find(({ covers }) => used.map(inWorkingTree).some(covers));
  if (gap) return { verdict: 'failed', note: gap.note };
  const leak = leakIn(inBase.trials.get(file)?.imported ?? inBase.usedBy(file), base, roots);
  const isClosed = head.fingerprints.has(file) && !head.fingerprints.get(file)?.escape;
  return leak ?? (isClosed && usesNothingOwn(file, used, base) ? NOTHING_OWN : undefined);
}

/** What keeps all of a comparison's benches from being compared. */
function obstacleFor(planned: Planned, findings: BeforeTiming, catalogue: Catalogue): Obstacle | undefined {
  const { base, inBase, matching, roots } = findings;
  const inFile = obstacleIn(planned.file, findings);
  if (inFile?.verdict === 'failed') return inFile;
  if (matching.benchFor(planned).caveat) return leakIn(matching.imported, base, roots);
  const { comparisons = [], error } = inBase.trials.get(planned.file) ?? {};
  if (comparisons.some(({ key }) => key === planned.key)) return inFile;
  const isNew = !error && !catalogue.counterpartOf(planned) && !catalogue.brokenFileFor(planned);
  return isNew ? { verdict: 'new', note: 'The base has no such suite.' } : undefined;
}

/** For `--affected`: the files to time, each with the reason. It comes before the base gets the working tree's changed ones. */
async function affectedFiles(findings: BeforeTiming): Promise<Map<BenchFile, string>> {
  const { base, head, inBase, matching } = findings;
  // Expressions are in no file, so they are never new.
  await inBase.fingerprint(head.files.filter((file) => file.code !== undefined || !matching.added.has(file)));
  const reasonFor = (file: BenchFile): string | undefined =>
    reasonToTime(head.fingerprints.get(file) as Fingerprint, inBase.fingerprints.get(file), base) ??
    (obstacleIn(file, findings) && "can't be compared by its code");
  return new Map(
    head.files.map((file) => [file, reasonFor(file) ?? ''] as const).filter(([, reason]) => reason),
  );
}

/** `engines` are those of the runtimes. */
export async function openAgainst(
  against: string,
  found: Listing,
  flags: Flags,
  runtimes: [Runtime, ...Runtime[]],
  { list, progress, engines }: Omit<HeadActions, 'inspect'> & { engines: string[] },
): Promise<Against> {
  const [runtime] = runtimes;
  const versions = new Versions(against);
  const unprovable = flags.affected && beyondBundles(runtimes, engines);
  const mayProve = flags.affected && !unprovable;
  const inspect = async (listing: Listing, root: string): Promise<Inspection> => {
    progress.begin('Checking the working tree');
    const head = new Inspection(listing, runtime, flags, root);
    if (mayProve) await head.fingerprint(head.files);
    await head.tryOut(head.files.filter((file) => !mayProve || head.fingerprints.get(file)?.escape));
    return head;
  };
  const trees = await prepareTrees(versions, found, flags.prepare, { list, inspect, progress });
  const { base, head } = trees;
  const { listing } = head;
  const lacksCwd = readdirSync(base.cwd).every((name) => name === 'node_modules');

  progress.begin('Checking the base');
  const matching = new Matching(base, listing);
  const inBase = new Inspection(listing, runtime, flags, base.root, base);
  const findings = { ...trees, inBase, matching, roots: [versions.root, base.headRoot] };
  const former = await formerFiles(base, versions, listing.files, flags);
  matching.addNew();
  const reasons = mayProve ? await affectedFiles(findings) : undefined;
  const timed = head.files.filter((file) => reasons?.has(file) ?? true);
  await matching.adopt(runtime.hostIn(base.cwd), former, flags.set);
  if (matching.hasReplaced) runtime.forget(base.cwd);
  await head.tryOut(timed);
  await inBase.tryOut(timed);
  // A file that imports nothing may still start the project's program. Its bundle tells.
  await head.fingerprint(timed.filter((file) => usesNothingOwn(file, head.usedBy(file), base)));
  const catalogue = matching.settle(head, inBase);
  if (matching.hasRestored) runtime.forget(base.cwd);
  progress.end();

  const warnings = listing.selected.flatMap((one) =>
    timed.includes(one.file) ? warningsFor(one, findings) : [],
  );
  return {
    listing,
    summary: {
      base: versions.label,
      warnings: [...new Set([...trees.warnings, ...warnings])],
      ...leftOutOf(listing, catalogue.removed(), flags.grep),
    },
    inHead: base.inHead,
    sideFor(planned, { hostIn }, side) {
      const { file, key, caveat } = matching.benchFor(planned);
      // The folder that the runner works in may have moved along with the file.
      const cwd =
        lacksCwd && caveat
          ? resolve(dirname(file.path), relative(dirname(planned.file.path), '.'))
          : base.cwd;
      mkdirSync(cwd, { recursive: true });
      const untouched = !timed.includes(planned.file);
      const whole = untouched ? undefined : obstacleFor(planned, findings, catalogue);
      const obstacles = new Obstacles((name, cell) => catalogue.has(planned, name, cell), base.root, whole);
      const reaches = unprovable || reasons?.get(planned.file);
      return { ...side, host: hostIn(cwd), file, key, base: { head: side, obstacles, untouched, reaches } };
    },
  };
}
