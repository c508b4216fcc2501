// How long to time a bench in its next process. Once code has settled, what is left of the noise is each process's
// luck, so it needs many short ones. Code that is still being compiled reads anything, and needs a long one.
import { quantile } from '../../common/math.ts';
import { hasNote } from '../../report/view.ts';
import type { Reading, Stage } from '../protocol/messages.ts';
import type { Contender } from '../samples/contender.ts';

/** Long enough to see most libraries settle. */
export const FIRST_MS = 400;
/** Only a process that had to go on for longer, to settle, raises this. */
const LONGEST_MS = 1_600;
/** With the host's shortest time on top, this leaves enough after a warm-up that runs late. */
const WARM_UPS_PER_RUN = 1.5;
export const LEAST_CALLS = 25;
/** A run that is too short costs more than one that is too long. */
const COVERED_SHARE = 0.75;
const SPIKY_SHARE = 0.05;
/** For the calls that follow a first one. A parser makes about a thousand in it. */
export const CURVE_MS = 250;
/** The look for queued work takes a share of the duration. */
const LEAST_CURVE_MS = 20;

function neededMs(reading: Reading, shortestMs: number): number {
  const { steadyNs, spikeNs, warmUpMs, elapsedMs } = reading;
  // A shorter run could miss a rare dear call, or a cost that builds up.
  const needsLength = spikeNs > SPIKY_SHARE * steadyNs || hasNote(reading, 'uneven', 'coarse-clock');
  const forCallsMs = Math.min(FIRST_MS, needsLength ? FIRST_MS : (LEAST_CALLS * steadyNs) / 1e6);
  const forWarmUpMs = Math.min(shortestMs + WARM_UPS_PER_RUN * warmUpMs, Math.max(LONGEST_MS, elapsedMs));
  return Math.max(forCallsMs, forWarmUpMs);
}

export function nextDuration(readings: Reading[], shortestMs: number): number {
  const needs = readings.map((reading) => neededMs(reading, shortestMs));
  return needs.length > 0 ? quantile(needs, COVERED_SHARE) : FIRST_MS;
}

/** The first run finds how many first calls fit in `allowedMs`. Later ones make as many as are in question, or slow ones would be left out. */
export function curveStage(contenders: Contender[], allowedMs: number): Omit<Stage, 'benches' | 'cell'> {
  const firstCalls = Math.max(...contenders.map(({ calls = 1 }) => calls));
  const tookMs = contenders.map(({ readings }) => readings[0]?.elapsedMs);
  return tookMs.includes(undefined)
    ? { firstCalls, duration: allowedMs, longest: allowedMs }
    : {
        firstCalls,
        duration: Math.max(LEAST_CURVE_MS, ...(tookMs as number[])),
        longest: Number.MAX_SAFE_INTEGER,
      };
}
