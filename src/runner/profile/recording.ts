// Runs one bench under the profiler, in a few fresh processes. With a base they come in pairs, which take turns.
import { located } from '../errors.ts';
import { nextDuration } from '../plan/durations.ts';
import type { Profile, Reading } from '../protocol/messages.ts';
import type { Contender } from '../samples/contender.ts';
import { paceFactor } from '../samples/pairs.ts';
import { errorIn, type Sampler } from '../samples/sampler.ts';

/** A process runs for this long on top of the bench's warm-up, up to a length that lets three pairs fit the budget. */
const [SHORTEST_MS, LONGEST_MS] = [400, 1_200];
export const BUDGET_MS = 8_500;
/** Fewer can make no change sure. */
export const LEAST_PAIRS = 3;
const [MOST_PAIRS, MOST_RUNS] = [8, 3];

/** One process, or one pair. */
export interface Take {
  /** The head's first. */
  profiles: Profile[];
  /** Head ÷ base, in these very processes. */
  ratio: number;
}

function ratioOf([head, base]: (Reading | undefined)[]): number {
  if (!head || !base) return 1;
  return (paceFactor(head, base) * (head.steadyNs + head.spikeNs)) / (base.steadyNs + base.spikeNs);
}

/** Throws if a process fails. */
export async function record(
  sampler: Sampler,
  contenders: Contender[],
  unInlined?: boolean,
): Promise<Take[]> {
  const needs = contenders.map(({ readings }) => nextDuration(readings, SHORTEST_MS));
  const duration = Math.min(LONGEST_MS, Math.max(...needs));
  const workers = contenders.map(({ name, cell, side }) => ({
    side,
    stages: [{ benches: [name], cell, duration, longest: duration }],
  }));
  const [least, most] = workers.length > 1 ? [LEAST_PAIRS, MOST_PAIRS] : [1, MOST_RUNS];
  const takes: Take[] = [];
  const start = performance.now();
  const anotherFits = (): boolean => (performance.now() - start) * (1 + 1 / takes.length) < BUDGET_MS;
  while (takes.length < least || (takes.length < most && anotherFits())) {
    const outcomes = await sampler.start(workers, { profile: true, unInlined });
    const error = outcomes.map(errorIn).find(Boolean);
    if (error) throw new Error(`${error.name}: ${located(error).message}`);
    const profiles = outcomes.map(({ measured }) => measured?.profile as Profile);
    takes.push({ profiles, ratio: ratioOf(outcomes.map(({ measured }) => measured?.readings[0])) });
  }
  return takes;
}
