import type { Batch } from '../../batches.ts';
import type { Callable } from '../../check/functions.ts';
import { promisified, type Timing } from '../loop/loops.ts';
import { append, regroup, roundsPerRecord } from './batch-log.ts';
import { BatchSizer, isImpossiblyQuick } from './batch-sizer.ts';

/** How a function is called. Lanes on the same path pay the same overhead, so they share a blank. */
export interface Path {
  awaited: boolean;
  /** Whether each call gets its own argument list. */
  fresh: boolean;
}

export interface Failure {
  error: unknown;
  /** The index of the input that it failed on. */
  input?: number;
}

/** One function's path and timings. */
export class Lane implements Path {
  readonly fn: Callable;
  awaited: boolean;
  fresh = false;
  batches: Batch[] = [];
  sizer: BatchSizer;
  /** Calls timed on the present path. */
  callsTimed = 0;
  /** Set when the clock can't see the calls at all, so that more of them would never use up the budget. */
  invisible = false;
  /** Set for a function whose every call adds to the console or the page. */
  callLimit = Number.POSITIVE_INFINITY;
  failure?: Failure;
  /** A pass that is not yet complete. */
  private begun?: Batch;

  constructor(
    readonly original: Callable,
    callback: boolean,
    private readonly stepMs: number,
    /** Inputs can differ greatly in cost, so only whole passes over them make a sample. */
    readonly callsPerPass = 1,
  ) {
    this.fn = callback ? promisified(original) : original;
    this.awaited = callback;
    this.sizer = new BatchSizer(stepMs);
  }

  get path(): number {
    return Number(this.awaited) * 2 + Number(this.fresh);
  }

  get inMidPass(): boolean {
    return !!this.begun;
  }

  /** What the last pass took. */
  get passMs(): number {
    const { ms = 0, calls = 1 } = this.batches.at(-1) ?? {};
    return (ms / calls) * this.callsPerPass;
  }

  /** The most calls within `count` that don't run over the end of a pass and into the next. */
  withinPasses(count: number): number {
    const over = (this.callsTimed + count) % this.callsPerPass;
    return over < count ? count - over : count;
  }

  /** Returns whether the path changed. If so, what was timed on the old one is dropped. */
  follow({ awaited, fresh }: Path): boolean {
    if (awaited === this.awaited && fresh === this.fresh) return false;
    this.awaited = awaited;
    this.fresh = fresh;
    this.batches = [];
    this.begun = undefined;
    this.callsTimed = 0;
    this.sizer = new BatchSizer(this.stepMs);
    return true;
  }

  record(round: number, timing: Timing, turn?: number): void {
    const { calls, reads = 1 } = timing;
    const ms = Math.max(0, timing.ms) || 0;
    this.callsTimed += calls;
    this.sizer.record(calls, ms);
    this.invisible = isImpossiblyQuick(calls, ms, this.stepMs);
    const before = this.begun ?? { calls: 0, ms: 0, reads: 0 };
    this.begun = {
      round,
      calls: before.calls + calls,
      ms: before.ms + ms,
      reads: before.reads + reads,
      turn,
    };
    if (this.callsTimed % this.callsPerPass === 0) this.endPass();
  }

  endPass(): void {
    if (this.begun) append(this.batches, this.begun, roundsPerRecord(this.begun.round));
    this.begun = undefined;
  }

  regroup(stride: number): void {
    this.batches = regroup(this.batches, stride);
  }

  keepLast(count: number): void {
    this.batches = this.batches.slice(-count);
  }

  fail(error: unknown, input?: number): void {
    this.failure = { error, input };
  }
}
