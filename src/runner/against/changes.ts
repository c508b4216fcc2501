// From the two sides' samples of one bench to its change.
import { isTimed } from '../../report/view.ts';
import type { Row, SweepRow } from '../../types.ts';
import { sharedLength } from '../../values/labels.ts';
import { shorten } from '../../values/preview.ts';
import { calmed } from '../pool/calm.ts';
import { marginFrom, poolBench } from '../pool/pool.ts';
import type { Reach } from '../pool/sequence.ts';
import type { Sample } from '../protocol.ts';
import type { Change } from '../reports/types.ts';
import { type Judgement, judge, type Standard } from './judge.ts';
import { atPaceOf } from './side-by-side.ts';

const MAX_RESULT_TEXT = 40;

/** Why a bench can't be compared. */
export type Obstacle = Pick<Change, 'verdict' | 'note'>;

function logRatios(head: Row[], base: Row[]): number[] {
  return head.flatMap((row, i) =>
    isTimed(row) && base[i]?.nsPerCall ? Math.log(row.nsPerCall / (base[i]?.nsPerCall as number)) : [],
  );
}

/** Results that are steady on each side, and not the same. */
function resultsNote(head: Sample[], base: Sample[]): string | undefined {
  const [now, before] = [head, base].map(
    (rows) => new Set(rows.map(({ provenance }) => provenance?.digest ?? '')),
  ) as [Set<string>, Set<string>];
  if (now.size > 1 || before.size > 1 || now.has([...before][0] as string) || now.has('') || before.has(''))
    return undefined;
  const [a, b] = [base, head].map(([row]) => row?.preview ?? '') as [string, string];
  if (a === b) return 'The two sides return different results, further in than their previews show.';
  const from = Math.max(0, sharedLength(a, b) - MAX_RESULT_TEXT / 2);
  const [was, is] = [a, b].map((text) => (from ? '…' : '') + shorten(text.slice(from), MAX_RESULT_TEXT));
  return `The two sides return different results: ${was} before, ${is} now.`;
}

export interface Sides {
  head: Row[];
  base: Row[];
  obstacle?: Obstacle;
}

export function changeOf(
  { obstacle, ...sides }: Sides,
  standard: Standard,
  reach: Reach,
): { change: Change; judgement?: Judgement } {
  const [head = [], base = []] = calmed([
    sides.head,
    sides.base.map((row, i) => atPaceOf(sides.head[i], row)),
  ]);
  const first = head[0] as Row;
  const identity = { name: first.name, ...('params' in first && { params: (first as SweepRow).params }) };
  const unknown = { ...identity, baseNs: null, headNs: null, ratio: null, margin: null };
  if (!head.every(isTimed)) return { change: { ...unknown, verdict: 'failed' } };
  const after = poolBench(head);
  if (obstacle || base.length === 0 || !base.every(isTimed)) {
    const note = `Only the working tree can run it. In the base: ${base.find(({ error }) => error)?.error?.message ?? 'its grid lacks these values'}`;
    return { change: { ...unknown, headNs: after.nsPerCall, ...(obstacle ?? { verdict: 'new', note }) } };
  }
  const before = poolBench(base);
  const logs = logRatios(head, base);
  const judgement = judge(logs, standard, reach);
  const ratio = Math.exp(judgement.mean);
  const change: Change = {
    ...identity,
    baseNs: after.nsPerCall / ratio,
    headNs: after.nsPerCall,
    ratio,
    margin: marginFrom(judgement, logs, [Math.hypot(before.margin, after.margin)]),
    verdict: judgement.verdict,
    ratios: logs.map(Math.exp),
    ...(standard.failSlower !== undefined && { tripsGate: judgement.tripsGate }),
    ...('bytesPerCall' in after && { baseBytes: before.bytesPerCall ?? null, headBytes: after.bytesPerCall }),
    note: resultsNote(head, base),
  };
  return { change, judgement };
}
