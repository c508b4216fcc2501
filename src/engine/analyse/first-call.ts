// Tells a first call that did work for all the others from one that was only compiled, or that met a stall. Compiling
// leaves the next calls slow too. The limits lie between those of 33 libraries and those of imports, memos and sorts.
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
/** Our own first wait can take this much longer. */
const AWAITED_MS = 2;
/** A stall is unlikely to be this many times the longest that a blank function met. */
const OVER_STALLS = 2;

export function firstCallNote(estimate: Estimate, recording: Recording, advice: Advice): Note | undefined {
  const { opening, findings, awaited, batches } = estimate.measurement;
  const { stepMs, calls, blanks } = recording;
  if (!findings.repeats || !opening?.firstMs || opening.laterCalls === 0) return undefined;
  // With `calls`, the first one is a part of the figure.
  const settledMs = calls ? meanCallMs(batches.slice(1)) : estimate.grossMs;
  const firstMs = opening.firstMs - stepMs - (awaited ? AWAITED_MS : 0);
  const nextMs = Math.max(opening.laterMs, stepMs) / opening.laterCalls;
  const filledCache = firstMs > Math.max(LEAST_CACHED_MS, CACHED * nextMs);
  const workedInPlace =
    (!findings.returned || findings.repeats === 'object') &&
    firstMs > Math.max(LEAST_FOUND_DONE_MS, FOUND_DONE * nextMs) &&
    nextMs < SETTLED * settledMs;
  const mayBeStall = blanks.some((blank) =>
    splitSlow(blank.batches, stepMs).some(({ extraMs }) => OVER_STALLS * extraMs > firstMs),
  );
  return (filledCache || workedInPlace) && !mayBeStall
    ? notes.firstCall(opening.firstMs, settledMs, advice)
    : undefined;
}
