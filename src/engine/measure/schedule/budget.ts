// Decides who runs next and for how long. It keeps the lanes' accounts, and never reads the clock.

import { sum } from '../../../common/math.ts';
import type { Hooked } from '../../check/functions.ts';
import type { Settings } from '../../check/options.ts';
import type { Lane } from './lane.ts';

/** Shorter batches dodge more stalls, but pay more for refilling caches after a rival's turn. */
const BATCH_MS = 1;
const TICKS_PER_BATCH = 25;
const COARSE_TICKS_PER_BATCH = 10;
/** With its random stretch and the copying, a batch must stay well inside a 50 ms long task. */
const MAX_BATCH_MS = 20;
const AIMED_ROUNDS = 1_000;
const MIN_ROUNDS = 8;
const MIN_LIMITED_BATCHES = 20;
/** Calls up to this long stretch everyone's batches to match, so that stalls hit all alike. */
const MAX_MATCHED_CALL_MS = 10;
/** More lists than this make a GC long enough to freeze the page. */
export const MAX_FRESH_CALLS = 10_000;
/** Half of the 64 MB that we promise, since the function may grow each copy. */
const MAX_HELD_BYTES = 32e6;
/** Inputs that wait their turn make every GC dearer, so more than this is held only if the clock needs it. */
const LIGHT_HELD_BYTES = 256e3;
/** Look-alikes are made so quickly that more than this would have left the caches before their turn. */
const MAX_VARIED_BYTES = 1.5e6;
const MIN_FRESH_BATCH_MS = 0.02;
/** Over a frame's length. */
const LEAD_IN_MS = 20;
/** A longer lead-in would leave too few samples. */
const MAX_LEAD_IN_SHARE = 0.08;
/** A lane this far ahead of the others sits rounds out. */
const MAX_LEAD_SHARE = 0.06;
/** Every function gets this much of its duration, however far slow rivals have overrun theirs. */
const GUARANTEED_SHARE = 0.25;

export function mostFreshCalls(argumentBytes: number): number {
  return Math.floor(Math.min(MAX_HELD_BYTES / argumentBytes, MAX_FRESH_CALLS));
}

export class Budget {
  private readonly accounts = new Map<Lane, number>();

  constructor(
    private readonly lanes: Lane[],
    private readonly settings: Settings,
    private readonly stepMs: number,
    private readonly hooked: Hooked,
  ) {}

  /** Wall-clock time charged to the lane. */
  spentMs(lane: Lane): number {
    return this.accounts.get(lane) ?? 0;
  }

  /** Shares `ms` among `lanes`. */
  charge(lanes: Lane[], ms: number): void {
    for (const lane of lanes) this.accounts.set(lane, this.spentMs(lane) + ms / lanes.length);
  }

  /** Keeps time for after the timing. */
  setAside(msEach: number): void {
    this.charge(this.lanes, msEach * this.lanes.length);
  }

  /** The lanes of the next round: none when the run is over. */
  due(): Lane[] {
    const open = this.lanes.filter((lane) => this.isOpen(lane));
    if (this.settings.calls) return open;
    const lead = Math.max(MAX_LEAD_SHARE * this.settings.duration, 2 * this.batchMs());
    const least = Math.min(...open.map((lane) => this.spentMs(lane)));
    return open.filter((lane) => this.spentMs(lane) <= least + lead);
  }

  isOpen(lane: Lane): boolean {
    const { calls, duration } = this.settings;
    if (lane.failure) return false;
    if (calls) return lane.callsTimed < calls;
    if (lane.batches.length === 0) return true;
    if (lane.invisible || lane.callsTimed >= lane.callLimit) return false;
    if (lane.inMidPass || this.spentMs(lane) < GUARANTEED_SHARE * duration) return true;
    // Cheap lanes may borrow from each other, so that all finish in the same round.
    const borrowed = lane.sizer.callMs * lane.callsPerPass < MAX_BATCH_MS ? MAX_LEAD_SHARE : 0;
    return this.spentMs(lane) < duration * (1 + borrowed) && this.leftMs() > 0;
  }

  progress(): number {
    const { calls, duration } = this.settings;
    const shares = this.lanes.map((lane) =>
      lane.failure ? 1 : Math.min(1, calls ? lane.callsTimed / calls : this.spentMs(lane) / duration),
    );
    return sum(shares) / shares.length;
  }

  batchMs(): number {
    const { duration } = this.settings;
    const matched = this.lanes
      .filter(({ failure, sizer }) => !failure && sizer.hasReading)
      .map(({ sizer, callsPerPass }) => sizer.callMs * callsPerPass)
      .filter((ms) => ms <= MAX_MATCHED_CALL_MS);
    const wanted = Math.max(BATCH_MS, TICKS_PER_BATCH * this.stepMs, duration / AIMED_ROUNDS, ...matched);
    const longest = Math.max(MAX_BATCH_MS, COARSE_TICKS_PER_BATCH * this.stepMs);
    return Math.max(Math.min(wanted, longest, duration / MIN_ROUNDS), 2 * this.stepMs);
  }

  /** The first waits after a rival's turn are not typical: a frame may be half over, or overdue. So they go untimed. */
  leadInMs({ awaited, fresh, sizer }: Lane): number {
    const { calls, duration } = this.settings;
    const mostMs = duration * MAX_LEAD_IN_SHARE;
    const wanted =
      awaited && !fresh && !calls && !this.hooked.setup && this.lanes.length > 1 && sizer.callMs < mostMs;
    return wanted ? Math.min(LEAD_IN_MS, mostMs) : 0;
  }

  /** `argumentBytes` is what must be made for each call. */
  callsFor(lane: Lane, aimMs: number, argumentBytes: number): number {
    const { calls } = this.settings;
    const allCalls = calls ? 0 : sum(this.lanes.map(({ callsTimed }) => callsTimed));
    const wholePass = lane.passMs <= MAX_BATCH_MS ? lane.callsPerPass : 1;
    const limits = [
      Math.max(wholePass, lane.sizer.callsFor(aimMs, allCalls)),
      lane.callLimit / MIN_LIMITED_BATCHES,
    ];
    if (calls) limits.push(calls - lane.callsTimed);
    if (this.settings.vary) limits.push(MAX_VARIED_BYTES / argumentBytes);
    if (argumentBytes > 0) {
      const clockNeeds = Math.max(MIN_FRESH_BATCH_MS, TICKS_PER_BATCH * this.stepMs) / lane.sizer.callMs;
      limits.push(mostFreshCalls(argumentBytes), Math.max(LIGHT_HELD_BYTES / argumentBytes, clockNeeds));
    }
    return lane.withinPasses(Math.max(1, Math.floor(Math.min(...limits))));
  }

  private leftMs(): number {
    const { duration } = this.settings;
    return sum(
      this.lanes.map((lane) => (lane.failure || lane.invisible ? 0 : duration - this.spentMs(lane))),
    );
  }
}
