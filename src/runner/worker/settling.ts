// When a process has seen a bench's cost settle. A series here starts with the first calls, which count for no figure.

import { MIN_BATCHES_TO_TRIM } from '../../engine/analyse/stats/steady.ts';
import { warmUpOf } from '../../engine/analyse/stats/warm-up.ts';
import { type Batch, meanCallMs, total } from '../../engine/batches.ts';
import type { Observer } from '../../engine/session/session.ts';
import type { Stage } from '../protocol/messages.ts';
import { LONGEST_STRETCH_MS, STRETCH_CALLS } from '../protocol/messages.ts';

const NEW_LOW = 0.95;
/** Slow calls get no longer than this to make up `leastBatches`. */
const LONGEST_LOOK_MS = 2_000;
/** Each extension adds this share of the time so far. */
const EXTENSION = 0.25;

/** Among too few batches for a trend, the only sign is a last one that is cheaper than all before. */
export function endsOnNewLow(series: Batch[]): boolean {
  const [last = 0, ...earlier] = series.map((batch) => meanCallMs([batch])).reverse();
  return earlier.length > 0 && earlier.length < MIN_BATCHES_TO_TRIM && last < NEW_LOW * Math.min(...earlier);
}

export function overtimeFor({ longest, leastBatches = 2, isStretch }: Stage): Observer['overtimeMs'] {
  return (all, spentMs, stepMs) => {
    const stepOfTime = Math.max(1, EXTENSION * spentMs);
    if (all.some(({ length }) => length < Math.min(2, leastBatches))) return stepOfTime;
    const lacksCalls = (calls: number): boolean =>
      calls < STRETCH_CALLS && (spentMs * STRETCH_CALLS) / calls < LONGEST_STRETCH_MS;
    const goesOn = (series: Batch[]): boolean =>
      (isStretch && lacksCalls(total(series, 'calls'))) ||
      (series.length < leastBatches && spentMs < LONGEST_LOOK_MS) ||
      endsOnNewLow(series) ||
      !!warmUpOf(series.slice(1), [], stepMs).fall;
    return spentMs < longest && all.some(goesOn) ? Math.min(stepOfTime, longest - spentMs) : 0;
  };
}
