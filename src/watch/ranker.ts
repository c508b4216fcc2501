// Times many functions at once, to find where the time goes. It keeps no arguments.
import type { Clock } from '../common/host/clock.ts';
import { median } from '../common/math.ts';
import { type Callable, tagOf } from '../common/values/kind.ts';
import type { RankedReport } from '../types/api.ts';
import { Histogram } from './histogram.ts';
import { asAppWork, ownWork, unnoticed } from './own-work.ts';
import { MAX_INNER_CALLS } from './recorder.ts';
import type { Site } from './sites/site.ts';
import { unwrapped } from './sites/wrapper.ts';
import { CallStopwatch } from './stopwatch.ts';

/** Each watched call takes several frames of the stack, so deeper ones go unwatched. */
const MAX_DEPTH = 200;
/** The toll is read in rounds of at least so many calls and steps of the clock. The first rounds warm it up. */
const [TOLL_ROUNDS, TOLL_CALLS, TOLL_STEPS, MAX_TOLL_CALLS] = [7, 3_000, 25, 50_000];

/** What watching adds to a call: as its caller sees it, and between the call's own reads of the clock. */
interface Toll {
  wholeMs: number;
  insideMs: number;
}

class RankedFunction {
  histogram?: Histogram;
  selfMs = 0;
  /** What was taken off that as the watch's own. */
  tollMs = 0;
  /** Its calls that are under way, and those that it has made directly to itself within the outermost. */
  open = 0;
  innerCalls = 0;
  isAsync?: boolean;
  putBack?: () => void;

  constructor(readonly site: Site) {}
}

export class Ranker {
  stopped = false;
  /** Calls that were timed. */
  calls = 0;
  private readonly stopwatch: CallStopwatch;
  private readonly functions: RankedFunction[] = [];
  private current?: RankedFunction;
  private depth = 0;
  /** What the watched calls within the current one took. */
  private innerMs = 0;

  constructor(
    private readonly clock: Clock,
    private readonly toll: Toll,
  ) {
    this.stopwatch = new CallStopwatch(clock.now);
  }

  /** `blank` must be of the kind of the sites that will be added. */
  static calibrated(clock: Clock, blank: Site): Ranker {
    const trial = new Ranker(clock, { wholeMs: 0, insideMs: 0 });
    trial.add(blank);
    const [ranked] = trial.functions as [RankedFunction];
    const call = blank.entry as Callable;
    const measure = (): Toll => {
      ranked.selfMs = 0;
      const start = clock.now();
      for (let calls = TOLL_CALLS; ; calls += TOLL_CALLS) {
        for (let i = 0; i < TOLL_CALLS; i++) call(i);
        const ms = clock.now() - start;
        if (ms >= TOLL_STEPS * clock.stepMs || calls >= MAX_TOLL_CALLS)
          return { wholeMs: ms / calls, insideMs: ranked.selfMs / calls };
      }
    };
    const tolls = Array.from({ length: TOLL_ROUNDS }, () => asAppWork(measure));
    const wholeMs = median(tolls.map((toll) => toll.wholeMs));
    // One read of the clock falls on each side, which bounds what a coarse clock says of the split.
    const insideMs = Math.min(median(tolls.map((toll) => toll.insideMs)), wholeMs - clock.readMs);
    return new Ranker(clock, { wholeMs, insideMs: Math.max(insideMs, Math.min(clock.readMs, wholeMs / 2)) });
  }

  get sites(): Site[] {
    return this.functions.map(({ site }) => site);
  }

  /** Returns whether the site allowed it. */
  add(site: Site): boolean {
    const ranked = new RankedFunction(site);
    const allowed = site.attach((fn, receiver, args, newTarget) =>
      this.take(ranked, fn, receiver, args, newTarget),
    );
    if (allowed) this.functions.push(ranked);
    return allowed;
  }

  /** Returns the sites whose wrappers had to stay. */
  stop(): Site[] {
    this.stopped = true;
    return this.sites.filter((site) => !site.detach());
  }

  /** The dearest first. `rough` says that more was taken off its time than is left, and `waits` that it is async. */
  figures(): { report: RankedReport; rough: boolean; waits: boolean }[] {
    const none = new Histogram(this.clock).figures();
    return this.functions
      .map(({ site, histogram, selfMs, tollMs, isAsync }) => ({
        report: { name: site.fullName, ...(histogram?.figures() ?? none), selfMs: Math.max(0, selfMs) },
        rough: tollMs > selfMs,
        waits: !!isAsync,
      }))
      .sort(({ report: a }, { report: b }) => b.selfMs - a.selfMs || b.calls - a.calls);
  }

  private take(
    ranked: RankedFunction,
    fn: Callable,
    receiver: unknown,
    args: unknown[],
    newTarget?: object,
  ): unknown {
    const { site } = ranked;
    const { current, innerMs, calls, toll } = this;
    if (this.stopped || ownWork.depth > 0) return site.run(fn, receiver, args, newTarget);
    if (current === ranked || (this.depth > MAX_DEPTH && ranked.open > 0)) {
      if (++ranked.innerCalls === MAX_INNER_CALLS) ranked.putBack = unnoticed(() => site.lift());
      return site.run(fn, receiver, args, newTarget);
    }
    const { now } = this.clock;
    let result: unknown;
    let failed = true;
    this.current = ranked;
    this.innerMs = 0;
    this.calls++;
    this.depth++;
    ranked.open++;
    const start = now();
    try {
      result = site.run(fn, receiver, args, newTarget);
      failed = false;
    } finally {
      const ms = now() - start - toll.insideMs - (this.calls - calls - 1) * toll.wholeMs;
      ranked.selfMs += ms - this.innerMs;
      ranked.tollMs += toll.insideMs;
      if (current) current.tollMs += toll.wholeMs;
      this.current = current;
      this.innerMs = innerMs + ms;
      this.depth--;
      if (--ranked.open === 0) result = this.end(ranked, fn, start, ms, failed, result);
    }
    return result;
  }

  /** Counts an outermost call, and returns what its caller gets. Like `unnoticed`, but with no closure to pay for. */
  private end(
    ranked: RankedFunction,
    fn: Callable,
    start: number,
    ms: number,
    failed: boolean,
    result: unknown,
  ): unknown {
    ownWork.depth++;
    try {
      ranked.innerCalls = 0;
      ranked.putBack?.();
      ranked.putBack = undefined;
      ranked.histogram ??= new Histogram(this.clock);
      ranked.isAsync ??= tagOf(unwrapped(fn)) === 'AsyncFunction';
      if (ranked.isAsync && !failed) return this.follow(ranked, fn, result as object, start) ?? result;
      ranked.histogram.add(ms + this.clock.readMs, failed);
    } catch {
      // The stack may be at its end.
    } finally {
      ownWork.depth--;
    }
    return result;
  }

  private follow(ranked: RankedFunction, fn: Callable, promise: object, start: number): unknown {
    return this.stopwatch.follow(fn, promise, start, ranked.site.awaits, (ms, failed) =>
      ranked.histogram?.add(ms, failed),
    );
  }
}
