import { changesIn, gateOutcome, hasFailure } from '../judge/gate.ts';
import type { Report } from '../report.ts';

/** `git bisect run` then tries another commit. */
export const UNTESTABLE = 125;
const CODES = { pass: 0, fail: 1, unsure: 3 };

/** With `bisect`, only a sure slowdown blames the commit. */
export function exitCodeOf(report: Report, bisect?: boolean): number {
  const code = CODES[gateOutcome(report) ?? (hasFailure(report) ? 'fail' : 'pass')];
  return bisect && code !== 0 && !changesIn(report).some(({ tripsGate }) => tripsGate) ? UNTESTABLE : code;
}
