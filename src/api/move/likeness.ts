// Whether two runs, of a job and of its copy, show the same computation.
import { groupBy, leastBy, meanOf } from '../../common/math.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import { total } from '../../engine/batches.ts';
import type { Parcel } from './parcel.ts';

const MIN_TICKS = 10;

type CostRange = [leastMs: number, mostMs: number];

/** Whether each function failed in the same way, or returned the same. Results that vary show nothing. */
export function sameOutcomes(originals: Sample[], copies: Sample[], { erratic }: Parcel): boolean {
  return originals.every(({ row, measurement }, i) => {
    const copy = copies[i] as Sample;
    if (row.error || copy.row.error) return row.error?.message === copy.row.error?.message;
    const varies = erratic || measurement?.findings.varies || copy.measurement?.findings.varies;
    return varies || measurement?.digest === copy.measurement?.digest;
  });
}

/** What a call took in its quickest batch, as far as the clock tells. Stalls and warming up only add time. */
function quickestCall(trials: Sample[][], cell: number, stepMs: number): CostRange {
  const batches = trials.flatMap((samples) => samples[cell]?.measurement?.batches ?? []);
  // Batches that are too short for the clock still tell something together.
  const pooled = { ms: total(batches, 'ms'), calls: total(batches, 'calls'), reads: total(batches, 'reads') };
  const long = batches.filter(({ ms, reads }) => ms >= MIN_TICKS * stepMs * Math.sqrt(reads));
  const ranges = [...long, pooled].map(({ ms, calls, reads }): CostRange => {
    const roundingMs = stepMs * Math.sqrt(reads);
    return [Math.max(0, ms - roundingMs) / calls, (ms + roundingMs) / calls];
  });
  return leastBy(ranges, ([, mostMs]) => mostMs) as CostRange;
}

/**
 * The least and the most that the costs of a function and its copy can be apart, as factors, for the function where
 * that is largest. Each argument holds every trial's samples. A sweep's cells count together.
 */
export function costFactors(
  originals: Sample[][],
  copies: Sample[][],
  stepMs: number,
): [least: number, most: number] {
  const cells = (originals[0] as Sample[]).flatMap(({ row }, cell) => {
    if (row.error) return [];
    const [own, copy] = [originals, copies].map((trials) => quickestCall(trials, cell, stepMs)) as [
      CostRange,
      CostRange,
    ];
    return { name: row.name, low: Math.log(copy[0] / own[1]), high: Math.log(copy[1] / own[0]) };
  });
  const ranges = [...groupBy(cells, ({ name }) => name).values()].map((own) => ({
    low: meanOf(own.map(({ low }) => low)),
    high: meanOf(own.map(({ high }) => high)),
  }));
  return [
    Math.exp(Math.max(0, ...ranges.flatMap(({ low, high }) => [low, -high]))),
    Math.exp(Math.max(...ranges.flatMap(({ low, high }) => [-low, high]))),
  ];
}

/** Whether the winner would be the same if every cost were off by `factor`, either way. */
export const holdsDespite = (factor: number, samples: Sample[]): boolean =>
  samples.every(
    ({ row }) => row.relative === null || row.verdict === 'fastest' || row.relative > factor ** 2,
  );
