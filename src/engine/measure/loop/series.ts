import { type Batch, meanCallMs } from '../../batches.ts';
import { BatchSizer, isImpossiblyQuick } from './batch-sizer.ts';
import type { Timing } from './timing.ts';

/** Past this many rounds, neighbours are merged, so memory doesn't grow with the duration. */
const MAX_ROUNDS = 2_048;

/** How a function is called. Those on the same path pay the same overhead, so they share a blank. */
export interface CallPath {
  awaited: boolean;
  /** Whether each call gets its own argument list. */
  perCall: boolean;
  /** Whether the clock is read around each call, so that untimed work can come between them. */
  oneByOne: boolean;
}

export const pathIdOf = ({ awaited, perCall, oneByOne }: CallPath): number =>
  Number(oneByOne) * 4 + Number(awaited) * 2 + Number(perCall);

/** The timings of one function, or of a blank, on one path. */
export class Series {
  batches: Batch[] = [];
  calls = 0;
  readonly sizer: BatchSizer;
  /** Set when the clock can't see the calls at all, so that more of them would never use up the budget. */
  invisible = false;
  /** The calls so far of an unfinished pass over the inputs. */
  private partialPass?: Batch;
  /** Set if that pass includes a queue check, and so must be dropped. */
  private isDropped = false;
  /** How many rounds share one record. */
  private stride = 1;

  constructor(
    readonly path: CallPath,
    private readonly stepMs: number,
    /** Inputs can differ greatly in cost, so only whole passes over them make a sample. */
    readonly callsPerPass = 1,
  ) {
    this.sizer = new BatchSizer(stepMs);
  }

  get inMidPass(): boolean {
    return !!this.partialPass;
  }

  /** What a call took in the last pass. */
  get lastCallMs(): number {
    return meanCallMs(this.batches.slice(-1)) || 0;
  }

  /** The most calls within `count` that don't run over the end of a pass and into the next. */
  withinPasses(count: number): number {
    const over = (this.calls + count) % this.callsPerPass;
    return over < count ? count - over : count;
  }

  record(round: number, { calls, reads = 1, ...timing }: Timing, turn?: number): void {
    const ms = Math.max(0, timing.ms) || 0;
    this.calls += calls;
    this.isDropped ||= !!timing.dropped;
    if (!timing.dropped) this.sizer.record(calls, timing.wallMs ?? ms);
    this.invisible = isImpossiblyQuick(calls, ms, this.stepMs);
    this.partialPass = merged({ round, calls, ms, reads, turn }, this.partialPass);
    if (this.calls % this.callsPerPass === 0) this.endPass();
  }

  endPass(): void {
    if (this.isDropped) [this.partialPass, this.isDropped] = [undefined, false];
    if (!this.partialPass) return;
    const stride = 2 ** Math.ceil(Math.log2(Math.max(1, (this.partialPass.round + 1) / MAX_ROUNDS)));
    for (const batch of [...(stride > this.stride ? this.batches.splice(0) : []), this.partialPass]) {
      const round = batch.round - (batch.round % stride);
      const last = this.batches.at(-1)?.round === round ? this.batches.pop() : undefined;
      this.batches.push(last ? merged(last, batch) : { ...batch, round });
    }
    [this.stride, this.partialPass] = [stride, undefined];
  }
}

function merged(batch: Batch, other?: Batch): Batch {
  const { calls = 0, ms = 0, reads = 0 } = other ?? {};
  return { ...batch, calls: batch.calls + calls, ms: batch.ms + ms, reads: batch.reads + reads };
}
