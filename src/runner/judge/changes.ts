// From the two sides' samples of one bench to its change.
import type { Sample } from '../../analyse/rows.ts';
import { ALPHA } from '../../stats/margins.ts';
import type { SweepRow } from '../../types.ts';
import { sharedLength } from '../../values/labels.ts';
import { shorten } from '../../values/preview.ts';
import type { Change } from '../reports/types.ts';
import { withoutStalls } from '../samples/calm.ts';
import { allTimed } from '../samples/store.ts';
import { logsOf, marginFrom, minus, poolBench } from './rows.ts';
import { type Judgement, judge, type Standard } from './rule.ts';
import type { Reach } from './sequence.ts';

/** Under the 5% that must be found. */
const SAME_BAND = 0.04;
const NARROWEST_SAME_BAND = 0.02;
const VAGUE = 0.1;
const MAX_RESULT_TEXT = 40;

/** Why a bench can't be compared. */
export type Obstacle = Pick<Change, 'verdict' | 'note'>;

export function sameBand(failSlower = Number.POSITIVE_INFINITY): number {
  return Math.max(NARROWEST_SAME_BAND, Math.min(SAME_BAND, failSlower / 100));
}

/** `benches` counts those of the whole invocation. `failSlower` is in percent. */
export function standardFor(benches: number, reach: Reach, failSlower?: number): Standard {
  const limit = failSlower === undefined ? undefined : Math.log1p(failSlower / 100);
  return { reach, alpha: ALPHA / benches, band: Math.log1p(sameBand(failSlower)), vague: VAGUE, limit };
}

/** Results that are steady on each side, and not the same. */
function resultsNote(head: Sample[], base: Sample[]): string | undefined {
  const [now, before] = [head, base].map((samples) => new Set(samples.map(({ digest }) => digest ?? ''))) as [
    Set<string>,
    Set<string>,
  ];
  if (now.size > 1 || before.size > 1 || now.has([...before][0] as string) || now.has('') || before.has(''))
    return undefined;
  const [a, b] = [base, head].map(([first]) => first?.row.preview ?? '') as [string, string];
  if (a === b) return 'The two sides return different results, further in than their previews show.';
  const from = Math.max(0, sharedLength(a, b) - MAX_RESULT_TEXT / 2);
  const [was, is] = [a, b].map((text) => (from ? '…' : '') + shorten(text.slice(from), MAX_RESULT_TEXT));
  return `The two sides return different results: ${was} before, ${is} now.`;
}

export interface Sides {
  head: Sample[];
  /** At the head's pace. */
  base: Sample[];
  obstacle?: Obstacle;
}

export function changeOf(
  { head, base, obstacle }: Sides,
  standard: Standard,
): { change: Change; judgement?: Judgement } {
  const { name, params } = (head[0] as Sample).row as SweepRow;
  const identity = { name, ...(params && { params }) };
  const unknown = { ...identity, baseNs: null, headNs: null, ratio: null, margin: null };
  if (!allTimed(head)) return { change: { ...unknown, verdict: 'failed' } };
  const [now = [], then = []] = withoutStalls([head, allTimed(base) ? base : []]);
  const after = poolBench(now);
  if (obstacle || then.length === 0) {
    const note = `Only the working tree can run it. In the base: ${base.find(({ row }) => row.error)?.row.error?.message ?? 'its grid lacks these values'}`;
    return { change: { ...unknown, headNs: after.nsPerCall, ...(obstacle ?? { verdict: 'new', note }) } };
  }
  const before = poolBench(then);
  const logs = minus(logsOf(now.slice(0, then.length)), logsOf(then));
  const judgement = judge(logs, standard);
  const ratio = Math.exp(judgement.mean);
  const change: Change = {
    ...identity,
    baseNs: after.nsPerCall / ratio,
    headNs: after.nsPerCall,
    ratio,
    margin: marginFrom(judgement, logs, [Math.hypot(before.margin, after.margin)]),
    verdict: judgement.verdict,
    ratios: logs.map(Math.exp),
    ...(standard.limit !== undefined && { tripsGate: judgement.tripsGate }),
    ...('bytesPerCall' in after && { baseBytes: before.bytesPerCall ?? null, headBytes: after.bytesPerCall }),
    note: resultsNote(head, base),
  };
  return { change, judgement };
}
