// Steps 3 and 4 together: each function's cost per call, before the overhead is subtracted.
import { type Batch, meanCallMs, total } from '../../batches.ts';
import { type BlockErrors, Blocks, noErrors, type Ratio, times, varianceOf } from './blocks.ts';
import { ownExcess } from './excess.ts';
import { MIN_BATCHES_TO_TRIM, plainCost, steadyCost } from './steady.ts';

/** The variance, in ticks squared, of the difference of two readings of a jittered clock. It is derived, not fitted. */
const ROUNDING_VARIANCE = 1 / 3;

/** A stretch that is far shorter than a tick seldom holds one, so the count of ticks then scatters as rare events do. */
function roundingVariance(batches: Batch[], stepMs: number): number {
  return Math.min(ROUNDING_VARIANCE * total(batches, 'reads'), 1 + (total(batches, 'ms') / stepMs || 0));
}

export interface GrossCost {
  callMs: number;
  /** Relative errors that rivals may share. */
  errors: BlockErrors;
  /** Relative variance that no rival shares. */
  ownVariance: number;
  /** The standard error, in ms per call, that the clock's step alone would cause. */
  roundingMs: number;
  degrees: number;
  /** The share of the cost that comes from the function's own slow batches. */
  spikeShare: number;
}

/** Yields between functions, so that a caller with hundreds of them can stay responsive. */
export function* grossCosts(
  series: Batch[][],
  blanks: Batch[][],
  stepMs: number,
): Generator<undefined, GrossCost[]> {
  const blocks = new Blocks(series);
  const steady = new Map<Batch[], Ratio>();
  for (const batches of [...series, ...blanks]) {
    if (batches.length >= MIN_BATCHES_TO_TRIM) steady.set(batches, steadyCost(batches, stepMs, blocks));
    yield;
  }
  const seen = (all: Batch[][]) =>
    all
      .map((batches) => ({ batches, callMs: steady.get(batches)?.value ?? 0 }))
      .filter(({ callMs }) => callMs > 0);
  const rivals = seen(series);
  const factors = ownExcess(rivals, seen(blanks), stepMs, blocks);
  return series.map((batches) => {
    const roundingMs = (stepMs * Math.sqrt(roundingVariance(batches, stepMs))) / total(batches, 'calls');
    const cost = steady.get(batches);
    if (!cost) return { ...untrimmed(batches), roundingMs };
    const factor = factors[rivals.findIndex((rival) => rival.batches === batches)] ?? {
      value: 1,
      errors: noErrors(),
    };
    const { value: callMs, errors } = times(cost, factor);
    const degrees = Math.max(1, blocks.occupiedBy(batches) - 1);
    return {
      callMs,
      errors,
      ownVariance: 0,
      roundingMs,
      degrees,
      spikeShare: 1 - 1 / factor.value,
    };
  });
}

/** Each batch is a block of its own here. */
function untrimmed(batches: Batch[]): Omit<GrossCost, 'roundingMs'> {
  const numbered = batches.map((batch, round) => ({ ...batch, round }));
  return {
    callMs: meanCallMs(batches),
    errors: noErrors(),
    ownVariance: varianceOf(plainCost(numbered, new Blocks([numbered])).errors, batches.length),
    degrees: batches.length - 1,
    spikeShare: 0,
  };
}
