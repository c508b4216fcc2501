// Runs one function's batches: hooks, arguments, the timed loop, and the guard's checks around it.

import type { Callable, Hooked, Subject } from '../../check/functions.ts';
import type { FunctionGuard } from '../../guard/function-guard.ts';
import type { Track } from '../../recording.ts';
import type { Steps } from '../driver.ts';
import type { Lane } from '../schedule/lane.ts';
import type { Session } from '../session.ts';
import { ArgumentMaker } from './argument-maker.ts';
import type { Calls, Timing } from './loops.ts';
import { callHook, type Outcome, tryHook } from './outcome.ts';
import { OutputWatch } from './output-watch.ts';
import { SetupWatch } from './setup-watch.ts';
import { withThisTrap } from './this-trap.ts';
import { TimeAllowance } from './time-allowance.ts';
import { type Timed, timeCalls } from './time-calls.ts';

/** Results are compared from the first batches on, while one that grows is still small. */
const HEAD_START_MS = 200;

/** Makes a batch's calls in a way of its own, through `time`. */
type Probe = (calls: Calls, time: (calls: Calls, fn?: Callable) => Steps<Timed>) => Steps<Timed>;

export class BatchRunner {
  readonly checks: TimeAllowance;
  private readonly looks: TimeAllowance;
  private readonly setups = new SetupWatch();
  private readonly output?: OutputWatch;
  private readonly maker: ArgumentMaker;

  constructor(
    private readonly session: Session,
    readonly subject: Subject,
    readonly lane: Lane,
    readonly guard: FunctionGuard,
    /** A setup of any function's counts for all, since they must be timed alike. */
    private readonly hooked: Hooked,
    private readonly afterSetup: () => void,
  ) {
    this.maker = new ArgumentMaker(session, guard);
    this.checks = new TimeAllowance(session);
    this.looks = new TimeAllowance(session);
    if (!session.settings.calls) this.output = new OutputWatch(hooked.setup || hooked.teardown);
  }

  account(): Pick<Track, 'copyMs' | 'setup' | 'output'> {
    const seen = this.output?.seen;
    return {
      copyMs: this.maker.copyMs,
      setup: this.hooked.setup ? this.setups.summary() : undefined,
      output: seen && { ...seen, stopped: this.lane.callsTimed >= this.lane.callLimit },
    };
  }

  /** Finds out whether the function is async, what it returns and whether it changes its arguments. */
  *firstCall(beforeCall: (args: unknown[]) => void): Steps<Timing | undefined> {
    return yield* this.forTiming(this.inspectCall(beforeCall), this.subject.name);
  }

  *batch(count: number, leadInMs: number, spentMs: number): Steps<Timing | undefined> {
    return yield* this.forTiming(this.checkedBatch(count, leadInMs, spentMs));
  }

  /** A batch that is not for timing, with the same hooks, arguments and protection. Its failure is not the row's. */
  *probe(count: number, probe: Probe): Steps<Timing | undefined> {
    return yield* this.notForTiming(this.guardedCalls(count, this.guard.needsCheck, probe));
  }

  /** One such call on `args`, or else on the input with index 0. */
  *callAgain(args?: unknown[]): Steps<Timing | undefined> {
    return yield* this.notForTiming(this.oneCall(args));
  }

  private *notForTiming(work: Steps<Timed>): Steps<Timing | undefined> {
    const timed = yield* this.betweenHooks(work);
    return timed?.outcome.ok ? timed.outcome.value : undefined;
  }

  private *forTiming(
    work: Steps<Outcome<Timing> | undefined>,
    firstCallOf?: string,
  ): Steps<Timing | undefined> {
    const { output, lane } = this;
    const outcome = yield* this.betweenHooks(this.failing(output?.watch(work) ?? work), firstCallOf);
    // The runner's console and page are not the user's, and its figures need the time.
    if (output && !this.session.observer) lane.callLimit = output.callLimit;
    return outcome;
  }

  private *failing(work: Steps<Outcome<Timing> | undefined>): Steps<Timing | undefined> {
    const outcome = yield* work;
    if (outcome?.ok === false) this.lane.fail(outcome.error);
    return outcome?.ok ? outcome.value : undefined;
  }

  private *betweenHooks<T>(work: Steps<T>, firstCallOf?: string): Steps<T | undefined> {
    const { caller, settings } = this.session;
    const { setup, teardown, timeout } = settings;
    this.session.beforeBatch(firstCallOf);
    try {
      if (setup) yield* callHook(`${caller}: setup`, setup, timeout);
      yield* this.ownHook(this.subject.setup);
      if (this.hooked.setup) this.afterSetup();
      return this.lane.failure ? undefined : yield* work;
    } finally {
      yield* this.ownHook(this.subject.teardown);
      if (teardown) yield* callHook(`${caller}: teardown`, teardown, timeout);
    }
  }

  private *ownHook(hook?: () => unknown): Steps<void> {
    const outcome = hook && (yield* tryHook(hook, this.session.settings.timeout));
    if (outcome?.ok === false && !this.lane.failure) this.lane.fail(outcome.error);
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

  private *oneCall(args?: unknown[]): Steps<Timed> {
    const timed = yield* this.time({ count: 1, fresh: false, args: args ?? (yield* this.maker.input(0)) });
    this.reroute(timed);
    return timed;
  }

  private *inspectCall(beforeCall: (args: unknown[]) => void): Steps<Outcome<Timing>> {
    const { lane, guard, checks } = this;
    const input = this.session.settings.inputs && (yield* this.maker.input(0));
    if (input) guard.sawInput(input);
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
    if (outcome.ok) this.looks.spend(() => this.guard.results.observe(outcome.value.result, closely));
  }

  /** Without `look`, the result is not seen. That must come before the check, which may undo what it points to. */
  private *guardedCalls(count: number, check: boolean, probe: Probe, look?: boolean): Steps<Timed> {
    if (check) this.checks.spend(() => this.guard.beginCheck());
    const calls = yield* this.maker.batch(count, this.lane.fresh);
    const timed = yield* probe(calls, (part, fn) => this.time(part, fn));
    if (look !== undefined && !this.session.settings.inputs) this.look(timed, look);
    if (check) this.endCheck(timed);
    return timed;
  }

  private *checkedBatch(
    count: number,
    leadInMs: number,
    spentMs: number,
  ): Steps<Outcome<Timing> | undefined> {
    const check = this.guard.needsCheck || this.checks.allows(spentMs);
    const probe: Probe = (calls, time) =>
      this.hooked.setup ? this.setups.time(calls, time) : time({ ...calls, leadInMs });
    const timed = yield* this.guardedCalls(count, check, probe, this.looks.allows(spentMs + HEAD_START_MS));
    return this.reroute(timed) && timed.outcome.ok ? undefined : timed.outcome;
  }
}
