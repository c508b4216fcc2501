// From the two sides' samples of one bench to its change.
import { median } from '../../common/math.ts';
import { sharedLength } from '../../common/text/labels.ts';
import { shorten } from '../../common/values/preview.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import { atFloor } from '../../report/view.ts';
import type { SweepRow, TimedRow } from '../../types/api.ts';
import type { Failure } from '../protocol.ts';
import type { Change } from '../reports/types.ts';
import { withoutStalls } from '../samples/stalls.ts';
import { allTimed } from '../samples/store.ts';
import { poolBench, poolBytes } from './rows.ts';
import { judge, type Standard, TIE_SHARE } from './rule.ts';
import { statesNote } from './states.ts';

const MAX_RESULT_TEXT = 40;

/** Why a bench can't be compared. */
export type Obstacle = Pick<Change, 'verdict' | 'note'>;

/** One bench and combination on both sides. */
export interface Pairs {
  head: Sample[];
  /** At the head's pace. */
  base: Sample[];
  /** The head's rows as they were compared. */
  now: TimedRow[];
  /** One log ratio a pair. None, if there is an obstacle. */
  logs: number[];
  /** The part of a tiny cost that can't be resolved. */
  resolution: number;
  obstacle?: Obstacle;
}

/** `obstacleFor` is told whether the base could time the bench, and its error if it has one. */
export function pairsOf(
  head: Sample[],
  base: Sample[],
  obstacleFor: (timed: boolean, error?: Failure) => Obstacle | undefined,
): Pairs {
  if (!allTimed(head))
    return { head, base, now: [], logs: [], resolution: 0, obstacle: { verdict: 'failed' } };
  const [now = [], then = []] = withoutStalls([head, allTimed(base) ? base : []]);
  const obstacle = obstacleFor(then.length > 0, base.find(({ row }) => row.error)?.row.error);
  const logs = (obstacle ? [] : then.slice(0, now.length)).map((before, i) => {
    const after = now[i] as TimedRow;
    // Two bounds say nothing of each other.
    return atFloor(before) && atFloor(after) ? 0 : Math.log(after.nsPerCall / before.nsPerCall);
  });
  const resolution = TIE_SHARE * median(now.map(({ overheadNs, nsPerCall }) => overheadNs / nsPerCall));
  return { head, base, now, logs, resolution, obstacle };
}

/** Results that are steady on each side, and not the same. */
function resultsNote(head: Sample[], base: Sample[]): string | undefined {
  const [now, before] = [head, base].map((samples) =>
    samples.every(({ digest }) => digest === samples[0]?.digest) ? samples[0]?.digest : undefined,
  );
  if (!now || !before || now === before) return undefined;
  const [a, b] = [base, head].map(([first]) => first?.row.preview ?? '') as [string, string];
  if (a === b) return 'The two sides return different results, further in than their previews show.';
  const from = Math.max(0, sharedLength(a, b) - MAX_RESULT_TEXT / 2);
  const [was, is] = [a, b].map((text) => (from ? '…' : '') + shorten(text.slice(from), MAX_RESULT_TEXT));
  return `The two sides return different results: ${was} before, ${is} now.`;
}

export function changeOf({ head, base, now, logs, resolution, obstacle }: Pairs, standard: Standard): Change {
  const { name, params } = (head[0] as Sample).row as SweepRow;
  const identity = { name, ...(params && { params }) };
  const after = now.length > 0 ? poolBench(now) : undefined;
  if (obstacle || !after)
    return {
      ...identity,
      baseNs: null,
      headNs: after?.nsPerCall ?? null,
      ratio: null,
      margin: null,
      verdict: 'failed',
      ...obstacle,
    };
  const { mean, halfWidth, verdict, gate } = judge(logs, standard, resolution);
  const ratio = Math.exp(mean);
  const margin = Math.expm1(halfWidth);
  return {
    ...identity,
    baseNs: after.nsPerCall / ratio,
    headNs: after.nsPerCall,
    ratio,
    margin: Number.isFinite(margin) ? margin : null,
    verdict,
    ratios: logs.map(Math.exp),
    ...(standard.limit !== undefined && {
      tripsGate: gate === 'over',
      readsOverGate: gate === 'over' || gate === 'reads-over',
    }),
    ...('bytesPerCall' in after && {
      baseBytes: poolBytes(base.map(({ row }) => row)),
      headBytes: after.bytesPerCall,
    }),
    note: [resultsNote(head, base), statesNote(logs)].filter(Boolean).join(' ') || undefined,
  };
}
