// The table of where a bench's time goes, or of where it changed.
import { timeText } from '../../report/numbers.ts';
import { quoted } from '../../report/quoting.ts';
import type { View } from '../../report/view.ts';
import { sum } from '../../stats/basics.ts';
import { shorten } from '../../values/preview.ts';
import { INLINE_FILE } from '../protocol.ts';
import type { Change, Spot, SuiteReport } from './types.ts';

/** Sampling gives about two digits. */
const SHOWN_MARGIN = 0.09;
const MAX_NAME = 40;
/** With less than this left over, the list is the whole answer. */
const NOTABLE_REST = 0.25;

const time = (ns: number): string => timeText(ns, SHOWN_MARGIN);
const percent = (share: number): string => `${Math.round(share * 100)}%`;

function lineOf({ name, file, line }: Spot, cells: string[]): View['lines'][number] {
  const place =
    file && file !== INLINE_FILE ? ` (${file}:${line})` : !file && line ? ' (generated code)' : '';
  return { label: shorten(name, MAX_NAME) + place, marks: '', cells };
}

const viewOf = (headers: string[], lines: View['lines'], findings: string[]): View => ({
  headers,
  lines,
  findings: [],
  details: findings,
  footnotes: [],
});

export function costsView({ profile = [], profileNote, nsPerCall }: SuiteReport['rows'][number]): View {
  const lines = profile.map((cost) =>
    lineOf(cost, [time(cost.nsPerCall), percent(cost.nsPerCall / (nsPerCall as number))]),
  );
  const rest = 1 - sum(profile.map((cost) => cost.nsPerCall)) / (nsPerCall as number);
  const remark = rest > NOTABLE_REST ? [`The other ${percent(rest)} is in cheaper functions.`] : [];
  return viewOf(['function', 'per call', 'share'], lines, profileNote ? [quoted(profileNote)] : remark);
}

export function functionChangesView({ profile = [], profileNote, baseNs, headNs }: Change): View {
  const gaps = profile.map((one) => one.headNs - one.baseNs);
  const lines = profile.map((one, i) => {
    const gap = gaps[i] as number;
    return lineOf(one, [time(one.baseNs), time(one.headNs), `${gap < 0 ? '-' : '+'}${time(Math.abs(gap))}`]);
  });
  const rest = 1 - sum(gaps) / ((headNs as number) - (baseNs as number));
  const remark =
    lines.length === 0
      ? ['No function surely changed: the change is too small, or spread too thinly, to name one.']
      : rest > NOTABLE_REST
        ? [`The other ${percent(rest)} of the change is spread too thinly to name.`]
        : [];
  return viewOf(
    ['function', 'before', 'after', 'change'],
    lines,
    profileNote ? [quoted(profileNote)] : remark,
  );
}
