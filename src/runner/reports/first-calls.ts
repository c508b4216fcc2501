// What a curve of first calls shows: who wins the first call, and at about which call another catches up.

import { plain, timeText } from '../../common/text/numbers.ts';
import { counted, withCommas } from '../../common/text/wording.ts';
import { type Combination, combinationsOf, seriesAlong } from '../../report/combinations.ts';
import { ratioOf } from '../../report/figures.ts';
import { named, quoted } from '../../report/quoting.ts';
import { atFloor, fastestFirst, isTimed, isUnsure, listed } from '../../report/view.ts';
import type { Row, SweepRow, TimedRow } from '../../types/api.ts';

export const MEAN_OF_FIRST_CALLS =
  'Each figure is the mean over that many first calls, in a fresh process or page.';

const callsAt = ({ params }: Combination): number => params.calls as number;
const timedAt = ({ rows }: Combination): TimedRow[] => fastestFirst(rows).filter(isTimed);
const leadersAt = (at: Combination): TimedRow[] => timedAt(at).filter(({ verdict }) => verdict !== 'slower');
const nameOf = ({ name }: Row): string => named(name);
const timeOf = (row: TimedRow): string => `${atFloor(row) ? 'under ' : ''}${timeText(row.nsPerCall, 0.09)}`;

function winnerAt(at: Combination): TimedRow | undefined {
  const [leader, other] = leadersAt(at);
  return other ? undefined : leader;
}

function firstCall(at: Combination): string {
  const [best, next] = timedAt(at) as [TimedRow, TimedRow];
  if (!winnerAt(at))
    return `The first call is ${leadersAt(at).some(isUnsure) ? 'not settled' : 'tied'}: ${listed(leadersAt(at).map((row) => `${nameOf(row)} read ${timeOf(row)}`))}.`;
  const factor = next.relativeMargin < 1 ? ` (${plain(ratioOf(next))}×)` : '';
  return `${nameOf(best)} wins the first call: ${timeOf(best)}, against ${timeOf(next)} for ${nameOf(next)}${factor}.`;
}

/** Where the winner's total time drops under all the others' for good. Between two marks, each call is taken to cost the same. */
function breakEven(name: string, curve: Combination[]): number {
  const leadAt = (at: Combination): number => {
    const costOf = (own: boolean): number =>
      Math.min(...timedAt(at).flatMap((row) => ((row.name === name) === own ? row.nsPerCall : [])));
    return callsAt(at) * (costOf(false) - costOf(true));
  };
  const last = curve
    .map(leadAt)
    .map((lead) => lead <= 0)
    .lastIndexOf(true);
  const [before, after] = [curve[last], curve[last + 1]];
  if (!before || !after) return 1;
  const share = leadAt(before) / (leadAt(before) - leadAt(after));
  return Math.ceil(callsAt(before) + share * (callsAt(after) - callsAt(before)));
}

function laterCalls(curve: Combination[]): string {
  const [first, end] = [curve[0], curve.at(-1)] as [Combination, Combination];
  const last = curve.filter(winnerAt).at(-1);
  const over = (at: Combination): string => `over ${counted(callsAt(at), 'call')}`;
  if (!last) return `No winner shows ${over(end)} either.`;
  const winner = winnerAt(last) as TimedRow;
  const level = curve[curve.indexOf(last) + 1];
  const tie = level ? `There is no clear winner from ${withCommas(callsAt(level))} calls on.` : '';
  if (last === first) return tie;
  const next = timedAt(last)[1] as TimedRow;
  const lead = `${next.relativeMargin < 1 ? `${plain(ratioOf(next))}× ahead` : 'ahead'} ${over(last)}`;
  const calls = breakEven(winner.name, curve.slice(0, curve.indexOf(last) + 1));
  const rounded = withCommas(Number(calls.toPrecision(calls < 10 ? 1 : 2)));
  const story =
    winner.name === winnerAt(first)?.name
      ? `It is still ${lead}.`
      : winnerAt(first) && calls > 1
        ? `${nameOf(winner)} catches up at about call ${rounded}, and is ${lead}.`
        : `${nameOf(winner)} is ${lead}.`;
  return `${story} ${tie}`.trim();
}

function findingOf(curve: Combination[], ranked: boolean): string[] {
  const timed = curve[0] ? timedAt(curve[0]) : [];
  if (timed.length === 0) return ['Nothing was timed: every function failed.'];
  if (ranked && timed.length > 1)
    return [`${firstCall(curve[0] as Combination)} ${curve.length > 1 ? laterCalls(curve) : ''}`.trim()];
  return timed.length === 1
    ? timed.map((row) => `${nameOf(row)} takes ${timeOf(row)} on its first call.`)
    : [];
}

/** A sentence or two for each combination of the other parameters. */
export function firstCallFindings(rows: readonly SweepRow[], ranked: boolean): string[] {
  return [...seriesAlong('calls', combinationsOf(rows))].flatMap(([others, curve]) =>
    findingOf(curve, ranked).map((finding) => (others ? `At ${quoted(others)}: ${finding}` : finding)),
  );
}
