// The path that every timing call takes: check, measure, analyse, report.
import { analyse } from '../analyse/rows.ts';
import { checkArgs } from '../check/args.ts';
import { checkFunctions, type Subject } from '../check/functions.ts';
import { checkOptions, type Settings } from '../check/options.ts';
import { withCommas } from '../check/wording.ts';
import type { Steps } from '../measure/driver.ts';
import { Schedule } from '../measure/schedule.ts';
import { Session } from '../measure/session.ts';
import { comparisonView, returnedLines } from '../report/comparison.ts';
import { waitText } from '../report/numbers.ts';
import { printTable, say } from '../report/print.ts';
import type { Row } from '../types.ts';
import { tagOf } from '../values/kind.ts';
import { preview, shorten } from '../values/preview.ts';

const MAX_ARGUMENTS_TEXT = 80;

/** The step of the clock that timed each row, for the JSON report. */
export const clockSteps: WeakMap<Row, number> = /* @__PURE__ */ new WeakMap();

export interface Mode {
  alwaysAsync?: boolean;
  keepOverhead?: boolean;
}

export function* measureRows(
  session: Session,
  subjects: Subject[],
  args: unknown[],
  onProgress?: (share: number) => void,
  mode: Mode = {},
): Steps<Row[]> {
  const measurement = yield* new Schedule(session, subjects, args, onProgress).run();
  const rows = yield* analyse(subjects, measurement, session.settings, !mode.keepOverhead);
  for (const row of rows) clockSteps.set(row, session.clock.stepMs);
  return rows;
}

/** Knowing this up front lets a run queue behind others before it calls anything. */
export function knownAsync(subjects: Subject[], { callback, setup, teardown, inputs }: Settings): boolean {
  const all = [...subjects.map(({ fn }) => fn), setup, teardown, inputs];
  return !!callback || all.some((fn) => tagOf(fn) === 'AsyncFunction');
}

export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function announce({ title, quiet, calls, duration }: Settings, what: string, cells: number): void {
  const length = calls ? `${counted(calls, 'call')} each` : `about ${waitText(duration * cells)}`;
  if (!quiet) say([...(title ? [title] : []), `Timing ${what}, ${length}…`]);
}

export function compare(
  caller: string,
  fns: unknown,
  args: unknown,
  options: unknown,
  mode: Mode = {},
): Row[] | Promise<Row[]> {
  const subjects = checkFunctions(caller, fns);
  const settings = checkOptions(caller, options);
  const list = checkArgs(caller, args, settings);
  const session = new Session(caller, settings);
  function* steps(): Steps<Row[]> {
    const shown = list.slice(0, MAX_ARGUMENTS_TEXT).map((item) => preview(item, MAX_ARGUMENTS_TEXT));
    const given = list.length > 0 ? [`Arguments: ${shorten(shown.join(', '), MAX_ARGUMENTS_TEXT)}`] : [];
    announce(settings, counted(subjects.length, 'function'), subjects.length);
    const rows = yield* measureRows(session, subjects, list, settings.onProgress, mode);
    settings.onProgress?.(1);
    if (!settings.quiet) {
      const view = comparisonView(rows);
      printTable(view);
      say([...(settings.inputs ? [] : given), ...returnedLines(rows), ...view.findings, ...view.footnotes]);
    }
    return rows;
  }
  return session.run(steps(), !!mode.alwaysAsync || knownAsync(subjects, settings));
}
