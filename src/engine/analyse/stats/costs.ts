// From batches to each function's cost per call: drop the warm-up, compare the steady batches round by round, add the
// slow time that is the function's own, and take off what a blank function costs.
import { groupBy, leastBy } from '../../../common/math.ts';
import { type Batch, inRounds, meanCallMs, total } from '../../batches.ts';
import { BLANK_TURNS, type Measurement, type Timings } from '../../recording.ts';
import { costOf, pairedRatio, type Ratio } from './pairing.ts';
import { farSlowerThan, type OwnSlowTime, ownSlowTimes } from './slow-batches.ts';
import { MIN_BATCHES_TO_TRIM, type SplitBatch, splitAt, splitSlow } from './steady.ts';
import { type WarmUp, warmUpOf } from './warm-up.ts';

/** A function that does nothing can read this share of the overhead above the blanks, as an empty async one does. */
const FLOOR_SHARE = 0.33;
/** The floor for a clock that can't see the blank at all. */
const MIN_FLOOR_MS = 1.1e-6;
/** The floor where nothing is subtracted. It only keeps ops/sec finite. */
const LEAST_COST_MS = 1e-8;
/** The variance, in ticks squared, of the difference of two readings of a jittered clock. */
const ROUNDING_VARIANCE = 1 / 3;

/** What a blank call costs on one path. */
export interface Overhead {
  /** The quickest blank's time, and how far the others are from it. */
  ms: number;
  spreadMs: number;
  /** The least cost that can be told from a blank's. */
  floorMs: number;
}

export interface Cost extends WarmUp {
  /** Ms per call, before and after the overhead is taken off. At the `floor`, `callMs` is an upper bound. */
  grossMs: number;
  callMs: number;
  floor: boolean;
  /** The net cost as it was read, even below the floor. Differences are taken from it. */
  readMs: number;
  overhead: Overhead;
  /** How the steady cost scatters by itself, and against the quickest function's. */
  alone: Ratio;
  paired: Ratio;
  /** The standard error, in ms per call, that the clock's step alone would cause. */
  roundingMs: number;
  slowTime: OwnSlowTime;
  /** Set if it was timed in another worker than its rivals. */
  apart?: boolean;
}

/** A function's cost, with all else that was seen of it. */
export type Estimate = Cost & { measurement: Measurement };

export function overheadOf(blanksMs: number[]): Overhead {
  if (blanksMs.length === 0) return { ms: 0, spreadMs: 0, floorMs: 0 };
  const ms = Math.min(...blanksMs);
  const spreadMs = Math.max(...blanksMs) - ms;
  return { ms, spreadMs, floorMs: Math.max(MIN_FLOOR_MS, FLOOR_SHARE * ms + spreadMs) };
}

/** A reading that is far shorter than a tick seldom holds one, so the count of ticks then scatters as rare events do. */
function roundingMsOf(batches: Batch[], stepMs: number): number {
  const ticks = total(batches, 'ms') / stepMs || 0;
  return (
    (stepMs * Math.sqrt(Math.min(ROUNDING_VARIANCE * total(batches, 'reads'), 1 + ticks))) /
    total(batches, 'calls')
  );
}

/** A function's batches after its warm-up, with the slow time split off. */
type SettledBatches = WarmUp & { steady: SplitBatch[] };

/** Yields now and then, so that an async run with many functions keeps the page alive. */
export function* costsOf(timings: Timings, subtract = true): Generator<undefined, Cost[]> {
  const { measurements, blanks, stepMs, calls, longTurnsFrom = Number.POSITIVE_INFINITY } = timings;
  // With the option `calls` every one of them counts, so none is warm-up and none is slow.
  const split = (batches: Batch[]): SplitBatch[] =>
    calls ? batches.map((batch) => ({ ...batch, extraMs: 0 })) : splitSlow(batches, stepMs);
  const all: SettledBatches[] = [];
  for (const { path, batches } of measurements) {
    const blank = blanks.find((one) => one.path === path)?.batches ?? [];
    const warmUp = warmUpOf(inRounds(batches, 0, longTurnsFrom), blank, stepMs);
    const settled = calls ? batches : warmUp.settled;
    all.push({ ...warmUp, settled, steady: split(settled) });
    yield;
  }
  const reference = leastBy(all, ({ steady }) => meanCallMs(steady) || Number.POSITIVE_INFINITY)?.steady;
  if (!reference) return [];
  /** Every cost is given at the machine's mean speed over the quickest function's batches. */
  const steadyCallMs = (batches: Batch[]): number =>
    (!calls && pairedRatio(batches, reference, stepMs).value * meanCallMs(reference)) || meanCallMs(batches);
  const from = Math.min(...all.map(({ settled }) => settled[0]?.round ?? 0));
  const overheads = blanks.map(({ batches }) => {
    const later = inRounds(batches, from, longTurnsFrom);
    const kinds = groupBy(
      later.length < MIN_BATCHES_TO_TRIM ? batches : later,
      ({ round }) => round % BLANK_TURNS,
    );
    return overheadOf(subtract ? [...kinds.values()].map((own) => steadyCallMs(split(own))) : []);
  });

  // Garbage may be collected in a rival's short turn. In a long one, all the time over the steady cost is the function's.
  const steadyCosts = all.map(({ steady }) => steadyCallMs(steady));
  const longTurns = measurements.map(({ batches }, i) =>
    inRounds(batches, longTurnsFrom).map((batch) => splitAt(batch, steadyCosts[i] as number)),
  );
  const isFarSlower = farSlowerThan(longTurns.flat());
  const slowTimes = ownSlowTimes(
    all.map(({ steady }, i) =>
      longTurns[i]?.length ? [...steady.filter(isFarSlower), ...longTurns[i]] : steady,
    ),
    blanks.flatMap(({ batches }) => split(inRounds(batches, timings.longTurnsFrom ?? from))),
    timings.longTurnsFrom !== undefined,
  );

  return all.map(({ steady, ...warmUp }, i) => {
    const overhead =
      overheads[blanks.findIndex(({ path }) => path === measurements[i]?.path)] ?? overheadOf([]);
    const slowTime = slowTimes[i] as OwnSlowTime;
    const grossMs = (steadyCosts[i] as number) * slowTime.factor;
    const roundingMs = roundingMsOf(steady, stepMs);
    const readMs = Math.max(grossMs - overhead.ms, 2 * roundingMs, LEAST_COST_MS);
    const callMs = Math.max(readMs, overhead.floorMs);
    const scatter = { alone: costOf(steady, stepMs), paired: pairedRatio(steady, reference, stepMs) };
    return {
      ...warmUp,
      ...scatter,
      grossMs,
      callMs,
      floor: grossMs - overhead.ms < callMs,
      readMs,
      overhead,
      roundingMs,
      slowTime,
      apart: timings.apart,
    };
  });
}
