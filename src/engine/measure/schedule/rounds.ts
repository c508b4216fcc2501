// Runs rounds: a batch of each function and of each blank, in a shuffled order, so that the machine's noise hits all alike.
import { tabIsHidden } from '../../../common/host/globals.ts';
import { Random } from '../../../common/random.ts';
import type { Batch } from '../../batches.ts';
import type { Measurement, Timings } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { BatchRunner } from '../loop/batch-runner.ts';
import { showDecoys } from '../loop/loops.ts';
import { pathIdOf, type Series } from '../loop/series.ts';
import type { SharedState } from '../loop/shared.ts';
import type { Timing } from '../loop/timing.ts';
import { BLANK_SHARE, Blank } from './blanks.ts';
import { Budget } from './budget.ts';
import { runawayTest } from './runaway.ts';
import { Stopwatch } from './stopwatch.ts';

/** Batch lengths vary by this share either way, so that they can't lock on to a tick or to garbage collection. */
const LENGTH_JITTER = 0.2;
/** A function first runs alone for this share of its duration, in at least this many batches. */
const [SOLO_SHARE, SOLO_BATCHES] = [0.06, 12];
const LONG_TURNS = 6;

export interface RoundOptions {
  /** Time for each function to warm up, on top of its duration. */
  warmUpMs?: number;
  /** Set if it takes turns with rivals in other pages or workers. */
  rivalsElsewhere?: boolean;
  onProgress?: (share: number) => void;
}

export class Rounds {
  readonly budget: Budget;
  readonly stopwatch: Stopwatch;
  ranAway = false;
  tabWasHidden = false;
  /** By the id of their path. */
  private readonly blanks = new Map<number, Blank>();
  private readonly random: Random;
  private readonly isRunningAway: () => boolean;
  private round = 0;
  private longTurnsFrom?: number;
  private largestBatch = 0;

  constructor(
    private readonly runners: BatchRunner[],
    private readonly shared: SharedState,
    private readonly options: RoundOptions,
  ) {
    const { settings, clock } = shared.session;
    this.stopwatch = new Stopwatch(shared.session);
    this.budget = new Budget(
      runners,
      { ...settings, duration: settings.duration + (options.warmUpMs ?? 0) },
      clock.stepMs,
    );
    this.isRunningAway = runawayTest(runners, settings.duration, clock.stepMs);
    this.random = new Random(this.stopwatch.start * 1e3);
    this.showDecoys();
    this.chargeLap(runners);
  }

  get working(): BatchRunner[] {
    return this.runners.filter(({ failure }) => !failure);
  }

  get timings(): Timings {
    const { clock, settings } = this.shared.session;
    return {
      measurements: this.working.map(({ series, spentMs }) => ({
        path: pathIdOf(series.path),
        batches: series.batches,
        spentMs,
      })),
      blanks: [...this.blanks].map(([path, { series }]) => ({ path, batches: series.batches })),
      stepMs: clock.stepMs,
      calls: settings.calls,
      longTurnsFrom: this.longTurnsFrom,
    };
  }

  /** There is a first round even if no time is left, so that every path has its blank. */
  *runUntilTimeIsUp(): Steps<void> {
    const { budget } = this;
    const { observer, settings } = this.shared.session;
    for (let due = this.working; due.length > 0 && !this.ranAway; due = budget.due()) {
      yield* this.runRound(due);
      if (observer && !settings.calls && budget.due().length === 0)
        budget.askForOvertime(observer.overtimeMs);
    }
  }

  /** Gives each function `ms` more, in a few long turns. */
  *runLongTurns(ms: number): Steps<void> {
    // In a long run, neighbouring rounds are merged in powers of two. Start at one, so that short and long turns never
    // merge.
    this.round = this.longTurnsFrom = 2 ** Math.ceil(Math.log2(this.round + 1));
    // The loop below ends each turn, so the budget only has to be large enough.
    this.budget.extend(2 * ms);
    const starts = new Map(this.working.map((runner) => [runner, runner.spentMs]));
    for (let turn = 1; turn <= LONG_TURNS; turn++) {
      for (const [runner, startMs] of this.random.shuffled([...starts])) {
        const endMs = startMs + (turn * ms) / LONG_TURNS;
        while (runner.spentMs < endMs && this.budget.isOpen(runner) && !this.ranAway)
          yield* this.runRound([runner]);
      }
    }
  }

  /**
   * Times a function before its later rivals are first called. Rivals that share code can slow each other for good, and
   * only this earlier cost can show that.
   */
  *runSolo(runner: BatchRunner): Steps<Measurement['solo']> {
    const { series, results, output } = runner;
    const soloMs = SOLO_SHARE * this.shared.session.settings.duration;
    const endMs = runner.spentMs + soloMs;
    // A function that returns nothing, or something new each time, may be growing the data that its rivals will meet.
    const isPure = (): boolean => results.last !== undefined && !results.varies && !output.seen;
    const goesOn = (): boolean => runner.series === series && isPure() && this.budget.isOpen(runner);
    while (goesOn() && runner.spentMs + 2 * series.lastCallMs * series.callsPerPass < endMs)
      yield* this.runRound([runner], soloMs / SOLO_BATCHES);
    // Its rivals may make a call far slower, so its batches must grow anew.
    if (series.batches.length > 1) series.sizer.restart();
    const blank = this.blanks.get(pathIdOf(series.path))?.series;
    if (!blank || !goesOn() || series.batches.length < 2) return undefined;
    const takeLast = ({ batches }: Series): Batch[] => batches.splice(0).slice(-SOLO_BATCHES);
    return { batches: takeLast(series), blank: takeLast(blank) };
  }

  /** Keeps a batch, and charges the time since the last one to the `payers`. */
  *finishBatch(owner: BatchRunner | Blank, timing?: Timing, payers = [owner as BatchRunner]): Steps<void> {
    const { series } = owner;
    const { observer, settings } = this.shared.session;
    this.tabWasHidden ||= tabIsHidden();
    yield;
    this.chargeLap(payers);
    if (timing) series.record(this.round, timing, observer?.turn);
    if (series.calls === settings.calls) series.endPass();
    if (!(owner instanceof Blank)) this.options.onProgress?.(this.budget.progress());
  }

  private *runRound(due: BatchRunner[], longestMs = Number.POSITIVE_INFINITY): Steps<void> {
    const { budget, blanks } = this;
    const round = ++this.round;
    const hasRivals = this.runners.length > 1 || this.options.rivalsElsewhere;
    const aimMs =
      Math.min(budget.batchMs(), longestMs) * (1 + LENGTH_JITTER * (2 * this.random.fraction() - 1));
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
    this.ranAway ||= !this.shared.session.settings.calls && this.isRunningAway();
  }

  private showDecoys(): void {
    const { session, supply } = this.shared;
    showDecoys({
      callback: !!session.settings.callback,
      methods: !!supply.receivers,
      first: this.round === 0,
    });
  }

  private chargeLap(payers: BatchRunner[]): void {
    const ms = this.stopwatch.lap();
    for (const payer of payers) payer.spentMs += ms / payers.length;
  }
}
