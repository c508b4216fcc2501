// How long to time a bench in its next process. Once code has settled, what is left of the noise is each process's
// luck, so it needs many short ones. Code that is still being compiled reads anything, and needs a long one.

import { quantile } from '../../common/math.ts';
import { hasNote } from '../../report/view.ts';
import type { Reading } from '../protocol/messages.ts';
import { LONGEST_STRETCH_MS, STRETCH_CALLS } from '../protocol/messages.ts';
import type { Contender } from '../samples/contender.ts';
import { grossNs } from '../samples/pairs.ts';

/** Long enough to see most libraries settle. */
const FIRST_MS = 400;
/** Only a process that had to go on for longer, to settle, raises this. */
const LONGEST_MS = 1_600;
/** With the host's shortest time on top, this leaves enough after a warm-up that runs late. */
const WARM_UPS_PER_RUN = 1.5;
export const LEAST_CALLS = 25;
/** The duration is enough for this share of the processes so far, since too short a run does more harm than too long a one. */
const COVERED_SHARE = 0.75;
const SPIKY_SHARE = 0.05;
export const STRETCH_MS = 1_000;
/** For the warm-up and the blank function, on top of the calls that a stretch needs. */
const ROOM = 1.5;

function neededMs(reading: Reading, shortestMs: number): number {
  const { steadyNs, spikeNs, warmUpMs, elapsedMs } = reading;
  // A shorter run could miss a rare slow call, or a cost that builds up.
  const needsLength = spikeNs > SPIKY_SHARE * steadyNs || hasNote(reading, 'uneven', 'coarse-clock');
  const forCallsMs = Math.min(FIRST_MS, needsLength ? FIRST_MS : (LEAST_CALLS * steadyNs) / 1e6);
  const forWarmUpMs = Math.min(shortestMs + WARM_UPS_PER_RUN * warmUpMs, Math.max(LONGEST_MS, elapsedMs));
  return Math.max(forCallsMs, forWarmUpMs);
}

export function nextDuration(readings: Reading[], shortestMs: number): number {
  const needs = readings.map((reading) => neededMs(reading, shortestMs));
  return needs.length > 0 ? quantile(needs, COVERED_SHARE) : FIRST_MS;
}

/** The length of a long process, which is the same on both sides so that they meet the machine at the same speeds. */
export function stretchFor(contenders: Contender[]): number {
  const readings = contenders.flatMap((one) => one.readings);
  const forCallsMs = (ROOM * STRETCH_CALLS * Math.max(0, ...readings.map(grossNs))) / 1e6;
  const count = contenders[0]?.readings.filter(({ isStretch }) => isStretch).length ?? 0;
  // Stretches of one length would all end at the same point between two rare calls.
  return Math.max(STRETCH_MS, forCallsMs > LONGEST_STRETCH_MS ? 0 : forCallsMs) * (1 + (count % 5) / 4);
}
