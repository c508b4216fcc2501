// Takes the calls of one function of the running app, and records them or hands them to a race.
import type { Clock } from '../common/host/clock.ts';
import { Random } from '../common/random.ts';
import { type Callable, isIterator, isObject, isThenable } from '../common/values/kind.ts';
import { hasTraps } from '../common/values/proxy.ts';
import type { LiveTimes } from '../types/live.ts';
import { Histogram } from './histogram.ts';
import { ownWork, unnoticed } from './own-work.ts';
import type { Race } from './race/race.ts';
import { argumentsShown, KeptCall } from './sample/kept-call.ts';
import { Reservoir } from './sample/reservoir.ts';
import type { Site } from './sites/site.ts';
import { CallStopwatch, isAsyncFunction } from './stopwatch.ts';

/** After this many, the rest of a recursion goes to the function itself, as the watch would add to its time and its stack. */
export const MAX_INNER_CALLS = 16;

/** The receiver that stands for a call with `new`. */
export const NEW: symbol = /* @__PURE__ */ Symbol('new');

export class Recorder {
  readonly histogram: Histogram;
  readonly sample: Reservoir;
  readonly stopwatch: CallStopwatch;
  stopped = true;
  race?: Race;
  /** The slowest call, or its arguments as text if it was not kept or is too heavy to hold on to. */
  slowest?: KeptCall | string;
  /** Calls that came through the watch during another, and so count as a part of it. */
  innerCalls = 0;
  /** Calls that were let through without being recorded. */
  unrecorded = 0;
  /** Whether a call returned something that does its work later. */
  lazy = false;
  private timesBeforeRace?: LiveTimes;
  private running = false;
  private liftAt = 0;
  private putBack?: () => void;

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

  /** Of the calls that the sample was drawn from. */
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
    const off = this.stopped || ownWork.depth > 0;
    if (off || this.running) {
      if (off) this.unrecorded++;
      else if (++this.innerCalls === this.liftAt) this.putBack = unnoticed(() => site.lift());
      return site.run(fn, receiver, args, newTarget);
    }
    this.running = true;
    this.liftAt = this.innerCalls + MAX_INNER_CALLS;
    try {
      return this.record(fn, receiver, args, newTarget);
    } finally {
      this.running = false;
      if (this.putBack) unnoticed(this.putBack);
      this.putBack = undefined;
    }
  }

  private record(fn: Callable, receiver: unknown, args: unknown[], newTarget?: object): unknown {
    const { site, race } = this;
    const call = (): unknown => site.run(fn, receiver, args, newTarget);
    const awaited = site.awaits && isAsyncFunction(fn);
    // Copying before one racer's call would warm the caches for it.
    const lot = race ? 0 : this.sample.draw();
    const kept = lot ? unnoticed(() => new KeptCall(newTarget ? NEW : receiver, args)) : undefined;
    const onEnd = (ms: number, failed: boolean, value: unknown): void => {
      const slowest = ms > this.histogram.longestMs;
      this.histogram.add(ms, failed);
      if (slowest) this.slowest = kept?.large.size === 0 ? kept : argumentsShown(args);
      if (kept && !failed) this.keep(kept, lot, value);
    };
    return race
      ? race.run({ fn, receiver, args, newTarget, call, awaited, onEnd })
      : this.stopwatch.time(fn, call, awaited, onEnd);
  }

  private keep(kept: KeptCall, lot: number, result: unknown): void {
    kept.gave(result);
    this.sample.add(kept, lot);
    if (isObject(result) && !hasTraps(result))
      this.lazy ||= isIterator(result) || ('then' in result && isThenable(result));
  }
}
