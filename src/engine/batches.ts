import { sum } from '../common/math.ts';

/** A cost that ends this many times over its best has blown up. No machine's drift does that. */
export const BLOW_UP = 10;
const LAST_BATCHES = 4;
const EARLY_SHARE = 0.1;
const MIN_RISE_OVER_EARLY = 3;

/** Calls timed together. Records with the same `round` were taken next to each other. */
export interface Batch {
  round: number;
  calls: number;
  ms: number;
  /** How many times the clock was started and stopped: more than once in a merged record. */
  reads: number;
  /** When processes take turns, the number of the turn in which the batch ran. */
  turn?: number;
}

export function total(batches: readonly Batch[], field: 'calls' | 'ms' | 'reads'): number {
  return sum(batches.map((batch) => batch[field]));
}

/** The batches from round `from` up to, and without, round `to`. */
export function inRounds<B extends Batch>(batches: B[], from = 0, to = Number.POSITIVE_INFINITY): B[] {
  return batches.filter(({ round }) => round >= from && round < to);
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

/**
 * The factor by which the cost grew from its lowest to the end, if that is at least `BLOW_UP`, and else 1. It finds
 * state that grows without bound, which leaves too few batches to fit a trend to.
 */
export function blowUpOf(
  batches: Batch[],
  stepMs: number,
  last = Math.min(LAST_BATCHES, Math.ceil(batches.length / 5)),
): number {
  const leastMs = (some: Batch[], doubtMs: number): number =>
    Math.min(...some.map(({ ms, calls }) => (ms + doubtMs) / calls));
  const endMs = leastMs(batches.slice(-last), -stepMs);
  let msLeft = EARLY_SHARE * total(batches, 'ms');
  const early = batches.filter(({ ms }, i) => {
    msLeft -= ms;
    return i === 0 || msLeft > 0;
  });
  const factor = endMs / leastMs(batches, 2 * stepMs);
  // A function with rare slow calls has cheap batches too, but its mean is the same early and late.
  return factor >= BLOW_UP && endMs > MIN_RISE_OVER_EARLY * meanCallMs(early) ? factor : 1;
}
