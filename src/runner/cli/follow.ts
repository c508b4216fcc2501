// Carries out the plan, shows how far it has come, and fills the report.

import { sum } from '../../common/math.ts';
import { waitText } from '../../common/text/numbers.ts';
import { counted } from '../../common/text/wording.ts';
import { shownPath } from '../errors.ts';
import type { Planner } from '../plan/planner.ts';
import type { ComparisonTask } from '../plan/task.ts';
import { asPath } from '../protocol/paths.ts';
import { type Report, type SuiteReport, titleOf } from '../report.ts';
import { STEADY } from '../samples/method.ts';
import type { Progress, Watchers } from '../terminal.ts';

/** The expected time is worked out anew this often, and a log is told when it has grown by half. */
const FORECAST_EVERY_MS = 5_000;
const GROWTH_TO_ANNOUNCE = 1.5;

const placeOf = ({ sampler: { planned } }: ComparisonTask): Pick<SuiteReport, 'file' | 'path'> => ({
  file: shownPath(planned.file.path),
  path: planned.path,
});

/** A report may be posted, so a preload is shown by its path from here. */
const shownFlag = (flag: string): string =>
  flag.replace(/(?<==)(file:|\/|\w:\\).*/, (path) => shownPath(asPath(path)));

const suiteOf = (task: ComparisonTask): SuiteReport => ({
  ...placeOf(task),
  runs: task.runs,
  rivals: task.sampler.planned.rivals,
  ...(task.sampler.method !== STEADY && { cold: true }),
  ...(task.sampler.planned.nodeFlags?.length && { nodeFlags: task.sampler.planned.nodeFlags.map(shownFlag) }),
  ...task.result(),
});

const roughly = (ms: number): string => waitText(Math.max(1_000, Math.round(ms / 1000) * 1000));

/** Returns what to call before each run, for the time that the whole is expected to take. */
function forecasting(planner: Planner, progress: Progress): () => string {
  const count = sum(planner.tasks.map(({ sampler }) => sampler.size));
  const benches = counted(count, 'bench', 'benches');
  let expectedMs = planner.expectedMs();
  let announcedMs = expectedMs;
  let madeAt = performance.now();
  if (count > 0)
    progress.say(`Timing ${benches}: about ${roughly(expectedMs)}, or less once the answer is clear.`);
  return () => {
    if (performance.now() - madeAt > FORECAST_EVERY_MS)
      [expectedMs, madeAt] = [planner.expectedMs(), performance.now()];
    if (expectedMs > GROWTH_TO_ANNOUNCE * announcedMs) {
      announcedMs = expectedMs;
      progress.say(`That takes longer: about ${roughly(expectedMs)} in all.`);
    }
    return roughly(expectedMs);
  };
}

export async function follow(
  planner: Planner,
  report: Report,
  { progress, onSuite, signal }: Watchers,
): Promise<void> {
  const { tasks } = planner;
  signal.addEventListener('abort', () => {
    report.suites.push(
      ...tasks
        .slice(report.suites.length)
        .filter(({ runs }) => runs > 0)
        .map(suiteOf),
    );
  });
  const forecast = forecasting(planner, progress);
  const startedAt = performance.now();
  while (!signal.aborted) {
    const step = planner.next();
    const finished = tasks.slice(report.suites.length, planner.finished);
    report.suites.push(...finished.map((task) => ({ ...suiteOf(task), settleWith: planner.advice(task) })));
    if (finished.length > 0) progress.end();
    if (finished.length > 0 && !report.against) onSuite();
    if (!step) return;
    const { task, stages } = step;
    const title = `[${tasks.indexOf(task) + 1}/${tasks.length}] ${titleOf(placeOf(task))}`;
    progress.begin(title, {
      detail: stages.length > 0 ? `run ${task.runs + 1}` : 'checking',
      startedAt,
      total: forecast(),
    });
    const start = performance.now();
    await task.run(stages);
    planner.record(step, performance.now() - start);
  }
}
