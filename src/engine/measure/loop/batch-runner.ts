// Runs one function's batches: hooks, arguments, the timed loop, and the guard's checks around it.
import { inPage } from '../../../common/host/engine.ts';
import { type Outline, outlineOf } from '../../../common/source/outline.ts';
import type { Callable } from '../../../common/values/kind.ts';
import { Feed } from '../../arguments/feed.ts';
import { partialCopier, provide, recheck } from '../../guard/guard.ts';
import { AS_GIVEN, type Provision } from '../../guard/plan.ts';
import { Results } from '../../guard/results.ts';
import type { Steps } from '../../session/driver.ts';
import { type Drain, Microtasks } from '../queues/microtasks.ts';
import { QueueWatch } from '../queues/queue-watch.ts';
import { countGrowth } from './app-growth.ts';
import { CallByCall } from './call-by-call.ts';
import { HookRunner } from './hooks.ts';
import { promisified, timeCalls } from './loops.ts';
import { OutputWatch } from './output-watch.ts';
import { PageChanges } from './page-changes.ts';
import { type CallPath, pathIdOf, Series } from './series.ts';
import { SetupWatch } from './setup-watch.ts';
import type { SharedState } from './shared.ts';
import type { Subject, Through, TimeCalls, Timing } from './timing.ts';

/** Checking arguments, and comparing results, each take about this share of a function's time at most. */
const CHECKING_SHARE = 0.02;
/** Results are compared from the first batches on, while one that grows is still small. */
const HEAD_START_MS = 200;

export class BatchRunner {
  readonly fn: Callable;
  readonly text: Outline;
  readonly feed: Feed;
  /** For the first input. */
  readonly results = new Results();
  readonly hooks: HookRunner;
  readonly queues: QueueWatch;
  readonly microtasks: Microtasks;
  /** What a call took in the first two batches, timed or not. */
  readonly openingMs: number[] = [];
  readonly setups = new SetupWatch();
  readonly output?: OutputWatch;
  readonly pageChanges?: PageChanges;
  plan = AS_GIVEN;
  series: Series;
  /** With the index of the input that it failed on, if that is known. */
  failure?: { error: unknown; input?: number };
  /** Wall-clock time charged to it, and the parts of that which went on checks. */
  spentMs = 0;
  checkingMs = 0;
  private comparingMs = 0;
  private insisted: boolean;
  private readonly callByCall: CallByCall;

  constructor(
    readonly shared: SharedState,
    readonly subject: Subject,
  ) {
    const { session, supply, originals } = shared;
    const { callback = false, calls, duration } = session.settings;
    this.fn = callback ? promisified(subject.fn) : subject.fn;
    this.text = outlineOf(subject.fn);
    this.feed = new Feed(session, supply);
    this.queues = new QueueWatch(session);
    this.microtasks = new Microtasks(session);
    this.hooks = new HookRunner(shared, subject);
    this.callByCall = new CallByCall(session.clock);
    this.series = this.seriesOn({ awaited: callback, perCall: false });
    this.insisted = session.insists;
    const countItems = supply.liveResults && (() => countGrowth(supply.receivers ?? [], this.text));
    if (!calls) this.output = new OutputWatch(originals.isHooked, countItems);
    if (inPage() && session.debugged) this.pageChanges = new PageChanges(duration);
  }

  /** Finite if calls fill a queue, the console or the page. The runner's console and page are not the user's. */
  get callLimit(): number {
    const forOutput = (!this.shared.session.observer && this.output?.callLimit) || Number.POSITIVE_INFINITY;
    return Math.min(forOutput, this.queues.callLimit, this.pageChanges?.callLimit ?? forOutput);
  }

  /** A batch for timing. It gives nothing if the function failed, or turned out to need another path. */
  *batch(count: number, leadInMs: number): Steps<Timing | undefined> {
    const { series, queues } = this;
    const look = queues.lookDue(series, count);
    const timing = yield* look
      ? queues.look(this, (onStart) => this.next(look, 0, onStart))
      : this.next(count, leadInMs);
    const workMs = yield* queues.wait(series.calls);
    if (timing && workMs > 0) timing.wallMs = (timing.wallMs ?? timing.ms) + workMs;
    // Batches from before the run began to wait hold no microtasks, and would pass for the steady cost.
    if (this.shared.session.insists !== this.insisted && !queues.backlog)
      this.series = this.seriesOn(series.path);
    this.insisted = this.shared.session.insists;
    return this.series === series ? timing : undefined;
  }

  /** `from` is the index of the work's first input. What was timed on another path than the work's is dropped. */
  *forTiming(work: Steps<Timing>, from: number, firstCallOf?: string): Steps<Timing | undefined> {
    const { supply } = this.shared;
    const batch = this.hooked(this.output?.watch(work) ?? work, firstCallOf);
    const timing = yield* this.pageChanges?.watch(batch) ?? batch;
    const { error, place } = timing?.failure ?? {};
    if (timing?.failure) this.failure = { error, input: place === undefined ? place : from + place };
    if (!timing || timing.failure) return undefined;
    const path = { awaited: !!timing.awaited, perCall: this.plan.copies || supply.varies };
    if (pathIdOf(path) !== pathIdOf(this.series.path)) this.series = this.seriesOn(path);
    return timing;
  }

  /** Calls that are not for timing, with the same hooks and protection. Their failure is not the row's. */
  probe(count: number, through?: Through, from = this.feed.next): Steps<Timing | undefined> {
    return this.notForTiming(this.run(from, count, through));
  }

  /** One such call, on arguments that are not the supply's, if there are any. */
  *callOn(args: unknown[] | undefined): Steps<Timing | undefined> {
    return args && (yield* this.notForTiming(this.time({ count: 1, lists: [args], perCall: true })));
  }

  /** Makes up to `count` calls, from an input on. */
  *run(from: number, count: number, through?: Through, provision?: Provision): Steps<Timing> {
    const batch = yield* this.feed.take(from, count, provision ?? provide(this.shared.originals, this.plan));
    const calls = { ...batch, count: this.series.withinPasses(batch.count) };
    return yield* through?.(calls, this.time) ?? this.time(calls);
  }

  /** `work` must look at results itself, since the check may undo what they point to. */
  *checked(work: Steps<Timing>, wanted: boolean): Steps<Timing> {
    const { session, originals } = this.shared;
    if (!wanted && !partialCopier(originals, this.plan)) return yield* work;
    const calls = { ms: 0 };
    const all = { ms: 0 };
    const [plan, timing] = yield* session.metered(
      recheck(originals, this.plan, session.metered(work, calls)),
      all,
    );
    this.plan = plan;
    this.checkingMs += all.ms - calls.ms;
    return timing;
  }

  private seriesOn(path: CallPath): Series {
    return new Series(path, this.shared.session.clock.stepMs, this.shared.supply.lists.length);
  }

  private readonly time: TimeCalls = (calls, fn = this.fn) => {
    const plainly: TimeCalls = (part) => timeCalls(this.shared.session, fn, part, this.series.path.awaited);
    const time: TimeCalls = (part) => this.subject.through?.(part, plainly) ?? plainly(part);
    const batch = (drain?: Drain): Steps<Timing> =>
      this.shared.originals.hooked.reset
        ? this.callByCall.time(calls, time, (call) => this.hooks.around(call, drain))
        : time(calls);
    return this.noted(this.microtasks.time(batch));
  };

  /** The calls on the next inputs, with all that watches them. */
  private next(count: number, leadInMs: number, onStart?: () => void): Steps<Timing | undefined> {
    const through: Through = (calls, time) => {
      onStart?.();
      return this.shared.originals.hooked.setup
        ? this.setups.time(calls, time)
        : time({ ...calls, leadInMs });
    };
    const from = this.feed.next;
    const work = this.observed(this.run(from, count, through));
    return this.forTiming(this.checked(work, this.checkingMs <= CHECKING_SHARE * this.spentMs), from);
  }

  private *noted(work: Steps<Timing>): Steps<Timing> {
    const timing = yield* work;
    if (this.openingMs.length < 2 && !timing.failure) this.openingMs.push(timing.ms / timing.calls);
    return timing;
  }

  private *notForTiming(work: Steps<Timing>): Steps<Timing | undefined> {
    const timing = yield* this.hooked(this.checked(work, false));
    return timing?.failure ? undefined : timing;
  }

  private *observed(work: Steps<Timing>): Steps<Timing> {
    const { session, supply } = this.shared;
    const timing = yield* work;
    if (timing.failure || supply.varies) return timing;
    const start = session.budgetNow();
    this.results.observe(timing.result, this.comparingMs <= CHECKING_SHARE * (this.spentMs + HEAD_START_MS));
    this.comparingMs += session.budgetNow() - start;
    return timing;
  }

  private *hooked(work: Steps<Timing>, firstCallOf?: string): Steps<Timing | undefined> {
    const { session, originals } = this.shared;
    session.beforeBatch(firstCallOf);
    try {
      yield* this.hooks.run('setup');
      // A setup may refill the arguments, which is no function's doing.
      if (originals.hooked.setup) originals.acceptChanges();
      return this.failure || this.hooks.failure ? undefined : yield* work;
    } finally {
      yield* this.hooks.run('teardown');
      this.failure ??= this.hooks.failure;
    }
  }
}
