// How long to time a bench in its next process. Once code has settled, what is left of the noise is each process's
// luck, so it needs many short ones. Code that is still being compiled reads anything, and needs a long one.
import { quantile } from '../../common/math.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import { hasNote } from '../../report/view.ts';

/** For a bench, and for a combination of a grid. Long enough to see most libraries settle. */
const [FIRST_MS, FIRST_CELL_MS] = [400, 250];
const LONGEST_MS = 1_600;
/** With the host's shortest time on top, this puts the warm-up before the later half, which the sides compare. */
const WARM_UPS_PER_RUN = 1.5;
const LEAST_CALLS = 25;
/** A run that is too short costs more than one that is too long. */
const COVERED_SHARE = 0.75;
const SPIKY_SHARE = 0.05;

export const firstDuration = (grid: boolean): number => (grid ? FIRST_CELL_MS : FIRST_MS);

function neededMs({ row, spikeNs, warmUpMs = 0 }: Sample, firstMs: number, shortestMs: number): number {
  const callNs = row.nsPerCall ?? 0;
  // A shorter run could miss a rare dear call, or a cost that builds up.
  const needsLength = spikeNs > SPIKY_SHARE * callNs || hasNote(row, 'uneven', 'coarse-clock');
  const forCallsMs = needsLength ? firstMs : Math.min(firstMs, (LEAST_CALLS * callNs) / 1e6);
  return Math.max(forCallsMs, shortestMs + WARM_UPS_PER_RUN * warmUpMs);
}

export function nextDuration(series: Sample[][], firstMs: number, shortestMs: number): number {
  const needs = series.flat().map((sample) => neededMs(sample, firstMs, shortestMs));
  return needs.length > 0 ? Math.min(LONGEST_MS, quantile(needs, COVERED_SHARE)) : firstMs;
}
