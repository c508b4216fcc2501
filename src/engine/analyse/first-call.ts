// Tells a first call that filled a cache from one that was only compiled. Compiling leaves the second call dear too,
// and later calls still do the work. The limits lie between fresh processes of 33 libraries and of imports and memos.
import type { Note } from '../../types/api.ts';
import type { Advice } from '../advice.ts';
import { total } from '../batches.ts';
import type { Recording } from '../recording.ts';
import type { Estimate } from './estimates.ts';
import { notes } from './messages.ts';

/** The least first call, and how many times the second and the settled cost it must be. */
const LIMITS = {
  // The very same object on every call is a sign of a cache in itself.
  object: { leastMs: 1, overSecond: 20, overSettled: 300 },
  value: { leastMs: 2, overSecond: 100, overSettled: 3_000 },
};
/** Our own first wait can take that much longer. */
const AWAITED_MS = 2;
/** Beside a rival that has filled a cache, a stall is the less likely cause. */
const LEAST_BESIDE_MS = 0.2;
/** A reading of fewer steps may be the clock's rounding. */
const MIN_TICKS = 2;

/** With `calls` the first is in the mean, so it is taken out. */
function laterMs({ track, net }: Estimate, { calls, stepMs }: Recording): number {
  const later = track.batches.slice(1);
  return calls ? (total(later, 'ms') || stepMs) / total(later, 'calls') : net.callMs;
}

function filledCache(estimate: Estimate, recording: Recording, besideOne: boolean): boolean {
  const { openingMs: [firstMs = 0, secondMs = 0] = [], findings, awaited } = estimate.track;
  if (!findings.repeats) return false;
  const { leastMs, overSecond, overSettled } = LIMITS[findings.repeats];
  const { stepMs, calls } = recording;
  return (
    firstMs >=
      Math.max(MIN_TICKS * stepMs, besideOne ? LEAST_BESIDE_MS : leastMs + (awaited ? AWAITED_MS : 0)) &&
    firstMs >= overSecond * (secondMs - stepMs) &&
    // A few calls never settle.
    firstMs >= (calls ? overSecond : overSettled) * laterMs(estimate, recording)
  );
}

export function firstCallNote(
  own: Estimate,
  all: Estimate[],
  recording: Recording,
  advice: Advice,
): Note | undefined {
  const { openingMs: [firstMs = 0] = [] } = own.track;
  const besideOne = all.some((one) => filledCache(one, recording, false));
  return filledCache(own, recording, besideOne)
    ? notes.firstCall(firstMs, laterMs(own, recording), advice)
    : undefined;
}
