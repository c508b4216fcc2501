// The sentence that says what the gate has decided. It claims no more than was measured.
import { counted } from '../../common/text/wording.ts';
import { named } from '../../report/quoting.ts';
import { listed } from '../../report/view.ts';
import { changesIn, gateFailure } from '../judge/gate.ts';
import { type Change, nameIn, type Report } from '../report.ts';
import { boundsOf, labelOf } from './changes-view.ts';

/** What a passing gate has ruled out. */
function passText(changes: Change[], failSlower: number, isPart: boolean): string {
  const highs = changes
    .filter(({ ratio }) => ratio !== null)
    .map((change) => ((boundsOf(change)?.[1] ?? Number.POSITIVE_INFINITY) - 1) * 100);
  if (highs.length === 0)
    return `the change reaches none of the ${changes.every(({ untouched }) => untouched) ? 'benches' : 'benches that the base has'}`;
  const where = isPart ? ` in the ${counted(highs.length, 'bench', 'benches')} timed on both sides` : '';
  const cleared = highs.filter((high) => high <= failSlower).length;
  const worst = Math.ceil(Number((Math.max(...highs) * 10).toFixed(6))) / 10;
  const ruledOut = worst > 0 ? `a slowdown of more than ${worst}%` : 'any slowdown';
  if (cleared === highs.length) return `it has ruled out ${ruledOut}${where}`;
  const rest = Number.isFinite(worst)
    ? `it has ruled out only ${ruledOut}`
    : 'there were too few runs to rule out a slowdown';
  const which = cleared > 0 ? `${cleared} of ${highs.length} are surely under it, and for the rest` : 'but';
  return `no bench${isPart ? ' that was compared' : ''} measured over ${failSlower}% slower${cleared > 0 ? '. ' : ', '}${which} ${rest}`;
}

/** `isPart` says that some benches were not timed on both sides. */
export function gateLine(report: Report, failSlower: number, isPart: boolean): string {
  const failure = gateFailure(report);
  if (failure) return `The gate fails: ${failure}.`;
  const stalled = report.suites.flatMap((suite) =>
    (suite.changes ?? []).flatMap((change) => (change.stalled ? named(nameIn(suite, labelOf(change))) : [])),
  );
  const cause = report.suites.some(({ cold, changes }) => !cold && changes?.some((change) => change.stalled))
    ? 'the machine stalled. Run it again on a quieter one'
    : 'first calls vary that much by chance. Give it more runs';
  return stalled.length > 0
    ? `The gate can't tell, and does not fail: ${listed(stalled)} measured over ${failSlower}% slower, but ${cause}.`
    : `The gate passes: ${passText(changesIn(report), failSlower, isPart)}.`;
}
