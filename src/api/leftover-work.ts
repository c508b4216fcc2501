// A plain call can't see the promises that a function leaves behind through a helper. They run as soon as the call has
// returned, and only then can they be timed.
import { hostNow } from '../common/host/globals.ts';
import { sum } from '../common/math.ts';
import { withDoubts } from '../engine/analyse/doubts.ts';
import { notes } from '../engine/analyse/messages.ts';
import { comparisonsIn } from '../report/combinations.ts';
import { hasNote, isTimed } from '../report/view.ts';
import type { Row } from '../types/api.ts';

/** Work that starts further down a chain of promises than this is missed. */
const CHAIN_LENGTH = 20;
/** Less work than this, or than this share of a function's time, changes no figure by much. */
const [LEAST_MS, LEAST_SHARE] = [20, 0.05];

/** Queues a chain of microtasks, and gives the time at which each one ran. */
async function marks(now: () => number): Promise<number[]> {
  const times: number[] = [];
  while (times.length < CHAIN_LENGTH) {
    await undefined;
    times.push(now());
  }
  return times;
}

/**
 * Call it before a run, and the function that it returns at the run's end. Microtasks run in order, so all that the
 * run has queued lies between the two chains of marks.
 */
export function bracketMicrotasks(now = hostNow): () => Promise<number> {
  const before = marks(now);
  return async () => {
    const [starts, ends] = await Promise.all([before, marks(now)]);
    return sum(ends) - sum(starts);
  };
}

/** The rows with a note on the `leftMs` of work, which may be any function's. There are none if it can't matter. */
export function withLeftover(rows: Row[], leftMs: number): Row[] | undefined {
  const timedMs = (row: Row): number => (row.calls * (row.nsPerCall ?? 0)) / 1e6;
  const leastMs = Math.max(LEAST_MS, LEAST_SHARE * Math.min(...rows.filter(isTimed).map(timedMs)));
  if (!(leftMs > leastMs) || rows.some((row) => hasNote(row, 'deferred-work'))) return undefined;
  const noted = rows.map((row) =>
    isTimed(row) ? { ...row, notes: [...row.notes, notes.leftover(leftMs)] } : row,
  );
  return comparisonsIn(noted).flatMap(withDoubts);
}
