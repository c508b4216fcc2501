import { sum } from '../common/math.ts';

/** Calls timed together. Records with the same `round` were taken next to each other. */
export interface Batch {
  round: number;
  calls: number;
  ms: number;
  /** How many times the clock was started and stopped: more than once in a merged record. */
  reads: number;
  /** Where two processes take turns, the one in which it ran. */
  turn?: number;
}

export function total(batches: readonly Batch[], field: 'calls' | 'ms' | 'reads'): number {
  return sum(batches.map((batch) => batch[field]));
}

export function meanCallMs(batches: readonly Batch[]): number {
  return total(batches, 'ms') / total(batches, 'calls');
}

/** Ms per call in at most `limit` figures, merging neighbours as needed. */
export function thinned(batches: readonly Batch[], limit: number): number[] {
  const size = Math.ceil(batches.length / limit);
  const figures: number[] = [];
  for (let i = 0; i < batches.length; i += size) figures.push(meanCallMs(batches.slice(i, i + size)));
  return figures;
}
