// Runs one function's batches: hooks, arguments, the timed loop, and the guard's checks around it.
import { toArgumentList } from '../../check/args.ts';
import type { Callable, Subject } from '../../check/functions.ts';
import type { FunctionGuard } from '../../guard/index.ts';
import type { Track } from '../../recording.ts';
import type { Steps } from '../driver.ts';
import type { Lane } from '../schedule/lane.ts';
import type { Session } from '../session.ts';
import type { Calls, Timing } from './loops.ts';
import { callHook, type Outcome, tryHook } from './outcome.ts';
import { SetupWatch } from './setup-watch.ts';
import { withThisTrap } from './this-trap.ts';
import { TimeAllowance } from './time-allowance.ts';
import { type Timed, timeCalls } from './time-calls.ts';

/** A batch is cut short once making its arguments has taken this long. */
const MAX_PREPARE_MS = 10;
const MAX_PREPARE_SHARE = 0.05;

/** Makes a batch's calls in a way of its own, through `time`. */
type Probe = (calls: Calls, time: (calls: Calls, fn?: Callable) => Steps<Timed>) => Steps<Timed>;

export class BatchRunner {
  readonly checks: TimeAllowance;
  private readonly looks: TimeAllowance;
  private readonly setups = new SetupWatch();
  private callsMade = 0;
  private copies = 0;
  private copyingMs = 0;

  constructor(
    private readonly session: Session,
    private readonly subject: Subject,
    readonly lane: Lane,
    readonly guard: FunctionGuard,
    /** Given if any function of the comparison has a setup, since all must be timed alike. */
    private readonly afterSetup?: () => void,
  ) {
    this.checks = new TimeAllowance(session);
    this.looks = new TimeAllowance(session);
  }

  account(): Pick<Track, 'copyMs' | 'setup'> {
    return {
      copyMs: this.copyingMs / (this.copies || 1),
      setup: this.afterSetup ? this.setups.summary() : undefined,
    };
  }

  /** Finds out whether the function is async, what it returns and whether it changes its arguments. */
  *firstCall(beforeCall: (args: unknown[]) => void): Steps<Timing | undefined> {
    return yield* this.betweenHooks(this.inspectCall(beforeCall), this.subject.name);
  }

  *batch(count: number, leadInMs: number, spentMs: number): Steps<Timing | undefined> {
    return yield* this.betweenHooks(this.checkedBatch(count, leadInMs, spentMs));
  }

  /** A batch that is not for timing, with the same hooks, arguments and protection. */
  *probe(count: number, probe: Probe): Steps<void> {
    yield* this.betweenHooks(this.probedBatch(count, probe));
  }

  /** Calls the function on its first input again, to see whether its own results vary. */
  *repeatFirstInput(): Steps<void> {
    const timing = yield* this.betweenHooks(this.callOnFirstInput());
    if (timing) this.guard.sawResult(timing.result, true);
  }

  private *betweenHooks(
    work: Steps<Outcome<Timing> | undefined>,
    firstCallOf?: string,
  ): Steps<Timing | undefined> {
    const { caller, settings } = this.session;
    const { setup, teardown, timeout } = settings;
    this.session.beforeBatch(firstCallOf);
    try {
      if (setup) yield* callHook(`${caller}: setup`, setup, timeout);
      yield* this.ownHook(this.subject.setup);
      this.afterSetup?.();
      const outcome = this.lane.failure ? undefined : yield* work;
      if (outcome?.ok === false) this.lane.fail(outcome.error);
      return outcome?.ok ? outcome.value : undefined;
    } finally {
      yield* this.ownHook(this.subject.teardown);
      if (teardown) yield* callHook(`${caller}: teardown`, teardown, timeout);
    }
  }

  private *ownHook(hook?: () => unknown): Steps<void> {
    const outcome = hook && (yield* tryHook(hook, this.session.settings.timeout));
    if (outcome?.ok === false && !this.lane.failure) this.lane.fail(outcome.error);
  }

  private *makeInput(index: number): Steps<unknown[]> {
    const { caller, settings } = this.session;
    const label = `${caller}: inputs`;
    return toArgumentList(label, yield* callHook(label, () => settings.inputs?.(index), settings.timeout));
  }

  private *time(calls: Calls, fn: Callable = this.lane.fn): Steps<Timed> {
    const time = (part: Calls): Steps<Timed> => timeCalls(this.session, fn, part, this.lane.awaited);
    return yield* this.subject.through?.(calls, time) ?? time(calls);
  }

  /** Puts the lane on the path that the last calls showed to be right. Returns whether that is a new one. */
  private reroute({ awaited }: Timed): boolean {
    return this.lane.follow({ awaited, fresh: this.guard.fresh });
  }

  private endCheck({ outcome, awaited }: Timed): boolean {
    return this.checks.spend(() => this.guard.endCheck({ failed: !outcome.ok, awaited }));
  }

  private *callOnFirstInput(): Steps<Outcome<Timing>> {
    const timed = yield* this.time({ count: 1, fresh: false, args: yield* this.makeInput(0) });
    this.reroute(timed);
    return timed.outcome;
  }

  private *inspectCall(beforeCall: (args: unknown[]) => void): Steps<Outcome<Timing>> {
    const { lane, guard, checks } = this;
    const input = this.session.settings.inputs && (yield* this.makeInput(0));
    if (input) guard.sawInput(input);
    this.callsMade = 1;
    for (;;) {
      checks.spend(() => guard.beginCheck());
      const args = input ?? guard.nextArguments();
      beforeCall(args);
      const error = guard.refusal(args.length);
      if (error) return { ok: false, error };
      const timed = yield* this.time({ count: 1, fresh: false, args }, withThisTrap(lane.fn, lane.original));
      this.look(timed, true);
      const again = this.endCheck(timed);
      this.reroute(timed);
      if (!again) return timed.outcome;
    }
  }

  private look({ outcome }: Timed, closely: boolean): void {
    if (outcome.ok) this.looks.spend(() => this.guard.sawResult(outcome.value.result, closely));
  }

  private *prepare(count: number): Steps<Calls> {
    const { session, guard } = this;
    if (!this.lane.fresh) return { count, fresh: false, args: guard.nextArguments() };
    const start = session.budgetNow();
    const deadline = start + Math.min(MAX_PREPARE_MS, session.settings.duration * MAX_PREPARE_SHARE);
    const args: unknown[][] = [];
    do {
      const index = this.callsMade + args.length;
      args.push(session.settings.inputs ? yield* this.makeInput(index) : guard.nextArguments());
    } while (args.length < count && session.budgetNow() < deadline);
    if (!session.settings.inputs) {
      this.copies += args.length;
      this.copyingMs += session.budgetNow() - start;
    }
    return { count: args.length, fresh: true, args };
  }

  private *guardedCalls(count: number, check: boolean, look: boolean, probe: Probe): Steps<Timed> {
    if (check) this.checks.spend(() => this.guard.beginCheck());
    const calls = yield* this.prepare(count);
    const timed = yield* probe(calls, (part, fn) => this.time(part, fn));
    this.callsMade += calls.count;
    if (!this.session.settings.inputs) this.look(timed, look);
    if (check) this.endCheck(timed);
    return timed;
  }

  private *probedBatch(count: number, probe: Probe): Steps<Outcome<Timing>> {
    return (yield* this.guardedCalls(count, this.guard.needsCheck, false, probe)).outcome;
  }

  private *checkedBatch(
    count: number,
    leadInMs: number,
    spentMs: number,
  ): Steps<Outcome<Timing> | undefined> {
    const check = this.guard.needsCheck || this.checks.allows(spentMs);
    const timed = yield* this.guardedCalls(count, check, this.looks.allows(spentMs), (calls, time) =>
      this.afterSetup ? this.setups.time(calls, time) : time({ ...calls, leadInMs }),
    );
    return this.reroute(timed) && timed.outcome.ok ? undefined : timed.outcome;
  }
}
