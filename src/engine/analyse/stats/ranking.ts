// Step 8. Verdicts, from the difference of two costs, in which doubt about the overhead cancels.
import { halfWidthOf, ratioMargin } from './margins.ts';
import type { NetCost } from './net.ts';
import type { Trend } from './trend.ts';

/** A false winner is the worst fault, so a verdict asks for more than the 95% interval does. */
const VERDICT_ALPHA = 0.01;
/** Student's t is huge for a handful of batches, but no scatter explains a gap of 4×. Without it, a simulated gap of 5× ties. */
const MAX_MARGIN = 3;

/** Copies of a library often run nearly this far apart. Without it replays gave more false winners, and a higher one loses gaps of 10%. */
export const MIN_GAP = 0.062;

export interface Ranked {
  net: NetCost;
  /** Set if its cost had not settled. */
  trend?: Trend;
  /** Its gross cost in each part of the run. */
  parts: number[];
}

export interface Rank {
  relative: number;
  relativeMargin: number;
  gapMs: number;
  verdict: 'fastest' | 'tied' | 'slower';
}

export function rank(all: Ranked[]): Rank[] {
  const costs = all.map(({ net }) => net);
  const [best] = [...costs].sort((a, b) => a.callMs - b.callMs || a.readMs - b.readMs);
  if (!best) return [];
  // Bonferroni correction, over every pair, since the best was picked after the fact.
  const alpha = VERDICT_ALPHA / Math.max(1, (costs.length * (costs.length - 1)) / 2);
  const leader = all[costs.indexOf(best)] as Ranked;
  const slower = all.map(
    (own) => own !== leader && !own.net.floor && isSlower(own.net, best, alpha) && trailed(own, leader),
  );
  const leaders = slower.filter((behind) => !behind).length;
  return costs.map((cost, i) => ({
    relative: cost.callMs / best.callMs,
    relativeMargin: cost === best ? 0 : ratioMargin(cost, best),
    gapMs: Math.max(0, cost.readMs - best.readMs),
    verdict: slower[i] ? 'slower' : leaders > 1 ? 'tied' : 'fastest',
  }));
}

/** Where either cost had not settled, a lead counts only if it held throughout. Without it, a simulated warm-up wins falsely. */
function trailed(behind: Ranked, ahead: Ranked): boolean {
  const led = (ms: number, part: number): boolean =>
    ms - behind.net.overhead.ms <= (ahead.parts[part] as number) - ahead.net.overhead.ms;
  return !(behind.trend || ahead.trend) || !behind.parts.some(led);
}

function isSlower(cost: NetCost, best: NetCost, alpha: number): boolean {
  // Both get the best's overhead back, as a cost near zero has no relative error.
  const behind = { net: cost, ms: cost.readMs + best.overhead.ms };
  const ahead = { net: best, ms: best.readMs + best.overhead.ms };
  const margin = Math.min(
    MAX_MARGIN,
    Math.max(MIN_GAP, halfWidthOf(best.floor ? [behind] : [behind, ahead], alpha)),
  );
  // A gap that the blanks show among themselves means nothing.
  const spreadMs = Math.max(cost.overhead.spreadMs, best.overhead.spreadMs);
  // Nor does one within a floor's rounding. Without it, simulated copies with a dear `reset` got winners.
  const resolutionMs = Math.max(spreadMs, best.floor ? 2 * best.gross.roundingMs : 0);
  // The two doubts are independent, so their squares add.
  return behind.ms - ahead.ms > Math.hypot((behind.ms * margin) / (1 + margin), resolutionMs);
}
