const MAX_GROWTH = 4;
/** Keeps the loop counter a small integer in every engine. */
const MAX_BATCH_CALLS = 2 ** 27;
const MIN_TICKS_PER_READING = 3;
const READINGS_KEPT = 4;
/** Two batches in a row this far over their aim mean a slower function, not a stalled machine. */
const LASTING_OVERRUN = 10;
const MIN_CALL_GROWTH = 1.5;
/** No real call is this quick, so a clock that says so of many calls can't see them. */
const IMPOSSIBLE_CALL_MS = 5e-8;
const MANY_CALLS = 1_000;

export function isImpossiblyQuick(calls: number, ms: number, stepMs: number): boolean {
  // A batch at the size limit can't grow any further, so the clock's rounding no longer excuses it.
  const roundingMs = calls < MAX_BATCH_CALLS ? 2 * stepMs : 0;
  return calls > MANY_CALLS && ms + roundingMs < calls * IMPOSSIBLE_CALL_MS;
}

/** Estimates how many calls fill a batch, from the last few batches. */
export class BatchSizer {
  private readings: number[] = [];
  private pendingMs = 0;
  private pendingCalls = 0;
  private lastCalls = 0;
  private lastMs = 0;
  private aimMs = Number.POSITIVE_INFINITY;
  private overruns = 0;
  private allCalls = 0;

  constructor(private readonly stepMs: number) {}

  /** The least of the recent readings, since stalls only ever add time. */
  get callMs(): number {
    const bound = this.pendingCalls ? [(this.pendingMs + this.stepMs) / this.pendingCalls] : [];
    return Math.min(...this.readings, ...bound);
  }

  /** Whether the clock has really seen a cost, rather than only bounded it. */
  get hasReading(): boolean {
    return this.readings.length > 0;
  }

  /** Makes the next batch a single call. */
  restart(): void {
    this.lastCalls = 1 / MAX_GROWTH;
  }

  record(calls: number, ms: number): void {
    this.lastCalls = calls;
    this.lastMs = ms;
    this.overruns = ms > LASTING_OVERRUN * this.aimMs ? this.overruns + 1 : 0;
    if (this.overruns > 1) this.readings = this.readings.slice(-1);
    // Batches too short for the clock are pooled until they make a reading.
    this.pendingMs += ms;
    this.pendingCalls += calls;
    if (this.pendingMs < MIN_TICKS_PER_READING * this.stepMs) return;
    this.readings = [...this.readings.slice(1 - READINGS_KEPT), this.pendingMs / this.pendingCalls];
    this.pendingMs = this.pendingCalls = 0;
  }

  /**
   * How many calls should take `aimMs`. `allCalls` is the total of all functions' calls so far. While that grows fast,
   * the estimate allows for a cost that grows with it, as it would with shared state.
   */
  callsFor(aimMs: number, allCalls = 0): number {
    const callGrowth = this.allCalls > 0 ? allCalls / this.allCalls : 1;
    [this.aimMs, this.allCalls] = [aimMs, allCalls];
    const growth = this.lastMs > 2 * (aimMs + this.stepMs) ? 1.5 : MAX_GROWTH;
    const cautious = this.overruns > 0 || callGrowth > MIN_CALL_GROWTH;
    const callMs = cautious ? Math.max(this.callMs, this.lastMs / this.lastCalls) * callGrowth : this.callMs;
    return Math.max(1, Math.round(Math.min(aimMs / callMs, this.lastCalls * growth, MAX_BATCH_CALLS)));
  }
}
