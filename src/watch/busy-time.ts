// Measures how long the thread was busy, with watched code or any other, so that a ranking can say how much of that it saw.
import { detectEngine, inPage } from '../common/host/engine.ts';
import { after, nodeModule, tabIsHidden } from '../common/host/globals.ts';
import { Random } from '../common/random.ts';

/** The wait between samples is random, or it could keep step with the frames. It is long enough to let idle callbacks run. */
const [LEAST_WAIT_MS, MEAN_WAIT_MS] = [4, 12];
/** An idle host fires a timer up to this late: while watched calls are being made, and long after, when it may save power. */
const [ACTIVE_SLACK_MS, IDLE_SLACK_MS] = [2, 16];
const ACTIVE_FOR_MS = 1_000;
const MAX_HIDDEN_SHARE = 0.1;

export interface BusyTime {
  ms: number;
  /** The part that the browser spent on style, layout and paint. Only Chromium tells, and only for frames of over 50 ms. */
  layoutMs: number;
}

export interface BusyMeter {
  /** The time since the meter was started, or nothing where that can't be known. */
  read(): BusyTime | undefined;
  stop(): void;
}

interface LongFrame extends PerformanceEntry {
  styleAndLayoutStart: number;
  scripts: { forcedStyleAndLayoutDuration: number }[];
}

/**
 * Samples a page with a timer. One that fires late has met a task: the delay is busy time, and so on average is the wait
 * that the sample stands for.
 */
class PageMeter implements BusyMeter {
  private readonly total: BusyTime = { ms: 0, layoutMs: 0 };
  private readonly random = new Random();
  private readonly frames?: PerformanceObserver;
  private cancel?: () => void;
  private dueAt = 0;
  private wasHidden = false;
  private lastCalls = 0;
  private lastCallAt = Number.NEGATIVE_INFINITY;
  /** A hidden tab holds timers back, so the calls that are made in one can't be set against the busy time. */
  private hiddenCalls = 0;

  constructor(
    private readonly now: () => number,
    private readonly countCalls: () => number,
  ) {
    if (globalThis.PerformanceObserver?.supportedEntryTypes?.includes('long-animation-frame')) {
      this.frames = new PerformanceObserver((list) => this.addFrames(list.getEntries()));
      this.frames.observe({ type: 'long-animation-frame' });
    }
    this.schedule();
  }

  read(): BusyTime | undefined {
    if (this.cancel) {
      this.cancel();
      this.sample();
    }
    this.addFrames(this.frames?.takeRecords() ?? []);
    return this.hiddenCalls > MAX_HIDDEN_SHARE * this.lastCalls ? undefined : this.total;
  }

  stop(): void {
    this.read();
    this.cancel?.();
    this.cancel = undefined;
    this.frames?.disconnect();
  }

  private schedule(): void {
    const waitMs = Math.round(
      LEAST_WAIT_MS - (MEAN_WAIT_MS - LEAST_WAIT_MS) * Math.log(1 - this.random.fraction()),
    );
    this.dueAt = this.now() + waitMs;
    this.wasHidden = tabIsHidden();
    this.cancel = after(waitMs, () => this.sample());
  }

  private sample(): void {
    const [time, calls] = [this.now(), this.countCalls()];
    const lateMs = time - this.dueAt;
    if (calls > this.lastCalls) this.lastCallAt = time;
    const slackMs = time - this.lastCallAt < ACTIVE_FOR_MS ? ACTIVE_SLACK_MS : IDLE_SLACK_MS;
    if (this.wasHidden || tabIsHidden()) this.hiddenCalls += calls - this.lastCalls;
    else if (lateMs > slackMs) this.total.ms += lateMs + MEAN_WAIT_MS;
    this.lastCalls = calls;
    this.schedule();
  }

  private addFrames(entries: PerformanceEntry[]): void {
    for (const { startTime, duration, styleAndLayoutStart, scripts } of entries as LongFrame[]) {
      for (const script of scripts) this.total.layoutMs += script.forcedStyleAndLayoutDuration;
      if (styleAndLayoutStart > 0) this.total.layoutMs += startTime + duration - styleAndLayoutStart;
    }
  }
}

/** Node counts the time in which its event loop has waited. */
function nodeMeter(now: () => number): BusyMeter {
  const { performance: timing } = (nodeModule('perf_hooks') ?? globalThis) as {
    performance: { nodeTiming?: { idleTime: number } };
  };
  const busyClock = (): number => now() - (timing.nodeTiming?.idleTime ?? Number.NaN);
  const start = busyClock();
  let end: number | undefined;
  return {
    read() {
      const ms = (end ?? busyClock()) - start;
      return ms > 0 ? { ms, layoutMs: 0 } : undefined;
    },
    stop() {
      end ??= busyClock();
    },
  };
}

/** `countCalls` gives the number of watched calls so far. */
export function startBusyMeter(now: () => number, countCalls: () => number): BusyMeter | undefined {
  if (inPage()) return new PageMeter(now, countCalls);
  return detectEngine().engine === 'Node' ? nodeMeter(now) : undefined;
}
