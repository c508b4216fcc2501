// State that grows with every call would make a run endless, or exhaust the memory. This says when to stop.
import { heapInUse } from '../../../common/host/heap.ts';
import { blowUpOf } from '../../batches.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';

/** V8 aborts when an array nears 1 GB. */
const MAX_GROWTH_BYTES = 512e6;
/** A call that has grown to this share of the duration may take all of it next time. */
const LONG_CALL_SHARE = 0.05;
/** A shorter one may be a stall, so it takes two in a row. */
const SURE_SHARE = 0.5;

/** Returns the test to make after each round. */
export function runawayTest(runners: BatchRunner[], duration: number, stepMs: number): () => boolean {
  let heapAtStart: number | undefined;
  const blewUp = ({ series: { batches, lastCallMs } }: BatchRunner): boolean => {
    const share = lastCallMs / duration;
    return share > LONG_CALL_SHARE && blowUpOf(batches, stepMs, share > SURE_SHARE ? 1 : 2) > 1;
  };
  return () => {
    if (!runners.some(({ mayGrow }) => mayGrow)) return false;
    const heap = heapInUse();
    heapAtStart ??= heap;
    return heap - heapAtStart > MAX_GROWTH_BYTES || runners.some(blewUp);
  };
}
