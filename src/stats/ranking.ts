// Step 7. Verdicts, from the difference of two costs, in which doubt about the overhead cancels.
import { ratioMargin, scatterOf } from './margins.ts';
import type { Net } from './net.ts';

/** A false winner is the worst fault, so a verdict asks for more than the 95% interval does. */
const VERDICT_ALPHA = 0.01;
/** Student's t is huge for a handful of batches, but no scatter explains a gap of 4×. */
const MAX_MARGIN = 3;

export interface Rank {
  relative: number;
  relativeMargin: number;
  gapMs: number;
  verdict: 'fastest' | 'tied' | 'slower';
}

export function rank(costs: Net[]): Rank[] {
  const [best] = [...costs].sort((a, b) => a.callMs - b.callMs || a.readMs - b.readMs);
  if (!best) return [];
  // The best was picked after the fact, so every pair counts as a comparison.
  const alpha = VERDICT_ALPHA / Math.max(1, (costs.length * (costs.length - 1)) / 2);
  const slower = costs.map((cost) => cost !== best && !cost.floor && isSlower(cost, best, alpha));
  const leaders = slower.filter((behind) => !behind).length;
  return costs.map((cost, i) => ({
    relative: cost.callMs / best.callMs,
    relativeMargin: cost === best ? 0 : ratioMargin(cost, best),
    gapMs: Math.max(0, cost.readMs - best.readMs),
    verdict: slower[i] ? 'slower' : leaders > 1 ? 'tied' : 'fastest',
  }));
}

function isSlower(cost: Net, best: Net, alpha: number): boolean {
  // Both get the best's overhead back, as a cost near zero has no relative error.
  const behind = { net: cost, ms: cost.readMs + best.overhead.ms };
  const ahead = { net: best, ms: best.readMs + best.overhead.ms };
  const margin = Math.min(MAX_MARGIN, scatterOf(best.floor ? [behind] : [behind, ahead], alpha));
  const resolutionMs = Math.max(cost.resolutionMs, best.resolutionMs);
  // The two doubts are independent, so their squares add.
  return behind.ms - ahead.ms > Math.hypot((behind.ms * margin) / (1 + margin), resolutionMs);
}
