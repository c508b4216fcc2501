// Says when a comparison should go on past its time, because what is still unknown could change the winner.
import { leastBy, sum } from '../../common/math.ts';
import { total } from '../batches.ts';
import type { Extension, Timings } from '../recording.ts';
import { type Cost, costsOf } from './stats/costs.ts';
import { MIN_GAP } from './stats/ranking.ts';

/** Where this share of a cost is in slow batches, it matters whose garbage was collected in them. */
export const UNEVEN_SPIKE_SHARE = 0.2;
/** Garbage also slows the batches that are not slow, as the collector marks it while they run. */
const UNSEEN_GARBAGE = 4;

export const spikeShareOf = ({ slowTime }: Cost): number => 1 - 1 / slowTime.factor;

/** The factor that a cost may be off by because it rests on few slow batches, of which the next run may have more. */
export const spikeBiasOf = ({ slowTime }: Cost): number =>
  slowTime.standsOut ? Math.exp(2 * Math.sqrt(slowTime.variance)) : 1;

export function* extensionFor(timings: Timings): Generator<undefined, Extension | undefined> {
  const costs = yield* costsOf(timings);
  const best = leastBy(costs, ({ callMs }) => callMs) as Cost;
  /** Whether a rival would draw level if the gap to it shrank by a factor. */
  const couldCatchUp = (factorFor: (rival: Cost) => number): boolean =>
    costs.some((rival) => {
      const factor = rival === best ? 1 : factorFor(rival);
      return factor > 1 + MIN_GAP && rival.callMs < (1 + MIN_GAP) * factor * best.callMs;
    });
  if (couldCatchUp((rival) => rival.fall ?? (best.fall && 1 + 2 * MIN_GAP) ?? 1)) return 'more-rounds';
  const slowMs = costs.map((cost) => spikeShareOf(cost) * total(cost.settled, 'ms'));
  const isUneven = timings.measurements.some(
    ({ spentMs }, i) => (slowMs[i] as number) > UNEVEN_SPIKE_SHARE * spentMs,
  );
  // At worst, all the slow time of all the functions is the leader's garbage.
  const garbage = UNSEEN_GARBAGE * (1 + sum(slowMs) / total(best.settled, 'ms'));
  if (isUneven && !best.floor && couldCatchUp(() => garbage)) return 'long-turns';
  return couldCatchUp((rival) => spikeBiasOf(rival) * spikeBiasOf(best)) ? 'more-rounds' : undefined;
}
