// Step 3. The cost over the batches that nothing disturbed.
import { quantile } from '../../../common/math.ts';
import { type Batch, meanCallMs, total } from '../../batches.ts';
import { type Blocks, type Ratio, ratioOfSums } from './blocks.ts';

/**
 * A batch this much over the steady cost, plus the clock's rounding, holds a stall or a spike. In replays, keeping such
 * batches lost a sixth of the gaps of 10%. Leaving out the rounding lost a few, and a single pass added false winners.
 */
export const SPIKE_SHARE = 0.15;
const ROUNDING_TICKS = 2.5;
const PASSES = 4;
/** A shorter stretch of batches shows the clock's rounding and nothing else. Without it, a simulated 1 ms clock gave a false winner. */
const MIN_TICKS = 10;
/** The same where a reading seldom holds a tick, as when calls are timed one by one. So many are counted to within 3%. */
const MIN_SPARSE_TICKS = 1_000;
/** With fewer batches than this, outliers can't be told from the rule, and every batch counts. At 3, a noisy simulated run gets no note. */
export const MIN_BATCHES_TO_TRIM = 10;

/** Into how many stretches the batches can be cut that each show more than the clock's rounding. */
export function resolvableStretches(batches: readonly Batch[], stepMs: number): number {
  const [ticks, reads] = [total(batches, 'ms') / stepMs, total(batches, 'reads')];
  return ticks / (ticks < reads ? MIN_SPARSE_TICKS : MIN_TICKS);
}

export function isSpike({ calls, ms, reads }: Batch, callMs: number, stepMs: number): boolean {
  return ms > calls * callMs * (1 + SPIKE_SHARE) + ROUNDING_TICKS * stepMs * Math.sqrt(reads);
}

/**
 * Ms per call over the undisturbed batches. It starts from the low side, since a busy machine can
 * spoil most batches, and takes means, since a median would stick to the clock's ticks.
 */
export function steadyMs(batches: readonly Batch[], stepMs: number): number {
  let callMs = quantile(
    batches.map(({ calls, ms }) => ms / calls),
    0.25,
  );
  for (let pass = 0; pass < PASSES; pass++)
    callMs = meanCallMs(batches.filter((batch) => !isSpike(batch, callMs, stepMs)));
  return callMs;
}

export function steadyCost(batches: readonly Batch[], stepMs: number, blocks: Blocks): Ratio {
  const callMs = steadyMs(batches, stepMs);
  return plainCost(
    batches.filter((batch) => !isSpike(batch, callMs, stepMs)),
    blocks,
  );
}

export function plainCost(batches: readonly Batch[], blocks: Blocks): Ratio {
  return ratioOfSums(
    blocks.sums(batches, ({ ms }) => ms),
    blocks.sums(batches, ({ calls }) => calls),
  );
}
