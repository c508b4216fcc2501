// What a public call asks to have timed, one comparison or a sweep, and how that becomes rows.
import { engineText, inPage } from '../common/host/engine.ts';
import { isArray } from '../common/values/kind.ts';
import { notes } from '../engine/analyse/messages.ts';
import type { Sample } from '../engine/analyse/rows.ts';
import type { GridPoint } from '../engine/check/grid.ts';
import type { Settings } from '../engine/check/options.ts';
import type { ComparisonSpec } from '../engine/measure/measure.ts';
import type { Steps } from '../engine/session/driver.ts';
import type { Session } from '../engine/session/session.ts';
import { timeComparison } from '../engine/time-comparison.ts';
import { atFloor } from '../report/view.ts';
import type { Note, Row } from '../types/api.ts';
import { type MakeArgs, timeCombination } from './sweep-cell.ts';

/** A sweep's first cell runs this much longer, as real libraries take about that to settle. Short cells get less. */
const WARM_UP_MS = 750;
const MAX_WARM_UP_CELLS = 5;
/** Growth is given for this many cells or more, unless the first one's cost moves by this factor during the sweep. */
const [MIN_CELLS_FOR_GROWTH, MAX_DRIFT] = [3, 1.2];

export interface TimingJob
  extends Pick<ComparisonSpec, 'subjects' | 'args' | 'live' | 'moreToCome' | 'isBrief'> {
  /** Set for a sweep, which makes its own arguments. */
  grid?: { combinations: GridPoint[]; makeArgs: MakeArgs };
  keepOverhead?: boolean;
}

/** Is told the share that is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

export const cellsIn = ({ subjects, grid }: TimingJob): number =>
  subjects.length * (grid?.combinations.length ?? 1);

/** How long each function warms up, on top of its duration. */
export const warmUpMsOf = ({ grid }: TimingJob, { calls, duration }: Settings): number =>
  grid && !calls ? Math.min(WARM_UP_MS, MAX_WARM_UP_CELLS * duration) : 0;

/** Cells are timed one after another, so the first is timed again at the end, to show whether the code was still warming up. */
export const repeatsFirstCell = ({ grid }: TimingJob, { calls }: Settings): boolean =>
  !calls && !!grid && grid.combinations.length >= MIN_CELLS_FOR_GROWTH;

/** Adds what a reader of the rows must know of how they came about. */
export function withContext<R extends Row>(
  rows: R[],
  clockStepMs: number,
  title?: string,
  inputCount?: number,
): R[] {
  const context = {
    clockStepMs,
    engine: engineText(),
    ...(inPage()
      ? { timedIn: 'page' as const }
      : 'importScripts' in globalThis && { timedIn: 'worker' as const }),
    ...(title && { title }),
    ...(inputCount && { inputCount }),
  };
  return rows.map((row) => ({ ...row, ...context }));
}

export function rowsOf(samples: Sample[], { clock, settings: { title, inputs } }: Session): Row[] {
  return withContext(
    samples.map(({ row }) => row),
    clock.stepMs,
    title,
    isArray(inputs) ? inputs.length : undefined,
  );
}

/** `time` gives the samples of each of its comparisons. */
export function* timeJob(
  session: Session,
  job: TimingJob,
  onProgress?: OnProgress,
  time: typeof timeComparison = timeComparison,
): Steps<Sample[]> {
  if (!job.grid) return yield* time(session, { ...job, onProgress }, job);
  const { combinations, makeArgs } = job.grid;
  let warmUpMs = warmUpMsOf(job, session.settings);
  // A broken clock is the whole run's fault, so it must show before the cells start catching errors.
  session.budgetNow();
  const order = [...combinations.keys(), ...(repeatsFirstCell(job, session.settings) ? [0] : [])];
  const cells: Sample[][] = [];
  let drifts: (Note | undefined)[] = [];
  for (const [done, index] of order.entries()) {
    const spec = {
      subjects: job.subjects,
      onProgress: (share: number): void => onProgress?.((done + share) / order.length),
      warmUpMs,
      isBrief: job.isBrief,
      moreToCome: job.moreToCome || done + 1 < order.length,
    };
    const samples = yield* timeCombination(session, spec, combinations[index] as GridPoint, makeArgs, time);
    if (samples.some(({ row }) => !row.error)) warmUpMs = 0;
    drifts = samples.map(({ row }, i) => driftNote(cells[index]?.[i]?.row, row));
    cells[index] = samples;
    onProgress?.((done + 1) / order.length);
    yield;
  }
  for (const samples of cells)
    for (const [i, note] of drifts.entries()) if (note) samples[i]?.row.notes.push(note);
  return cells.flat();
}

function driftNote(before: Row | undefined, after: Row): Note | undefined {
  if (!before?.nsPerCall || !after.nsPerCall || atFloor(before) || atFloor(after)) return undefined;
  const factor = Math.max(before.nsPerCall / after.nsPerCall, after.nsPerCall / before.nsPerCall);
  return factor > MAX_DRIFT ? notes.drifted(factor) : undefined;
}
