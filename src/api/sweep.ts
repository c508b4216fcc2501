import { counted, whatIs } from '../common/text/wording.ts';
import { checkFunctions } from '../engine/check/functions.ts';
import { checkGrid } from '../engine/check/grid.ts';
import { checkOptions } from '../engine/check/options.ts';
import { paramsText } from '../report/combinations.ts';
import { say } from '../report/print.ts';
import { quoted } from '../report/quoting.ts';
import { sweepView } from '../report/sweep.ts';
import type { SweepRow, Timer } from '../types/api.ts';
import { answer } from './answer.ts';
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
  const settings = checkOptions('sweep', options, DEFAULT_CELL_MS);
  const count = combinations.length;
  const lines = count * subjects.length * settings.duration > LONG_SWEEP_MS ? 10 : PROGRESS_LINES;
  let linesShown = 0;
  const job = { subjects, args: [], grid: { combinations, makeArgs: makeArgs as MakeArgs } };
  return answer('sweep', settings, job, {
    what: () => `${counted(subjects.length, 'function')} on ${counted(count, 'combination')}`,
    onProgress(share) {
      const done = Math.floor(share * count + 1e-9);
      const linesDue = Math.floor((done * lines) / count);
      if (linesDue > linesShown && done < count) say([`${done} of ${count} done`]);
      linesShown = linesDue;
    },
    viewOf(rows, samples) {
      const shown = (samples as CellSample[]).find(({ given }) => given);
      const details = shown
        ? [`At ${quoted(paramsText(shown.row.params))} the arguments were ${shown.given}.`]
        : [];
      const view = sweepView(rows as SweepRow[]);
      return { ...view, details: [...details, ...view.details] };
    },
  });
}) as Timer['sweep'];
