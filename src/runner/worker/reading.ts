// What a worker sends of a bench: plain figures, with no verdict.
import { sum } from '../../common/math.ts';
import type { Advice } from '../../engine/advice.ts';
import { type DeclaredNote, notes } from '../../engine/analyse/messages.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import { MIN_BATCHES_TO_TRIM } from '../../engine/analyse/stats/steady.ts';
import { type Batch, meanCallMs, total } from '../../engine/batches.ts';
import { atFloor, hasNote } from '../../report/view.ts';
import type { Note } from '../../types/api.ts';
import type { Reading } from '../protocol/messages.ts';
import { endsOnNewLow } from './settling.ts';

/** One batch that adds this share to the whole run is a stall or a rare slow call. Only other processes can tell which. */
const RARE_SHARE = 0.25;
const MAX_BATCHES = 250;
const [START_SHARE, SLOW_BATCH_SHARE] = [0.2, 0.04];

/** The last batches, which made `calls` calls. */
function lastOf(batches: Batch[], calls: number): Batch[] {
  let from = batches.length;
  for (let left = calls; left > 0 && from > 0; ) left -= (batches[--from] as Batch).calls;
  return batches.slice(from);
}

/**
 * Total time over total calls. The first calls are charged what later ones cost, and that share is fixed, so both sides
 * meet the machine at the same speeds. A batch that is too long to be warm-up counts wherever it lies.
 */
function totalCallMs(batches: Batch[]): number {
  const slowMs = SLOW_BATCH_SHARE * total(batches, 'ms');
  const isSlow = ({ ms }: Batch): boolean => ms > slowMs;
  const usual = batches.filter((batch) => !isSlow(batch));
  let leftMs = START_SHARE * total(usual, 'ms');
  const later = usual.filter(({ ms }) => {
    leftMs -= ms;
    return leftMs < 0;
  });
  const usualMs = meanCallMs(later) * total(usual, 'calls') || 0;
  return (usualMs + total(batches.filter(isSlow), 'ms')) / total(batches, 'calls') || 0;
}

function rareNs(settled: Batch[], calls: number, grossNs: number): number {
  const extras = settled.map((batch) => batch.ms * 1e6 - batch.calls * grossNs);
  const rare = extras.filter((ns) => ns > RARE_SHARE * calls * grossNs);
  return settled.length < MIN_BATCHES_TO_TRIM ? 0 : sum(rare) / calls;
}

function inTurns(settled: Batch[]): Reading['batches'] {
  const stride = Math.ceil(settled.length / MAX_BATCHES);
  const kept = settled.filter(({ turn }, i) => turn !== undefined && i % stride === 0);
  return { at: kept.map(({ turn }) => turn as number), ns: kept.map(({ ms, calls }) => (ms * 1e6) / calls) };
}

/** The cost may fall by as much again as it has since the first batch. */
function stillWarmingUp(batches: Batch[], elapsedMs: number, advice: Advice): Note {
  const fall = meanCallMs(batches.slice(0, 1)) / meanCallMs(batches.slice(-1));
  const { minor: _minor, ...note }: DeclaredNote = notes.warmingUp(Math.max(1, fall), 4 * elapsedMs, advice);
  return note;
}

export function readingOf(
  { row, spikeNs, warmUpMs = 0, measurement }: Sample,
  advice: Advice,
): Omit<Reading, 'cell'> {
  const { name, error, calls, elapsedMs, preview, bytesPerCall, lookAlike, callsPerSetup } = row;
  const { batches = [], firstCalls, digest, variations, findings, queued } = measurement ?? {};
  const [steadyNs, overheadNs] = [(row.nsPerCall ?? 0) - spikeNs, row.overheadNs ?? 0];
  // With `calls` the first are not set aside, and every one counts.
  const settled = firstCalls ? lastOf(batches, calls) : [];
  const falling =
    firstCalls && endsOnNewLow([firstCalls, ...batches]) && !hasNote(row, 'floor', 'warming-up');
  const slowNs = spikeNs || (atFloor(row) ? 0 : rareNs(settled, calls, steadyNs + overheadNs));
  return {
    ...{ name, error, calls, elapsedMs, preview, digest, variations, steadyNs, overheadNs },
    spikeNs: slowNs,
    total: { grossNs: 1e6 * totalCallMs(batches), calls: total(batches, 'calls') },
    sameObject: findings?.repeats === 'object',
    queued: !!queued,
    margin: row.margin ?? 0,
    warmUpMs: falling ? elapsedMs : warmUpMs,
    batches: inTurns(settled),
    notes: falling ? [...row.notes, stillWarmingUp(batches, elapsedMs, advice)] : row.notes,
    optional: { bytesPerCall, lookAlike, callsPerSetup },
  };
}
