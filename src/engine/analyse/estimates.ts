// Takes a recording through the statistics, as far as each working function's cost.
import { groupBy } from '../../common/math.ts';
import { BLANK_TURNS, type Recording, type Track } from '../recording.ts';
import { type GrossCost, grossCosts } from './stats/gross.ts';
import { netCost, overheadOf } from './stats/net.ts';
import { withoutDrift } from './stats/pace.ts';
import type { Ranked } from './stats/ranking.ts';
import { steadyMs } from './stats/steady.ts';
import { costsByPart, trendOf, widened } from './stats/trend.ts';
import { afterRampUp, since, type WarmUp, warmUpOf } from './stats/warm-up.ts';

export interface Estimate extends WarmUp, Ranked {
  track: Track;
  /** All that was subtracted. */
  overheadMs: number;
}

/** Yields now and then, so that an async run with many functions keeps the page alive. */
export function* estimatesOf(recording: Recording, subtract: boolean): Generator<undefined, Estimate[]> {
  const { blanks, stepMs, calls } = recording;
  const tracks = recording.tracks.filter(({ error }) => !error);
  const blankOf = ({ path }: Track): number => blanks.findIndex((blank) => blank.path === path);
  const warmUps: WarmUp[] = [];
  for (const track of tracks) {
    const warmUp = warmUpOf(track.batches, blanks[blankOf(track)]?.batches ?? [], stepMs);
    // With `calls`, every one of them counts.
    warmUps.push(calls ? { ...warmUp, settled: track.batches, settledShare: 1 } : warmUp);
    yield;
  }
  const from = Math.min(...warmUps.map(({ settled }) => settled[0]?.round ?? 0));
  const kept = [
    ...warmUps.map(({ settled }) => settled),
    ...blanks.map(({ batches }) => since(from, batches)),
  ];
  const settled = yield* withoutDrift(kept, stepMs);
  const controls = settled.slice(tracks.length);
  const gross = yield* grossCosts(settled.slice(0, tracks.length), controls, stepMs);
  const overheads = controls.map((batches) =>
    overheadOf(
      subtract
        ? [...groupBy(batches, ({ round }) => round % BLANK_TURNS).values()].map((turn) =>
            steadyMs(turn, stepMs),
          )
        : [],
    ),
  );
  const estimates = tracks.map((track, i) => {
    const warmUp = warmUps[i] as WarmUp;
    const overhead = overheads[blankOf(track)] ?? overheadOf([]);
    const net = netCost(gross[i] as GrossCost, overhead);
    return { ...warmUp, track, net, trend: trendOf(warmUp, net), overheadMs: overhead.ms };
  });
  // While a cost is still falling, no part of the run can be set aside as warm-up. The very first calls still can:
  // compiling, or a stall, can make them dearer than any rival's.
  const falling = estimates.some(({ trend }) => trend === 'falling');
  const allParts = costsByPart(
    falling ? tracks.map(({ batches }) => afterRampUp(batches)) : settled.slice(0, tracks.length),
    stepMs,
  );
  return estimates.map((estimate, i) => {
    const parts = allParts[i] as number[];
    return { ...estimate, parts, net: estimate.trend ? widened(estimate.net, parts) : estimate.net };
  });
}
