// Step 2. A shared or throttled machine can change its speed twofold within a run. Left in, that would
// give each function two steady costs, and rivals could settle on different ones. In replays it doubled the error.
import { groupBy, median, sum } from '../../../common/math.ts';
import type { Batch } from '../../batches.ts';
import { resolvableStretches, steadyMs } from './steady.ts';

/** The speed is read over this many batches. Fewer would take a stall for a change, and more would miss short ones. */
const PERIOD_BATCHES = 4;

/** The log of a cost or of a slowness, by period. */
type Levels = Map<number, number>;

/** The batches as they would have been at the machine's median speed. Yields between series. */
export function* withoutDrift(series: Batch[][], stepMs: number): Generator<undefined, Batch[][]> {
  const periodRounds = PERIOD_BATCHES * Math.min(...series.map(roundsPerBatch));
  const periodOf = ({ round }: Batch): number => Math.floor(round / periodRounds);
  const costs: Levels[] = [];
  for (const batches of series) {
    costs.push(levelsOf(batches, periodOf, stepMs));
    yield;
  }
  // Two passes of median polish, as series cover different periods. With one, the error in replays is a tenth larger.
  const pace = paceOf(costs, paceOf(costs, new Map()));
  return series.map((batches, i) =>
    follows(costs[i] as Levels, pace)
      ? batches.map((batch) => ({ ...batch, ms: batch.ms / Math.exp(pace.get(periodOf(batch)) ?? 0) }))
      : batches,
  );
}

/** Whether taking the pace out makes the series steadier. A timer waits as long at any speed, and in simulation reads wrong without this. */
function follows(costs: Levels, pace: Levels): boolean {
  const gains = [...slownessOf(costs, pace)].map(
    ([period, own]) => Math.abs(own) - Math.abs(own - (pace.get(period) as number)),
  );
  return sum(gains) > 0;
}

/** More than one in a long run, whose records are merged. */
function roundsPerBatch(batches: Batch[]): number {
  return median(batches.slice(1).map(({ round }, i) => round - (batches[i] as Batch).round)) || 1;
}

function levelsOf(batches: Batch[], periodOf: (batch: Batch) => number, stepMs: number): Levels {
  const levels: Levels = new Map();
  for (const [period, own] of groupBy(batches, periodOf)) {
    const ms = own.length > 1 && resolvableStretches(own, stepMs) > 1 && steadyMs(own, stepMs);
    if (ms) levels.set(period, Math.log(ms));
  }
  return levels;
}

/** How far a series is from its usual cost. */
function slownessOf(costs: Levels, pace: Levels): Levels {
  const usual = median([...costs].map(([period, cost]) => cost - (pace.get(period) ?? 0)));
  return new Map([...costs].map(([period, cost]) => [period, cost - usual]));
}

/** The slowness that most series show, and at least two. A tie goes to the side that is nearer to none. */
function paceOf(costs: Levels[], earlier: Levels): Levels {
  const slownesses = costs.map((own) => slownessOf(own, earlier));
  const periods = [...new Set(slownesses.flatMap((own) => [...own.keys()]))];
  const pace = periods.map((period) => {
    const votes = slownesses.flatMap((own) => own.get(period) ?? []);
    return votes.length < 2 ? 0 : median(votes.length % 2 ? votes : [...votes, 0]);
  });
  const usual = median(pace);
  return new Map(periods.map((period, i) => [period, (pace[i] as number) - usual]));
}
