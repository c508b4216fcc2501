import { counted, whatIs } from '../common/text/wording.ts';
import { tagOf } from '../common/values/kind.ts';
import { checkFunctions } from '../engine/check/functions.ts';
import { checkGrid, type GridPoint } from '../engine/check/grid.ts';
import { checkOptions } from '../engine/check/options.ts';
import type { Subject } from '../engine/measure/loop/timing.ts';
import type { Steps } from '../engine/session/driver.ts';
import { Session } from '../engine/session/session.ts';
import { paramsText } from '../report/combinations.ts';
import { printView, say } from '../report/print.ts';
import { quoted } from '../report/quoting.ts';
import { sweepView } from '../report/sweep.ts';
import type { SweepRow, Timer } from '../types/api.ts';
import { announce, knownAsync, rowsOf } from './compare.ts';
import { briefInRepl } from './repl.ts';
import { type CellSample, type MakeArgs, timeCombination } from './sweep-cell.ts';

const DEFAULT_CELL_MS = 250;
/** The first cell runs this much longer, as real libraries take about that to settle. Short cells get less. */
const WARM_UP_MS = 750;
const MAX_WARM_UP_CELLS = 5;
const PROGRESS_LINES = 4;
/** A sweep longer than this prints progress at each tenth, not each quarter. */
const LONG_SWEEP_MS = 20_000;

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
    const rows = rowsOf(samples, session);
    if (session.settings.quiet) return rows;
    const shown = samples.find(({ given }) => given);
    const details = shown
      ? [`At ${quoted(paramsText(shown.row.params))} the arguments were ${shown.given}.`]
      : [];
    const view = sweepView(rows);
    printView({ ...view, details: [...details, ...view.details] });
    return briefInRepl(rows);
  }
  return session.run(steps(), async);
}) as Timer['sweep'];

function* sweepSteps(
  session: Session,
  subjects: Subject[],
  combinations: GridPoint[],
  makeArgs: MakeArgs,
): Steps<CellSample[]> {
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
  const all: CellSample[] = [];
  for (const [done, params] of combinations.entries()) {
    const onProgress = (share: number): void => settings.onProgress?.((done + share) / count);
    const moreToCome = done + 1 < count;
    const samples = yield* timeCombination(
      session,
      { subjects, onProgress, warmUpMs, moreToCome },
      params,
      makeArgs,
    );
    if (samples.some(({ row }) => !row.error)) warmUpMs = 0;
    all.push(...samples);
    const passedMark = Math.floor(((done + 1) * lines) / count) > Math.floor((done * lines) / count);
    if (!settings.quiet && passedMark && moreToCome) say([`${done + 1} of ${count} done`]);
    yield;
  }
  settings.onProgress?.(1);
  return all;
}
