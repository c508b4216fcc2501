// A brief race between two built-ins. It shows what an engine does and no API tells.
import { hostNow } from './globals.ts';

/**
 * With a fast path the lead is 10 to 200 times, and without one under twice. A stall only adds time, so the least
 * reading counts, and the lead that is asked for falls as readings come in: 12 times after two, and 3 after eight.
 */
const [MIN_READINGS, MAX_READINGS, LEAD_TIMES_READINGS] = [2, 8, 24];
/** Beside three busy processes, four readings never hid a lead. */
const [READINGS_FOR_NO_LEAD, NO_LEAD] = [4, 2];
const READING_MS = 0.3;
/** One tick of a coarse clock may come just after the start, and so shows nothing. */
const MIN_TICKS = 2;
/** This ends a reading on a frozen clock. */
const MAX_CALLS = 2_000;

/** Results go here, so that the engine can't drop the work. */
const sink: { result?: unknown } = {};

function msPerCall(operation: () => unknown): number {
  const start = hostNow();
  let [now, ticks, calls] = [start, 0, 0];
  for (; calls < MAX_CALLS && (ticks < MIN_TICKS || now - start < READING_MS); calls++) {
    sink.result = operation();
    const next = hostNow();
    if (next > now) ticks++;
    now = next;
  }
  return (now - start) / calls;
}

/** The slower must take some µs, as the clock is read after every call. A frozen clock says yes, and one that counts reads no. */
export function isFarQuicker(quick: () => unknown, slow: () => unknown): boolean {
  let [quickMs, slowMs] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (let reading = 1; reading <= MAX_READINGS; reading++) {
    slowMs = Math.min(slowMs, msPerCall(slow));
    quickMs = Math.min(quickMs, msPerCall(quick));
    if (reading >= MIN_READINGS && slowMs * reading >= LEAD_TIMES_READINGS * quickMs) return true;
    if (reading >= READINGS_FOR_NO_LEAD && slowMs < NO_LEAD * quickMs) break;
  }
  return false;
}
