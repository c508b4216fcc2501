// Runs one function's batches: hooks, arguments, the timed loop, and the guard's checks around it.

import { digestOf } from '../../../common/values/digest.ts';
import type { Supply } from '../../arguments/supply.ts';
import type { Callable, Subject } from '../../check/functions.ts';
import { isSteady } from '../../guard/agreement.ts';
import type { FunctionGuard } from '../../guard/function-guard.ts';
import type { Track } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { Outcome } from '../../session/outcome.ts';
import type { Session } from '../../session/session.ts';
import { ArgumentMaker } from '../inputs/argument-maker.ts';
import { Survey } from '../inputs/survey.ts';
import type { Lane } from '../schedule/lane.ts';
import type { BatchHooks } from './batch-hooks.ts';
import { describeFailure } from './failure.ts';
import type { Calls, Timing } from './loops.ts';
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
  readonly maker: ArgumentMaker;
  /** Of its results for the first inputs. */
  digests: number[] = [];
  /** What going through them took, beyond the calls. */
  surveyMs = 0;
  private readonly looks: TimeAllowance;
  private readonly setups = new SetupWatch();
  private readonly output?: OutputWatch;

  constructor(
    private readonly session: Session,
    private readonly supply: Supply,
    readonly subject: Subject,
    readonly lane: Lane,
    readonly guard: FunctionGuard,
    private readonly hooks: BatchHooks,
  ) {
    this.maker = new ArgumentMaker(session, supply, guard, lane);
    this.checks = new TimeAllowance(session);
    this.looks = new TimeAllowance(session);
    if (!session.settings.calls) this.output = new OutputWatch(hooks.any.setup || hooks.any.teardown);
  }

  account(): Omit<Track, 'spentMs' | 'findings'> {
    const { lane, supply, maker, guard } = this;
    const seen = this.output?.seen;
    const results = supply.listed ? this.digests : isSteady(guard.results) && guard.results.values;
    return {
      name: this.subject.name,
      path: lane.path,
      batches: lane.batches,
      invisible: lane.invisible,
      copyMs: maker.copyMs,
      setup: this.hooks.any.setup ? this.setups.summary() : undefined,
      output: seen && { ...seen, stopped: lane.callsTimed >= lane.callLimit },
      digest: this.session.observer?.wantsDigests && results ? digestOf(results) : undefined,
      error: lane.failure && describeFailure(lane.failure, lane.original, supply),
    };
  }

  /** Finds out whether the function is async, what it returns and whether it changes its arguments. */
  *firstCalls(beforeCall: (args: unknown[]) => void): Steps<Timing | undefined> {
    return yield* this.forTiming(this.inspect(beforeCall), this.subject.name);
  }

  *batch(count: number, leadInMs: number, spentMs: number): Steps<Timing | undefined> {
    return yield* this.forTiming(this.checkedBatch(count, leadInMs, spentMs));
  }

  /** A batch that is not for timing, with the same hooks, arguments and protection. Its failure is not the row's. */
  *probe(count: number, probe: Probe): Steps<Timing | undefined> {
    return yield* this.notForTiming(this.calls(count, probe));
  }

  /** One such call, on the input with this index, or else on `args`. */
  *callAgain(index: number, args?: unknown[]): Steps<Timing | undefined> {
    return yield* this.notForTiming(this.oneCall(index, args));
  }

  private *notForTiming(work: Steps<Timed>): Steps<Timing | undefined> {
    const timed = yield* this.hooks.around(this.checked(work, this.guard.needsCheck));
    return timed?.outcome.ok ? timed.outcome.value : undefined;
  }

  private *forTiming(
    work: Steps<Outcome<Timing> | undefined>,
    firstCallOf?: string,
  ): Steps<Timing | undefined> {
    const { output, lane } = this;
    const outcome = yield* this.hooks.around(this.failing(output?.watch(work) ?? work), firstCallOf);
    // The runner's console and page are not the user's, and its figures need the time.
    if (output && !this.session.observer) lane.callLimit = output.callLimit;
    return outcome;
  }

  private *failing(work: Steps<Outcome<Timing> | undefined>): Steps<Timing | undefined> {
    this.maker.failedOn = undefined;
    const outcome = yield* work;
    if (outcome?.ok === false) this.lane.fail(outcome.error, this.maker.failedOn);
    return outcome?.ok ? outcome.value : undefined;
  }

  private *time(calls: Calls, fn: Callable = this.lane.fn): Steps<Timed> {
    const time = (part: Calls): Steps<Timed> => timeCalls(this.session, fn, part, this.lane.awaited);
    return yield* this.subject.through?.(calls, time) ?? time(calls);
  }

  /** Puts the lane on the path that the last calls showed to be right. Returns whether that is a new one. */
  private reroute({ awaited }: Timed): boolean {
    return this.lane.follow({ awaited, fresh: this.maker.fresh });
  }

  /** `work` must look at results itself, since the check may undo what they point to. */
  private *checked(work: Steps<Timed>, check: boolean, survey?: Survey): Steps<Timed> {
    const { checks, guard } = this;
    if (check) checks.spend(() => guard.beginCheck());
    const timed = yield* work;
    const ending = { failed: !timed.outcome.ok, awaited: timed.awaited || !!survey?.interrupted };
    if (check) checks.spend(() => guard.endCheck(ending));
    return timed;
  }

  private *oneCall(index: number, args?: unknown[], fn?: Callable): Steps<Timed> {
    const { maker } = this;
    const timed = yield* this.time(maker.one(index, args ?? (yield* maker.input(index))), fn);
    if (!timed.outcome.ok) maker.failedOn = index;
    return timed;
  }

  private *firstCall(beforeCall: (args: unknown[]) => void): Steps<Timed> {
    const { lane, guard, supply } = this;
    const args = yield* this.maker.input(0);
    beforeCall(args);
    const error = guard.refusal(supply.typicalArgs.length);
    if (error) return { awaited: false, outcome: { ok: false, error } };
    const timed = yield* this.oneCall(
      0,
      args,
      supply.receivers ? lane.fn : withThisTrap(lane.fn, lane.original),
    );
    this.look(timed, true);
    return timed;
  }

  private *inspect(beforeCall: (args: unknown[]) => void): Steps<Outcome<Timing>> {
    const { guard, supply } = this;
    let survey: Survey;
    let timed: Timed;
    let again = true;
    do {
      // Inputs may share an object, which an earlier call of the trial has then changed.
      again &&= !guard.fresh;
      survey = new Survey(this.session, supply, (index) =>
        index ? this.oneCall(index) : this.firstCall(beforeCall),
      );
      timed = yield* this.checked(survey.own(), true, survey);
      this.surveyMs += survey.ownMs;
      this.reroute(timed);
    } while (guard.onTrial || (again && guard.fresh && supply.lists.length > 1));
    if (supply.lookAlikes && timed.outcome.ok) {
      timed = yield* this.checked(survey.lookAlikes(), true, survey);
      this.reroute(timed);
    }
    this.digests = survey.digests;
    this.maker.nextIndex = survey.digests.length;
    return timed.outcome;
  }

  private look({ outcome }: Timed, closely: boolean): void {
    if (outcome.ok) this.looks.spend(() => this.guard.results.observe(outcome.value.result, closely));
  }

  /** Without `look`, the result is not seen. */
  private *calls(count: number, probe: Probe, look?: boolean): Steps<Timed> {
    const timed = yield* probe(yield* this.maker.batch(count), (part, fn) => this.time(part, fn));
    if (look !== undefined && !this.supply.several) this.look(timed, look);
    return timed;
  }

  private *checkedBatch(
    count: number,
    leadInMs: number,
    spentMs: number,
  ): Steps<Outcome<Timing> | undefined> {
    const probe: Probe = (calls, time) =>
      this.hooks.any.setup ? this.setups.time(calls, time) : time({ ...calls, leadInMs });
    const work = this.calls(count, probe, this.looks.allows(spentMs + HEAD_START_MS));
    const timed = yield* this.checked(work, this.guard.needsCheck || this.checks.allows(spentMs));
    return this.reroute(timed) && timed.outcome.ok ? undefined : timed.outcome;
  }
}
