// The benches of one comparison: their pooled rows, ranked, and what is still open.
import { meanOf } from '../../common/math.ts';
import type { Sample } from '../../engine/analyse/rows.ts';
import { ALPHA, UNKNOWN_MARGIN } from '../../engine/analyse/stats/margins.ts';
import { atFloor } from '../../report/view.ts';
import type { Row, TimedRow } from '../../types/api.ts';
import { withoutStalls } from '../samples/stalls.ts';
import { allTimed } from '../samples/store.ts';
import { hidden, logsOf, marginFrom, minus, poolBench } from './rows.ts';
import { BIAS, judge, TIE_SHARE } from './rule.ts';
import { type CriticalValue, intervalOf } from './sequence.ts';
import { statesNote } from './states.ts';

/** Rivals that are surely this close are tied. */
const TIE_BAND = 0.02;
/** A bench without rivals is done once its cost is known this well. */
const LONE_MARGIN = 0.1;

/** A question that the samples have not settled: how `name` compares with `rival`, or else what it costs. */
export interface Open {
  name: string;
  rival?: string;
  params?: Record<string, unknown>;
}

export interface Pooled {
  rows: Row[];
  open: Open[];
}

/** One bench's row from each process, and all of them as one. */
interface PooledBench {
  samples: TimedRow[];
  row: TimedRow;
}

/** `given` holds each bench's samples, process by process. */
export function poolComparison(given: Sample[][], rivals: boolean, criticalValue: CriticalValue): Pooled {
  const timed = given.filter(allTimed);
  const working = withoutStalls(timed).map((samples, _, [first]) => ({
    samples,
    row: poolBench(samples, rivals ? first : samples),
  }));
  const ranked = rivals && working.length > 1;
  const open = ranked ? rankRivals(working, criticalValue) : [];
  for (const { samples, row } of ranked ? [] : working) {
    const { halfWidth } = intervalOf(logsOf(samples), ALPHA, criticalValue);
    if (halfWidth > LONE_MARGIN && !(atFloor(row) && samples.length > 2)) open.push({ name: row.name });
  }
  const rowOf = (samples: Sample[]): Row | undefined =>
    allTimed(samples) ? working[timed.indexOf(samples)]?.row : samples.find(({ row }) => row.error)?.row;
  return { rows: given.flatMap((samples) => rowOf(samples) ?? []), open };
}

function rankRivals(working: PooledBench[], criticalValue: CriticalValue): Open[] {
  const gapsOf = (samples: TimedRow[]): number[] => samples.map(({ gapNs }) => gapNs ?? 0);
  // The gaps of one process differ as the costs do, and tell rows at the floor apart too.
  const order = (a: PooledBench, b: PooledBench): number =>
    atFloor(a.row) && atFloor(b.row)
      ? meanOf(gapsOf(a.samples)) - meanOf(gapsOf(b.samples))
      : a.row.nsPerCall - b.row.nsPerCall;
  const [first, ...others] = [...working].sort(order);
  const { samples: leader, row: best } = first as PooledBench;
  // Every pair counts, since the leader was itself picked by luck.
  const standard = { criticalValue, claims: (working.length * others.length) / 2, band: TIE_BAND };
  const open: Open[] = [];
  for (const { samples, row } of others) {
    const gaps = minus(gapsOf(samples), gapsOf(leader));
    // With the overhead back in, as a tiny cost's own ratio is mostly doubt.
    const leads = leader.map(({ nsPerCall, overheadNs }, i) =>
      Math.log(Math.max(0.01, 1 + (gaps[i] as number) / (nsPerCall + overheadNs))),
    );
    const lead = judge(leads, standard, (TIE_SHARE * best.overheadNs) / (best.nsPerCall + best.overheadNs));
    const eachSaidSo =
      (!lead.canClaim || samples.length < 3) &&
      samples.every(({ verdict }, i) => verdict === 'slower' && leader[i]?.verdict !== 'slower');
    if (!lead.settled && !(atFloor(row) && samples.length > 2))
      open.push({ name: row.name, rival: best.name });
    const logs = minus(logsOf(samples), logsOf(leader));
    const margin = marginFrom(
      intervalOf(logs, ALPHA, criticalValue),
      logs,
      [...samples, ...leader].map(({ relativeMargin }) => relativeMargin),
    );
    row.verdict = !atFloor(row) && (lead.verdict === 'slower' || eachSaidSo) ? 'slower' : 'tied';
    row.relative = Math.max(1, row.nsPerCall / best.nsPerCall);
    row.relativeMargin =
      atFloor(row) || atFloor(best)
        ? UNKNOWN_MARGIN
        : Math.hypot(margin, BIAS, hidden(best) / hidden(row) - 1);
    row.gapNs = Math.max(0, (best.nsPerCall + best.overheadNs) * Math.expm1(lead.mean));
    const message = statesNote(leads);
    if (message) row.notes.push({ code: 'uneven', message });
    if (row.verdict === 'tied') best.verdict = 'tied';
  }
  return open;
}
