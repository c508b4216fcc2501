// The sentence that gives the gate's outcome and the benches that decide it, and the advice that follows.
import { counted } from '../../common/text/wording.ts';
import { named, quoted } from '../../report/quoting.ts';
import { listed } from '../../report/view.ts';
import { changesIn, gateOutcome, isUndecided } from '../judge/gate.ts';
import { benchPath } from '../listing.ts';
import { type Change, nameIn, type Report, type SuiteReport } from '../report.ts';
import { boundsOf, labelOf, signed } from './changes-view.ts';

type Found = { suite: SuiteReport; change: Change };

/** The slowest first. */
const changesWhere = ({ suites }: Report, test: (change: Change) => unknown): Found[] =>
  suites
    .flatMap((suite) => (suite.changes ?? []).filter(test).map((change) => ({ suite, change })))
    .sort((a, b) => (b.change.ratio ?? 0) - (a.change.ratio ?? 0));

const nameOf = ({ suite, change }: Found): string => named(nameIn(suite, labelOf(change)));

/** The end of its interval, in percent, rounded up. */
const highOf = (change: Change): number =>
  Math.ceil(Number((((boundsOf(change)?.[1] ?? Number.POSITIVE_INFINITY) - 1) * 1000).toFixed(6))) / 10;

function failText(report: Report, failSlower: number): string {
  const tripping = changesWhere(report, ({ tripsGate }) => tripsGate);
  const slower = tripping.map((one) => `${nameOf(one)} (${signed(one.change.ratio as number)})`);
  const limit = tripping.every(({ change }) => change.threshold === failSlower)
    ? `by more than ${failSlower}%`
    : 'than is allowed';
  if (slower.length > 0)
    return `${listed(slower)} ${slower.length > 1 ? 'are' : 'is'} surely slower ${limit}`;
  const broken = [
    ...report.failures.map(({ file }) => quoted(file)),
    ...changesWhere(report, ({ verdict }) => verdict === 'failed').map(nameOf),
  ];
  if (broken.length > 0) return `${listed(broken)} could not be compared`;
  return report.stopped
    ? 'the run stopped early'
    : 'a bench is marked "only", and CI is set. Take the mark off';
}

function unsureText(report: Report): string {
  if (report.interrupted) return 'the run was interrupted';
  const open = changesWhere(report, isUndecided).map((one) => {
    const interval = boundsOf(one.change)?.map(signed).join(' to ') ?? 'no interval yet';
    return `${nameOf(one)} (${signed(one.change.ratio as number)}, ${interval})`;
  });
  return open.length > 0
    ? `${listed(open)} ${open.length > 1 ? 'are' : 'is'} not settled`
    : 'nothing could be compared';
}

function passText(report: Report): string {
  const all = changesIn(report);
  const timed = all.filter(({ ratio }) => ratio !== null);
  const gated = changesWhere(report, ({ clearsGate, untouched }) => clearsGate && !untouched);
  const [worst] = gated.sort((a, b) => highOf(b.change) - highOf(a.change));
  if (!worst && timed.length > 0) return 'every bench that was timed is only reported';
  if (!worst)
    return `the change reaches none of the benches${all.every(({ untouched }) => untouched) ? '' : ' that the base has'}`;
  const high = highOf(worst.change);
  const scope =
    gated.length > 1
      ? `${counted(gated.length, 'bench', 'benches')}, of which ${nameOf(worst)} comes closest`
      : nameOf(worst);
  return `it has ruled out ${high > 0 ? `a slowdown of more than ${high}%` : 'any slowdown'} in ${scope}`;
}

/** Nothing if the run has no gate. */
export function gateLines(report: Report): string[] {
  const outcome = gateOutcome(report);
  if (outcome === 'fail')
    return [`The gate fails: ${failText(report, report.against?.failSlower as number)}.`];
  if (outcome === 'unsure') return [`The gate can't tell: ${unsureText(report)}.`];
  return outcome ? [`The gate passes: ${passText(report)}.`] : [];
}

/** A flag that lets the bench pass, as it would be typed in a shell. Its name stays text, there and in the pattern. */
function allowanceFor({ suite, change }: Found): string {
  const path = benchPath(suite.path, change.name).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const codeOf = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const escaped = path.replace(/['\p{C}]|(?<= ) /gu, (text) => text.split('').map(codeOf).join(''));
  return quoted(`--allow-slower '^${escaped}$=${5 * Math.ceil(highOf(change) / 5)}'`);
}

/** The flags that would settle what the gate left open, or that accept a slowdown. */
export function adviceLines(report: Report): string[] {
  const outcome = gateOutcome(report);
  const [open] = changesWhere(report, (change) =>
    outcome ? isUndecided(change) : change.verdict === 'unsure' && change.ratio,
  );
  const [slower] = changesWhere(
    report,
    (change) => change.readsOverGate && change.verdict === 'slower' && boundsOf(change),
  );
  const settleWith = outcome !== 'fail' && open?.suite.settleWith;
  return [
    ...(settleWith ? [`For ${outcome ? 'an' : 'a surer'} answer, try ${settleWith}.`] : []),
    ...(slower ? [`If ${nameOf(slower)} is meant to be slower, add ${allowanceFor(slower)}.`] : []),
  ];
}
