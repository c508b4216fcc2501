// From batches to each function's cost per call, before the overhead is subtracted.
import { leastBy } from './basics.ts';
import { type Batch, meanCallMs, total } from './batches.ts';
import {
  Blocks,
  type Errors,
  noErrors,
  type Ratio,
  SIGNIFICANT,
  significance,
  times,
  varianceOf,
} from './blocks.ts';
import { ownExcess } from './excess.ts';
import { pairedRatio } from './paired.ts';
import { isSpike, plainCost, steadyCost } from './steady.ts';

/** With fewer blocks than this, outliers can't be told from the rule, and every batch counts. */
const MIN_BLOCKS_TO_TRIM = 10;
/** The variance, in ticks squared, of the difference of two readings of a jittered clock. */
const ROUNDING_VARIANCE = 1 / 3;

export interface Gross {
  callMs: number;
  /** Relative errors that other lanes may share. */
  errors: Errors;
  /** Relative variance that no other lane shares. */
  ownVariance: number;
  /** The standard error, in ms per call, that the clock's step alone would cause. */
  roundingMs: number;
  degrees: number;
  /** The share of the cost that comes from the function's own slow batches. */
  spikeShare: number;
}

/** Yields between lanes, so that a caller with hundreds of them can stay responsive. */
export function* grossCosts(
  lanes: Batch[][],
  blanks: Batch[][],
  stepMs: number,
): Generator<undefined, { lanes: Gross[]; blanks: Gross[] }> {
  const blocks = new Blocks(lanes);
  const steady = new Map<Batch[], Ratio>();
  for (const batches of [...lanes, ...blanks]) {
    if (blocks.occupiedBy(batches) >= MIN_BLOCKS_TO_TRIM)
      steady.set(batches, steadyCost(batches, stepMs, blocks));
    yield;
  }
  const steadyOf = (batches: Batch[]): Ratio => steady.get(batches) as Ratio;
  const trimmed = (all: Batch[][]): Batch[][] =>
    all.filter((batches) => (steady.get(batches)?.value ?? 0) > 0);
  const rivals = trimmed(lanes);
  // The others are measured against the lane with the most rounds and the most undisturbed time.
  const anchor =
    leastBy(rivals, (batches) => -steadyOf(batches).value * total(batches, 'calls') * batches.length) ?? [];
  const calm = (batches: Batch[]): Batch[] =>
    batches.filter((batch) => !isSpike(batch, steadyOf(batches).value, stepMs));
  const anchorByRound = new Map(calm(anchor).map((batch) => [batch.round, batch]));
  for (const batches of rivals) {
    const ratio = batches !== anchor && pairedRatio(calm(batches), anchorByRound, stepMs, blocks);
    const paired = ratio && times(steadyOf(anchor), ratio);
    // If pairing really changes the figure, it has cut away part of the function's own spread.
    if (paired && Math.abs(significance(times(paired, steadyOf(batches), -1))) < SIGNIFICANT) {
      steady.set(batches, paired);
    }
    yield;
  }
  const withCost = (batches: Batch[]) => ({ batches, callMs: steadyOf(batches).value });
  const factors = ownExcess(rivals.map(withCost), trimmed(blanks).map(withCost), stepMs, blocks);
  const estimate = (batches: Batch[]): Gross => {
    const roundingMs =
      (stepMs * Math.sqrt(ROUNDING_VARIANCE * total(batches, 'reads'))) / total(batches, 'calls');
    if (!steady.has(batches)) return { ...untrimmed(batches), roundingMs };
    const factor = factors[rivals.indexOf(batches)];
    const { value, errors } = factor ? times(steadyOf(batches), factor) : steadyOf(batches);
    const spikeShare = factor ? 1 - 1 / factor.value : 0;
    return {
      callMs: value,
      errors,
      ownVariance: 0,
      roundingMs,
      degrees: blocks.occupiedBy(batches) - 1,
      spikeShare,
    };
  };
  return { lanes: lanes.map(estimate), blanks: blanks.map(estimate) };
}

function untrimmed(batches: Batch[]): Omit<Gross, 'roundingMs'> {
  const numbered = batches.map((batch, round) => ({ ...batch, round }));
  const blocks = new Blocks([numbered]);
  const occupied = blocks.occupiedBy(numbered);
  return {
    callMs: meanCallMs(batches),
    errors: noErrors(),
    ownVariance: varianceOf(plainCost(numbered, blocks).errors, occupied),
    degrees: occupied - 1,
    spikeShare: 0,
  };
}
