// The table of where a bench's time goes, or of where it changed.
import { sum } from '../../common/math.ts';
import { timeText } from '../../common/text/numbers.ts';
import { oneLine } from '../../common/text/wording.ts';
import { shorten } from '../../common/values/preview.ts';
import type { View } from '../../report/view.ts';
import { INLINE_FILE } from '../protocol/messages.ts';
import type { Change, FunctionChange, FunctionCost, Spot, SuiteReport } from '../report.ts';

/** Sampling gives about two digits. */
const SHOWN_MARGIN = 0.09;
const MAX_NAME = 40;
/** What a list leaves over is mentioned from this share on. That of a change is far less exact. */
const [NOTABLE_COST, NOTABLE_CHANGE] = [0.1, 0.5];
const NOTHING =
  'No function surely changed: the change is too small, or is spread over too many to name one.';

const time = (ns: number): string => timeText(ns, SHOWN_MARGIN);
const percent = (share: number): string => `${Math.round(share * 100)}%`;

function lineOf({ name, file, line }: Spot, cells: string[]): View['lines'][number] {
  const place =
    file && file !== INLINE_FILE ? ` (${file}:${line})` : !file && line ? ' (generated code)' : '';
  return { label: shorten(name, MAX_NAME) + place, marks: '', cells };
}

function viewOf(headers: string[], lines: View['lines'], remark?: string | false): View {
  return { headers, lines, findings: [], details: remark ? [oneLine(remark)] : [], footnotes: [] };
}

export function costsView({ profile = [], profileNote, nsPerCall }: SuiteReport['rows'][number]): View {
  const shareOf = (cost: FunctionCost): number => cost.nsPerCall / (nsPerCall as number);
  const lines = profile.map((cost) => lineOf(cost, [time(cost.nsPerCall), percent(shareOf(cost))]));
  const rest = 1 - sum(profile.map(shareOf));
  const remark = rest > NOTABLE_COST && `The other ${percent(rest)} is in cheaper functions.`;
  return viewOf(['function', 'per call', 'share'], lines, profileNote ?? remark);
}

export function functionChangesView({ profile = [], profileNote, baseNs, headNs }: Change): View {
  const gapOf = (one: FunctionChange): number => one.headNs - one.baseNs;
  const lines = profile.map((one) =>
    lineOf(one, [
      time(one.baseNs),
      time(one.headNs),
      (gapOf(one) < 0 ? '-' : '+') + time(Math.abs(gapOf(one))),
    ]),
  );
  const rest = 1 - sum(profile.map(gapOf)) / ((headNs as number) - (baseNs as number));
  const remark = rest > NOTABLE_CHANGE && 'Most of the change is spread over many other functions.';
  return viewOf(
    ['function', 'before', 'after', 'change'],
    lines,
    profileNote ?? (lines.length > 0 ? remark : NOTHING),
  );
}
