// The lines that lead the report of a comparison with a base: what changed, and what the gate makes of it.
import { counted, withCommas } from '../../common/text/wording.ts';
import { named, quoted } from '../../report/quoting.ts';
import { listed } from '../../report/view.ts';
import { changesIn, gateFailure } from '../judge/gate.ts';
import { boundsOf, labelOf, signed } from './changes-view.ts';
import { type Change, nameIn, type Report } from './types.ts';

/** A line that names more would bury the verdict. The JSON report has them all. */
const MOST_NAMED = 20;
const OMISSIONS = {
  new: 'New, and so not compared',
  removed: 'Removed since the base',
  skipped: 'Skipped',
  only: 'Left out, as another bench is marked "only"',
  other: 'Not compared, for the reason given below',
};

/** Names all that the verdict does not cover. */
function omissionLines({ suites, against }: Report): string[] {
  const uncompared = suites.flatMap((suite) =>
    (suite.changes ?? [])
      .filter(({ ratio, untouched }) => ratio === null && !untouched)
      .map((change) => ({
        name: nameIn(suite, labelOf(change)),
        reason: change.verdict === 'new' ? 'new' : 'other',
      })),
  );
  const all = [...uncompared, ...(against?.leftOut ?? [])];
  return Object.entries(OMISSIONS).flatMap(([wanted, heading]) => {
    const names = all.flatMap(({ name, reason }) => (reason === wanted ? named(name) : []));
    return names.length > 0 ? `${heading}: ${listed(names, MOST_NAMED)}.` : [];
  });
}

/** What a passing gate has ruled out. `isPart` says that some benches were not timed. */
function passText(changes: Change[], failSlower: number, isPart: boolean): string {
  const highs = changes
    .filter(({ ratio }) => ratio !== null)
    .map((change) => ((boundsOf(change)?.[1] ?? Number.POSITIVE_INFINITY) - 1) * 100);
  if (highs.length === 0) return 'the change reaches no bench that the base has';
  const where = isPart ? ` in the ${counted(highs.length, 'bench', 'benches')} timed on both sides` : '';
  const cleared = highs.filter((high) => high <= failSlower).length;
  const worst = Math.ceil(Number((Math.max(...highs) * 10).toFixed(6))) / 10;
  const ruledOut = worst > 0 ? `a slowdown of more than ${worst}%` : 'any slowdown';
  if (cleared === highs.length) return `it has ruled out ${ruledOut}${where}`;
  const rest = Number.isFinite(worst)
    ? `it has ruled out only ${ruledOut}`
    : 'there were too few runs to rule out a slowdown';
  const which = cleared > 0 ? `${cleared} of ${highs.length} are surely under it, and for the rest` : 'but';
  return `no bench${isPart ? ' that was compared' : ''} reads over ${failSlower}%${cleared > 0 ? '. ' : ', '}${which} ${rest}`;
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

function untouchedLine(changes: Change[]): string[] {
  const calls = changes.flatMap(({ untouched, callsInARow = 0 }) => (untouched ? callsInARow : []));
  if (calls.length === 0) return [];
  return [
    `Each untouched bench was followed for at least ${counted(Math.min(...calls), 'call')}. A path that it takes more rarely can be missed: raise --duration to see it.`,
  ];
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
        : 'No sure change from';
  const gate = gateFailure(report);
  const stalled = report.suites.flatMap((suite) =>
    (suite.changes ?? []).flatMap((change) => (change.stalled ? named(nameIn(suite, labelOf(change))) : [])),
  );
  const gateLine = (limit: number): string => {
    if (gate) return `The gate fails: ${gate}.`;
    if (stalled.length > 0)
      return `The gate can't tell, and does not fail: ${listed(stalled)} read over ${limit}% while the machine stalled. Run it again where less else is running.`;
    return `The gate passes: ${passText(changes, limit, omissions.length + untouched > 0)}.`;
  };
  const tiny = count(
    (change) =>
      change.verdict === 'same' &&
      Math.max(...(boundsOf(change) ?? []).map((end) => Math.abs(Math.log(end)))) > Math.log1p(sameWithin),
  );
  const tripped = changes.some(({ tripsGate }) => tripsGate);
  const rest = [
    untouched && `${withCommas(untouched)} untouched by the change, and so not timed`,
    same &&
      `${same} the same, within ${Math.round(sameWithin * 100)}%${tiny ? ' or a fraction of a ns' : ''}`,
    unsure && `${unsure} unsure${tripped ? ' when the gate tripped' : ''}`,
    skipped && `${skipped} not compared`,
  ].filter(Boolean);
  return [
    moved.join(' ') || `${still} ${quoted(base)}${scope}.`,
    ...(failSlower === undefined ? [] : [gateLine(failSlower)]),
    ...(rest.length > 0 ? [`Of ${counted(all.length, 'bench', 'benches')}: ${rest.join('; ')}.`] : []),
    ...omissions,
    ...reachLine(changes),
    ...untouchedLine(all),
    ...adviceLine(report),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
}
