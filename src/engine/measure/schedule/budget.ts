// The time budget: decides which functions run in the next round, and how many calls each makes. It never reads the
// clock.
import { meanOf, sum } from '../../../common/math.ts';
import { type Batch, blowUpOf } from '../../batches.ts';
import type { Settings } from '../../check/options.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';

/** Shorter batches are hit by fewer stalls, but lose more time to refilling caches after a rival's batch. */
const BATCH_MS = 1;
const TICKS_PER_BATCH = 25;
const COARSE_TICKS_PER_BATCH = 10;
/** Keeps a batch, with its jitter and its copying, under the 50 ms at which a page feels blocked. */
const MAX_BATCH_MS = 20;
const AIMED_ROUNDS = 1_000;
const MIN_ROUNDS = 8;
const MIN_LIMITED_BATCHES = 20;
/** If one function's call takes up to this long, all batches are made as long, so that stalls hit each function equally. */
const MAX_MATCHED_CALL_MS = 10;
/** Arguments that are made ahead slow every garbage collection, so more is held only if the clock needs a longer batch. */
const LIGHT_HELD_BYTES = 256e3;
const MIN_MADE_BATCH_MS = 0.02;
/** Longer than one frame at 60 Hz. */
const LEAD_IN_MS = 20;
/** A longer lead-in would leave too few samples. */
const MAX_LEAD_IN_SHARE = 0.08;
/** A function that has used this much more of its duration than the others skips rounds until they catch up. */
const MAX_LEAD_SHARE = 0.06;
/** Every function gets this much of its duration, however far slow rivals have overrun theirs. */
const GUARANTEED_SHARE = 0.25;

export class Budget {
  constructor(
    private readonly runners: BatchRunner[],
    private readonly settings: Settings,
    private readonly stepMs: number,
  ) {}

  /** The functions of the next round: none when the run is over. */
  due(): BatchRunner[] {
    const open = this.runners.filter((runner) => this.isOpen(runner));
    if (this.settings.calls) return open;
    const lead = Math.max(MAX_LEAD_SHARE * this.settings.duration, 2 * this.batchMs());
    const least = Math.min(...open.map(({ spentMs }) => spentMs));
    // A function that has just slowed greatly keeps running, so that growing state is confirmed before its rivals grow
    // it further.
    const hasSlowed = ({ series }: BatchRunner): boolean => blowUpOf(series.batches, this.stepMs, 1) > 1;
    return open.filter((runner) => runner.spentMs <= least + lead || hasSlowed(runner));
  }

  get duration(): number {
    return this.settings.duration;
  }

  /** Gives each function `ms` more. */
  extend(ms: number): void {
    this.settings.duration += ms;
  }

  /** Lets the run go on, if `overtimeMs` asks for more than has been spent. */
  askForOvertime(overtimeMs: (series: Batch[][], spentMs: number, stepMs: number) => number): void {
    const running = this.runners.filter(({ failure, series }) => !failure && !series.invisible);
    const spentMs = Math.max(0, ...running.map((runner) => runner.spentMs));
    const moreMs = overtimeMs(
      running.map(({ series }) => series.batches),
      spentMs,
      this.stepMs,
    );
    if (moreMs > 0) this.settings.duration = spentMs + moreMs;
  }

  isOpen({ failure, series, spentMs, callLimit, isIrreversible }: BatchRunner): boolean {
    const { calls, duration } = this.settings;
    if (failure) return false;
    if (calls) return series.calls < calls;
    if (isIrreversible && series.calls > 0) return false;
    if (series.batches.length === 0) return true;
    if (series.invisible || series.calls >= callLimit) return false;
    if (series.inMidPass || spentMs < GUARANTEED_SHARE * duration) return true;
    // A quick function may overrun a little while its rivals have time left, so that all finish in the same round.
    const borrowed = series.sizer.callMs * series.callsPerPass < MAX_BATCH_MS ? MAX_LEAD_SHARE : 0;
    const running = this.runners.filter((runner) => !runner.failure && !runner.series.invisible);
    return spentMs < duration * (1 + borrowed) && meanOf(running.map((runner) => runner.spentMs)) < duration;
  }

  progress(): number {
    const { calls, duration } = this.settings;
    const shareOf = ({ failure, series, spentMs }: BatchRunner): number =>
      failure ? 1 : Math.min(1, calls ? series.calls / calls : spentMs / duration);
    return meanOf(this.runners.map(shareOf));
  }

  batchMs(): number {
    const { duration } = this.settings;
    const matched = this.runners
      .filter(({ failure, series }) => !failure && series.sizer.hasReading)
      .map(({ series }) => series.sizer.callMs * series.callsPerPass)
      .filter((ms) => ms <= MAX_MATCHED_CALL_MS);
    const wanted = Math.max(BATCH_MS, TICKS_PER_BATCH * this.stepMs, duration / AIMED_ROUNDS, ...matched);
    const longest = Math.max(MAX_BATCH_MS, COARSE_TICKS_PER_BATCH * this.stepMs);
    // A coarse clock's long batches would overrun a short duration.
    const leftMs = Math.max(wanted / 2, duration - Math.min(...this.runners.map(({ spentMs }) => spentMs)));
    return Math.max(Math.min(wanted, longest, leftMs, duration / MIN_ROUNDS), 2 * this.stepMs);
  }

  /**
   * How long to make untimed async calls at the start of a batch. The first ones may wait for a timer or a frame that
   * began during the previous function's batch.
   */
  leadInMs({ series: { path, sizer } }: BatchRunner): number {
    const { calls, duration } = this.settings;
    const mostMs = duration * MAX_LEAD_IN_SHARE;
    const wanted = path.awaited && !path.perCall && !calls && sizer.callMs < mostMs;
    return wanted ? Math.min(LEAD_IN_MS, mostMs) : 0;
  }

  callsFor({ series, feed, callLimit }: BatchRunner, aimMs: number): number {
    const { calls } = this.settings;
    const { sizer, callsPerPass } = series;
    const allCalls = calls ? 0 : sum(this.runners.map((runner) => runner.series.calls));
    const wholePass = series.lastCallMs * callsPerPass <= MAX_BATCH_MS ? callsPerPass : 1;
    const limits = [Math.max(wholePass, sizer.callsFor(aimMs, allCalls)), callLimit / MIN_LIMITED_BATCHES];
    if (calls) limits.push(calls - series.calls);
    if (feed.bytes > 0) {
      const clockNeeds = Math.max(MIN_MADE_BATCH_MS, TICKS_PER_BATCH * this.stepMs) / sizer.callMs;
      limits.push(feed.mostMade, Math.max(LIGHT_HELD_BYTES / feed.bytes, clockNeeds));
    }
    return series.withinPasses(Math.max(1, Math.floor(Math.min(...limits))));
  }
}
