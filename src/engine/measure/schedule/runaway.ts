// State that grows with every call would make a run endless, or exhaust the memory. This says when to stop.

import { heapInUse } from '../../../common/host/heap.ts';
import { swellingOf } from '../../analyse/stats/warm-up.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';

/** V8 aborts when an array nears 1 GB. */
const MAX_GROWTH_BYTES = 512e6;
/** A call that has swelled to this share of the duration may take all of it next time. */
const LONG_CALL_SHARE = 0.05;
/** A shorter one may be a stall, so it takes two in a row. */
const SURE_SHARE = 0.5;

export class Runaway {
  happened = false;
  private heapAtStart?: number;

  constructor(
    private readonly runners: BatchRunner[],
    private readonly duration: number,
    private readonly stepMs: number,
  ) {}

  check(): boolean {
    if (!this.runners.some(({ guard }) => guard.mayGrow)) return false;
    const heap = heapInUse();
    this.heapAtStart ??= heap;
    const swelled = ({ lane: { batches } }: BatchRunner): boolean => {
      const { ms = 0, calls = 1 } = batches.at(-1) ?? {};
      const share = ms / calls / this.duration;
      return share > LONG_CALL_SHARE && swellingOf(batches, this.stepMs, share > SURE_SHARE ? 1 : 2) > 1;
    };
    this.happened = heap - this.heapAtStart > MAX_GROWTH_BYTES || this.runners.some(swelled);
    return this.happened;
  }
}
