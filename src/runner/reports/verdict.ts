// The lines that lead the report of a comparison with a base: what changed, and what the gate makes of it.
import { counted, withCommas } from '../../common/text/wording.ts';
import { named, quoted } from '../../report/quoting.ts';
import { listed } from '../../report/view.ts';
import { changesIn } from '../judge/gate.ts';
import { type Change, nameIn, type Report } from '../report.ts';
import { boundsOf, labelOf, signed } from './changes-view.ts';
import { gateLine } from './gate-line.ts';
import { omissionLines, rarityLines } from './omissions.ts';

/** The flags for the suite that matters most, among those that have left a verdict or the gate open. */
function adviceLine({ suites, against }: Report): string[] {
  const limit = 1 + (against?.failSlower ?? Number.POSITIVE_INFINITY) / 100;
  const isOpen = (change: Change): boolean =>
    change.ratio !== null &&
    !change.tripsGate &&
    (change.verdict === 'unsure' || (boundsOf(change)?.[1] ?? 0) > limit);
  const open = suites.filter(({ settleWith, changes }) => settleWith && changes?.some(isOpen));
  const suite = open.find(({ changes }) => changes?.some(({ readsOverGate }) => readsOverGate)) ?? open[0];
  return suite ? [`For a surer answer, try ${suite.settleWith}.`] : [];
}

/** The first line is the verdict. */
export function verdictLines(report: Report): string[] {
  if (!report.against) return [];
  const { base, sameWithin, failSlower, warnings } = report.against;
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
    moved.join(' ') || `${still} ${quoted(base)}${scope}.`,
    ...(failSlower === undefined ? [] : [gateLine(report, failSlower, omissions.length + untouched > 0)]),
    ...(rest.length > 0 ? [`Of ${counted(all.length, 'bench', 'benches')}: ${rest.join('; ')}.`] : []),
    ...omissions,
    ...rarityLines(all),
    ...adviceLine(report),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
}
