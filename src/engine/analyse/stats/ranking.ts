// Margins and verdicts. A verdict rests on the difference of two costs, in which doubt about the overhead cancels.
import { criticalT } from '../../../common/math.ts';
import type { Cost } from './costs.ts';

export const ALPHA = 0.05;
/** A false winner is the worst fault, so a verdict asks for more than the 95% interval does. */
const VERDICT_ALPHA = 0.01;
/** Two copies of one library often run nearly this far apart, so a smaller gap is a tie. */
export const MIN_GAP = 0.062;
/** The standard deviation of a cost by how the engine happened to compile the function. It lasts for a whole run. */
const COMPILING_LUCK = 0.014;
/**
 * The same in a worker of its own, which also has its own heap and may get another core. Copies of 60 functions had
 * 2.2%, but with long tails, and this covers the furthest apart.
 */
const WORKER_LUCK = 0.04;
/** The margin of a figure that says nothing of its own spread: one sample, or a floor. */
export const UNKNOWN_MARGIN = 1;

export interface Rank {
  relative: number;
  relativeMargin: number;
  gapMs: number;
  verdict: 'fastest' | 'tied' | 'slower';
}

/** A processor may hide the overhead behind the function's work, so a cost can be up to this many times what was read. */
export const hiddenFactor = (cost: number, overhead: number): number => 1 + overhead / cost;
const hidden = ({ callMs, overhead }: Cost): number => hiddenFactor(callMs, overhead.ms);

/** Half-width of the interval of one gross cost, or of the ratio of two, as a fraction. */
export function scatterOf(costs: Cost[], alpha = ALPHA): number {
  const ratios = costs.map((cost) => (costs.length > 1 ? cost.paired : cost.alone));
  if (ratios.some(({ degrees }) => degrees < 1)) return UNKNOWN_MARGIN;
  const seen = ratios.map(({ degrees, variance }) => criticalT(alpha, degrees) * Math.sqrt(variance));
  // The clock's rounding is part of the scatter that was seen, unless too few batches hid it.
  const rounding = costs.map(
    ({ roundingMs, grossMs }) => (criticalT(alpha, 1e3) * roundingMs) / (grossMs || roundingMs) || 0,
  );
  return Math.max(Math.hypot(...seen), Math.hypot(...rounding));
}

const luckOf = (costs: Cost[], alpha = ALPHA): number =>
  criticalT(alpha, 1e3) * Math.hypot(...costs.map(({ apart }) => (apart ? WORKER_LUCK : COMPILING_LUCK)));

/** The gap that luck alone can put between two functions, as a fraction. */
export const luckyGapOf = (costs: [Cost, Cost]): number => luckOf(costs, VERDICT_ALPHA);

/** The margin of one net cost, or of the ratio of two. */
export function marginOf(...costs: [Cost] | [Cost, Cost]): number {
  const [own, other] = costs;
  if (costs.some(({ floor, alone }) => floor || alone.degrees < 1)) return UNKNOWN_MARGIN;
  // Taking the overhead off leaves the same error in a smaller figure.
  const leverage = Math.max(...costs.map(({ grossMs, callMs }) => grossMs / callMs));
  const slow = costs.map(({ slowTime }) =>
    !other || slowTime.standsOut ? 2 * Math.sqrt(slowTime.variance) : 0,
  );
  const both =
    other && (own.overhead === other.overhead ? hidden(own) / hidden(other) : hidden(own) * hidden(other));
  const overhead = both ? Math.max(both, 1 / both) - 1 : 1 - 1 / hidden(own);
  return Math.hypot(leverage * Math.hypot(scatterOf(costs), ...slow), luckOf(costs), overhead);
}

export function rank(costs: Cost[]): Rank[] {
  const [best] = [...costs].sort((a, b) => a.callMs - b.callMs || a.readMs - b.readMs);
  if (!best) return [];
  // Bonferroni correction over every pair, since the best was picked after the fact.
  const alpha = VERDICT_ALPHA / Math.max(1, (costs.length * (costs.length - 1)) / 2);
  const slower = costs.map((cost) => cost !== best && !cost.floor && isSlower(cost, best, alpha));
  const leaders = slower.filter((isBehind) => !isBehind).length;
  return costs.map((cost, i) => ({
    relative: cost.callMs / best.callMs,
    relativeMargin: cost === best ? 0 : marginOf(cost, best),
    gapMs: Math.max(0, cost.readMs - best.readMs),
    verdict: slower[i] ? 'slower' : leaders > 1 ? 'tied' : 'fastest',
  }));
}

function isSlower(cost: Cost, best: Cost, alpha: number): boolean {
  // A cost at the floor has no relative error to speak of. Its rounding counts below.
  const sides = best.floor ? [cost] : [cost, best];
  const margin = Math.max(MIN_GAP, Math.hypot(scatterOf(sides, alpha), luckOf(sides, alpha)));
  const scatterMs = ((cost.readMs + Math.max(cost.overhead.ms, best.overhead.ms)) * margin) / (1 + margin);
  // A gap that the blanks show among themselves means nothing.
  const resolutionMs = Math.max(
    cost.overhead.spreadMs,
    best.overhead.spreadMs,
    best.floor ? 2 * best.roundingMs : 0,
  );
  return cost.readMs - best.readMs > Math.hypot(scatterMs, resolutionMs);
}
