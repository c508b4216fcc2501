// State that grows with every call would make a run endless, or exhaust the memory. This says when to stop.
import { heapInUse } from '../../../common/host/heap.ts';
import { blowUpOf } from '../../batches.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';

/** V8 aborts when an array nears 1 GB. */
const MAX_GROWTH_BYTES = 512e6;
/** If a garbage collection leaves less than this share of the growth, the growth was garbage. */
const KEPT_SHARE = 0.25;
/** A call that has grown to this share of the duration may take all of it next time. */
const LONG_CALL_SHARE = 0.05;
/** It takes this many in a row. One may be a rare slow call, and an overloaded machine can stall two. */
const LONG_BATCHES = 3;

/** Returns the test to make after each round. */
export function runawayTest(runners: BatchRunner[], duration: number, stepMs: number): () => boolean {
  const heapAtStart = heapInUse();
  let [peakBytes, makesGarbage] = [0, false];
  const blewUp = ({ series: { batches, lastCallMs } }: BatchRunner): boolean =>
    lastCallMs > LONG_CALL_SHARE * duration && blowUpOf(batches, stepMs, LONG_BATCHES) > 1;
  return () => {
    const grownBytes = heapInUse() - heapAtStart;
    peakBytes = Math.max(peakBytes, grownBytes);
    makesGarbage ||= peakBytes > KEPT_SHARE * MAX_GROWTH_BYTES && grownBytes < KEPT_SHARE * peakBytes;
    return grownBytes > MAX_GROWTH_BYTES * (makesGarbage ? 2 : 1) || runners.some(blewUp);
  };
}
