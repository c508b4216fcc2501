// Takes a recording through the statistics, as far as each working function's cost.
import { type Batch, total } from '../batches.ts';
import { BLANK_TURNS, type Recording, type Track } from '../recording.ts';
import { type Gross, grossCosts } from './stats/gross.ts';
import { netCost, overheadOf } from './stats/net.ts';
import { evened } from './stats/pace.ts';
import type { Contender } from './stats/ranking.ts';
import { steadyMs } from './stats/steady.ts';
import { costsByPart, trendOf, widened } from './stats/trend.ts';
import { type Course, courseOf, overSameRounds, since } from './stats/warm-up.ts';

export interface Reading extends Course, Contender {
  track: Track;
  /** All that was subtracted. */
  overheadMs: number;
}

/** Yields now and then, so that an async run with many functions keeps the page alive. */
export function* readingsOf(recording: Recording, subtract: boolean): Generator<undefined, Reading[]> {
  const { blanks, stepMs, calls } = recording;
  const tracks = recording.tracks.filter(({ error }) => !error);
  const readMs = subtract ? recording.readMs : 0;
  const lessReads = (batches: Batch[]): Batch[] =>
    batches.map((batch) => ({ ...batch, ms: Math.max(0, batch.ms - batch.reads * readMs) }));
  const blankOf = ({ path }: Track): number => blanks.findIndex((blank) => blank.path === path);
  const own: Course[] = [];
  for (const track of tracks) {
    const course = courseOf(track.batches, blanks[blankOf(track)]?.batches ?? [], stepMs);
    // With `calls`, every one of them counts.
    own.push(calls ? { ...course, settled: track.batches, settledShare: 1 } : course);
    yield;
  }
  const courses = calls ? own : overSameRounds(own);
  const from = Math.min(...courses.map(({ settled }) => settled[0]?.round ?? 0));
  const kept = [
    ...courses.map(({ settled }) => settled),
    ...blanks.map(({ batches }) => since(from, batches)),
  ];
  const settled = yield* evened(kept.map(lessReads), stepMs);
  const controls = settled.slice(tracks.length);
  const gross = yield* grossCosts(settled.slice(0, tracks.length), controls, stepMs);
  const overheads = controls.map((batches) =>
    overheadOf(subtract ? turnsOf(batches).map((turn) => steadyMs(turn, stepMs)) : []),
  );
  const readings = tracks.map((track, i) => {
    const course = courses[i] as Course;
    const overhead = overheads[blankOf(track)] ?? overheadOf([]);
    const clockMs = (readMs * total(course.settled, 'reads')) / total(course.settled, 'calls');
    const net = netCost(gross[i] as Gross, overhead);
    return { ...course, track, net, trend: trendOf(course, net), overheadMs: overhead.ms + clockMs };
  });
  // While a cost is still falling, no part of the run can be set aside as warm-up.
  const falling = readings.some(({ trend }) => trend === 'falling');
  const allParts = costsByPart(
    falling ? tracks.map(({ batches }) => lessReads(batches)) : settled.slice(0, tracks.length),
    stepMs,
  );
  return readings.map((reading, i) => {
    const parts = allParts[i] as number[];
    return { ...reading, parts, net: reading.trend ? widened(reading.net, parts) : reading.net };
  });
}

/** A blank's batches, by which blank function ran. */
function turnsOf(batches: Batch[]): Batch[][] {
  return Array.from({ length: BLANK_TURNS }, (_, turn) =>
    batches.filter(({ round }) => Math.abs(round % BLANK_TURNS) === turn),
  ).filter(({ length }) => length > 0);
}
