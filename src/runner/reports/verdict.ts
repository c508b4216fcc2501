// The lines that lead the report of a comparison with a base: what changed, and what the gate makes of it.
import { counted, withCommas } from '../../common/text/wording.ts';
import { named, quoted } from '../../report/quoting.ts';
import { listed } from '../../report/view.ts';
import { changesIn } from '../judge/gate.ts';
import { type Change, nameIn, type Report } from '../report.ts';
import { boundsOf, labelOf, signed } from './changes-view.ts';
import { adviceLines, gateLines } from './gate-line.ts';
import { omissionLines, rarityLines } from './omissions.ts';

/** More would bury the verdict. The JSON report has them all. */
const MOST_WARNINGS = 10;

/** The first line is the gate's outcome or, with no gate, the verdict. */
export function verdictLines(report: Report): string[] {
  if (!report.against) return [];
  const { base, sameWithin, warnings } = report.against;
  if (report.stopped) return [...gateLines(report), `Nothing was timed: ${quoted(report.stopped)}`];
  const all = changesIn(report);
  const changes = all.filter(({ untouched }) => !untouched);
  const untouched = all.length - changes.length;
  const omissions = omissionLines(report);
  const count = (test: (change: Change) => boolean): number => changes.filter(test).length;
  const movers = (wanted: Change['verdict']): string[] =>
    report.suites.flatMap((suite) =>
      (suite.changes ?? [])
        .filter(({ verdict }) => verdict === wanted)
        .map((change) => `${named(nameIn(suite, labelOf(change)))} (${signed(change.ratio as number)})`),
    );
  const [slower, faster] = [movers('slower'), movers('faster')];
  const same = count(({ verdict }) => verdict === 'same');
  const unsure = count(({ verdict, ratio }) => verdict === 'unsure' && ratio !== null);
  const skipped = count(({ ratio }) => ratio === null);
  const moved = [
    ...(slower.length > 0 ? [`Slower than ${quoted(base)}: ${listed(slower)}.`] : []),
    ...(faster.length > 0 ? [`Faster than ${quoted(base)}: ${listed(faster)}.`] : []),
  ];
  const covered = all.length - skipped;
  const scope =
    omissions.length > 0 && covered > 0 ? `, in the ${counted(covered, 'bench', 'benches')} compared` : '';
  const still =
    covered === 0
      ? 'Nothing could be compared with'
      : same + untouched === covered
        ? 'No change from'
        : 'No clear change from';
  const tiny = count(
    (change) =>
      change.verdict === 'same' &&
      Math.max(...(boundsOf(change) ?? []).map((end) => Math.abs(Math.log(end)))) > Math.log1p(sameWithin),
  );
  const tripped = changes.some(({ tripsGate }) => tripsGate);
  const rest = [
    untouched &&
      `${withCommas(untouched)} not timed, as the change doesn't reach ${untouched > 1 ? 'them' : 'it'}`,
    same &&
      `${same} the same, within ${Math.round(sameWithin * 100)}%${tiny ? ' or a fraction of a ns' : ''}`,
    unsure && `${unsure} unsure${tripped ? ', as the gate had failed already' : ''}`,
    skipped && `${skipped} not compared`,
  ].filter(Boolean);
  return [
    ...gateLines(report),
    moved.join(' ') || `${still} ${quoted(base)}${scope}.`,
    ...(rest.length > 0 ? [`Of ${counted(all.length, 'bench', 'benches')}: ${rest.join('; ')}.`] : []),
    ...omissions,
    ...rarityLines(report),
    ...adviceLines(report),
    ...warnings.slice(0, MOST_WARNINGS).map((warning) => `Warning: ${warning}`),
    ...(warnings.length > MOST_WARNINGS ? [`The JSON report has all ${warnings.length} warnings.`] : []),
  ];
}
