import { median } from '../../../common/math.ts';
import { type Batch, total } from '../../batches.ts';
import { BLOCKS, type Blocks } from './blocks.ts';
import { isSpike } from './steady.ts';

const FREQUENT_SHARE = 0.15;

export interface SteadySeries {
  batches: readonly Batch[];
  callMs: number;
}

export interface Spikes {
  /** Whether the large spikes are several, and spread over the run. Without it, one simulated stall counts as a cost. */
  recurs: boolean;
  /** Whether they are too frequent, or too evenly spaced in calls, to be stalls. It decides where the clock can't see the blank. */
  patterned: boolean;
}

export function spikesOf({ batches, callMs }: SteadySeries, stepMs: number, blocks: Blocks): Spikes {
  let position = 0;
  const spikes = batches
    .map((batch) => {
      position += batch.calls;
      return { batch, position, extraMs: batch.ms - batch.calls * callMs };
    })
    .filter(({ batch }) => isSpike(batch, callMs, stepMs));
  const largest = Math.max(...spikes.map(({ extraMs }) => extraMs));
  const large = spikes.filter(({ extraMs }) => extraMs > largest / 3);
  const places = large.map(({ batch }) => blocks.indexOf(batch));
  const gaps = large.slice(1).map((spike, i) => spike.position - (large[i]?.position ?? 0));
  const usualGap = median(gaps);
  const slack = (2 * total(batches, 'calls')) / batches.length;
  const regular = gaps.length > 1 && gaps.every((gap) => Math.abs(gap - usualGap) <= slack);
  return {
    recurs: Math.max(...places) - Math.min(...places) >= BLOCKS / 3 && new Set(places).size > 2,
    patterned: regular || spikes.length > FREQUENT_SHARE * batches.length,
  };
}
