// Runs one bench under the profiler, in a few fresh processes. With a base they come in pairs, which take turns.
import type { Sample } from '../../engine/analyse/rows.ts';
import { isTimed } from '../../report/view.ts';
import { located } from '../errors.ts';
import { type Outcome, Turns } from '../hosts/supervise.ts';
import { nextDuration } from '../plan/durations.ts';
import type { Failure, Profile } from '../protocol.ts';
import type { Sampler } from '../samples/sampler.ts';
import { atPaceOf } from '../samples/side-by-side.ts';

/** A process runs for this long on top of the bench's warm-up, up to a length that lets three pairs fit the budget. */
const [SHORTEST_MS, LONGEST_MS] = [400, 1_200];
export const BUDGET_MS = 8_500;
/** Fewer can make no change sure. */
export const LEAST_PAIRS = 3;
const [MOST_PAIRS, MOST_RUNS] = [8, 3];

/** A bench at one combination of its grid, in one tree. */
export interface Side {
  sampler: Sampler;
  cell: number;
}

/** One process, or one pair. */
export interface Take {
  /** The head's first. */
  profiles: Profile[];
  /** Head ÷ base, in these very processes. */
  ratio: number;
}

const errorOf = ({ failed, measured }: Outcome): Failure | undefined =>
  failed?.error ?? measured?.samples[0]?.row.error;

function ratioOf([now, before]: Outcome[]): number {
  const [head, base] = [now?.measured?.samples[0], before?.measured?.samples[0]];
  if (!head || !base) return 1;
  const { row } = atPaceOf(head, base, before?.measured?.environment.clockStepMs as number);
  return isTimed(head.row) && isTimed(row) ? head.row.nsPerCall / row.nsPerCall : 1;
}

/** Throws if a process fails. */
export async function record(name: string, sides: Side[]): Promise<Take[]> {
  // In a grid only the first combination shows the warm-up, and here each starts cold.
  const series: Sample[][] = sides.flatMap(({ sampler }) => sampler.store.seriesOf(name));
  const needs = series.map((samples) => nextDuration([samples], SHORTEST_MS, SHORTEST_MS));
  const stages = [{ benches: [name], duration: Math.min(LONGEST_MS, Math.max(...needs)) }];
  const [least, most] = sides.length > 1 ? [LEAST_PAIRS, MOST_PAIRS] : [1, MOST_RUNS];
  const takes: Take[] = [];
  const start = performance.now();
  const anotherFits = (): boolean => (performance.now() - start) * (1 + 1 / takes.length) < BUDGET_MS;
  while (takes.length < least || (takes.length < most && anotherFits())) {
    const turns = sides.length > 1 ? new Turns() : undefined;
    const outcomes = await Promise.all(
      sides.map(({ sampler, cell }) => sampler.run(stages, takes.length, turns, { cell })),
    );
    const error = outcomes.map(errorOf).find(Boolean);
    if (error) throw new Error(`${error.name}: ${located(error).message}`);
    const profiles = outcomes.map(({ measured }) => measured?.profile as Profile);
    takes.push({ profiles, ratio: ratioOf(outcomes) });
  }
  return takes;
}
