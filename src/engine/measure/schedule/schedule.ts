// One comparison from start to end: the first calls of each function, then shuffled rounds of batches.
import { tabIsHidden } from '../../../common/host/globals.ts';
import { Random } from '../../../common/random.ts';
import type { LiveCalls } from '../../../types/live.ts';
import type { Batch } from '../../batches.ts';
import type { Findings } from '../../findings.ts';
import { findingsOf } from '../../guard/findings.ts';
import type { Extension, Recording, Timings, Track } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { Session } from '../../session/session.ts';
import { FirstCalls } from '../first-calls.ts';
import { LiveCheck } from '../live-check.ts';
import { BatchRunner } from '../loop/batch-runner.ts';
import { showDecoys } from '../loop/loops.ts';
import { pathIdOf, type Series } from '../loop/series.ts';
import { type SharedState, sharedBy } from '../loop/shared.ts';
import type { Subject, Timing } from '../loop/timing.ts';
import { Probes } from '../probes/probes.ts';
import { ResultCheck } from '../result-check.ts';
import { trackOf } from '../track.ts';
import { BLANK_SHARE, Blank } from './blanks.ts';
import { Budget } from './budget.ts';
import { runawayTest } from './runaway.ts';
import { Stopwatch } from './stopwatch.ts';

/** Batch lengths vary by this share either way, so that they can't lock on to a tick or a GC cycle. */
const STRETCH = 0.2;
/** A function first runs alone for this share of its duration, in at least this many batches. */
const [SOLO_SHARE, SOLO_BATCHES] = [0.06, 12];
/** Each function gets this many long turns. */
const LONG_TURNS = 6;
/** Inspecting huge arguments or lists may overrun the budget, but is charged no more than this share of it. */
const MAX_INSPECTING_SHARE = 0.5;

/** One comparison, as the measuring takes it. */
export interface ComparisonSpec {
  subjects: Subject[];
  args: unknown[];
  /** Set if the list of inputs replays the app's calls of the first function. */
  live?: LiveCalls;
  /** Time for each function to warm up, on top of its duration. */
  warmUpMs?: number;
  /** Set if others follow, which must meet the functions' code as the timing left it. */
  moreToCome?: boolean;
  /** Set if it must keep to its time, even where more would settle the verdict. */
  isBrief?: boolean;
  /** Set if it takes turns with rivals in other pages or workers. */
  rivalsElsewhere?: boolean;
  onProgress?: (share: number) => void;
}

export class Schedule {
  private readonly shared: SharedState;
  private readonly runners: BatchRunner[];
  /** By the id of their path. */
  private readonly blanks = new Map<number, Blank>();
  private readonly solos = new Map<BatchRunner, Track['solo']>();
  private readonly budget: Budget;
  private readonly stopwatch: Stopwatch;
  private readonly random: Random;
  private liveCheck?: LiveCheck;
  private round = 0;
  private longTurnsFrom?: number;
  private readonly isRunningAway: () => boolean;
  private ranAway = false;
  private tabWasHidden = false;
  private largestBatch = 0;

  constructor(
    private readonly session: Session,
    private readonly spec: ComparisonSpec,
  ) {
    const { settings, clock } = session;
    const { subjects, args, live, warmUpMs = 0 } = spec;
    // Reading huge arguments for look-alikes is not charged, or it could leave no time for timing.
    this.shared = sharedBy(subjects, session, args, live);
    this.stopwatch = new Stopwatch(session);
    this.runners = subjects.map((subject) => new BatchRunner(this.shared, subject));
    this.budget = new Budget(
      this.runners,
      { ...settings, duration: settings.duration + warmUpMs },
      clock.stepMs,
    );
    this.isRunningAway = runawayTest(this.runners, settings.duration, clock.stepMs);
    this.random = new Random(this.stopwatch.start * 1e3);
  }

  /** `extensionFor` is asked, when the time is up, whether to go on. */
  *run(extensionFor?: (timings: Timings) => Steps<Extension | undefined>): Steps<Recording> {
    const { runners, shared, session } = this;
    const { checkResults, duration, memory } = session.settings;
    const { stepMs } = session.clock;
    const digests = yield* this.firstCalls();
    const results = new ResultCheck(runners, shared, (runner) => this.finishBatch(runner));
    if (checkResults && shared.supply.varies) yield* results.onInputs(digests);
    const probes = new Probes(runners, shared, this.spec.moreToCome);
    const reservedMs = probes.lookingMs;
    for (const runner of runners) runner.spentMs += reservedMs;
    // There is a first round even if no time is left, so that every path has its blank.
    yield* this.runRounds(runners.filter(({ failure }) => !failure));
    if (extensionFor) yield* this.extend(extensionFor);
    // Functions that all failed at once gave a clock of their own no reason to move.
    if (runners.some(({ series, failure }) => series.invisible || (stepMs === 0 && !failure)))
      this.stopwatch.checkClock();
    const probed = this.ranAway ? [] : yield* probes.run();
    if (checkResults && !shared.supply.varies) results.onTimedCalls();
    if (checkResults) yield* results.onArguments();
    if (this.liveCheck) yield* this.liveCheck.look(true);
    session.lookForDebugger();
    const findings = findingsOf(runners, shared.guard, shared.supply.typical, !shared.supply.varies);
    return {
      ...this.timings(),
      tracks: runners.map((runner, i) => ({
        ...trackOf(runner, digests.get(runner)),
        ...probed[i],
        solo: this.solos.get(runner),
        unlikeLive: i === 0 ? this.liveCheck?.finding : undefined,
        findings: { ...(findings[i] as Findings), ...results.found.get(runner) },
      })),
      duration: session.observer ? this.budget.duration : duration,
      memory,
      lookAlike: shared.supply.lookAlike,
      live: this.spec.live?.times,
      unchecked: checkResults && runners.length > 1 && results.tellsNothing(digests),
      tabWasHidden: this.tabWasHidden,
      ranAway: this.ranAway,
    };
  }

  private timings(): Timings {
    const working = this.runners.filter(({ failure }) => !failure);
    return {
      tracks: working.map(({ series, spentMs }) => ({
        path: pathIdOf(series.path),
        batches: series.batches,
        spentMs,
      })),
      blanks: [...this.blanks].map(([path, { series }]) => ({ path, batches: series.batches })),
      stepMs: this.session.clock.stepMs,
      calls: this.session.settings.calls,
      longTurnsFrom: this.longTurnsFrom,
    };
  }

  /** Runs rounds until the time is up. */
  private *runRounds(first = this.budget.due()): Steps<void> {
    const { observer, settings } = this.session;
    for (let due = first; due.length > 0 && !this.ranAway; due = this.budget.due()) {
      yield* this.runRound(due);
      if (observer && !settings.calls && this.budget.due().length === 0)
        this.budget.askForOvertime(observer.overtimeMs);
    }
  }

  /** Gives each function its duration again, at most once in short turns and once in long ones. */
  private *extend(extensionFor: (timings: Timings) => Steps<Extension | undefined>): Steps<void> {
    const { budget, session } = this;
    const { calls, duration } = session.settings;
    const working = this.runners.filter(({ failure }) => !failure);
    const isLimited = ({ callLimit, series }: BatchRunner): boolean =>
      Number.isFinite(callLimit) || series.invisible;
    if (calls || session.observer || working.length < 2 || this.ranAway || working.some(isLimited)) return;
    let extension = yield* extensionFor(this.timings());
    if (extension === 'more-rounds') {
      budget.extend(duration);
      yield* this.runRounds();
      extension = yield* extensionFor(this.timings());
    }
    if (extension !== 'long-turns') return;
    // Records of a long run span several rounds, and none may hold both kinds of turn.
    this.round = this.longTurnsFrom = 2 ** Math.ceil(Math.log2(this.round + 1));
    budget.extend(2 * duration);
    const starts = new Map(working.map((runner) => [runner, runner.spentMs]));
    for (let turn = 1; turn <= LONG_TURNS; turn++) {
      for (const runner of this.random.shuffled(working)) {
        const endMs = (starts.get(runner) as number) + (turn * duration) / LONG_TURNS;
        while (runner.spentMs < endMs && budget.isOpen(runner) && !this.ranAway)
          yield* this.runRound([runner]);
      }
    }
  }

  /** Returns the digests of each function's first results. */
  private *firstCalls(): Steps<Map<BatchRunner, number[]>> {
    const { duration } = this.session.settings;
    const digests = new Map<BatchRunner, number[]>();
    this.showDecoys();
    this.chargeLap(this.runners);
    // The first function's check reads the arguments for all, so the others help to pay for it.
    let unpaidMs = 0;
    for (const runner of this.runners) {
      const replayed = !!this.spec.live && runner === this.runners[0];
      const first = new FirstCalls(runner, replayed);
      const timing = yield* runner.record(first.run(), 0, runner.subject.name);
      const carriedMs = Math.max(0, unpaidMs + first.overheadMs - MAX_INSPECTING_SHARE * duration);
      runner.spentMs += unpaidMs - carriedMs;
      unpaidMs = carriedMs;
      digests.set(runner, first.digests);
      if (first.unlikeLive.length > 0 && !runner.failure) {
        this.liveCheck = new LiveCheck(runner, first.unlikeLive);
        yield* this.liveCheck.look();
      }
      yield* this.finishBatch(runner, timing);
      if (this.session.observer) runner.spentMs = 0;
      else if (this.runners.length > 1 && !this.session.settings.calls) yield* this.runSolo(runner);
    }
    return digests;
  }

  /** Rivals that share code can slow each other for good, and only a cost from before they ran can show that. */
  private *runSolo(runner: BatchRunner): Steps<void> {
    const { series } = runner;
    const soloMs = SOLO_SHARE * this.session.settings.duration;
    const endMs = runner.spentMs + soloMs;
    // A function that returns nothing, or something new each time, may be growing the data that its rivals will meet.
    const isPure = (): boolean =>
      runner.results.last !== undefined && !runner.results.varies && !runner.output.seen;
    const goesOn = (): boolean => runner.series === series && isPure() && this.budget.isOpen(runner);
    while (goesOn() && runner.spentMs + 2 * series.lastCallMs * series.callsPerPass < endMs)
      yield* this.runRound([runner], soloMs / SOLO_BATCHES);
    // Its rivals may make a call far dearer, so its batches must grow anew.
    if (series.batches.length > 1) series.sizer.restart();
    const blank = this.blanks.get(pathIdOf(series.path))?.series;
    if (!blank || !goesOn() || series.batches.length < 2) return;
    const later = ({ batches }: Series): Batch[] => batches.splice(0).slice(-SOLO_BATCHES);
    this.solos.set(runner, { batches: later(series), blank: later(blank) });
  }

  private *runRound(due: BatchRunner[], longestMs = Number.POSITIVE_INFINITY): Steps<void> {
    const { budget, blanks } = this;
    const round = ++this.round;
    const hasRivals = this.runners.length > 1 || this.spec.rivalsElsewhere;
    const aimMs = Math.min(budget.batchMs(), longestMs) * (1 + STRETCH * (2 * this.random.fraction() - 1));
    const controls = new Set<Blank>();
    this.showDecoys();
    for (const { series } of due) {
      const id = pathIdOf(series.path);
      const blank = blanks.get(id) ?? new Blank(this.shared, series.path);
      if (!blanks.has(id)) yield* blank.calibrate(aimMs * BLANK_SHARE);
      blanks.set(id, blank);
      controls.add(blank);
    }
    this.chargeLap(due);
    for (const next of this.random.shuffled([...due, ...controls])) {
      if (next instanceof Blank) {
        yield* this.finishBatch(next, yield* next.batch(aimMs * BLANK_SHARE, round, this.largestBatch), due);
      } else if (budget.isOpen(next)) {
        const calls = budget.callsFor(next, aimMs);
        this.largestBatch = Math.max(calls, this.largestBatch / 2) | 0;
        yield* this.finishBatch(next, yield* next.timeBatch(calls, hasRivals ? budget.leadInMs(next) : 0));
      }
    }
    this.ranAway ||= !this.session.settings.calls && this.isRunningAway();
  }

  private showDecoys(): void {
    const { session, supply } = this.shared;
    showDecoys({
      callback: !!session.settings.callback,
      methods: !!supply.receivers,
      first: this.round === 0,
    });
  }

  /** Keeps a batch and charges its time. A blank's is shared by `payers`. */
  private *finishBatch(
    owner: BatchRunner | Blank,
    timing?: Timing,
    payers = [owner as BatchRunner],
  ): Steps<void> {
    const { series } = owner;
    this.tabWasHidden ||= tabIsHidden();
    yield;
    this.chargeLap(payers);
    if (timing) series.record(this.round, timing, this.session.observer?.turn);
    if (series.calls === this.session.settings.calls) series.endPass();
    if (owner instanceof BatchRunner) this.spec.onProgress?.(this.budget.progress());
  }

  /** Shares the time since the last lap among `payers`. */
  private chargeLap(payers: BatchRunner[]): void {
    const ms = this.stopwatch.lap();
    for (const payer of payers) payer.spentMs += ms / payers.length;
  }
}
