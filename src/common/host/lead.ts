// A brief race between two built-ins. It shows what an engine does and no API tells.
import { hostNow } from './globals.ts';

/**
 * With a fast path the lead is 10 to 200 times, and without one under twice. A stall only adds time, so the least
 * reading counts, and the doubtful range narrows as readings come in: from 1 to 12 times after two, to none after seven.
 */
const [MIN_READINGS, SURE_LEAD, NO_LEAD] = [2, 24, 0.5];
const READING_MS = 0.3;
/** One tick of a coarse clock may come just after the start, and one is left out. */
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

/** The slower must take some µs, as the clock is read after every call. A clock that can't tell says no. */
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
