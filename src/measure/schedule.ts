// One comparison from start to end: a first call of each function, then shuffled rounds of batches.
import type { Subject } from '../check/functions.ts';
import type { Batch } from '../stats/batches.ts';
import { append, regroup, roundsPerRecord } from './batch-log.ts';
import { BLANK_SHARE, Blanks } from './blanks.ts';
import { Budget } from './budget.ts';
import { type Clock, frozenClockError, hasFrozen } from './clock.ts';
import type { Steps } from './driver.ts';
import { hostNow, tabIsHidden } from './host.ts';
import { Lane } from './lane.ts';
import type { Timing } from './loops.ts';
import { randomFrom, shuffled } from './random.ts';
import { groupByAgreement } from './results.ts';
import { Runner } from './runner.ts';
import type { Session } from './session.ts';
import { isImpossiblyQuick } from './sizer.ts';

/** Batch lengths vary by this share either way, so that they can't lock on to a tick or a GC cycle. */
const STRETCH = 0.2;
/** Inspecting huge arguments may overrun the budget, but must leave this much of it for timing. */
const SHARE_KEPT_FOR_TIMING = 0.5;
const REPEATS_TO_CONFIRM = 8;
const BLANK_BATCHES_KEPT_IN_WARM_UP = 8;
/** How long, in real time, a caller's clock may stand still. */
const MAX_STANDSTILL_MS = 2_000;

export interface Measurement {
  lanes: Lane[];
  /** The blank function's batches, by `Lane.path`. */
  blanks: Map<number, Batch[]>;
  clock: Clock;
  typicalArgs: unknown[];
  tabWasHidden: boolean;
}

export class Schedule {
  private readonly lanes: Lane[];
  private readonly runner: Runner;
  private readonly blanks: Blanks;
  private readonly budget: Budget;
  private readonly random: () => number;
  private round = 0;
  private chargedUntil: number;
  private lastAdvanceAt = hostNow();
  private tabWasHidden = false;
  private largestBatch = 0;

  constructor(
    private readonly session: Session,
    subjects: Subject[],
    args: unknown[],
    private readonly onProgress?: (share: number) => void,
  ) {
    const { settings, clock } = session;
    this.lanes = subjects.map(({ fn }) => new Lane(fn, !!settings.callback, clock.stepMs));
    this.runner = new Runner(session, args);
    this.blanks = new Blanks(session, this.runner);
    this.budget = new Budget(this.lanes, settings, clock.stepMs);
    this.chargedUntil = session.budgetStart();
    this.random = randomFrom(this.chargedUntil * 1e3);
  }

  *run(): Steps<Measurement> {
    const { lanes, runner, session, budget } = this;
    yield* this.firstCalls();
    if (session.settings.inputs && !session.settings.calls) yield* this.confirmDisagreement();
    // A first round even if no time is left, so that every path has its blank.
    let due = lanes.filter(({ failure }) => !failure);
    for (; due.length > 0; due = budget.due()) yield* this.runRound(due);
    if (
      !lanes.some(({ mutation }) => mutation && mutation !== 'copied') &&
      runner.guard.settleUnseenChanges()
    ) {
      for (const lane of lanes) lane.mutation ??= 'unattributed';
    }
    return {
      lanes,
      blanks: new Map([...this.blanks.byPath].map(([path, { batches }]) => [path, batches])),
      clock: session.clock,
      typicalArgs: runner.typicalArgs,
      tabWasHidden: this.tabWasHidden,
    };
  }

  private *firstCalls(): Steps<void> {
    const { lanes, runner, session } = this;
    this.charge(lanes);
    const start = this.chargedUntil;
    for (const lane of lanes) {
      const timing = yield* runner.firstCall(lane);
      this.chargedUntil += Math.max(0, lane.auditMs - SHARE_KEPT_FOR_TIMING * session.settings.duration);
      yield* this.finishBatch(lane, timing);
    }
    if (session.clock.stepMs === 0 && session.budgetNow() === start) throw frozenClockError(session.caller);
  }

  /** With `inputs` no two calls are alike, so only a repeat shows whether a function's own results vary. */
  private *confirmDisagreement(): Steps<void> {
    const working = this.lanes.filter(({ failure }) => !failure);
    if (groupByAgreement(working.map(({ results }) => results)).length < 2) return;
    const { duration } = this.session.settings;
    for (const lane of working) {
      for (let i = 0; i < REPEATS_TO_CONFIRM && lane.spentMs < duration / 4 && !lane.failure; i++) {
        yield* this.runner.repeatFirstInput(lane);
        yield;
        this.charge([lane]);
      }
    }
  }

  private *runRound(due: Lane[]): Steps<void> {
    const { budget, blanks } = this;
    this.nextRound();
    const aimMs = budget.batchMs() * (1 + STRETCH * (2 * this.random() - 1));
    const blankAimMs = aimMs * BLANK_SHARE;
    const controls = new Set<Lane>();
    for (const lane of due) controls.add(yield* blanks.blankFor(lane, blankAimMs));
    this.charge(due);
    for (const lane of shuffled([...due, ...controls], this.random)) {
      if (controls.has(lane)) {
        const calls = blanks.callsFor(lane, blankAimMs, this.largestBatch);
        this.record(lane, yield* blanks.time(lane, calls));
        yield;
        this.charge(due);
      } else if (budget.isOpen(lane)) {
        const calls = budget.callsFor(lane, aimMs);
        this.largestBatch = Math.max(calls, this.largestBatch / 2) | 0;
        yield* this.finishBatch(lane, yield* this.runner.batch(lane, calls));
      }
    }
    if (!this.session.settings.calls && !this.lanes.some(({ warm }) => warm)) {
      // The blanks warm up for as long as the functions do.
      for (const lane of controls) lane.batches = lane.batches.slice(-BLANK_BATCHES_KEPT_IN_WARM_UP);
    }
  }

  private nextRound(): void {
    const stride = roundsPerRecord(++this.round);
    if (stride === roundsPerRecord(this.round - 1)) return;
    for (const lane of [...this.lanes, ...this.blanks.byPath.values()])
      lane.batches = regroup(lane.batches, stride);
  }

  private *finishBatch(lane: Lane, timing: Timing | undefined): Steps<void> {
    if (timing) this.record(lane, timing);
    this.tabWasHidden ||= tabIsHidden();
    yield;
    const batchMs = this.charge([lane]);
    if (this.budget.endsWarmUp(lane, batchMs)) {
      lane.warm = true;
      lane.batches = [];
    }
    this.onProgress?.(this.budget.progress());
  }

  private record(lane: Lane, timing: Timing): void {
    const { clock, caller } = this.session;
    if (!Number.isFinite(timing.ms)) throw frozenClockError(caller);
    const { calls } = timing;
    const ms = Math.max(0, timing.ms);
    lane.callsTimed += calls;
    lane.sizer.record(calls, ms);
    lane.invisible = isImpossiblyQuick(calls, ms, clock.stepMs);
    if (lane.invisible && ms === 0 && hasFrozen(clock)) throw frozenClockError(caller);
    append(lane.batches, { round: this.round, calls, ms, reads: 1 }, roundsPerRecord(this.round));
  }

  /** Shares the time since the last charge among `lanes`. */
  private charge(lanes: Lane[]): number {
    const now = this.session.budgetNow();
    const ms = Math.max(0, now - this.chargedUntil);
    this.chargedUntil = now;
    for (const lane of lanes) lane.spentMs += ms / lanes.length;
    if (ms > 0) this.lastAdvanceAt = hostNow();
    else if (hostNow() - this.lastAdvanceAt > MAX_STANDSTILL_MS) {
      // A wait in the queue looks like a standstill too, so ask the clock itself.
      const { clock, caller } = this.session;
      if (clock.stepMs === 0 || hasFrozen(clock)) throw frozenClockError(caller);
    }
    return ms;
  }
}
