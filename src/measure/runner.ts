// Runs one batch of one function: hooks, arguments, the timed loop, and the checks around it.
import { toArgumentList } from '../check/args.ts';
import type { Callable } from '../check/functions.ts';
import { isThenable } from '../values/kind.ts';
import { Snapshot } from '../values/snapshot.ts';
import { ArgumentGuard } from './argument-guard.ts';
import type { Steps } from './driver.ts';
import type { Lane } from './lane.ts';
import { type Calls, showDecoys, type Timing, timeAwaited, timeSync } from './loops.ts';
import { keep } from './results.ts';
import type { Session } from './session.ts';
import { attempt, callHook, type Outcome, settle } from './settle.ts';
import { withThisTrap } from './this-trap.ts';

/** Checking arguments and results takes about this share of a function's time, at most. */
const AUDIT_SHARE = 0.02;
/** A batch is cut short once making its arguments has taken this long. */
const MAX_PREPARE_MS = 10;
const MAX_PREPARE_SHARE = 0.05;
/** Enough of an input to guess its weight. */
const MAX_WEIGHED_OBJECTS = 20_000;

export class Runner {
  /** The argument list that a call gets: the fixed one, or the first from `inputs`. */
  typicalArgs: unknown[];
  readonly guard: ArgumentGuard;
  private decoysShown = false;

  constructor(
    private readonly session: Session,
    private readonly args: unknown[],
  ) {
    this.typicalArgs = args;
    this.guard = new ArgumentGuard(session, args);
  }

  /** Finds out whether the function is async, what it returns and whether it changes its arguments. */
  *firstCall(lane: Lane): Steps<Timing | undefined> {
    return yield* this.betweenHooks(lane, this.inspectCall(lane));
  }

  *batch(lane: Lane, count: number): Steps<Timing | undefined> {
    return yield* this.betweenHooks(lane, this.auditedBatch(lane, count));
  }

  /** Calls the function on its first input again, to see whether its own results vary. */
  *repeatFirstInput(lane: Lane): Steps<void> {
    const timing = yield* this.betweenHooks(lane, this.callOnInput(lane, 0));
    if (timing) lane.results.observe(timing.result);
  }

  *time(lane: Lane, calls: Calls, fn: Callable = lane.fn): Steps<Outcome<Timing>> {
    const { clock, settings } = this.session;
    if (lane.awaited)
      return yield* settle((watch) => timeAwaited(clock.now, fn, calls, watch), settings.timeout);
    const outcome = attempt(() => timeSync(clock.now, fn, calls));
    if (!outcome.ok || !isThenable(outcome.value.result)) return outcome;
    const { ms, result } = outcome.value;
    const start = clock.now() - ms;
    lane.awaited = true;
    lane.restart();
    const stamp = (value: unknown): Timing => ({
      ms: clock.now() - start,
      calls: calls.count,
      result: value,
    });
    return yield* settle(() => Promise.resolve(result).then(stamp), settings.timeout);
  }

  private *betweenHooks(lane: Lane, work: Steps<Outcome<Timing> | undefined>): Steps<Timing | undefined> {
    const { caller, settings } = this.session;
    const { setup, teardown, timeout } = settings;
    try {
      if (setup) {
        yield* callHook(`${caller}: setup`, setup, timeout);
        this.guard.acceptChanges();
      }
      const outcome = yield* work;
      if (outcome?.ok === false) lane.failure = outcome;
      return outcome?.ok ? outcome.value : undefined;
    } finally {
      if (teardown) yield* callHook(`${caller}: teardown`, teardown, timeout);
    }
  }

  private *makeInput(index: number): Steps<unknown[]> {
    const { caller, settings } = this.session;
    const label = `${caller}: inputs`;
    return toArgumentList(label, yield* callHook(label, () => settings.inputs?.(index), settings.timeout));
  }

  private *callOnInput(lane: Lane, index: number): Steps<Outcome<Timing>> {
    return yield* this.time(lane, { count: 1, fresh: false, args: yield* this.makeInput(index) });
  }

  private *inspectCall(lane: Lane): Steps<Outcome<Timing>> {
    const { settings } = this.session;
    let args = this.args;
    if (settings.inputs) {
      args = this.typicalArgs = yield* this.makeInput(0);
      lane.fresh = true;
      lane.argumentBytes = new Snapshot(args, MAX_WEIGHED_OBJECTS).bytes;
      lane.results.input = keep(args);
    }
    if (!this.decoysShown) {
      showDecoys(args.length, !!settings.callback);
      this.decoysShown = true;
    }
    const call = (list: unknown[]): Steps<Outcome<Timing>> =>
      this.time(lane, { count: 1, fresh: false, args: list }, withThisTrap(lane.fn, lane.original));
    lane.callsMade = 1;
    if (this.guard.active) return yield* this.guard.tryOnCopy(lane, call);
    const outcome = yield* call(args);
    if (outcome.ok) lane.results.observe(outcome.value.result);
    return outcome;
  }

  private *prepare(lane: Lane, count: number): Steps<Calls> {
    if (!lane.fresh) return { count, fresh: false, args: this.args };
    const { session } = this;
    const deadline =
      session.budgetNow() + Math.min(MAX_PREPARE_MS, session.settings.duration * MAX_PREPARE_SHARE);
    const args: unknown[][] = [];
    do {
      const index = lane.callsMade + args.length;
      args.push(session.settings.inputs ? yield* this.makeInput(index) : this.guard.copy());
    } while (args.length < count && session.budgetNow() < deadline);
    return { count: args.length, fresh: true, args };
  }

  private *auditedBatch(lane: Lane, count: number): Steps<Outcome<Timing> | undefined> {
    const { session } = this;
    const audit = lane.auditMs <= AUDIT_SHARE * lane.spentMs;
    const { path } = lane;
    const calls = yield* this.prepare(lane, count);
    const auditStart = session.budgetNow();
    const checkArguments = audit ? this.guard.watch(lane) : undefined;
    const callStart = session.budgetNow();
    const outcome = yield* this.time(lane, calls);
    const callEnd = session.budgetNow();
    lane.callsMade += calls.count;
    checkArguments?.();
    if (outcome.ok && !session.settings.inputs && (audit || lane.results.provisional)) {
      lane.results.observe(outcome.value.result);
    }
    lane.auditMs += callStart - auditStart + session.budgetNow() - callEnd;
    if (lane.path === path || !outcome.ok) return outcome;
    lane.restart();
    return undefined;
  }
}
