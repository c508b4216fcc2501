import { changesIn, gateFailure } from '../judge/gate.ts';
import type { Report } from '../report.ts';

/** `git bisect run` then tries another commit. */
export const UNTESTABLE = 125;

/** With `bisect`, only a slowdown blames the commit. */
export function exitCodeOf(report: Report, bisect?: boolean): number {
  const changes = changesIn(report);
  const failed = [...report.suites.flatMap(({ rows }) => rows), ...changes].some(
    ({ verdict }) => verdict === 'failed',
  );
  const fails = failed || report.failures.length > 0 || !!gateFailure(report);
  if (!bisect) return Number(fails);
  if (changes.some(({ readsOverGate }) => readsOverGate)) return 1;
  return fails || changes.some(({ stalled }) => stalled) ? UNTESTABLE : 0;
}
