// The runner's statistics. Each process gives one sample, the log of a ratio.
import { criticalT, meanOf, median, sum } from '../../stats/basics.ts';

/** The method's one free constant. A small one can settle a wide gap after three samples, and costs little later. */
const PRIOR_WEIGHT = 0.1;

/** At most one sample in this many is an outlier. More are a second state that processes really fall into. */
const SAMPLES_PER_OUTLIER = 8;
/** An outlier is held within this many robust deviations of the median, or this much if that is more. */
const TAME_DEVIATIONS = 3;
const MIN_TAME_REACH = 0.04;
const DEVIATIONS_PER_MAD = 1.48;

export interface Interval {
  mean: number;
  /** Infinite while there are too few samples. */
  halfWidth: number;
}

/** How many standard errors an interval spans on each side. */
export type Reach = (samples: number, alpha: number) => number;

/** For a number of samples that was fixed beforehand. */
export const lookingOnce: Reach = (n, alpha) => (n > 1 ? criticalT(alpha, n - 1) : Number.POSITIVE_INFINITY);

/** A confidence sequence (Lindon and others, arXiv 2210.08589): it holds for all numbers of samples at once. */
export const lookingAlways: Reach = (n, alpha) => {
  const t = PRIOR_WEIGHT / (PRIOR_WEIGHT + n);
  const p = (t * alpha ** 2) ** (1 / n);
  return p > t ? Math.sqrt(((n - 1) * (1 - p)) / (p - t)) : Number.POSITIVE_INFINITY;
};

/** One process that never settled would otherwise hide a small gap for dozens of runs. */
export function tamed(values: number[]): number[] {
  const middle = median(values);
  const distances = values.map((value) => Math.abs(value - middle)).sort((a, b) => b - a);
  const furthestKept = distances[Math.floor(values.length / SAMPLES_PER_OUTLIER)] ?? 0;
  const reach = Math.max(
    MIN_TAME_REACH,
    TAME_DEVIATIONS * DEVIATIONS_PER_MAD * median(distances),
    furthestKept,
  );
  return values.map((value) => Math.max(middle - reach, Math.min(middle + reach, value)));
}

export function intervalOf(samples: number[], alpha: number, reach: Reach): Interval {
  const values = tamed(samples);
  const n = values.length;
  const mean = meanOf(values);
  const errors = reach(n, alpha);
  const variance = sum(values.map((value) => (value - mean) ** 2)) / (n - 1);
  return { mean, halfWidth: Number.isFinite(errors) ? errors * Math.sqrt(variance / n) : errors };
}
