// Step 6. A cost that has not settled says little about the next run, however closely its batches agree.
import { meanOf } from '../../../common/math.ts';
import { type Batch, meanCallMs } from '../../batches.ts';
import type { NetCost } from './net.ts';
import { resolvableStretches } from './steady.ts';
import type { WarmUp } from './warm-up.ts';

export const UNEVEN_SPIKE_SHARE = 0.2;
export const UNEVEN_RISE = 1.5;
/** After a steep fall, a rest that is this short may not be the end of it. Without them, a simulated warm-up wins falsely. */
const MIN_SETTLED_SHARE = 0.3;
const STEEP_FALL = 1.3;
const PARTS = 8;

export type Trend = 'falling' | 'rising' | 'spiky';

export const isFalling = ({ fall, settledShare }: WarmUp): boolean =>
  fall > STEEP_FALL && settledShare < MIN_SETTLED_SHARE;

export function trendOf(warmUp: WarmUp, { gross, floor }: NetCost): Trend | undefined {
  if (floor) return undefined;
  if (isFalling(warmUp)) return 'falling';
  if (warmUp.rise > UNEVEN_RISE) return 'rising';
  return gross.spikeShare > UNEVEN_SPIKE_SHARE ? 'spiky' : undefined;
}

/** Each function's mean cost in each part of the rounds that they span, with nothing left out. NaN where the clock can't tell. */
export function costsByPart(series: Batch[][], stepMs: number): number[][] {
  const first = Math.min(...series.map((batches) => batches[0]?.round ?? 0));
  const span = Math.max(...series.map((batches) => batches.at(-1)?.round ?? 0)) - first + 1;
  return series.map((batches) =>
    Array.from({ length: PARTS }, (_, part) => {
      const own = batches.filter(({ round }) => Math.floor(((round - first) * PARTS) / span) === part);
      return resolvableStretches(own, stepMs) > 1 ? meanCallMs(own) : Number.NaN;
    }),
  );
}

/** Widens the margin by about as much as the cost strayed from part to part. Without it, replayed intervals cover less. */
export function widened(net: NetCost, parts: number[]): NetCost {
  const logs = parts.filter((ms) => ms > 0).map(Math.log);
  const variance = meanOf(logs.map((log) => (log - meanOf(logs)) ** 2)) || 0;
  return { ...net, gross: { ...net.gross, ownVariance: net.gross.ownVariance + variance / 4 } };
}
