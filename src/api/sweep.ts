import { failedRow, type Sample } from '../analyse/rows.ts';
import { checkArgs } from '../check/args.ts';
import { checkFunctions, type Subject } from '../check/functions.ts';
import { checkGrid, type Params } from '../check/grid.ts';
import { checkOptions } from '../check/options.ts';
import { counted, whatIs } from '../check/wording.ts';
import type { Steps } from '../measure/driver.ts';
import { callHook } from '../measure/loop/outcome.ts';
import { Session } from '../measure/session.ts';
import { printView, say } from '../report/print.ts';
import { sweepView } from '../report/sweep.ts';
import type { SweepRow, Timer } from '../types.ts';
import { sameResult } from '../values/equal.ts';
import { describeError } from '../values/error.ts';
import { orElse, tagOf } from '../values/kind.ts';
import { preview } from '../values/preview.ts';
import { rowsOf } from './clock-steps.ts';
import { announce, knownAsync, measureSamples } from './compare.ts';

const DEFAULT_CELL_MS = 250;
/** The first cell runs this much longer, as real libraries take about that to settle. Short cells get less. */
const WARM_UP_MS = 750;
const MAX_WARM_UP_CELLS = 5;
const PROGRESS_LINES = 4;
/** A sweep longer than this prints progress at each tenth, not each quarter. */
const LONG_SWEEP_MS = 20_000;
const MAX_PARAM_JSON = 200;

type MakeArgs = (params: Params) => unknown;

export const sweep = ((fns: unknown, grid: unknown, makeArgs: unknown, options?: unknown) => {
  const subjects = checkFunctions('sweep', fns);
  const combinations = checkGrid(grid, subjects.length);
  if (typeof makeArgs !== 'function') {
    throw new TypeError(
      `sweep: makeArgs is ${whatIs(makeArgs)}, but must turn parameters into arguments, as in ({size}) => [new Array(size)].`,
    );
  }
  const session = new Session('sweep', checkOptions('sweep', options, DEFAULT_CELL_MS));
  const async = knownAsync(subjects, session.settings) || tagOf(makeArgs) === 'AsyncFunction';
  function* steps(): Steps<SweepRow[]> {
    const samples = yield* sweepSteps(session, subjects, combinations, makeArgs as MakeArgs);
    const rows = rowsOf(samples, session.clock.stepMs);
    if (!session.settings.quiet) printView(sweepView(rows));
    return rows;
  }
  return session.run(steps(), async);
}) as Timer['sweep'];

export function* sweepSteps(
  session: Session,
  subjects: Subject[],
  combinations: Params[],
  makeArgs: MakeArgs,
): Steps<Sample<SweepRow>[]> {
  const { settings } = session;
  const count = combinations.length;
  const cells = count * subjects.length;
  const lines = cells * settings.duration > LONG_SWEEP_MS ? 10 : PROGRESS_LINES;
  let warmUpMs = settings.calls ? 0 : Math.min(WARM_UP_MS, MAX_WARM_UP_CELLS * settings.duration);
  announce(
    settings,
    `${counted(subjects.length, 'function')} on ${counted(count, 'combination')}`,
    cells,
    warmUpMs * subjects.length,
  );
  // A broken clock is the whole run's fault, so it must show before the cells start catching errors.
  session.budgetNow();
  const all: Sample<SweepRow>[] = [];
  for (const [done, params] of combinations.entries()) {
    const onProgress = (share: number): void => settings.onProgress?.((done + share) / count);
    const samples = yield* cellSamples(
      session,
      subjects,
      () => makeArgs({ ...params }),
      onProgress,
      warmUpMs,
    );
    if (samples.some(({ row }) => !row.error)) warmUpMs = 0;
    for (const sample of samples) {
      const { row, blankNs } = sample;
      all.push({
        ...sample,
        row: Object.assign(row, { params: plainParams(params) }, blankNs && { blankNs }),
      });
    }
    const passedMark = Math.floor(((done + 1) * lines) / count) > Math.floor((done * lines) / count);
    if (!settings.quiet && passedMark && done + 1 < count) say([`${done + 1} of ${count} done`]);
    yield;
  }
  settings.onProgress?.(1);
  return all;
}

function* cellSamples(
  session: Session,
  subjects: Subject[],
  makeArgs: () => unknown,
  onProgress: (share: number) => void,
  warmUpMs: number,
): Steps<Sample[]> {
  const { settings } = session;
  try {
    const args = yield* callHook('sweep: makeArgs', makeArgs, settings.timeout);
    return yield* measureSamples(session, subjects, checkArgs('sweep', args, settings), onProgress, {
      warmUpMs,
    });
  } catch (error) {
    if (settings.signal?.aborted) throw error;
    return subjects.map(({ name }) => ({
      row: { ...failedRow(name, describeError(error)), ...(settings.memory && { bytesPerCall: null }) },
      spikeNs: 0,
    }));
  }
}

/** Rows are plain data, so a value that is large or wouldn't survive JSON is described instead. */
function plainParams(params: Params): Params {
  const plain = (value: unknown): unknown => {
    const json = orElse(() => JSON.stringify(value), undefined);
    if (json === undefined || (json.length > MAX_PARAM_JSON && typeof value !== 'string'))
      return preview(value);
    const copy: unknown = JSON.parse(json);
    return sameResult(copy, value) ? copy : preview(value);
  };
  return Object.fromEntries(Object.entries(params).map(([key, value]) => [key, plain(value)]));
}
