// Tells the batches that nothing disturbed from the slow ones, which hold a stall, a garbage collection or a slow call.
import { chunks, quantile } from '../../../common/math.ts';
import { type Batch, meanCallMs, total } from '../../batches.ts';

/** A batch is slow if it is this much over the steady cost, beyond the clock's rounding. */
export const SPIKE_SHARE = 0.15;
const ROUNDING_TICKS = 2.5;
/** A batch is held against this many neighbours, so that a change in the machine's speed makes few of them slow. */
const NEIGHBOURS = 20;
/** With fewer batches than this, an outlier can't be told from the rule, and none is slow. */
export const MIN_BATCHES_TO_TRIM = 10;
/** A span of fewer ticks shows mostly the clock's rounding. Calls that are timed one by one seldom hold a tick, and need more. */
const [MIN_TICKS, MIN_SPARSE_TICKS] = [10, 1_000];

/** Into how many spans, up to `most`, the batches can be cut that each show more than the clock's rounding. */
export function resolvableSpans(batches: readonly Batch[], stepMs: number, most: number): number {
  const [ticks, reads] = [total(batches, 'ms') / stepMs, total(batches, 'reads')];
  const spans = Math.floor(ticks / (ticks < reads ? MIN_SPARSE_TICKS : MIN_TICKS)) || 1;
  return Math.max(1, Math.min(most, batches.length, spans));
}

/** Gives a test for a batch that is slow beside the quick quarter of `batches`. A busy machine can spoil the rest. */
function slowTestFor(batches: readonly Batch[], stepMs: number): (batch: Batch) => boolean {
  const quickMs = quantile(
    batches.map(({ calls, ms }) => ms / calls),
    0.25,
  );
  return ({ calls, ms, reads }) =>
    ms > calls * quickMs * (1 + SPIKE_SHARE) + ROUNDING_TICKS * stepMs * Math.sqrt(reads);
}

/** Ms per call over the batches that are not slow. It is a mean, since a quantile would stick to the clock's ticks. */
export function steadyMs(batches: readonly Batch[], stepMs: number): number {
  const isSlow = slowTestFor(batches, stepMs);
  return meanCallMs(batches.filter((batch) => !isSlow(batch)));
}

/** A batch whose `ms` is what the steady cost accounts for. If it was slow, `extraMs` is the rest of its time. */
export interface SplitBatch extends Batch {
  extraMs: number;
}

export function splitAt(batch: Batch, callMs: number): SplitBatch {
  return { ...batch, ms: batch.calls * callMs, extraMs: batch.ms - batch.calls * callMs };
}

export function splitSlow(batches: readonly Batch[], stepMs: number): SplitBatch[] {
  const split = chunks(batches, Math.ceil(batches.length / NEIGHBOURS)).flatMap((neighbours) => {
    const [isSlow, callMs] = [slowTestFor(neighbours, stepMs), steadyMs(neighbours, stepMs)];
    return neighbours.map((batch) =>
      batches.length >= MIN_BATCHES_TO_TRIM && isSlow(batch)
        ? splitAt(batch, callMs)
        : { ...batch, extraMs: 0 },
    );
  });
  // If the clock ticked only in the slow batches, there is no steady cost to hold them against.
  return total(split, 'ms') > 0 ? split : batches.map((batch) => ({ ...batch, extraMs: 0 }));
}
