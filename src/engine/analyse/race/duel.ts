// Two racers, compared block by block. Chance alone decided which got which call, so if they cost the same, each
// difference is as likely to have the other sign, whatever the inputs, the clock or the machine did.
import { criticalT, meanOf, sum, varianceOf } from '../../../common/math.ts';
import { ALPHA } from '../stats/ranking.ts';

/**
 * The test is a mixture of bets that one racer is slower. Some weigh every block alike, and so resist stalls. Others
 * weigh by ms, and so see a gap that only slow inputs have. High stakes find a wide gap soon, and low ones find any gap
 * in the end.
 */
const BETS = [
  { byMs: false, stake: 2, fund: 0.35 },
  { byMs: false, stake: 0.5, fund: 0.1 },
  { byMs: false, stake: 0.1, fund: 0.05 },
  { byMs: true, stake: 1.5, fund: 0.35 },
  { byMs: true, stake: 0.4, fund: 0.1 },
  { byMs: true, stake: 0.05, fund: 0.05 },
];

/** A racer's ms in each block. */
export type RaceTimes = number[];

export interface MeanGap {
  /** How much slower the first racer is, in ms a call, and the half-width of that figure's 95% interval. */
  ms: number;
  halfWidthMs: number;
}

/** Half-width of the 95% interval of the mean. `roundingMs` is the least that a value can be off by. */
export function halfWidthOfMean(values: number[], roundingMs: number): number {
  const { length } = values;
  return length > 1
    ? criticalT(ALPHA, length - 1) * Math.sqrt(Math.max(varianceOf(values), roundingMs ** 2) / length)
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
 * The most that a fund of 1 has grown to by betting, block after block, that the first racer is the slower. Between
 * equals it reaches `x` with a chance of at most 1 in `x`, however often one looks (Ville's inequality).
 */
export function evidenceOfSlower(a: RaceTimes, b: RaceTimes): number {
  let funds = BETS.map(({ fund }) => fund);
  let best = 1;
  let totalMs = 0;
  for (const [i, first] of a.entries()) {
    const second = b[i] as number;
    totalMs += first + second;
    if (first === second) continue;
    funds = BETS.map(({ byMs, stake }, j) => {
      const lead = (first - second) / (byMs ? totalMs / (i + 1) : first + second);
      return (funds[j] as number) * (1 + Math.tanh(stake * lead));
    });
    best = Math.max(best, sum(funds));
    if (best === Number.POSITIVE_INFINITY) break;
  }
  return best;
}
