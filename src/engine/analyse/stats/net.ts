// Step 5. A function's cost once the overhead is off.
import type { GrossCost } from './gross.ts';

/** A function that does nothing can read this share of the overhead over the blanks. Without it, an empty async one did, 10 times in 10. */
const FLOOR_SHARE = 0.33;
/** For a clock that can't see the blank at all. */
const MIN_FLOOR_MS = 1.1e-6;
/** For when nothing is subtracted: it only keeps ops/sec finite. */
const LEAST_COST_MS = 1e-8;

/** What a blank call costs on one path: the quickest blank's time, and how far the others are from it. */
export interface Overhead {
  ms: number;
  spreadMs: number;
  /** The least cost that can be told from a blank's. */
  floorMs: number;
}

export interface NetCost {
  /** At the floor, this is the least cost that could have been told from a blank. */
  callMs: number;
  /** The cost as it was read, even at the floor, but no less than the clock resolves. Differences are taken from it. */
  readMs: number;
  floor: boolean;
  gross: GrossCost;
  overhead: Overhead;
}

export function overheadOf(blanksMs: number[]): Overhead {
  if (blanksMs.length === 0) return { ms: 0, spreadMs: 0, floorMs: 0 };
  const ms = Math.min(...blanksMs);
  const spreadMs = Math.max(...blanksMs) - ms;
  return { ms, spreadMs, floorMs: Math.max(MIN_FLOOR_MS, FLOOR_SHARE * ms + spreadMs) };
}

export function netCost(gross: GrossCost, overhead: Overhead): NetCost {
  const ms = gross.callMs - overhead.ms;
  const clockMs = Math.max(2 * gross.roundingMs, LEAST_COST_MS);
  const floorMs = Math.max(overhead.floorMs, clockMs);
  return {
    callMs: Math.max(ms, floorMs),
    readMs: Math.max(ms, clockMs),
    floor: ms < floorMs,
    gross,
    overhead,
  };
}
