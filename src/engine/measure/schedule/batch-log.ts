import type { Batch } from '../../batches.ts';

/** Past this many rounds, neighbours are merged, so memory doesn't grow with the duration. */
const MAX_ROUNDS = 2_048;

/** How many rounds share one record once `round` has been reached. */
export function roundsPerRecord(round: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, (round + 1) / MAX_ROUNDS)));
}

/** Adds `batch` to the log, merged into the last record if that is of the same group of rounds. */
export function append(log: Batch[], batch: Batch, stride: number): void {
  const round = batch.round - (batch.round % stride);
  const last = log.at(-1);
  if (last?.round === round) {
    last.calls += batch.calls;
    last.ms += batch.ms;
    last.reads += batch.reads;
  } else log.push({ ...batch, round });
}

export function regroup(log: Batch[], stride: number): Batch[] {
  const merged: Batch[] = [];
  for (const batch of log) append(merged, batch, stride);
  return merged;
}
