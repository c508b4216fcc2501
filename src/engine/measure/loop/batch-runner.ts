// Runs one function's batches. `timeBatch` runs the hooks, `call` prepares and guards the arguments, and `time` picks
// the timed loop.
import { inPage } from '../../../common/host/engine.ts';
import { type Outline, outlineOf } from '../../../common/source/outline.ts';
import type { Callable } from '../../../common/values/kind.ts';
import { Feed } from '../../arguments/feed.ts';
import { hiddenStateChangedBy } from '../../guard/irreversible.ts';
import { AS_GIVEN, protectsArguments } from '../../guard/plan.ts';
import { Results } from '../../guard/results.ts';
import type { EarlyCalls } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import { Microtasks } from '../queues/microtasks.ts';
import { QueueWatch } from '../queues/queue-watch.ts';
import { CallByCall } from './call-by-call.ts';
import { HookRunner } from './hooks.ts';
import { promisified, timeCalls } from './loops.ts';
import { OutputWatch } from './output-watch.ts';
import { type CallPath, pathIdOf, Series } from './series.ts';
import { SetupWatch } from './setup-watch.ts';
import type { SharedState } from './shared.ts';
import type { BatchWrapper, Subject, TimeCalls, Timing } from './timing.ts';

/** Checking arguments, and comparing results, each take about this share of a function's time at most. */
const CHECKING_SHARE = 0.02;
/** Time that is added to the budget for comparing results, so that the first batches can afford it. */
const HEAD_START_MS = 200;

const EARLY_CALLS = 10;

/** A request for one batch of calls. */
export interface CallRequest {
  /** The index of the first call's input. */
  from: number;
  count: number;
  /** Argument lists to use as they are, in place of the user's own. */
  lists?: unknown[][];
  through?: BatchWrapper;
  /** Whether the guard checks the arguments afterwards. By default it does so for a function that is known to change them. */
  check?: boolean;
  /** Gets the last call's result and arguments, before the guard can undo what they point to. */
  onResult?: (result: unknown, args: unknown[]) => void;
}

export class BatchRunner {
  readonly fn: Callable;
  readonly text: Outline;
  readonly feed: Feed;
  /** What it returns for the first input. */
  readonly results: Results;
  readonly hooks: HookRunner;
  readonly queues: QueueWatch;
  readonly microtasks: Microtasks;
  /** Its very first call and the few after it, timed for the figures or not. */
  readonly earlyCalls: EarlyCalls = { laterMs: 0, laterCalls: 0 };
  readonly setups = new SetupWatch();
  readonly output = new OutputWatch();
  plan = AS_GIVEN;
  series: Series;
  /** What the function threw, with the index of the input if that is known. */
  failure?: { error: unknown; input?: number };
  /** Wall-clock time charged to it, and the parts of that which went on checks. */
  spentMs = 0;
  checkingMs = 0;
  private comparingMs = 0;
  private countsMicrotasks: boolean;
  private readonly hiddenState: unknown[];
  private readonly callByCall: CallByCall;

  constructor(
    readonly shared: SharedState,
    readonly subject: Subject,
  ) {
    const { session, supply, guard } = shared;
    const { callback = false, calls, duration, copyArgs } = session.settings;
    this.fn = callback ? promisified(subject.fn) : subject.fn;
    this.text = outlineOf(subject.fn);
    this.results = new Results(!!supply.live);
    this.feed = new Feed(session, supply);
    this.queues = new QueueWatch(session);
    this.microtasks = new Microtasks(session);
    this.hooks = new HookRunner(shared, subject);
    this.callByCall = new CallByCall(session.clock);
    this.series = this.seriesOn({ awaited: callback, perCall: false, oneByOne: guard.hooked.reset });
    this.countsMicrotasks = session.switchedToAsync;
    // `reset` is trusted to restore hidden state, since nothing can check that.
    this.hiddenState =
      copyArgs && !guard.hooked.reset ? hiddenStateChangedBy(this.text, guard.lists[0] ?? []) : [];
    if (!calls) this.output.watchOutput(guard.hasHooks);
    if (inPage() && session.debugged) this.output.watchPageChanges(duration);
  }

  /** Whether its calls change the arguments in a way that can't be undone. An immutable object would return a new one. */
  get isIrreversible(): boolean {
    const { hiddenState, results, plan, series, shared } = this;
    const changesHidden = results.last === undefined || results.varies || hiddenState.includes(results.last);
    // A live app runs while a call is awaited. It would see the change, and lose its own when that is undone.
    const showsToApp =
      !!shared.supply.live && series.path.awaited && plan.restored.size > 0 && !shared.session.settings.calls;
    return plan.mutation === 'irreversible' || showsToApp || (hiddenState.length > 0 && changesHidden);
  }

  /** The most calls that can be made without harm. The runner's own console and page need no protection from output. */
  get callLimit(): number {
    if (this.isIrreversible && !this.shared.session.settings.calls) return 1;
    const forOutput = this.shared.session.observer ? Number.POSITIVE_INFINITY : this.output.callLimit;
    return Math.min(forOutput, this.queues.callLimit);
  }

  /** Times a batch. It gives nothing if the function failed, or turned out to need another path. */
  *timeBatch(wanted: number, leadInMs: number): Steps<Timing | undefined> {
    const { series, queues, shared } = this;
    const queueCheckCalls = queues.checkDue(series, wanted);
    const request: CallRequest = {
      from: this.feed.next,
      count: queueCheckCalls ?? wanted,
      check: this.checkingMs <= CHECKING_SHARE * this.spentMs || undefined,
      onResult: this.observe,
      through: (calls, time) => {
        if (queueCheckCalls) queues.startCheck(this);
        if (shared.guard.hooked.setup) return this.setups.time(calls, time);
        return time({ ...calls, leadInMs: queueCheckCalls ? 0 : leadInMs });
      },
    };
    let timing: Timing | undefined;
    try {
      timing = yield* this.record(this.call(request), request.from);
    } finally {
      // The queues are counted after `teardown`, which may clear them.
      if (queueCheckCalls) queues.endCheck(this, timing?.calls);
    }
    const queuedMs = yield* queues.wait(series.calls);
    // If the run has just switched to awaiting, start a new series. Earlier batches did not include their microtasks.
    if (shared.session.switchedToAsync !== this.countsMicrotasks && !queues.backlog)
      this.series = this.seriesOn(series.path);
    this.countsMicrotasks = shared.session.switchedToAsync;
    if (!timing || this.series !== series) return undefined;
    return { ...timing, wallMs: (timing.wallMs ?? timing.ms) + queuedMs, dropped: !!queueCheckCalls };
  }

  /**
   * Runs calls that count, starting at input `from`. A failure fails the function's row, and a change in how it must be
   * called starts a new series.
   */
  *record(work: Steps<Timing>, from: number, firstCallOf?: string): Steps<Timing | undefined> {
    const { supply, guard } = this.shared;
    const timing = yield* this.betweenHooks(work, firstCallOf);
    const { error, place } = timing?.failure ?? {};
    if (timing?.failure) this.failure = { error, input: place === undefined ? place : from + place };
    if (!timing || timing.failure) return undefined;
    const { copied, restored } = this.plan;
    const path = {
      awaited: !!timing.awaited,
      perCall: copied.size > 0 || supply.varies,
      oneByOne: guard.hooked.reset || restored.size > 0,
    };
    if (pathIdOf(path) !== pathIdOf(this.series.path)) this.series = this.seriesOn(path);
    return timing;
  }

  /**
   * Makes calls for a check or a probe, with the usual hooks and protection. Their time and their failure do not affect
   * the row.
   */
  *probe(request: Partial<CallRequest>): Steps<Timing | undefined> {
    const timing = yield* this.betweenHooks(this.call({ from: this.feed.next, count: 1, ...request }));
    return timing?.failure ? undefined : timing;
  }

  /** Gets the arguments ready, makes up to `count` calls, and has the guard check what they did. */
  *call({ from, count, lists, through, check, onResult }: CallRequest): Steps<Timing> {
    const { session, guard } = this.shared;
    const checks = guard.isActive && (check ?? protectsArguments(this.plan));
    const checkStart = session.budgetNow();
    if (checks) guard.startCheck();
    this.checkingMs += session.budgetNow() - checkStart;
    const batch = yield* this.feed.take(from, count, lists ? { lists } : guard.provide(this.plan));
    const calls = { ...batch, count: this.series.withinPasses(batch.count) };
    const timing = yield* through?.(calls, this.time) ?? this.time(calls);
    if (!timing.failure) {
      this.recordEarlyCalls(timing);
      onResult?.(timing.result, calls.lists[(calls.count - 1) % calls.lists.length] as unknown[]);
    }
    const callsEnd = session.budgetNow();
    if (checks) this.plan = guard.check(this.plan, timing.awaited);
    this.checkingMs += session.budgetNow() - callsEnd;
    return timing;
  }

  private readonly time: TimeCalls = (calls, fn = this.fn) => {
    const { session, guard } = this.shared;
    const { plan, subject, series } = this;
    const inLoop: TimeCalls = (part) => timeCalls(session, fn, part, series.path.awaited);
    const time: TimeCalls = (part) => subject.through?.(part, inLoop) ?? inLoop(part);
    return this.microtasks.time((drain) => {
      if (!guard.hooked.reset && plan.restored.size === 0) return time(calls);
      return this.callByCall.time(calls, time, (call) => {
        guard.restoreFor(plan);
        return this.hooks.around(call, drain);
      });
    });
  };

  private recordEarlyCalls({ ms, calls }: Timing): void {
    const { earlyCalls } = this;
    if (earlyCalls.firstMs === undefined) earlyCalls.firstMs = ms;
    else if (earlyCalls.laterCalls < EARLY_CALLS)
      Object.assign(earlyCalls, {
        laterMs: earlyCalls.laterMs + ms,
        laterCalls: earlyCalls.laterCalls + calls,
      });
  }

  private readonly observe = (result: unknown): void => {
    const { session, supply } = this.shared;
    if (supply.varies) return;
    const start = session.budgetNow();
    this.results.observe(result, this.comparingMs <= CHECKING_SHARE * (this.spentMs + HEAD_START_MS));
    this.comparingMs += session.budgetNow() - start;
  };

  private *betweenHooks(work: Steps<Timing>, firstCallOf?: string): Steps<Timing | undefined> {
    const { session, guard } = this.shared;
    let timing: Timing | undefined;
    let stopCounting: ((calls: number) => void) | undefined;
    session.beforeBatch(firstCallOf);
    try {
      yield* this.hooks.run('setup');
      // `setup` may refill the arguments, and no function is to blame for that change.
      if (guard.hooked.setup) guard.acceptChanges();
      if (this.failure || this.hooks.failure) return undefined;
      stopCounting = this.output.start();
      timing = yield* work;
      return timing;
    } finally {
      stopCounting?.(timing?.calls ?? 0);
      yield* this.hooks.run('teardown');
      this.failure ??= this.hooks.failure;
    }
  }

  private seriesOn(path: CallPath): Series {
    return new Series(path, this.shared.session.clock.stepMs, this.shared.supply.lists.length);
  }
}
