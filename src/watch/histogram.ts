// The times of watched calls, in constant memory, and the figures that the clock is fine enough to give.
import type { Clock } from '../common/host/clock.ts';
import type { WatchReport } from '../types/api.ts';

/** Times go in buckets 2% wide, from 1 ns to hours. */
const BUCKETS_PER_E = 50;
const BUCKETS = 1_600;
const LEAST_MS = 1e-6;
/** A reading can be off by one step of the clock, so a figure is given only if it spans this many. */
const MIN_STEPS = 3;
/** Each reading includes one read of the clock, whose cost is known only roughly. A total must exceed that by this factor. */
const MIN_READS = 2;

export class Histogram {
  calls = 0;
  errors = 0;
  longestMs = 0;
  /** Includes one read of the clock for each call. */
  totalMs = 0;
  private readonly counts = new Float64Array(BUCKETS);
  private readonly sums = new Float64Array(BUCKETS);

  constructor(private readonly clock: Pick<Clock, 'stepMs' | 'readMs'>) {}

  add(ms: number, failed: boolean): void {
    const bucket = ms > LEAST_MS ? Math.min(BUCKETS - 1, Math.log(ms / LEAST_MS) * BUCKETS_PER_E) | 0 : 0;
    this.calls++;
    this.totalMs += ms;
    if (failed) this.errors++;
    if (ms > this.longestMs) this.longestMs = ms;
    (this.counts[bucket] as number)++;
    (this.sums[bucket] as number) += ms;
  }

  figures(): Omit<WatchReport, 'name' | 'rows'> {
    const { calls, errors, counts } = this;
    const { stepMs, readMs } = this.clock;
    const totalMs = this.totalMs - calls * readMs;
    // Rounding goes either way, so over many calls it cancels, even if most of them read nothing.
    const roundingMs = stepMs * Math.sqrt(calls - (counts[0] as number));
    const isKnown =
      totalMs > 0 && totalMs >= Math.max((MIN_STEPS - 0.1) * roundingMs, MIN_READS * calls * readMs);
    return {
      calls,
      errors,
      totalMs: isKnown ? totalMs : null,
      meanMs: isKnown ? totalMs / calls : null,
      medianMs: this.net(this.quantile(0.5)),
      p95Ms: this.net(this.quantile(0.95)),
      maxMs: this.net(this.longestMs),
    };
  }

  /** The time without the clock's read, or null if the clock is too coarse for it. */
  private net(ms: number): number | null {
    const { stepMs, readMs } = this.clock;
    return ms > 0 && ms - readMs >= (MIN_STEPS - 0.1) * stepMs ? ms - readMs : null;
  }

  private quantile(share: number): number {
    let before = 0;
    const bucket = this.counts.findIndex((count) => {
      before += count;
      return before >= share * this.calls;
    });
    return (this.sums[bucket] as number) / (this.counts[bucket] as number);
  }
}
