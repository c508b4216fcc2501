// Step 7. How sure a cost is, or a ratio of two: the samples' scatter, and what no sample of one run can show.
import { criticalT } from '../../../common/math.ts';
import { noErrors, plus, varianceOf } from './blocks.ts';
import type { NetCost } from './net.ts';

export const ALPHA = 0.05;
/**
 * The standard deviation of a function's cost by how the engine happened to compile it. It lasts a whole run.
 * Without it, 73% of replayed intervals covered the truth, and with it 98%.
 */
const BETWEEN_RUN_DEVIATION = 0.014;
/** The margin of a figure that says nothing of its own spread: one sample, or a floor. */
export const UNKNOWN_MARGIN = 1;

/** A cost that rests on a function's samples. */
export interface RatioTerm {
  net: NetCost;
  ms: number;
}

/** Half-width of the interval of one side, or of the ratio of two, as a fraction. */
export function halfWidthOf(sides: RatioTerm[], alpha = ALPHA, betweenRuns = BETWEEN_RUN_DEVIATION): number {
  if (sides.some(({ net }) => net.gross.degrees < 1)) return UNKNOWN_MARGIN;
  let errors = noErrors();
  let rounding = 0;
  const parts = sides.map(({ net: { gross }, ms }, i) => {
    // Taking the overhead off magnifies the relative error. Errors that the two sides share cancel.
    const leverage = gross.callMs / ms;
    errors = plus(errors, gross.errors, i === 0 ? leverage : -leverage);
    rounding += (gross.roundingMs / ms) ** 2;
    return criticalT(alpha, gross.degrees) ** 2 * gross.ownVariance * leverage ** 2;
  });
  const t = criticalT(alpha, Math.max(...sides.map(({ net }) => net.gross.degrees)));
  const z = criticalT(alpha, 1e3);
  const seen = parts.reduce((all, part) => all + part, t ** 2 * varianceOf(errors));
  return Math.sqrt(Math.max(seen, z ** 2 * rounding) + sides.length * (z * betweenRuns) ** 2);
}

const sideOf = (net: NetCost): RatioTerm => ({ net, ms: net.callMs });

/** The processor may have hidden the overhead behind the work, so the cost may be as high as this times the net one. It is a bound, not a fit. */
export const hiddenFactor = (cost: number, overhead: number): number => 1 + overhead / cost;
const hidden = ({ callMs, overhead }: NetCost): number => hiddenFactor(callMs, overhead.ms);

/** The samples' own part of a cost's margin. */
export function noiseOf(net: NetCost): number {
  return halfWidthOf([sideOf(net)], ALPHA, 0);
}

export function marginOf(net: NetCost): number {
  if (net.floor || net.gross.degrees < 1) return UNKNOWN_MARGIN;
  return Math.hypot(halfWidthOf([sideOf(net)]), 1 - 1 / hidden(net));
}

export function ratioMargin(a: NetCost, b: NetCost): number {
  if ([a, b].some(({ floor, gross }) => floor || gross.degrees < 1)) return UNKNOWN_MARGIN;
  const doubt = a.overhead === b.overhead ? hidden(a) / hidden(b) : hidden(a) * hidden(b);
  return Math.hypot(halfWidthOf([a, b].map(sideOf)), Math.max(doubt, 1 / doubt) - 1);
}
