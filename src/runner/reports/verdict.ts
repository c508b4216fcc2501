// The lines that lead the report of a comparison with a base: what changed, and what the gate makes of it.
import { counted } from '../../common/text/wording.ts';
import { named, quoted } from '../../report/quoting.ts';
import { listed } from '../../report/view.ts';
import { changesIn, gateFailure } from '../judge/gate.ts';
import { boundsOf, labelOf, signed } from './changes-view.ts';
import { type Change, nameIn, type Report } from './types.ts';

/** What a passing gate has ruled out. */
function passText(changes: Change[], failSlower: number): string {
  const highs = changes
    .filter(({ ratio }) => ratio !== null)
    .map((change) => ((boundsOf(change)?.[1] ?? Number.POSITIVE_INFINITY) - 1) * 100);
  const cleared = highs.filter((high) => high <= failSlower).length;
  const worst = Math.ceil(Number((Math.max(...highs) * 10).toFixed(6))) / 10;
  const ruledOut = worst > 0 ? `a slowdown of more than ${worst}%` : 'any slowdown';
  if (cleared === highs.length) return `it has ruled out ${ruledOut}`;
  const rest = Number.isFinite(worst)
    ? `it has ruled out only ${ruledOut}`
    : 'there were too few runs to rule out a slowdown';
  const which = cleared > 0 ? `${cleared} of ${highs.length} are surely under it, and for the rest` : 'but';
  return `no bench reads over ${failSlower}%${cleared > 0 ? '. ' : ', '}${which} ${rest}`;
}

/** The flags for the suite that matters most, among those that have left a verdict or the gate open. */
function adviceLine({ suites, against }: Report): string[] {
  const limit = 1 + (against?.failSlower ?? Number.POSITIVE_INFINITY) / 100;
  const isOpen = (change: Change): boolean =>
    change.ratio !== null &&
    !change.tripsGate &&
    (change.verdict === 'unsure' || (boundsOf(change)?.[1] ?? 0) > limit);
  const open = suites.filter(({ settleWith, changes }) => settleWith && changes?.some(isOpen));
  const suite = open.find(({ changes }) => changes?.some(({ readsOverGate }) => readsOverGate)) ?? open[0];
  return suite ? [`To settle what is open, try ${suite.settleWith}.`] : [];
}

/** No verdict covers a call that is rarer than one process's calls. */
function reachLine(changes: Change[]): string[] {
  const calls = changes.flatMap(({ verdict, callsInARow }) => (verdict !== 'slower' && callsInARow) || []);
  if (calls.length === 0) return [];
  const least = counted(Math.min(...calls), 'call');
  return [
    `Each process timed at least ${least} in a row. A cost that comes more rarely can be missed: raise --duration to see it.`,
  ];
}

/** The first line is the verdict. */
export function verdictLines(report: Report): string[] {
  if (!report.against) return [];
  const { base, sameWithin, failSlower, warnings } = report.against;
  const changes = changesIn(report);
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
  const still =
    skipped === changes.length
      ? 'Nothing could be compared with'
      : same === changes.length
        ? 'No change from'
        : 'No sure change from';
  const gate = gateFailure(report);
  const tiny = count(
    (change) =>
      change.verdict === 'same' &&
      Math.max(...(boundsOf(change) ?? []).map((end) => Math.abs(Math.log(end)))) > Math.log1p(sameWithin),
  );
  const tripped = changes.some(({ tripsGate }) => tripsGate);
  const rest = [
    same &&
      `${same} the same, within ${Math.round(sameWithin * 100)}%${tiny ? ' or a fraction of a ns' : ''}`,
    unsure && `${unsure} unsure${tripped ? ' when the gate tripped' : ''}`,
    skipped && `${skipped} not compared`,
  ].filter(Boolean);
  return [
    moved.join(' ') || `${still} ${quoted(base)}.`,
    ...(failSlower === undefined
      ? []
      : [gate ? `The gate fails: ${gate}.` : `The gate passes: ${passText(changes, failSlower)}.`]),
    ...(rest.length > 0 ? [`Of ${counted(changes.length, 'bench', 'benches')}: ${rest.join('; ')}.`] : []),
    ...reachLine(changes),
    ...adviceLine(report),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
}
