// Runs one batch of one function: hooks, arguments, the timed loop, and the checks around it.
import { toArgumentList } from '../check/args.ts';
import type { Callable } from '../check/functions.ts';
import { isObject, isThenable } from '../values/kind.ts';
import { Snapshot } from '../values/snapshot.ts';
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
  /** Time spent on the one-off inspection of the arguments. */
  inspectionMs = 0;
  private pristine?: Snapshot;
  private readonly watchesArgs: boolean;
  private decoysShown = false;

  constructor(
    private readonly session: Session,
    private readonly args: unknown[],
  ) {
    this.typicalArgs = args;
    this.watchesArgs = !session.settings.inputs && args.some(isObject);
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

  /** Whether the arguments changed between the rationed checks. If only the functions can have done it, it is undone. */
  settleUnseenChanges(): boolean {
    const { settings, wentAsync } = this.session;
    if (settings.setup || settings.teardown) return false;
    const changed = !!(this.pristine?.copyableChanged() || this.pristine?.sharedChanged());
    if (changed && settings.copyArgs && !wentAsync) this.pristine?.restore();
    return changed;
  }

  private *betweenHooks(lane: Lane, work: Steps<Outcome<Timing> | undefined>): Steps<Timing | undefined> {
    const { caller, settings } = this.session;
    const { setup, teardown, timeout } = settings;
    try {
      if (setup) {
        yield* callHook(`${caller}: setup`, setup, timeout);
        // It may have refilled the arguments.
        this.pristine = undefined;
      }
      const outcome = yield* work;
      if (outcome?.ok === false) lane.failure = outcome;
      return outcome?.ok ? outcome.value : undefined;
    } finally {
      if (teardown) yield* callHook(`${caller}: teardown`, teardown, timeout);
    }
  }

  private snapshot(): Snapshot {
    this.pristine ??= new Snapshot(this.args);
    return this.pristine;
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
    if (this.watchesArgs) return yield* this.tryOnCopy(lane, call);
    const outcome = yield* call(args);
    if (outcome.ok) lane.results.observe(outcome.value.result);
    return outcome;
  }

  /** The first call gets a copy, so that a function that changes its arguments never reaches the caller's. */
  private *tryOnCopy(lane: Lane, call: (args: unknown[]) => Steps<Outcome<Timing>>): Steps<Outcome<Timing>> {
    const { session } = this;
    const start = session.budgetNow();
    const original = this.snapshot();
    const args = session.settings.copyArgs ? original.copy() : this.args;
    const given = session.settings.copyArgs ? new Snapshot(args) : original;
    const callStart = session.budgetNow();
    let outcome = yield* call(args);
    const callEnd = session.budgetNow();
    const changed = given.copyableChanged();
    if (changed) this.noteMutation(lane);
    if (original.sharedChanged() || (given !== original && original.copyableChanged())) {
      lane.mutation = 'uncopyable';
      this.pristine = undefined;
    }
    lane.auditMs = callStart - start + session.budgetNow() - callEnd;
    this.inspectionMs += lane.auditMs;
    if (!outcome.ok && !lane.mutation && !lane.awaited && given !== original) {
      // The copy may be at fault: it is not in the caller's WeakMap, say.
      outcome = yield* call(this.args);
      if (original.copyableChanged() || original.sharedChanged()) lane.mutation = 'uncopyable';
    }
    if (outcome.ok) lane.results.observe(outcome.value.result);
    lane.results.provisional = !lane.mutation && given !== original;
    return outcome;
  }

  private noteMutation(lane: Lane): void {
    const { copyArgs } = this.session.settings;
    lane.mutation = copyArgs ? 'copied' : 'not-copied';
    lane.fresh = copyArgs;
    if (copyArgs) lane.argumentBytes = this.snapshot().bytes;
    else this.pristine = undefined;
  }

  private *prepare(lane: Lane, count: number): Steps<Calls> {
    if (!lane.fresh) return { count, fresh: false, args: this.args };
    const { session } = this;
    const deadline =
      session.budgetNow() + Math.min(MAX_PREPARE_MS, session.settings.duration * MAX_PREPARE_SHARE);
    const args: unknown[][] = [];
    do {
      const index = lane.callsMade + args.length;
      args.push(session.settings.inputs ? yield* this.makeInput(index) : this.snapshot().copy());
    } while (args.length < count && session.budgetNow() < deadline);
    return { count: args.length, fresh: true, args };
  }

  private *auditedBatch(lane: Lane, count: number): Steps<Outcome<Timing> | undefined> {
    const { session } = this;
    const audit = lane.auditMs <= AUDIT_SHARE * lane.spentMs;
    const { path } = lane;
    const calls = yield* this.prepare(lane, count);
    const auditStart = session.budgetNow();
    // A new snapshot, as the app may have changed the arguments since the last batch, which is its right.
    const before = audit && this.watchesArgs && !lane.mutation ? new Snapshot(this.args) : undefined;
    const callStart = session.budgetNow();
    const outcome = yield* this.time(lane, calls);
    const callEnd = session.budgetNow();
    lane.callsMade += calls.count;
    if (before?.sharedChanged()) lane.mutation = 'uncopyable';
    else if (before?.copyableChanged()) {
      // While a call is awaited other code runs too, and its changes must not be undone.
      if (session.settings.copyArgs && !lane.awaited) before.restore();
      this.noteMutation(lane);
    }
    if (outcome.ok && !session.settings.inputs && (audit || lane.results.provisional)) {
      lane.results.observe(outcome.value.result);
    }
    lane.auditMs += callStart - auditStart + session.budgetNow() - callEnd;
    if (lane.path === path || !outcome.ok) return outcome;
    lane.restart();
    return undefined;
  }
}
