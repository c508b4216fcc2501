import { counted } from '../../check/wording.ts';
import type { Change, Report } from '../reports/types.ts';

/** Beyond the threshold and the few runs' own margin. */
const DOUBT = 0.25;

export const changesIn = ({ suites }: Report): Change[] => suites.flatMap(({ changes = [] }) => changes);

/** Why `--fail-slower` fails the run, if it does. */
export function gateFailure(report: Report): string | undefined {
  const limit = report.against?.failSlower;
  if (limit === undefined) return undefined;
  const changes = changesIn(report);
  const tripping = changes.filter(({ tripsGate }) => tripsGate).length;
  if (tripping > 0) return `${counted(tripping, 'bench', 'benches')} surely slower by more than ${limit}%`;
  const broken = changes.filter(({ verdict }) => verdict === 'failed').length + report.failures.length;
  if (broken > 0) return `${broken} could not be compared`;
  if (report.interrupted) return 'the run was interrupted';
  if (changes.every(({ ratio }) => ratio === null)) return 'nothing could be compared';
  // Too few pairs prove nothing, and must not let a plain slowdown through.
  const doubtful = changes.filter(
    ({ verdict, ratio, margin }) =>
      verdict === 'unsure' && ratio && ratio / (1 + (margin ?? 0)) > 1 + limit / 100 + DOUBT,
  );
  return doubtful.length > 0
    ? `${counted(doubtful.length, 'bench', 'benches')} read far slower, in too few runs to be sure. Allow more`
    : undefined;
}
