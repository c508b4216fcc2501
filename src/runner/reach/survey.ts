// Has a tree's benches called, untimed, to learn which of them work there and what each runs and reads.
import { availableParallelism } from 'node:os';
import type { Host } from '../hosts/host.ts';
import { supervise } from '../hosts/supervise.ts';
import { firstSharing, type Planned } from '../listing.ts';
import type { BenchFile, Failure, Footprint, Listed, Overrides, SurveyOrder } from '../protocol/messages.ts';

/** Each may hold a project's data. */
const MOST_AT_ONCE = 4;

export interface SurveySettings extends Omit<SurveyOrder, 'stops'> {
  overrides?: Overrides;
  /** For each bench, in ms. */
  duration: number;
  /** How many comparisons share a process. */
  perProcess: number;
}

/** One process. */
export interface Trail {
  footprints: Footprint[];
  /** The files that it loaded, which every runtime can tell. */
  imported: string[];
}

/** What one bench did. */
export interface Visit {
  trail: Trail;
  /** What led up to its comparison, such as loading the file. */
  setUp: Footprint;
  /** One for each combination of its grid. */
  own: Footprint[];
  /** The fewest that it made. */
  calls: number;
  error?: Failure;
}

export interface Survey {
  /** By a comparison's `idOf`, and a bench's name. One that the tree could not get to has none. */
  visits: Map<string, Map<string, Visit>>;
  trails: Trail[];
  /** By the working tree's path: what the file declares here, or why it does not load. */
  files: Map<string, Partial<Listed>>;
}

export const idOf = ({ file, key }: Planned): string => JSON.stringify([file.path, key]);

export const visitOf = ({ visits }: Survey, planned: Planned, bench: string): Visit | undefined =>
  visits.get(idOf(planned))?.get(bench);

class Surveyor {
  readonly survey: Survey = { visits: new Map(), trails: [], files: new Map() };

  constructor(
    private readonly host: Host,
    private readonly twinOf: (file: BenchFile) => BenchFile,
    private readonly settings: SurveySettings,
  ) {}

  /** In as few processes as it can. A file that fails behind others starts the next. */
  async visit(batch: Planned[]): Promise<void> {
    const { host, twinOf, survey } = this;
    const { duration, overrides, seed, vary, sources } = this.settings;
    const waiting = [...new Set(batch.map(({ file }) => file))];
    const stops = batch.map(({ file, key, cells, benches }) => ({
      ...{ path: twinOf(file).path, key, cells },
      stages: cells.flatMap((_, cell) =>
        benches.map(({ name }) => ({ benches: [name], cell, duration, longest: duration, leastBatches: 1 })),
      ),
    }));
    while (waiting.length > 0) {
      const files = await firstSharing(host, waiting.map(twinOf));
      const order = { stops, seed, vary, sources };
      const { listed, legs, failed, imported } = await supervise(host, {
        kind: 'list',
        files,
        overrides,
        muted: true,
        survey: order,
      });
      const trail = { footprints: legs.map(({ footprint }) => footprint), imported };
      survey.trails.push(trail);
      let setUp = trail.footprints[0] as Footprint;
      let visits = new Map<string, Visit>();
      for (const { stop, bench, footprint } of legs) {
        if (!bench) {
          [setUp, visits] = [footprint, new Map()];
          survey.visits.set(idOf(batch[stop] as Planned), visits);
          continue;
        }
        const { own = [], calls = bench.calls, error = bench.error } = visits.get(bench.name) ?? {};
        visits.set(bench.name, {
          trail,
          setUp,
          own: [...own, footprint],
          calls: Math.min(calls, bench.calls),
          error,
        });
      }
      const done = listed.filter(({ error }, i) => i === 0 || !error);
      for (const result of done.length > 0 ? done : [{ error: failed?.error }])
        survey.files.set((waiting.shift() as BenchFile).path, result);
    }
  }
}

/** `twinOf` gives a file's place in the host's tree. Nothing is timed, so the processes run side by side. */
export async function surveyAll(
  host: Host,
  comparisons: Planned[],
  settings: SurveySettings,
  twinOf = (file: BenchFile): BenchFile => file,
): Promise<Survey> {
  const surveyor = new Surveyor(host, twinOf, settings);
  const waiting = [...comparisons];
  const workers = Array.from({ length: Math.min(MOST_AT_ONCE, availableParallelism()) }, async () => {
    while (waiting.length > 0) await surveyor.visit(waiting.splice(0, settings.perProcess));
  });
  await Promise.all(workers);
  return surveyor.survey;
}

const isFound = ([, how, digest]: Footprint['reads'][number]): boolean =>
  how === 'content' && digest !== 'missing';

/** The files that it loaded or read. */
export const filesOf = ({ footprints, imported }: Trail): string[] => [
  ...imported,
  ...footprints.flatMap(({ scripts, reads }) => [
    ...scripts.map(({ path }) => path),
    ...reads.filter(isFound).map(([path]) => path),
  ]),
];

/** Not where the runtime has no coverage. */
export const hasScripts = ({ footprints }: Trail): boolean =>
  footprints.some(({ scripts }) => scripts.length > 0);
