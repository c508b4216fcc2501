// Takes a recording through the statistics, as far as each working function's cost.
import { BLANK_TURNS, type Recording, type Track } from '../recording.ts';
import { type Batch, total } from '../stats/batches.ts';
import { type Gross, grossCosts } from '../stats/gross.ts';
import { type Net, netCost, overheadOf } from '../stats/net.ts';
import { steadyMs } from '../stats/steady.ts';
import { aligned, type Course, courseOf } from '../stats/warm-up.ts';

export interface Reading extends Course {
  track: Track;
  net: Net;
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
  const own: Course[] = [];
  for (const { batches } of [...tracks, ...blanks]) {
    own.push(courseOf(batches, stepMs));
    yield;
  }
  // With `calls`, every one of them counts.
  const rivals = calls
    ? tracks.map(({ batches }, i) => ({ ...(own[i] as Course), settled: batches, settledShare: 1 }))
    : aligned(own.slice(0, tracks.length));
  const courses = [...rivals, ...own.slice(tracks.length)];
  const settled = courses.map((course) => lessReads(course.settled));
  const controls = settled.slice(tracks.length);
  const gross = yield* grossCosts(settled.slice(0, tracks.length), controls, stepMs);
  const overheads = controls.map((batches) =>
    overheadOf(subtract ? turnsOf(batches).map((turn) => steadyMs(turn, stepMs)) : []),
  );
  // Whatever rise the steadiest lane shows too is the machine's.
  const machineRise = Math.max(1, Math.min(...courses.map(({ rise }) => rise)));
  return tracks.map((track, i) => {
    const course = courses[i] as Course;
    const overhead = overheads[blanks.findIndex(({ path }) => path === track.path)] ?? overheadOf([]);
    const clockMs = (readMs * total(course.settled, 'reads')) / total(course.settled, 'calls');
    return {
      ...course,
      rise: course.rise / machineRise,
      track,
      net: netCost(gross[i] as Gross, overhead),
      overheadMs: overhead.ms + clockMs,
    };
  });
}

/** A blank's batches, by which blank function ran. */
function turnsOf(batches: Batch[]): Batch[][] {
  return Array.from({ length: BLANK_TURNS }, (_, turn) =>
    batches.filter(({ round }) => Math.abs(round % BLANK_TURNS) === turn),
  ).filter(({ length }) => length > 0);
}
