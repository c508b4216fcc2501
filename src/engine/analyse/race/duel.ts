// Two racers, compared block by block. Chance alone decided which got which call, so if they cost the same, each
// difference is as likely to have the other sign, whatever the inputs, the clock or the machine did.
import { criticalT, meanOf, sum } from '../../../common/math.ts';
import { ALPHA } from '../stats/margins.ts';

/** Bets of several sizes, as the best one depends on how widely the inputs vary. */
const BETS = [0.5, 1.5, 4];

/** A racer's ms in each block. */
export type RaceTimes = number[];

export interface MeanGap {
  /** How much dearer the first racer is, in ms a call, and the half-width of that figure's 95% interval. */
  ms: number;
  halfWidthMs: number;
}

/** Half-width of the 95% interval of the mean. `roundingMs` is the least that a value can be off by. */
export function halfWidthOfMean(values: number[], roundingMs: number): number {
  const { length } = values;
  const mean = meanOf(values);
  const variance = sum(values.map((value) => (value - mean) ** 2)) / (length - 1);
  return length > 1
    ? criticalT(ALPHA, length - 1) * Math.sqrt(Math.max(variance, roundingMs ** 2) / length)
    : Number.POSITIVE_INFINITY;
}

/** How far the first racer's mean lies above `factor` times the second's. */
export function gapOf(a: RaceTimes, b: RaceTimes, roundingMs: number, factor = 1): MeanGap {
  const differences = a.map((ms, i) => ms - factor * (b[i] as number));
  return {
    ms: meanOf(differences),
    halfWidthMs: halfWidthOfMean(differences, roundingMs * Math.hypot(1, factor)),
  };
}

/**
 * The most that one could have won by betting, block after block, that the first racer is the dearer. Between equals it
 * reaches `x` with a chance of at most 1 in `x`, however often one looks (Ville's inequality). Some bets count every
 * block alike, which shrugs off a stall. The others go by ms, and so see a gap that only the dear inputs have.
 */
export function evidenceOfSlower(a: RaceTimes, b: RaceTimes): number {
  let fortunes = [...BETS, ...BETS].map(() => 1);
  let best = 1;
  let totalMs = 0;
  for (const [i, first] of a.entries()) {
    const second = b[i] as number;
    totalMs += first + second;
    if (first === second) continue;
    const scales = [first + second, totalMs / (i + 1)];
    fortunes = fortunes.map((fortune, j) => {
      const stake = (BETS[j % BETS.length] as number) / (scales[Number(j >= BETS.length)] as number);
      return fortune * (1 + Math.tanh(stake * (first - second)));
    });
    best = Math.max(best, meanOf(fortunes));
    if (best === Number.POSITIVE_INFINITY) break;
  }
  return best;
}
