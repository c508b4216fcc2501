// One comparison from start to end: a first call of each function, then shuffled rounds of batches.

import { tabIsHidden } from '../../../common/host/globals.ts';
import { randomFrom, shuffled } from '../../../common/random.ts';
import { Supply } from '../../arguments/supply.ts';
import { hookedIn, type Subject } from '../../check/functions.ts';
import type { FunctionGuard } from '../../guard/function-guard.ts';
import { Guard } from '../../guard/guard.ts';
import type { Findings } from '../../guard/types.ts';
import type { Recording } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { Session } from '../../session/session.ts';
import { BatchHooks } from '../loop/batch-hooks.ts';
import { BatchRunner } from '../loop/batch-runner.ts';
import { showDecoys, type Timing } from '../loop/loops.ts';
import { Comparing } from '../probes/comparing.ts';
import { compareOnManyInputs } from '../probes/many-inputs.ts';
import { compareOnOneInput } from '../probes/one-input.ts';
import { type Probed, probingMs, runProbes } from '../probes/probes.ts';
import { roundsPerRecord } from './batch-log.ts';
import { BLANK_SHARE, Blanks } from './blanks.ts';
import { Budget } from './budget.ts';
import { Lane } from './lane.ts';
import { Runaway } from './runaway.ts';
import { Stopwatch } from './stopwatch.ts';

/** Batch lengths vary by this share either way, so that they can't lock on to a tick or a GC cycle. */
const STRETCH = 0.2;
/** Inspecting huge arguments or lists may overrun the budget, but must leave this much of it for timing. */
const SHARE_KEPT_FOR_TIMING = 0.5;

export class Schedule {
  private readonly lanes: Lane[];
  private readonly runners: Map<Lane, BatchRunner>;
  private readonly supply: Supply;
  private readonly guard: Guard;
  private readonly blanks: Blanks;
  private readonly budget: Budget;
  private readonly stopwatch: Stopwatch;
  private readonly random: () => number;
  private readonly lastLaps = new Map<Lane, number>();
  private round = 0;
  private tabWasHidden = false;
  private largestBatch = 0;

  constructor(
    private readonly session: Session,
    subjects: Subject[],
    args: unknown[],
    private readonly onProgress?: (share: number) => void,
    /** Time for each function to warm up, on top of its duration. */
    warmUpMs = 0,
  ) {
    const { settings, clock } = session;
    const hooked = hookedIn([settings, ...subjects]);
    // Reading huge arguments for look-alikes is not charged, or it could leave no time for timing.
    const supply = new Supply(session, args);
    this.stopwatch = new Stopwatch(session);
    const guard = new Guard(subjects, supply.lists, settings, hooked, () => session.wentAsync);
    this.supply = supply;
    this.guard = guard;
    this.runners = new Map(
      subjects.map((subject, i) => {
        const lane = new Lane(subject.fn, !!settings.callback, clock.stepMs, supply.lists.length);
        // A setup may refill the arguments, which is no function's doing.
        const hooks = new BatchHooks(session, subject, lane, hooked, () => guard.originals.acceptChanges());
        return [
          lane,
          new BatchRunner(session, supply, subject, lane, guard.guards[i] as FunctionGuard, hooks),
        ];
      }),
    );
    this.lanes = [...this.runners.keys()];
    this.blanks = new Blanks(session, supply);
    this.budget = new Budget(
      this.lanes,
      { ...settings, duration: settings.duration + warmUpMs },
      clock.stepMs,
      hooked,
    );
    this.random = randomFrom(this.stopwatch.start * 1e3);
  }

  *run(): Steps<Recording> {
    const { lanes, session, budget, supply, guard } = this;
    const { checkResults, calls } = session.settings;
    yield* this.firstCalls();
    const runners = [...this.runners.values()];
    const comparing = new Comparing(runners, guard, supply, budget, (lane) =>
      this.finishBatch(lane, undefined),
    );
    if (checkResults && supply.surveyed) yield* compareOnManyInputs(comparing);
    else if (checkResults && supply.made && !calls) yield* compareOnOneInput(comparing);
    budget.setAside(probingMs(session, runners, supply));
    // A first round even if no time is left, so that every path has its blank.
    let due = lanes.filter(({ failure }) => !failure);
    const runaway = new Runaway(runners, session.settings.duration, session.clock.stepMs);
    for (; due.length > 0; due = budget.due()) {
      yield* this.runRound(due);
      if (!calls && runaway.check()) break;
    }
    if (lanes.some(({ invisible }) => invisible) || session.clock.stepMs === 0) this.stopwatch.checkClock();
    const probed = yield* runProbes(session, runaway.happened ? [] : runners, supply);
    const failed = lanes.map(({ failure }) => !!failure);
    if (checkResults && !supply.surveyed)
      guard.compare(guard.guards.map(({ results }, i) => (failed[i] ? undefined : results)));
    const findings = guard.finish(failed, supply.typicalArgs, !supply.several);
    return { ...this.recording(findings, probed), ranAway: runaway.happened };
  }

  private *firstCalls(): Steps<void> {
    const { supply } = this;
    let decoysShown = false;
    const { duration, callback } = this.session.settings;
    const beforeCall = (args: unknown[]): void => {
      if (!decoysShown) showDecoys(args.length, !!callback, !!supply.receivers);
      decoysShown = true;
      if (supply.made) supply.typicalArgs = args;
    };
    this.charge(this.lanes);
    const checkingMs = (1 - SHARE_KEPT_FOR_TIMING) * duration;
    // The first function's check reads the arguments for all, so the others help to pay for it.
    let unpaidMs = 0;
    for (const [lane, runner] of this.runners) {
      const timing = yield* runner.firstCalls(beforeCall);
      const usedMs = runner.checks.usedMs + runner.surveyMs;
      const owedMs = unpaidMs + usedMs;
      unpaidMs = Math.max(0, owedMs - checkingMs);
      this.budget.charge([lane], owedMs - unpaidMs - usedMs);
      yield* this.finishBatch(lane, timing);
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
      const runner = this.runners.get(lane);
      if (!runner) {
        const calls = blanks.callsFor(lane, blankAimMs, this.largestBatch);
        yield* this.finishBatch(lane, yield* blanks.time(lane, calls, this.round), due);
      } else if (budget.isOpen(lane)) {
        const calls = budget.callsFor(lane, aimMs, runner.maker.bytes);
        this.largestBatch = Math.max(calls, this.largestBatch / 2) | 0;
        yield* this.finishBatch(
          lane,
          yield* runner.batch(calls, budget.leadInMs(lane), budget.spentMs(lane)),
        );
      }
    }
  }

  private nextRound(): void {
    const stride = roundsPerRecord(++this.round);
    if (stride === roundsPerRecord(this.round - 1)) return;
    for (const lane of [...this.lanes, ...this.blanks.byPath.values()]) lane.regroup(stride);
  }

  /** Keeps a batch and charges its time to `payers`, unless the process was suspended meanwhile. */
  private *finishBatch(lane: Lane, timing: Timing | undefined, payers = [lane]): Steps<void> {
    this.tabWasHidden ||= tabIsHidden();
    yield;
    const ms = this.stopwatch.lap();
    if (this.stopwatch.isPause(ms, this.lastLaps.get(lane) ?? Number.POSITIVE_INFINITY)) return;
    this.lastLaps.set(lane, ms);
    this.budget.charge(payers, ms);
    if (timing) lane.record(this.round, timing, this.session.observer?.turn);
    if (lane.callsTimed === this.session.settings.calls) lane.endPass();
    if (this.runners.has(lane)) this.onProgress?.(this.budget.progress());
  }

  /** Shares the time since the last lap among `lanes`. */
  private charge(lanes: Lane[]): void {
    const ms = this.stopwatch.lap();
    if (!this.stopwatch.isPause(ms, 0)) this.budget.charge(lanes, ms);
  }

  private recording(findings: Findings[], probed: Probed[]): Recording {
    const { clock, settings } = this.session;
    return {
      tracks: [...this.runners].map(([lane, runner], i) => ({
        ...runner.account(),
        ...probed[i],
        spentMs: this.budget.spentMs(lane),
        findings: findings[i] as Findings,
      })),
      blanks: [...this.blanks.byPath].map(([path, { batches }]) => ({ path, batches })),
      stepMs: clock.stepMs,
      readMs: clock.readMs,
      duration: settings.duration,
      calls: settings.calls,
      memory: settings.memory,
      lookAlike: this.supply.lookAlike,
      tabWasHidden: this.tabWasHidden,
    };
  }
}
