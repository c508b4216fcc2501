import type { TimedRow } from '../types.ts';
import { leastBy } from './basics.ts';
import { ALPHA, type Net, ratioMargin, UNKNOWN_MARGIN } from './net.ts';

/** Two copies of one function can really differ by this much, so a smaller lead is no win. */
const TIE_SHARE = 0.01;
const TIE_MS = 0.5e-6;

export type Rank = Pick<TimedRow, 'relative' | 'relativeMargin' | 'verdict'>;

export function rank(costs: Net[]): Rank[] {
  const best = leastBy(costs, ({ callMs }) => callMs);
  if (!best) return [];
  // The best was picked after the fact, so every pair counts as a comparison.
  const alpha = ALPHA / Math.max(1, (costs.length * (costs.length - 1)) / 2);
  const slower = costs.map(
    (cost) =>
      cost !== best &&
      !cost.floor &&
      cost.callMs / (1 + ratioMargin(cost, best, alpha)) > best.callMs * (1 + TIE_SHARE) + TIE_MS,
  );
  const leaders = slower.filter((behind) => !behind).length;
  return costs.map((cost, i) => ({
    relative: cost.callMs / best.callMs,
    relativeMargin: cost === best ? 0 : cost.floor || best.floor ? UNKNOWN_MARGIN : ratioMargin(cost, best),
    verdict: slower[i] ? 'slower' : leaders > 1 ? 'tied' : 'fastest',
  }));
}
