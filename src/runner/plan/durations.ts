// How long to time a bench in its next process. Once code has settled, what is left of the noise is each process's
// luck, so it needs many short ones. Code that is still being compiled reads anything, and needs a long one.
import type { Sample } from '../../analyse/rows.ts';
import { hasNote } from '../../report/view.ts';
import { quantile } from '../../stats/basics.ts';

/** For a bench, and for a combination of a grid. Long enough to see most libraries settle. */
const [FIRST_MS, FIRST_CELL_MS] = [400, 250];
const LONGEST_MS = 1_600;
/** The later half of a run is what the two sides of a pair compare. */
const WARM_UPS_PER_RUN = 2;
const LEAST_CALLS = 25;
const RECENT_RUNS = 4;
/** A run that is too short costs more than one that is too long. */
const COVERED_SHARE = 0.7;
const SPIKY_SHARE = 0.05;

export const firstDuration = (grid: boolean): number => (grid ? FIRST_CELL_MS : FIRST_MS);

function neededMs({ row, spikeNs, warmUpMs = 0 }: Sample, firstMs: number): number {
  const callNs = row.nsPerCall ?? 0;
  // A shorter run could miss a rare dear call, or a cost that builds up.
  const needsLength = spikeNs > SPIKY_SHARE * callNs || hasNote(row, 'uneven', 'coarse-clock');
  const forCallsMs = needsLength ? firstMs : Math.min(firstMs, (LEAST_CALLS * callNs) / 1e6);
  return Math.max(forCallsMs, WARM_UPS_PER_RUN * warmUpMs);
}

export function nextDuration(series: Sample[][], firstMs: number, shortestMs: number): number {
  const needs = series
    .flatMap((samples) => samples.slice(-RECENT_RUNS))
    .map((sample) => neededMs(sample, firstMs));
  if (needs.length === 0) return firstMs;
  return Math.max(Math.min(shortestMs, firstMs), Math.min(LONGEST_MS, quantile(needs, COVERED_SHARE)));
}
