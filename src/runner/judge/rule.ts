// The one rule that turns paired samples into a verdict, for rivals and for revisions.
import { type Interval, intervalOf, type Reach } from './sequence.ts';

/** Two copies of the same code can differ by this much in every process, so a change must be surely larger. */
export const BIAS = 0.005;

export interface Standard {
  reach: Reach;
  alpha: number;
  /** `same` means surely within this log ratio. */
  band: number;
  /** A sure change is not the whole answer while its size is known no better than this. */
  vague: number;
  /** The gate's threshold, as a log ratio. */
  limit?: number;
}

export interface Judgement extends Interval {
  verdict: 'faster' | 'slower' | 'same' | 'unsure';
  tripsGate: boolean;
  /** Whether more samples are of no use. */
  settled: boolean;
}

/** `logs` has one log ratio a process or pair. `blur` is the part of a tiny cost that can't be resolved. */
export function judge(logs: number[], standard: Standard, blur = 0): Judgement {
  const { reach, alpha, band, vague, limit = Number.POSITIVE_INFINITY } = standard;
  const { mean, halfWidth } = intervalOf(logs, alpha, reach);
  const changed = Math.abs(mean) - halfWidth > BIAS + blur;
  const same = Math.abs(mean) + halfWidth < band + 2 * blur;
  const verdict = changed ? (mean > 0 ? 'slower' : 'faster') : same ? 'same' : 'unsure';
  const tripsGate = verdict === 'slower' && mean - halfWidth > limit;
  const gateIsOpen = verdict === 'slower' && !tripsGate && mean + halfWidth > limit;
  return {
    mean,
    halfWidth,
    verdict,
    tripsGate,
    settled: verdict !== 'unsure' && !gateIsOpen && halfWidth < vague,
  };
}
