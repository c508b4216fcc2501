// From `--against` to a base for each comparison.
import { randomInt } from 'node:crypto';
import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { sum } from '../../common/math.ts';
import { atExit, temporaryFolder } from '../cleanup.ts';
import type { Flags } from '../cli/flag-rules.ts';
import type { Runtime } from '../cli/runtimes.ts';
import type { Progress } from '../cli/terminal.ts';
import { shownPath } from '../errors.ts';
import type { Listing, Planned } from '../listing.ts';
import type { BenchFile } from '../protocol.ts';
import { changedInputs } from '../reach/inputs.ts';
import { type BenchReach, Reaches, type SurveyPair } from '../reach/reach.ts';
import { SavedScripts } from '../reach/scripts.ts';
import { filesOf, idOf, type Survey, settingsFor, surveyAll, visitOf } from '../reach/survey.ts';
import type { AgainstSummary } from '../reports/types.ts';
import type { Side } from '../samples/contender.ts';
import { formerFiles } from './former-files.ts';
import { leftOutOf } from './left-out.ts';
import { Matching } from './matching.ts';
import { Obstacles } from './obstacles.ts';
import { Preparation } from './preparation.ts';
import { leakIn, loadedBy, nothingOwnIn } from './sharing.ts';
import type { Tree } from './tree.ts';
import { Versions } from './versions.ts';

export interface AgainstContext {
  flags: Flags;
  runtimes: [Runtime, ...Runtime[]];
  progress: Progress;
  /** Lists files in the present folder. */
  list(files: BenchFile[]): Promise<Listing>;
}

export interface Against {
  /** Of the working tree, or of its fresh copy. */
  listing: Listing;
  summary: Omit<AgainstSummary, 'sameWithin'>;
  sideFor(planned: Planned, runtime: Runtime, head: Side): Side;
  /** The head's match for a file of the base. */
  inHead(path: string): string;
}

interface Trees {
  versions: Versions;
  base: Tree;
  /** Where the head is a copy: the working tree's match for a file of it. */
  inWorkingTree(path: string): string;
  listing: Listing;
  head: Survey;
  warnings: string[];
}

/** What the benches use decides what must be built, so the working tree is surveyed first. */
async function prepareTrees(
  against: string,
  found: Listing,
  { flags, progress, list }: AgainstContext,
  survey: (listing: Listing) => Promise<Survey>,
): Promise<Trees> {
  const versions = new Versions(against);
  const head = await survey(found);
  progress.begin(`Preparing ${versions.label}`);
  const needs = {
    benchFiles: found.comparisons.map(({ file }) => file.path),
    used: [...found.imported, ...head.trails.flatMap(filesOf)],
    fails: found.failures.length > 0,
  };
  const preparation = new Preparation(versions, needs, flags.prepare, progress.print);
  const { base, warnings } = preparation;
  const copy = await preparation.run();
  if (!copy) return { versions, base, warnings, inWorkingTree: String, listing: found, head };
  // From here on the copy is the working tree, and reports give the same paths for it.
  const [here, files] = [process.cwd(), found.files.map(copy.twinOf)];
  for (const file of found.files) if (!copy.has(relative(versions.root, file.path))) copy.adopt(file);
  process.chdir(copy.cwd);
  atExit(() => process.chdir(here));
  base.headRoot = copy.root;
  const listing = await list(files);
  return { versions, base, warnings, inWorkingTree: copy.inHead, listing, head: await survey(listing) };
}

export async function openAgainst(
  against: string,
  found: Listing,
  context: AgainstContext,
): Promise<Against> {
  const { flags, runtimes, progress } = context;
  const [runtime] = runtimes;
  const [sources, seed] = [temporaryFolder().path, randomInt(1, 2 ** 31)];
  const survey = (
    listing: Listing,
    cwd?: string,
    comparisons = listing.selected,
    tree?: Tree,
  ): Promise<Survey> => {
    const count = sum(comparisons.map(({ benches }) => benches.length));
    progress.begin(
      `Trying ${count === 1 ? 'a bench' : `${count} benches`} in ${tree ? 'the base' : 'the working tree'}`,
    );
    return surveyAll(
      runtime.hostIn(cwd),
      comparisons,
      { ...settingsFor(listing.selected, flags), sources, seed },
      tree?.twinOf,
    );
  };
  const { versions, base, warnings, inWorkingTree, listing, head } = await prepareTrees(
    against,
    found,
    context,
    survey,
  );
  const wasMissing = readdirSync(base.cwd).every((name) => name === 'node_modules');
  const matching = new Matching(base, listing);
  await matching.adopt(
    runtime.hostIn(base.cwd),
    await formerFiles(base, versions, listing.files, flags),
    flags.set,
  );
  if (matching.hasReplaced) runtime.forget(base.cwd);
  const inBase = await survey(listing, base.cwd, listing.selected, base);
  const catalogue = matching.settle(head, inBase);
  if (matching.hasRestored) runtime.forget(base.cwd);

  const roots = [versions.root, base.headRoot];
  const saved = new SavedScripts([...roots, base.root], sources);
  const reaches = new Reaches(saved);
  const adopted = listing.selected.filter((planned) => !matching.benchFor(planned).ownBecause);
  const unclear = reaches.record(adopted, [head, inBase]);
  const mayTrim = flags.affected && runtimes.length === 1;
  if (mayTrim)
    await reaches.clearUp(
      unclear,
      (some) =>
        Promise.all([
          survey(listing, undefined, some),
          survey(listing, base.cwd, some, base),
        ]) as Promise<SurveyPair>,
    );
  progress.end();

  for (const planned of listing.selected) {
    const { file, ownBecause } = matching.benchFor(planned);
    const shown = shownPath(planned.file.path);
    if (ownBecause)
      warnings.push(
        `The base ran its own ${shownPath(base.inHead(file.path))}, so the two sides may do different work. It can't run the working tree's ${shown}: ${ownBecause}`,
      );
    for (const { name } of planned.benches) {
      const reach = reaches.of(planned, name);
      for (const own of reach ? changedInputs(reach, saved.fromRoot(planned.file.path) ?? '', saved) : [])
        warnings.push(
          `${shownPath(join(base.headRoot, own)) || '.'} has changed, and ${shown} uses it as data. Each side has its own, so they may be timed on different inputs.`,
        );
    }
  }

  function obstaclesFor(planned: Planned): Obstacles {
    const obstacles = new Obstacles((name, cell) => catalogue.has(planned, name, cell), base.root);
    const [now] = head.visits.get(idOf(planned))?.values() ?? [];
    const before = planned.benches.flatMap(({ name }) => visitOf(inBase, planned, name) ?? []);
    const loaded = matching.benchFor(planned).ownBecause ? matching.imported : before.flatMap(loadedBy);
    const used = base.gaps.length > 0 ? (now ? filesOf(now.trail) : listing.imported).map(inWorkingTree) : [];
    const gap = base.gaps.find(({ covers }) => used.some(covers));
    const isLoaded = now && before.length > 0;
    obstacles.whole = gap
      ? { verdict: 'failed', note: gap.note }
      : (leakIn(loaded, base, roots) ?? (isLoaded ? nothingOwnIn(now.trail, planned, base) : undefined));
    return obstacles;
  }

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
      const { file, key, ownBecause } = matching.benchFor(planned);
      // The folder that the runner works in may have moved along with the file.
      const cwd =
        wasMissing && ownBecause
          ? resolve(dirname(file.path), relative(dirname(planned.file.path), '.'))
          : base.cwd;
      mkdirSync(cwd, { recursive: true });
      const obstacles = obstaclesFor(planned);
      const reach = (name: string): BenchReach =>
        reaches.summaryOf(planned, name, flags.affected ? !!mayTrim && !obstacles.whole : undefined);
      return { ...side, host: hostIn(cwd), file, key, base: { head: side, obstacles, reach } };
    },
  };
}
