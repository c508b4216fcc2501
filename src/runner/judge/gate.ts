// What `--fail-slower` makes of a run. It reads verdicts, and has no statistics of its own.
import type { Flags } from '../flags.ts';
import type { Change, GateOutcome, Report } from '../report.ts';

export const changesIn = ({ suites }: Report): Change[] => suites.flatMap(({ changes = [] }) => changes);

/** For a bench's path. The last `--allow-slower` that matches decides, and `null` means that the bench is only reported. */
export function thresholdFor(
  path: string,
  { failSlower, allowSlower = [] }: Pick<Flags, 'failSlower' | 'allowSlower'>,
): number | null {
  const allowed = allowSlower.findLast(({ pattern }) => pattern.test(path.normalize()));
  return allowed ? allowed.percent : (failSlower ?? null);
}

/** Whether it was compared, and is neither surely over its threshold nor clear of it. */
export const isUndecided = ({ tripsGate, clearsGate }: Change): boolean => clearsGate === false && !tripsGate;

const isCompared = ({ ratio, untouched }: Change): boolean => ratio !== null || !!untouched;

/** Whether a bench, a file or the run itself has failed. */
export const hasFailure = ({ suites, failures, stopped }: Report): boolean =>
  !!stopped ||
  failures.length > 0 ||
  suites.some(({ rows, changes = [] }) => [...rows, ...changes].some(({ verdict }) => verdict === 'failed'));

/** Nothing if the run has no gate. */
export function gateOutcome(report: Report): GateOutcome | undefined {
  const { against, interrupted } = report;
  if (against?.failSlower === undefined) return undefined;
  const changes = changesIn(report);
  if (changes.some(({ tripsGate }) => tripsGate) || hasFailure(report) || against.onlyInCi) return 'fail';
  return interrupted || changes.some(isUndecided) || !changes.some(isCompared) ? 'unsure' : 'pass';
}
