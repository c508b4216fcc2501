// Takes the calls of one function of the running app, and records them or hands them to a race.
import type { Clock } from '../common/host/clock.ts';
import { Random } from '../common/random.ts';
import { type Callable, isIterator, isObject, isThenable } from '../common/values/kind.ts';
import { hasTraps } from '../common/values/proxy.ts';
import type { LiveTimes } from '../types/live.ts';
import { Histogram } from './histogram.ts';
import { internalWork, isolated } from './internal-work.ts';
import type { Race } from './race/race.ts';
import { argumentsShown, KeptCall } from './sample/kept-call.ts';
import { Reservoir } from './sample/reservoir.ts';
import type { Site } from './sites/site.ts';
import { CallStopwatch, isAsyncFunction } from './stopwatch.ts';

/** After this many nested calls, the watch is suspended until a recursion ends, as it would add to its time and its stack. */
export const MAX_INNER_CALLS = 16;

/** The receiver that stands for a call with `new`. */
export const NEW: symbol = /* @__PURE__ */ Symbol('new');

export class Recorder {
  readonly histogram: Histogram;
  readonly sample: Reservoir;
  readonly stopwatch: CallStopwatch;
  stopped = true;
  race?: Race;
  /** The slowest call. If it is not in the sample, or is too large to hold on to, only a preview of its arguments. */
  slowest?: KeptCall | string;
  /** Calls that came through the watch during another, and so count as a part of it. */
  innerCalls = 0;
  /** Calls that were let through without being recorded. */
  unrecorded = 0;
  /** Whether a call returned something that does its work later. */
  lazy = false;
  private timesBeforeRace?: LiveTimes;
  private running = false;
  private suspendAt = 0;
  private resume?: () => void;

  /** `receiverFor` gives a call's `this`. */
  constructor(
    readonly site: Site,
    clock: Clock,
    private readonly receiverFor: (given: unknown) => unknown,
  ) {
    this.histogram = new Histogram(clock);
    this.sample = new Reservoir(new Random(clock.now() * 1e3));
    this.stopwatch = new CallStopwatch(clock.now);
  }

  /** The times of the calls that the sample was drawn from, which leaves out a race's. */
  get times(): LiveTimes {
    const { calls, totalMs, longestMs } = this.histogram;
    return this.timesBeforeRace ?? { calls, totalMs, longestMs, overlapped: this.stopwatch.overlapped };
  }

  get mutedRejections(): number {
    return this.stopwatch.mutedRejections + (this.race?.stopwatch.mutedRejections ?? 0);
  }

  /** Returns whether the site allowed it. */
  start(): boolean {
    if (this.stopped) this.stopped = !this.site.attach((...call) => this.take(...call));
    return !this.stopped;
  }

  startRace(race: Race): void {
    this.timesBeforeRace = this.times;
    this.race = race;
  }

  /** Returns false if the wrapper had to stay. */
  stop(): boolean {
    this.stopped = true;
    return this.site.detach();
  }

  private take(fn: Callable, given: unknown, args: unknown[], newTarget?: object): unknown {
    const { site } = this;
    const receiver = this.receiverFor(given);
    const off = this.stopped || internalWork.depth > 0;
    if (off || this.running) {
      if (off) this.unrecorded++;
      else if (++this.innerCalls === this.suspendAt) this.resume = isolated(() => site.suspend());
      return site.run(fn, receiver, args, newTarget);
    }
    this.running = true;
    this.suspendAt = this.innerCalls + MAX_INNER_CALLS;
    try {
      return this.record(fn, receiver, args, newTarget);
    } finally {
      this.running = false;
      if (this.resume) isolated(this.resume);
      this.resume = undefined;
    }
  }

  private record(fn: Callable, receiver: unknown, args: unknown[], newTarget?: object): unknown {
    const { site, race } = this;
    const call = (): unknown => site.run(fn, receiver, args, newTarget);
    const awaited = site.awaits && isAsyncFunction(fn);
    // A race keeps no calls, since copying the arguments would warm the processor's cache for whoever runs next.
    const priority = race ? 0 : this.sample.draw();
    const kept = priority ? isolated(() => new KeptCall(newTarget ? NEW : receiver, args)) : undefined;
    const onEnd = (ms: number, failed: boolean, value: unknown): void => {
      const slowest = ms > this.histogram.longestMs;
      this.histogram.add(ms, failed);
      if (slowest) this.slowest = kept?.large.size === 0 ? kept : argumentsShown(args);
      if (kept && !failed) this.keep(kept, priority, value);
    };
    return race
      ? race.run({ fn, receiver, args, newTarget, call, awaited, onEnd })
      : this.stopwatch.time(fn, call, awaited, onEnd);
  }

  private keep(kept: KeptCall, priority: number, result: unknown): void {
    kept.recordResult(result);
    this.sample.add(kept, priority);
    if (isObject(result) && !hasTraps(result))
      this.lazy ||= isIterator(result) || ('then' in result && isThenable(result));
  }
}
