// Whether `--fail-slower` fails the run. It reads verdicts, and has no statistics of its own.
import { counted } from '../../common/text/wording.ts';
import type { Change, Report } from '../report.ts';

export const changesIn = ({ suites }: Report): Change[] => suites.flatMap(({ changes = [] }) => changes);

/** Why the gate fails, if it does. */
export function gateFailure(report: Report): string | undefined {
  const limit = report.against?.failSlower;
  if (limit === undefined) return undefined;
  const changes = changesIn(report);
  const count = (test: (change: Change) => unknown): number => changes.filter(test).length;
  const tripping = count(({ tripsGate }) => tripsGate);
  if (tripping > 0)
    return `${counted(tripping, 'bench is', 'benches are')} surely slower by more than ${limit}%`;
  const broken = count(({ verdict }) => verdict === 'failed') + report.failures.length;
  if (broken > 0) return `${broken} could not be compared`;
  if (report.interrupted) return 'the run was interrupted';
  if (report.against?.onlyInCi) return 'a bench is marked "only", and CI is set. Take the mark off';
  if (changes.every(({ ratio, untouched }) => ratio === null && !untouched))
    return 'nothing could be compared';
  const undecided = count(({ readsOverGate }) => readsOverGate);
  if (undecided === 0) return undefined;
  return `${counted(undecided, 'bench', 'benches')} measured over ${limit}% slower, and time ran out before that was sure`;
}
