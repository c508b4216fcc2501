// Runs one function's batches: hooks, arguments, the timed loop, and the guard's checks around it.
import { paddableWidth } from '../../../common/source/calling.ts';
import { addsOutside } from '../../../common/source/effects.ts';
import { type Outline, outlineOf } from '../../../common/source/outline.ts';
import type { Callable } from '../../../common/values/kind.ts';
import { Feed } from '../../arguments/feed.ts';
import type { Supply } from '../../arguments/supply.ts';
import { partialCopier, provide, recheck } from '../../guard/guard.ts';
import type { Originals } from '../../guard/originals.ts';
import { AS_GIVEN, type Provision } from '../../guard/plan.ts';
import { Results } from '../../guard/results.ts';
import type { Steps } from '../../session/driver.ts';
import { callHook, tryHook } from '../../session/outcome.ts';
import type { Session } from '../../session/session.ts';
import { promisified, timeCalls } from './loops.ts';
import { OutputWatch } from './output-watch.ts';
import { pathIdOf, Series } from './series.ts';
import { SetupWatch } from './setup-watch.ts';
import { padded, type Subject, type Through, type TimeCalls, type Timing } from './timing.ts';

/** Checking arguments, and comparing results, each take about this share of a function's time at most. */
const CHECKING_SHARE = 0.02;
/** Results are compared from the first batches on, while one that grows is still small. */
const HEAD_START_MS = 200;

/** What the functions of one comparison share. */
export interface SharedState {
  session: Session;
  supply: Supply;
  originals: Originals;
  /** The most parameters that any of them declares. */
  width: number;
}

export class BatchRunner {
  readonly fn: Callable;
  readonly text: Outline;
  readonly feed: Feed;
  /** For the first input. */
  readonly results = new Results();
  readonly setups = new SetupWatch();
  readonly output?: OutputWatch;
  plan = AS_GIVEN;
  series: Series;
  /** With the index of the input that it failed on, if that is known. */
  failure?: { error: unknown; input?: number };
  /** Wall-clock time charged to it, and the parts of that which went on checks. */
  spentMs = 0;
  checkingMs = 0;
  private comparingMs = 0;
  private readonly width: number;
  private readonly adds: boolean;

  constructor(
    readonly shared: SharedState,
    readonly subject: Subject,
  ) {
    const { session, supply, originals } = shared;
    const { callback = false, calls } = session.settings;
    this.fn = callback ? promisified(subject.fn) : subject.fn;
    this.text = outlineOf(subject.fn);
    this.width = paddableWidth(outlineOf(this.fn)) === undefined ? 0 : shared.width;
    this.adds = addsOutside(this.text);
    this.feed = new Feed(session, supply);
    this.series = new Series(
      { awaited: callback, perCall: false },
      session.clock.stepMs,
      supply.lists.length,
    );
    if (!calls) this.output = new OutputWatch(originals.hooked);
  }

  /** Finite if every call adds to the console or the page. The runner's are not the user's, and it needs the time. */
  get callLimit(): number {
    return (!this.shared.session.observer && this.output?.callLimit) || Number.POSITIVE_INFINITY;
  }

  /** Whether something outside may grow with every call. */
  get mayGrow(): boolean {
    return this.adds || this.results.grew;
  }

  /** A batch for timing. It gives nothing if the function failed, or turned out to need another path. */
  *batch(count: number, leadInMs: number): Steps<Timing | undefined> {
    const { series, setups, shared } = this;
    const through: Through = (calls, time) =>
      shared.originals.hooked.setup ? setups.time(calls, time) : time({ ...calls, leadInMs });
    const from = this.feed.next;
    const work = this.observed(this.run(from, count, through));
    const timing = yield* this.forTiming(
      this.checked(work, this.checkingMs <= CHECKING_SHARE * this.spentMs),
      from,
    );
    return this.series === series ? timing : undefined;
  }

  /** `from` is the index of the work's first input. What was timed on another path than the work's is dropped. */
  *forTiming(work: Steps<Timing>, from: number, firstCallOf?: string): Steps<Timing | undefined> {
    const { session, supply } = this.shared;
    const timing = yield* this.hooked(this.output?.watch(work) ?? work, firstCallOf);
    const { error, place } = timing?.failure ?? {};
    if (timing?.failure) this.failure = { error, input: place === undefined ? place : from + place };
    if (!timing || timing.failure) return undefined;
    const width = this.width > supply.typical.length ? this.width : undefined;
    const path = { awaited: !!timing.awaited, perCall: this.plan.copies || supply.varies, width };
    if (pathIdOf(path) !== pathIdOf(this.series.path))
      this.series = new Series(path, session.clock.stepMs, supply.lists.length);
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

  private readonly time: TimeCalls = (calls, fn = this.fn) => {
    const plainly: TimeCalls = (part) =>
      timeCalls(this.shared.session, fn, padded(part, this.width), this.series.path.awaited);
    return this.subject.through?.(calls, plainly) ?? plainly(calls);
  };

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

  /** Runs the hooks around `work`: those that all share, and its own. */
  private *hooked(work: Steps<Timing>, firstCallOf?: string): Steps<Timing | undefined> {
    const { session, originals } = this.shared;
    const { setup, teardown, timeout } = session.settings;
    session.beforeBatch(firstCallOf);
    try {
      if (setup) yield* callHook(`${session.caller}: setup`, setup, timeout);
      yield* this.ownHook(this.subject.setup);
      // A setup may refill the arguments, which is no function's doing.
      if (originals.hooked.setup) originals.acceptChanges();
      return this.failure ? undefined : yield* work;
    } finally {
      yield* this.ownHook(this.subject.teardown);
      if (teardown) yield* callHook(`${session.caller}: teardown`, teardown, timeout);
    }
  }

  private *ownHook(hook?: () => unknown): Steps<void> {
    const outcome = hook && (yield* tryHook(hook, this.shared.session.settings.timeout));
    if (outcome?.ok === false) this.failure ??= { error: outcome.error };
  }
}
