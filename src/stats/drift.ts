import type { Batch } from './batches.ts';
import { Blocks } from './blocks.ts';
import { steadyCost } from './steady.ts';

const MIN_BATCHES = 30;

/** The steady cost in the last third of the run, over that in the first third: 1 if it can't be told. */
export function driftOf(batches: Batch[], stepMs: number): number {
  if (batches.length < MIN_BATCHES) return 1;
  const third = Math.floor(batches.length / 3);
  const costOf = (part: Batch[]): number => steadyCost(part, stepMs, new Blocks([part])).value;
  const drift = costOf(batches.slice(-third)) / costOf(batches.slice(0, third));
  return drift > 0 && Number.isFinite(drift) ? drift : 1;
}
