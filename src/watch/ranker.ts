// Times many functions at once, to find where the time goes. It keeps no arguments.
import type { Clock } from '../common/host/clock.ts';
import { sum } from '../common/math.ts';
import type { Callable } from '../common/values/kind.ts';
import type { RankedReport } from '../types/api.ts';
import { type BusyMeter, type BusyTime, startBusyMeter } from './busy-time.ts';
import { Histogram } from './histogram.ts';
import { internalWork, isolated } from './internal-work.ts';
import { leastCallMs, type WatchOverhead } from './overhead.ts';
import { MAX_INNER_CALLS } from './recorder.ts';
import type { Site } from './sites/site.ts';
import { CallStopwatch, isAsyncFunction } from './stopwatch.ts';

/** Each watched call takes several frames of the stack, so deeper ones go unwatched. */
const MAX_DEPTH = 200;
/**
 * If a watched caller makes `BURST_CALLS` calls of a function, each in under `BURST_OVERHEADS` times the overhead, its
 * further calls are only counted. A sort's comparator is the usual case. The overhead is known too roughly to be subtracted
 * so often, and its error would outweigh what the app really spends.
 */
const [BURST_CALLS, BURST_OVERHEADS] = [500, 4];

class RankedFunction {
  histogram?: Histogram;
  selfMs = 0;
  /** The watch's overhead that was subtracted from `selfMs`. */
  overheadMs = 0;
  /** Its calls that are under way. */
  open = 0;
  /** The recursive calls within the outermost of those. */
  innerCalls = 0;
  /** Calls that were only counted, whose time is their caller's. */
  untimed = 0;
  /** Its calls from within one call of a caller, such as a comparator's during one sort. */
  readonly burst = { caller: 0, calls: 0, start: 0, tooQuick: false };
  isAsync?: boolean;
  resume?: () => void;

  constructor(readonly site: Site) {}
}

export interface RankEntry {
  report: RankedReport;
  /** Set if the overhead that was subtracted exceeds the time that is left. */
  rough: boolean;
  /** Whether some of its calls were only counted. */
  tooQuick: boolean;
  /** Whether it is async. */
  waits: boolean;
}

export class Ranker {
  stopped = false;
  /** Calls that were timed. */
  calls = 0;
  private readonly stopwatch: CallStopwatch;
  private readonly functions: RankedFunction[] = [];
  private busyMeter?: BusyMeter;
  private current?: RankedFunction;
  /** The number of the current call, or 0 outside any. */
  private caller = 0;
  /** The functions whose calls are only counted until their caller returns. */
  private readonly counting: { ranked: RankedFunction; caller: number; end: () => number }[] = [];
  private depth = 0;
  /** What the watched calls within the current one took. */
  private innerMs = 0;
  /** All that the watch has added so far. */
  private addedMs = 0;

  constructor(
    private readonly clock: Clock,
    private readonly overhead: WatchOverhead,
  ) {
    this.stopwatch = new CallStopwatch(clock.now);
  }

  /** Starts a ranking, once the overhead has been measured on `blank`. That must be the same kind of site as the real ones. */
  static calibrated(clock: Clock, blank: Site): Ranker {
    const trial = new Ranker(clock, { wholeMs: 0, insideMs: 0, untimedMs: 0 });
    trial.add(blank);
    const [ranked] = trial.functions as [RankedFunction];
    const call = blank.entry as Callable;
    const start = clock.now();
    const wholeMs = leastCallMs(clock, call);
    const meanInsideMs = (wholeMs * ranked.selfMs) / (clock.now() - start) || 0;
    trial.caller = 1;
    Object.assign(ranked.burst, { caller: 1, tooQuick: true });
    const untimedMs = leastCallMs(clock, call);
    blank.detach();
    // A coarse clock can't split the overhead well, but one read of the clock is known to lie on each side.
    const insideMs = Math.max(
      Math.min(meanInsideMs, wholeMs - clock.readMs),
      Math.min(clock.readMs, wholeMs / 2),
    );
    const ranker = new Ranker(clock, { wholeMs, insideMs, untimedMs });
    ranker.busyMeter = startBusyMeter(clock.now, () => ranker.calls);
    return ranker;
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
    this.busyMeter?.stop();
    return this.sites.filter((site) => !site.detach());
  }

  /** The busy time without what the watch added to it, and no less than the watched functions were seen to take. */
  busyTime(): BusyTime | undefined {
    const busy = this.busyMeter?.read();
    const seenMs = sum(this.functions.map(({ selfMs }) => Math.max(0, selfMs)));
    // A watched function may have forced some of the layout, which then is a part of its own time.
    return busy && { ms: Math.max(busy.ms - this.addedMs, seenMs), layoutMs: busy.layoutMs - seenMs };
  }

  /** The slowest first. */
  figures(busy = this.busyTime()): RankEntry[] {
    const none = new Histogram(this.clock).figures();
    return this.functions
      .map(({ site, histogram, selfMs, overheadMs, untimed, isAsync }) => {
        const timed = histogram?.figures() ?? none;
        const counted = untimed > 0 && { calls: timed.calls + untimed, totalMs: null };
        const ownMs = Math.max(0, selfMs);
        const busyShare = busy ? ownMs / busy.ms || 0 : null;
        const report = { name: site.fullName, ...timed, ...counted, selfMs: ownMs, busyShare };
        return { report, rough: overheadMs > selfMs, tooQuick: untimed > 0, waits: !!isAsync };
      })
      .sort(({ report: a }, { report: b }) => b.selfMs - a.selfMs || b.calls - a.calls);
  }

  /** Times one call. Its self time is its own time less that of the watched calls within it. */
  private take(
    ranked: RankedFunction,
    fn: Callable,
    receiver: unknown,
    args: unknown[],
    newTarget?: object,
  ): unknown {
    const { site } = ranked;
    const { current, caller, innerMs, addedMs, overhead } = this;
    if (this.stopped || internalWork.depth > 0) return site.run(fn, receiver, args, newTarget);
    if (current === ranked || (this.depth > MAX_DEPTH && ranked.open > 0)) {
      if (++ranked.innerCalls === MAX_INNER_CALLS) ranked.resume = isolated(() => site.suspend());
      return site.run(fn, receiver, args, newTarget);
    }
    if (caller > 0 && this.isTooQuick(ranked)) {
      ranked.untimed++;
      const end = site.countOnly?.();
      if (end) this.counting.push({ ranked, caller, end });
      this.addedMs += overhead.untimedMs;
      if (current) current.overheadMs += overhead.untimedMs;
      return site.run(fn, receiver, args, newTarget);
    }
    const { now } = this.clock;
    let result: unknown;
    let failed = true;
    this.current = ranked;
    this.innerMs = 0;
    this.caller = ++this.calls;
    this.depth++;
    ranked.open++;
    const start = now();
    try {
      result = site.run(fn, receiver, args, newTarget);
      failed = false;
    } finally {
      const ms = now() - start - overhead.insideMs - (this.addedMs - addedMs);
      this.addedMs += overhead.wholeMs;
      ranked.selfMs += ms - this.innerMs;
      ranked.overheadMs += overhead.insideMs;
      if (current) current.overheadMs += overhead.wholeMs;
      const own = this.caller;
      this.current = current;
      this.caller = caller;
      this.innerMs = innerMs + ms;
      this.depth--;
      ranked.open--;
      if (this.counting.length > 0) this.endCounting(own);
      if (ranked.open === 0) result = this.end(ranked, fn, start, ms, failed, result);
    }
    return result;
  }

  private endCounting(caller: number): void {
    for (let last = this.counting.at(-1); last && last.caller >= caller; last = this.counting.at(-1)) {
      last.ranked.untimed += last.end();
      this.counting.pop();
    }
  }

  private isTooQuick({ burst }: RankedFunction): boolean {
    if (burst.caller !== this.caller) {
      burst.caller = this.caller;
      burst.calls = 0;
      burst.tooQuick = false;
    }
    if (burst.tooQuick || ++burst.calls % BURST_CALLS > 0) return burst.tooQuick;
    const time = this.clock.now();
    burst.tooQuick =
      burst.calls > BURST_CALLS && time - burst.start < BURST_CALLS * BURST_OVERHEADS * this.overhead.wholeMs;
    burst.start = time;
    return burst.tooQuick;
  }

  /** Counts an outermost call, and returns what its caller gets. Like `isolated`, but with no closure to pay for. */
  private end(
    ranked: RankedFunction,
    fn: Callable,
    start: number,
    ms: number,
    failed: boolean,
    result: unknown,
  ): unknown {
    internalWork.depth++;
    try {
      ranked.innerCalls = 0;
      ranked.resume?.();
      ranked.resume = undefined;
      ranked.histogram ??= new Histogram(this.clock);
      ranked.isAsync ??= isAsyncFunction(fn);
      if (ranked.isAsync && !failed) return this.follow(ranked, fn, result as object, start) ?? result;
      ranked.histogram.add(ms + this.clock.readMs, failed);
    } catch {
      // The stack may be at its end.
    } finally {
      internalWork.depth--;
    }
    return result;
  }

  private follow(ranked: RankedFunction, fn: Callable, promise: object, start: number): unknown {
    return this.stopwatch.follow(fn, promise, start, ranked.site.awaits, (ms, failed) =>
      ranked.histogram?.add(ms, failed),
    );
  }
}
