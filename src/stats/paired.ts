import { quantile, sum } from './basics.ts';
import type { Batch } from './batches.ts';
import type { Blocks, Ratio } from './blocks.ts';

const MIN_PAIRS = 10;
const MIN_TICKS = 3;
/** Pairs further out than this many standard deviations get no weight (Tukey's biweight). */
const REACH = 6;
/** The share of pairs that is trusted to be undisturbed, and how far that share reaches in a bell curve. */
const CORE_SHARE = 0.35;
const CORE_DEVIATIONS = 0.454;
const MIN_DEVIATION = 1e-4;
const PASSES = 8;

/**
 * The steady ratio of two functions' costs, from the rounds in which both ran. Drift cancels within a
 * round, and a stall makes its pair an outlier. Nothing is returned if there are too few pairs.
 */
export function pairedRatio(
  batches: readonly Batch[],
  anchor: Map<number, Batch>,
  stepMs: number,
  blocks: Blocks,
): Ratio | undefined {
  const pairs = batches.flatMap(({ round, calls, ms }) => {
    const other = anchor.get(round);
    if (!other || Math.min(ms, other.ms) <= MIN_TICKS * stepMs) return [];
    const top = ms / calls;
    const bottom = other.ms / other.calls;
    // Each of the four readings is off by up to a tick.
    const rounding = Math.hypot(stepMs / ms, stepMs / other.ms) * 0.6;
    return [{ round, top, bottom, log: Math.log(top / bottom), rounding }];
  });
  if (pairs.length < Math.max(MIN_PAIRS, batches.length / 4)) return undefined;
  let centre = quantile(
    pairs.map(({ log }) => log),
    0.5,
  );
  const deviation = Math.max(
    quantile(
      pairs.map(({ log }) => Math.abs(log - centre)),
      CORE_SHARE,
    ) / CORE_DEVIATIONS,
    quantile(
      pairs.map(({ rounding }) => rounding),
      0.5,
    ),
    MIN_DEVIATION,
  );
  const closeness = ({ log }: { log: number }): number =>
    Math.max(0, 1 - ((log - centre) / (REACH * deviation)) ** 2);
  for (let pass = 0; pass < PASSES; pass++) {
    // A ratio of weighted means: a mean of logs would be biased by the clock's rounding.
    let top = 0;
    let bottom = 0;
    for (const pair of pairs) {
      const weight = closeness(pair) ** 2;
      top += weight * pair.top;
      bottom += weight * pair.bottom;
    }
    centre = Math.log(top / bottom);
  }
  // The slope of the estimating equation turns each block's pull into its share of the error.
  const slope = sum(pairs.map(closeness).map((near) => near * (5 * near - 4)));
  const pulls = blocks.sums(pairs, (pair) => closeness(pair) ** 2 * (pair.log - centre));
  return slope > 0 ? { value: Math.exp(centre), errors: pulls.map((pull) => pull / slope) } : undefined;
}
