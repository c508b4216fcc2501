// The runner's statistics. Each process gives one sample, the log of a ratio.
import { criticalT, meanOf, median, sum, varianceOf } from '../../common/math.ts';

/** The method's one free constant. A small one can settle a wide gap after three samples, and costs little later. */
const PRIOR_WEIGHT = 0.1;

/** At most one sample in this many is an outlier. More are a second state that processes really fall into. */
const SAMPLES_PER_OUTLIER = 8;
/** An outlier is held within this many robust deviations of the median, or this much if that is more. */
const CAP_DEVIATIONS = 3;
const MIN_CAP = 0.04;
const DEVIATIONS_PER_MAD = 1.48;
/** Ordinary luck stays well under this log ratio. */
export const STATE_GAP = 0.15;
/** Flukes fall on either side. More strays than this on one side are a second state too. */
const MAX_LOPSIDED_STRAYS = 2;
/** What other benches say of the scatter is worth this many samples of a bench's own, once it has three. */
const LENT_DEGREES = 3;

export interface Interval {
  mean: number;
  /** Infinite while there are too few samples. */
  halfWidth: number;
}

/** How many standard errors an interval spans on each side. */
export type CriticalValue = (samples: number, degrees: number, alpha: number) => number;

/** For a number of samples that was fixed beforehand. */
export const studentT: CriticalValue = (_, degrees, alpha) =>
  degrees > 0 ? criticalT(alpha, degrees) : Number.POSITIVE_INFINITY;

/** A confidence sequence (Lindon and others, arXiv 2210.08589): it holds for all numbers of samples at once. */
export const confidenceSequence: CriticalValue = (n, degrees, alpha) => {
  const t = PRIOR_WEIGHT / (PRIOR_WEIGHT + n);
  const p = (t * alpha ** 2) ** (1 / (degrees + 1));
  return p > t ? Math.sqrt((degrees * (1 - p)) / (p - t)) : Number.POSITIVE_INFINITY;
};

function robustDeviation(values: number[]): number {
  const middle = median(values);
  return DEVIATIONS_PER_MAD * median(values.map((value) => Math.abs(value - middle)));
}

/** For each sample, 1 if it lies far above the rest, -1 if far below, and else 0. */
export function straying(values: number[]): number[] {
  const middle = median(values);
  const far = Math.max(STATE_GAP, CAP_DEVIATIONS * robustDeviation(values));
  return values.map((value) => (Math.abs(value - middle) > far ? Math.sign(value - middle) : 0));
}

export const straysIn = (values: number[]): number[] => straying(values).filter((side) => side !== 0);

/** One process that never settled would otherwise hide a small gap for dozens of runs. */
export function withOutliersCapped(values: number[]): number[] {
  if (Math.abs(sum(straysIn(values))) > MAX_LOPSIDED_STRAYS) return values;
  const middle = median(values);
  const distances = values.map((value) => Math.abs(value - middle)).sort((a, b) => b - a);
  const furthestKept = distances[Math.floor(values.length / SAMPLES_PER_OUTLIER)] ?? 0;
  const limit = Math.max(MIN_CAP, CAP_DEVIATIONS * robustDeviation(values), furthestKept);
  return values.map((value) => Math.max(middle - limit, Math.min(middle + limit, value)));
}

/** `usualVariance` can raise the samples' own, and never lowers it: one bench may be far noisier than the rest. */
export function intervalOf(
  samples: number[],
  alpha: number,
  criticalValue: CriticalValue,
  usualVariance?: number,
): Interval {
  const values = withOutliersCapped(samples);
  const n = values.length;
  const lent = usualVariance !== undefined && n > 2 ? LENT_DEGREES : 0;
  const own = varianceOf(values);
  const variance = Math.max(own, (own * (n - 1) + lent * (usualVariance ?? 0)) / (n - 1 + lent));
  const errors = criticalValue(n, n - 1 + lent, alpha);
  return {
    mean: meanOf(values),
    halfWidth: Number.isFinite(errors) ? errors * Math.sqrt(variance / n) : errors,
  };
}
