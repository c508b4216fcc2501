// Detects a first call that did work for all later ones, as when it fills a cache. It must be told from one that was
// only slow to compile or met a stall. Compiling leaves the next few calls slow too, and a cache does not.
import type { Note } from '../../types/api.ts';
import type { Advice } from '../advice.ts';
import { meanCallMs } from '../batches.ts';
import type { Recording } from '../recording.ts';
import { notes } from './messages.ts';
import type { Estimate } from './stats/costs.ts';
import { splitSlow } from './stats/steady.ts';

/** A cache makes the next calls this many times quicker than a first call of at least this many ms. */
const [CACHED, LEAST_CACHED_MS] = [300, 1];
/**
 * The same for work in place, which later calls find done. Compiling a loop can take nearly as long. So this asks for
 * a function that computes no result, and whose next calls are within `SETTLED` times of its final cost.
 */
const [FOUND_DONE, LEAST_FOUND_DONE_MS, SETTLED] = [8, 3, 3];
/** The first awaited call can include this much of the library's own start-up. */
const AWAITED_MS = 2;
/** The first call must be this many times longer than the longest stall that the blank function met. */
const OVER_STALLS = 2;

export function firstCallNote(estimate: Estimate, recording: Recording, advice: Advice): Note | undefined {
  const { earlyCalls, findings, awaited, batches, queued } = estimate.measurement;
  const { stepMs, calls, blanks } = recording;
  if (!findings.repeats || !earlyCalls?.firstMs || earlyCalls.laterCalls === 0) return undefined;
  // A stream does its first write at once and queues the rest, which has a note of its own.
  if (queued) return undefined;
  // With `calls`, the first one is a part of the figure.
  const settledMs = calls ? meanCallMs(batches.slice(1)) : estimate.grossMs;
  const firstMs = earlyCalls.firstMs - stepMs - (awaited ? AWAITED_MS : 0);
  const nextMs = Math.max(earlyCalls.laterMs, stepMs) / earlyCalls.laterCalls;
  const filledCache = firstMs > Math.max(LEAST_CACHED_MS, CACHED * nextMs);
  // A module loader is slow to warm up even when it finds its module cached, so its final cost is the better guide.
  const isLookUp = findings.repeats === 'object' && firstMs > CACHED * settledMs;
  const workedInPlace =
    (!findings.returned || findings.repeats === 'object') &&
    firstMs > Math.max(LEAST_FOUND_DONE_MS, FOUND_DONE * nextMs) &&
    (nextMs < SETTLED * settledMs || isLookUp);
  if (!filledCache && !workedInPlace) return undefined;
  const mayBeStall = blanks.some((blank) =>
    splitSlow(blank.batches, stepMs).some(({ extraMs }) => OVER_STALLS * extraMs > firstMs),
  );
  return mayBeStall ? undefined : notes.firstCall(earlyCalls.firstMs, settledMs, advice);
}
