import { whatIs } from '../text/wording.ts';
import { dateNow, hostNow } from './globals.ts';

/** How long to wait for a tick before the clock counts as frozen. A jittered 100 ms clock ticks sooner. */
const PATIENCE_MS = 250;
/** The same limit as a number of reads, in case `Date` is frozen too. */
const PATIENCE_READS = 5_000_000;
const READS_PER_DATE_CHECK = 1_000;
/** The probe wants this many ticks over this long, since a stall can lengthen any one of them. */
const [AMPLE_TICKS, AMPLE_MS] = [8, 1];
const [MAX_PROBE_TICKS, MAX_PROBE_MS] = [2_000, 50];

/** A clock with a smaller step than this hides nothing that matters. */
export const FINE_STEP_MS = 0.001;

export interface Clock {
  now: () => number;
  /** The smallest advance seen. It is 0 for a caller's clock that moves only when their functions run. */
  stepMs: number;
  /** What one read costs. Every batch includes one. */
  readMs: number;
  /** How long the probing took. */
  probeMs: number;
}

export function frozenClockError(caller: string): Error {
  return new Error(
    `${caller}: the clock does not advance. Fake timers may be installed, or this host freezes time while code runs. Load timer-js before faking timers, or pass a working {clock}.`,
  );
}

export function probeClock(caller: string, custom?: () => number): Clock {
  const now = custom ?? hostNow;
  const first = now();
  if (!Number.isFinite(first)) {
    throw new TypeError(
      `${caller}: the option "clock" returned ${whatIs(first)}, but must return ms as a number.`,
    );
  }
  const advances: number[] = [];
  let previous = first;
  let reads = 0;
  const isAmple = (): boolean => advances.length >= AMPLE_TICKS && previous - first >= AMPLE_MS;
  const mayGoOn = (): boolean => advances.length < MAX_PROBE_TICKS && previous - first < MAX_PROBE_MS;
  while (advances.length < 2 || (!isAmple() && mayGoOn())) {
    const tick = nextTick(now, previous);
    if (!tick) break;
    advances.push(tick.time - previous);
    previous = tick.time;
    reads += tick.reads;
  }
  if (advances.length === 0) {
    if (!custom) throw frozenClockError(caller);
    return { now, stepMs: 0, readMs: 0, probeMs: 0 };
  }
  const stepMs = Math.min(...advances);
  const probeMs = previous - first;
  // A stall inflates the mean, but a read never costs more than the smallest advance.
  return { now, stepMs, readMs: Math.min(stepMs, probeMs / reads), probeMs };
}

export function hasFrozen({ now, stepMs }: Clock): boolean {
  return stepMs > 0 && !nextTick(now, now());
}

function nextTick(now: () => number, previous: number): { time: number; reads: number } | undefined {
  let deadline: number | undefined;
  for (let reads = 1; reads <= PATIENCE_READS; reads++) {
    const time = now();
    if (time > previous) return { time, reads };
    if (reads % READS_PER_DATE_CHECK === 0) {
      deadline ??= dateNow() + PATIENCE_MS;
      if (dateNow() > deadline) break;
    }
  }
  return undefined;
}
