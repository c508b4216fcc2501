// Pools one bench's rows from several processes. Its margin comes from the scatter between them.
import { meanOf, median, sum } from '../../common/math.ts';
import { ALPHA, hiddenFactor, UNKNOWN_MARGIN } from '../../engine/analyse/stats/margins.ts';
import { atFloor } from '../../report/view.ts';
import type { Note, NoteCode, Row, SweepRow, TimedRow } from '../../types/api.ts';
import { BIAS } from './rule.ts';
import { type Interval, intervalOf, studentT, withOutliersCapped } from './sequence.ts';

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
  'deferred-work',
  'repeated-input',
];

export const logsOf = (rows: TimedRow[]): number[] => rows.map(({ nsPerCall }) => Math.log(nsPerCall));
export const minus = (a: number[], b: number[]): number[] => a.map((value, i) => value - (b[i] as number));
export const hidden = ({ nsPerCall, overheadNs }: TimedRow): number => hiddenFactor(nsPerCall, overheadNs);

/** With too few processes for an interval, their own margins stand in, and their range. */
export function marginFrom({ halfWidth }: Interval, logs: number[], ownMargins: number[]): number {
  const range = Math.max(...logs) - Math.min(...logs);
  return Number.isFinite(halfWidth)
    ? Math.expm1(Math.min(halfWidth, 10))
    : Math.hypot(Math.max(...ownMargins), Math.expm1(range));
}

/** The median of the processes that could weigh a call. */
export function poolBytes(rows: Row[]): number | null {
  const bytes = rows.flatMap(({ bytesPerCall }) => bytesPerCall ?? []);
  return bytes.length > 0 ? median(bytes) : null;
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
  // It describes one process alone.
  const { blankNs: _blankNs, ...first } = samples[0] as TimedRow & Pick<SweepRow, 'blankNs'>;
  const logs = logsOf(samples);
  const cost = intervalOf(logs, ALPHA, studentT);
  const nsPerCall = Math.exp(
    meanOf(withOutliersCapped(logsOf(yardstick))) +
      meanOf(withOutliersCapped(minus(logs, logsOf(yardstick)))),
  );
  const bytesPerCall = poolBytes(samples);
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
    notes: poolNotes(samples).filter(({ code }) => code !== 'unknown-bytes' || bytesPerCall === null),
    ...('bytesPerCall' in first && { bytesPerCall }),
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
