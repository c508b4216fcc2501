import { counted, whatIs } from '../common/text/wording.ts';
import { tagOf } from '../common/values/kind.ts';
import { checkFunctions } from '../engine/check/functions.ts';
import { checkGrid } from '../engine/check/grid.ts';
import { checkOptions } from '../engine/check/options.ts';
import type { Steps } from '../engine/session/driver.ts';
import { Session } from '../engine/session/session.ts';
import { paramsText } from '../report/combinations.ts';
import { printView, say } from '../report/print.ts';
import { quoted } from '../report/quoting.ts';
import { sweepView } from '../report/sweep.ts';
import type { Row, SweepRow, Timer } from '../types/api.ts';
import { announce, knownAsync } from './compare.ts';
import { rowsOf, type TimingJob, timeJob, warmUpMsOf } from './job.ts';
import { briefInRepl } from './repl.ts';
import type { CellSample, MakeArgs } from './sweep-cell.ts';

const DEFAULT_CELL_MS = 250;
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
  const job: TimingJob = { subjects, args: [], grid: { combinations, makeArgs: makeArgs as MakeArgs } };
  const { settings } = session;
  const count = combinations.length;
  const cells = count * subjects.length;
  const lines = cells * settings.duration > LONG_SWEEP_MS ? 10 : PROGRESS_LINES;
  let linesShown = 0;
  const onProgress = (share: number): void => {
    settings.onProgress?.(share);
    const done = Math.floor(share * count + 1e-9);
    const linesDue = Math.floor((done * lines) / count);
    if (!settings.quiet && linesDue > linesShown && done < count) say([`${done} of ${count} done`]);
    linesShown = linesDue;
  };
  function* steps(): Steps<Row[]> {
    const what = `${counted(subjects.length, 'function')} on ${counted(count, 'combination')}`;
    announce(settings, what, cells, warmUpMsOf(job, session) * subjects.length);
    const samples = (yield* timeJob(session, job, onProgress)) as CellSample[];
    const rows = rowsOf(samples, session);
    if (settings.quiet) return rows;
    const shown = samples.find(({ given }) => given);
    const details = shown
      ? [`At ${quoted(paramsText(shown.row.params))} the arguments were ${shown.given}.`]
      : [];
    const view = sweepView(rows as SweepRow[]);
    printView({ ...view, details: [...details, ...view.details] });
    return briefInRepl(rows);
  }
  return session.run(steps(), async);
}) as Timer['sweep'];
