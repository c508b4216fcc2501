// From `--against` to a base for each comparison.

import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { shownPath } from '../errors.ts';
import type { Flags } from '../flags.ts';
import type { Runtime } from '../hosts/runtimes.ts';
import type { Listing, Planned } from '../listing.ts';
import { changedInputs } from '../reach/inputs.ts';
import { type BenchReach, Reaches } from '../reach/reach.ts';
import { SavedScripts } from '../reach/scripts.ts';
import { filesOf, idOf, type Survey, visitOf } from '../reach/survey.ts';
import type { AgainstSummary } from '../report.ts';
import type { Side } from '../samples/contender.ts';
import { methodFor, STEADY } from '../samples/method.ts';
import { type Obstacle, Obstacles } from '../samples/obstacles.ts';
import type { Catalogue } from './catalogue.ts';
import { formerFiles } from './former-files.ts';
import { leftOutOf } from './left-out.ts';
import { Matching } from './matching.ts';
import { leakIn, loadedBy, nothingOwnIn } from './sharing.ts';
import { Surveys } from './surveys.ts';
import { type HeadActions, prepareTrees, type Trees } from './trees.ts';
import { Versions } from './versions.ts';

export interface Against {
  /** Of the working tree, or of its fresh copy. */
  listing: Listing;
  summary: Omit<AgainstSummary, 'sameWithin'>;
  sideFor(planned: Planned, runtime: Runtime, head: Side): Side;
  /** The head's match for a file of the base. */
  inHead(path: string): string;
}

/** What has been found out before any timing. */
interface BeforeTiming extends Trees {
  inBase: Survey;
  matching: Matching;
  catalogue: Catalogue;
  reaches: Reaches;
  saved: SavedScripts;
  /** The working tree's, and its copy's. */
  roots: string[];
}

/** Where the two sides may not do the same work. */
function warningsFor(planned: Planned, { base, matching, reaches, saved }: BeforeTiming): string[] {
  const { caveat } = matching.benchFor(planned);
  const shown = shownPath(planned.file.path);
  if (caveat) return [caveat];
  return planned.benches
    .flatMap(({ name }) => reaches.of(planned, name) ?? [])
    .flatMap((reach) => changedInputs(reach, saved.fromRoot(planned.file.path) ?? '', saved))
    .map(
      (own) =>
        `${shownPath(join(base.headRoot, own)) || '.'} has changed, and ${shown} uses it as data. Each side has its own, so they may be timed on different inputs.`,
    );
}

/** What keeps all of a comparison's benches from being compared. */
function obstacleFor(
  planned: Planned,
  { base, head, inBase, listing, matching, catalogue, roots, inWorkingTree }: BeforeTiming,
): Obstacle | undefined {
  const [now] = head.visits.get(idOf(planned))?.values() ?? [];
  const gap = base.gaps.find(({ covers }) =>
    (now ? filesOf(now.trail) : listing.imported).map(inWorkingTree).some(covers),
  );
  if (gap) return { verdict: 'failed', note: gap.note };
  if (matching.benchFor(planned).caveat) return leakIn(matching.imported, base, roots);
  const before = planned.benches.flatMap(({ name }) => visitOf(inBase, planned, name) ?? []);
  const loads = inBase.files.get(planned.file.path)?.error === undefined;
  if (
    loads &&
    !inBase.visits.has(idOf(planned)) &&
    !catalogue.counterpartOf(planned) &&
    !catalogue.brokenFileFor(planned)
  )
    return { verdict: 'new', note: 'The base has no such suite.' };
  const leak = leakIn(before.flatMap(loadedBy), base, roots);
  return leak ?? (now && before.length > 0 ? nothingOwnIn(now.trail, planned, base) : undefined);
}

export async function openAgainst(
  against: string,
  found: Listing,
  flags: Flags,
  runtimes: [Runtime, ...Runtime[]],
  { list, progress }: Omit<HeadActions, 'survey'>,
): Promise<Against> {
  const [runtime] = runtimes;
  const versions = new Versions(against);
  const surveys = new Surveys(runtime, flags, progress);
  const survey = ({ selected }: Listing): Promise<Survey> => surveys.first(selected);
  const trees = await prepareTrees(versions, found, flags.prepare, { list, survey, progress });
  const { base, listing, head } = trees;
  const lacksCwd = readdirSync(base.cwd).every((name) => name === 'node_modules');

  const matching = new Matching(base, listing);
  const former = await formerFiles(base, versions, listing.files, flags);
  await matching.adopt(runtime.hostIn(base.cwd), former, flags.set);
  if (matching.hasReplaced) runtime.forget(base.cwd);
  const inBase = await surveys.first(listing.selected, base);
  const catalogue = matching.settle(head, inBase);
  if (matching.hasRestored) runtime.forget(base.cwd);

  const roots = [versions.root, base.headRoot];
  const saved = new SavedScripts([...roots, base.root], surveys.sources);
  const reaches = new Reaches(saved, (planned) => methodFor(planned, flags) !== STEADY);
  const adopted = listing.selected.filter((planned) => !matching.benchFor(planned).caveat);
  const unclear = reaches.record(adopted, [head, inBase]);
  const mayTrim = !!flags.affected && runtimes.length === 1;
  if (mayTrim)
    await reaches.clearUp(unclear, (some) => Promise.all([surveys.again(some), surveys.again(some, base)]));
  progress.end();

  const findings = { ...trees, inBase, matching, catalogue, reaches, saved, roots };
  const warnings = [
    ...trees.warnings,
    ...listing.selected.flatMap((planned) => warningsFor(planned, findings)),
  ];
  return {
    listing,
    summary: {
      base: versions.label,
      failSlower: flags.failSlower,
      warnings: [...new Set(warnings)],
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
      const whole = obstacleFor(planned, findings);
      const obstacles = new Obstacles((name, cell) => catalogue.has(planned, name, cell), base.root, whole);
      const reach = (name: string): BenchReach =>
        reaches.summaryOf(planned, name, flags.affected ? mayTrim && !whole : undefined);
      return { ...side, host: hostIn(cwd), file, key, base: { head: side, obstacles, reach } };
    },
  };
}
