// Pools the rows of several processes. Margins and verdicts come from the scatter between them.
import { atFloor, isTimed } from '../../report/view.ts';
import { meanOf, median, sum } from '../../stats/basics.ts';
import { ALPHA, hiddenFactor, UNKNOWN_MARGIN } from '../../stats/margins.ts';
import { TIE_SHARE } from '../../stats/net.ts';
import type { Note, NoteCode, Row, SweepRow, TimedRow } from '../../types.ts';
import type { Sample } from '../protocol.ts';
import { calmed } from './calm.ts';
import { type Interval, intervalOf, lookingOnce, type Reach, sideOf, tamed } from './sequence.ts';

/** Copies of one library can differ by this much in every process, so a lead must be surely larger. */
const BIAS = 0.005;
/** Over any number of runs that fits the time, this names a winner between copies in under 2%. */
const VERDICT_ALPHA = 0.035;
/** Rivals that are surely this close are tied. */
const TIE_BAND = 0.02;
/** A sure winner is not the whole answer while the gap is known no better than this. */
const VAGUE = 0.35;
/** A bench without rivals is done once its cost is known this well. */
const LONE_MARGIN = 0.1;
/** These describe one process's luck, and are kept only if most processes have them. */
const PASSING: NoteCode[] = [
  'floor',
  'uneven',
  'warming-up',
  'noisy',
  'few-samples',
  'coarse-clock',
  'unknown-bytes',
  'debugger',
];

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

const logsOf = (rows: TimedRow[]): number[] => rows.map(({ nsPerCall }) => Math.log(nsPerCall));
const minus = (a: number[], b: number[]): number[] => a.map((value, i) => value - (b[i] as number));
const hidden = ({ nsPerCall, overheadNs }: TimedRow): number => hiddenFactor(nsPerCall, overheadNs);

/** With too few processes for an interval, their own margins stand in, and their range. */
export function marginFrom({ halfWidth }: Interval, logs: number[], ownMargins: number[]): number {
  const range = Math.max(...logs) - Math.min(...logs);
  return Number.isFinite(halfWidth)
    ? Math.expm1(Math.min(halfWidth, 10))
    : Math.hypot(Math.max(...ownMargins), Math.expm1(range));
}

function poolNotes(samples: Row[]): Note[] {
  const all = samples.flatMap(({ notes }) => notes);
  const count = (code: NoteCode): number => all.filter((note) => note.code === code).length;
  return all.filter(
    ({ code }, i) =>
      all.findIndex((note) => note.code === code) === i &&
      (!PASSING.includes(code) || count(code) > samples.length / 2),
  );
}

/** One bench's rows as one, not yet ranked. Rivals share a `yardstick`, so that a slow process cancels between them. */
export function poolBench(samples: TimedRow[], yardstick = samples): TimedRow {
  // Both describe one process alone.
  const {
    provenance: _provenance,
    blankNs: _blankNs,
    ...first
  } = samples[0] as TimedRow & Sample & Pick<SweepRow, 'blankNs'>;
  const logs = logsOf(samples);
  const cost = intervalOf(logs, ALPHA, lookingOnce);
  const nsPerCall = Math.exp(
    meanOf(tamed(logsOf(yardstick))) + meanOf(tamed(minus(logs, logsOf(yardstick)))),
  );
  const bytes = samples.flatMap(({ bytesPerCall }) => bytesPerCall ?? []);
  const row: TimedRow = {
    ...first,
    nsPerCall,
    opsPerSec: 1e9 / nsPerCall,
    overheadNs: meanOf(samples.map(({ overheadNs }) => overheadNs)),
    relative: 1,
    relativeMargin: 0,
    gapNs: 0,
    verdict: 'fastest',
    calls: sum(samples.map(({ calls }) => calls)),
    elapsedMs: sum(samples.map(({ elapsedMs }) => elapsedMs)),
    samples: samples.slice(0, 200).map((sample) => sample.nsPerCall + sample.overheadNs),
    notes: poolNotes(samples).filter(({ code }) => code !== 'unknown-bytes' || bytes.length === 0),
    ...('bytesPerCall' in first && { bytesPerCall: bytes.length > 0 ? median(bytes) : null }),
  };
  const margin = marginFrom(
    cost,
    logs,
    samples.map((sample) => sample.margin),
  );
  return {
    ...row,
    margin: atFloor(row)
      ? UNKNOWN_MARGIN
      : samples.length > 1
        ? Math.hypot(margin, BIAS, 1 - 1 / hidden(row))
        : margin,
  };
}

/** `benches` holds each bench's rows, process by process. One that has failed ends with its failed row. */
export function poolComparison(given: Sample[][], rivals: boolean, reach: Reach): Pooled {
  const benches = calmed(given);
  const working = benches.filter((samples): samples is TimedRow[] => samples.every(isTimed));
  const pooled = new Map<Row[], TimedRow>(
    working.map((samples) => [samples, poolBench(samples, rivals ? working[0] : samples)]),
  );
  const open: Open[] = [];
  const ranked = rivals && working.length > 1;
  if (ranked) open.push(...rankRivals(working, pooled, reach));
  for (const [samples, row] of ranked ? [] : pooled) {
    const { halfWidth } = intervalOf(logsOf(samples as TimedRow[]), ALPHA, reach);
    if (halfWidth > LONE_MARGIN && !(atFloor(row) && samples.length > 2)) open.push({ name: row.name });
    row.notes = row.notes.filter(({ code }) => rivals || code !== 'different-result');
  }
  return { rows: benches.map((samples) => pooled.get(samples) ?? failedOf(samples)), open };
}

function failedOf(samples: Sample[]): Row {
  const { provenance: _provenance, ...row } = samples.find((sample) => !isTimed(sample)) as Sample;
  return row;
}

function rankRivals(working: TimedRow[][], pooled: Map<Row[], TimedRow>, reach: Reach): Open[] {
  const rowOf = (samples: TimedRow[]): TimedRow => pooled.get(samples) as TimedRow;
  const gapsOf = (samples: TimedRow[]): number[] => samples.map(({ gapNs }) => gapNs ?? 0);
  // The gaps of one process differ as the costs do, and tell rows at the floor apart too.
  const order = (a: TimedRow[], b: TimedRow[]): number =>
    atFloor(rowOf(a)) && atFloor(rowOf(b))
      ? meanOf(gapsOf(a)) - meanOf(gapsOf(b))
      : rowOf(a).nsPerCall - rowOf(b).nsPerCall;
  const [leader = [], ...others] = [...working].sort(order);
  const best = rowOf(leader);
  const open: Open[] = [];
  for (const samples of others) {
    const row = rowOf(samples);
    const gaps = minus(gapsOf(samples), gapsOf(leader));
    // With the overhead back in, as a tiny cost's own ratio is mostly doubt.
    const leads = leader.map(({ nsPerCall, overheadNs }, i) =>
      Math.log(Math.max(0.01, 1 + (gaps[i] as number) / (nsPerCall + overheadNs))),
    );
    const lead = intervalOf(leads, VERDICT_ALPHA / others.length, reach);
    const tinyShare = (TIE_SHARE * best.overheadNs) / (best.nsPerCall + best.overheadNs);
    const side =
      atFloor(row) && samples.length > 2
        ? 'within'
        : sideOf(lead, BIAS + tinyShare, TIE_BAND + 2 * tinyShare);
    const eachSaidSo =
      !Number.isFinite(lead.halfWidth) &&
      samples.every(({ verdict }, i) => verdict === 'slower' && leader[i]?.verdict !== 'slower');
    if (side === 'open' || lead.halfWidth > VAGUE) open.push({ name: row.name, rival: best.name });
    const logs = minus(logsOf(samples), logsOf(leader));
    const margin = marginFrom(
      intervalOf(logs, ALPHA, reach),
      logs,
      [...samples, ...leader].map(({ relativeMargin }) => relativeMargin),
    );
    row.verdict = !atFloor(row) && (side === 'above' || eachSaidSo) ? 'slower' : 'tied';
    row.relative = Math.max(1, row.nsPerCall / best.nsPerCall);
    row.relativeMargin =
      atFloor(row) || atFloor(best)
        ? UNKNOWN_MARGIN
        : Math.hypot(margin, BIAS, hidden(best) / hidden(row) - 1);
    row.gapNs = Math.max(0, (best.nsPerCall + best.overheadNs) * Math.expm1(lead.mean));
    if (row.verdict === 'tied') best.verdict = 'tied';
  }
  return open;
}
