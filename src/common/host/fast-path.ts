// Times two built-in operations against each other, to learn whether the engine has a fast path for one. No API reveals
// that.
import { hostNow } from './globals.ts';

/**
 * A fast path is 10 to 200 times quicker, and without one the ratio is under 2. The lowest reading counts, since stalls
 * only add time. The range of ratios that need another reading narrows from 1–12 after two readings to nothing after
 * seven.
 */
const [MIN_READINGS, SURE_LEAD, NO_LEAD] = [2, 24, 0.5];
const READING_MS = 0.3;
/** A reading needs this many ticks, since the first may come at once and the longest is dropped. */
const MIN_TICKS = 3;
/** This ends a reading on a clock that is frozen, or far too coarse. */
const MAX_CALLS = 10_000;

/** Results go here, so that the engine can't drop the work. */
const sink: { result?: unknown } = {};

/** The longest gap between two reads is left out, as on a busy machine that is a stall. */
function msPerCall(operation: () => unknown): number {
  const start = hostNow();
  let [now, ticks, calls, longestMs] = [start, 0, 0, 0];
  for (; calls < MAX_CALLS && (ticks < MIN_TICKS || now - start - longestMs < READING_MS); calls++) {
    sink.result = operation();
    const next = hostNow();
    if (next > now) ticks++;
    longestMs = Math.max(longestMs, next - now);
    now = next;
  }
  return ticks < MIN_TICKS ? Number.NaN : (now - start - longestMs) / calls;
}

/**
 * Whether `quick` is many times quicker. `slow` must take some µs, since the clock is read after every call. Returns
 * false if the clock is too coarse.
 */
export function isFarQuicker(quick: () => unknown, slow: () => unknown): boolean {
  let [quickMs, slowMs] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let reading = 1; ; reading++) {
    slowMs = Math.min(slowMs, msPerCall(slow));
    quickMs = Math.min(quickMs, msPerCall(quick));
    const lead = slowMs / quickMs;
    if (Number.isNaN(lead)) return false;
    if (reading >= MIN_READINGS && lead >= SURE_LEAD / reading) return true;
    if (reading >= MIN_READINGS && lead < NO_LEAD * reading) return false;
  }
}
