// The one rule that turns paired samples into a verdict, for rivals and for revisions.
import { ALPHA } from '../../engine/analyse/stats/margins.ts';
import { type CriticalValue, type Interval, intervalOf, straysIn } from './sequence.ts';

/** Copies of a tiny function differ by up to this share of the overhead. */
export const TIE_SHARE = 0.08;

/** Two copies of the same code can differ by this much in every process, so a change must be surely larger. */
export const BIAS = 0.005;
/** The chance of any false claim of a change, among all that are judged together. */
const CLAIM_ALPHA = 0.035;
/** A sure change is not the whole answer until its size is known to within a quarter, held between these. */
const [LEAST_VAGUE, MOST_VAGUE] = [0.1, 0.35];
/** So many samples see a state that one process in five falls into, nine times in ten. */
export const SAMPLES_FOR_SAME = 10;

export interface Standard {
  criticalValue: CriticalValue;
  /** How many claims of a change could be made, for the Bonferroni correction. */
  claims: number;
  /** `same` means surely within this log ratio. */
  band: number;
  /** The gate's threshold, as a log ratio. */
  limit?: number;
  /** The variance of a sample in the invocation's other benches, once that is known. */
  usualVariance?: number;
}

/** The verdict and the gate follow from the interval, so what is shown is what decides. */
export interface Judgement extends Interval {
  verdict: 'faster' | 'slower' | 'same' | 'unsure';
  /** Where it lies beside the threshold. `reads-over` and `reads-under` are undecided. */
  gate: 'over' | 'reads-over' | 'reads-under' | 'under';
  /** Whether there are enough samples for any change to be claimed. */
  canClaim: boolean;
  /** Whether more samples are of no use. */
  settled: boolean;
}

/** `logs` has one log ratio a process or pair. `resolution` is the part of a tiny cost that can't be resolved. */
export function judge(logs: number[], standard: Standard, resolution = 0): Judgement {
  const { criticalValue, claims, band, limit = Number.POSITIVE_INFINITY, usualVariance } = standard;
  const { mean, halfWidth: plain } = intervalOf(logs, ALPHA, criticalValue, usualVariance);
  const strict =
    intervalOf(logs, CLAIM_ALPHA / claims, criticalValue, usualVariance).halfWidth + BIAS + resolution;
  const size = Math.abs(mean);
  // Only a claim of a change gains from many tries. So the interval is the plain one, but reaches as far as zero
  // unless the strict one leaves zero out.
  const halfWidth = Math.max(plain, Math.min(strict, size));
  const changed = size > halfWidth;
  const same = !changed && size + halfWidth < band + 2 * resolution;
  const verdict = changed ? (mean > 0 ? 'slower' : 'faster') : same ? 'same' : 'unsure';
  const undecided = mean > Math.max(limit, BIAS + resolution) ? 'reads-over' : 'reads-under';
  const gate = mean - halfWidth > limit ? 'over' : mean + halfWidth <= limit ? 'under' : undecided;
  const sized = halfWidth < Math.max(LEAST_VAGUE, Math.min(MOST_VAGUE, size / 4)) + resolution;
  // No number of samples moves a bench off the threshold once the bias is most of its doubt.
  const gateIsOpen = gate === undecided && plain > (BIAS + resolution) / 2;
  // A stray may be a fluke or a second state, and only more samples tell which.
  const mayHideState = same && logs.length < SAMPLES_FOR_SAME * (1 + straysIn(logs).length);
  return {
    mean,
    halfWidth,
    verdict,
    gate,
    canClaim: Number.isFinite(strict),
    settled: verdict !== 'unsure' && sized && !gateIsOpen && !mayHideState,
  };
}
