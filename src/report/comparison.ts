// The view of one comparison: a line per function, and a sentence.
import type { Row, TimedRow } from '../types.ts';
import { shorten } from '../values/preview.ts';
import { measured, percent, plain, timeText, unitFor } from './numbers.ts';
import { atFloor, type Cell, Footnotes, fastestFirst, isTimed, listed, type View } from './view.ts';

/** Copies of one function can differ by nearly this much until they are compiled again. */
const SMALL_GAP = 1.1;
const MAX_PREVIEWS = 8;
const MAX_PREVIEW_LENGTH = 60;

export function comparisonView(rows: readonly Row[]): View {
  const sorted = fastestFirst(rows);
  const timed = sorted.filter(isTimed);
  const slowest = timed.at(-1) as TimedRow;
  const unit = unitFor(timed[0]?.nsPerCall ?? 1);
  const footnotes = new Footnotes();
  const cellsOf = (row: Row): Cell[] => {
    if (!isTimed(row)) return [...new Array(5).fill(undefined), Math.round(row.elapsedMs)];
    const apart = row === slowest ? 0 : Math.hypot(row.relativeMargin, slowest.relativeMargin);
    return [
      measured(row.opsPerSec, row.margin),
      measured(row.nsPerCall / unit.ns, row.margin),
      percent(row.margin),
      measured(row.relative, row.relativeMargin),
      measured(row.nsPerCall / slowest.nsPerCall, apart),
      Math.round(row.elapsedMs),
    ];
  };
  return {
    headers: ['name', 'ops/sec', `${unit.name}/call`, '± %', '× fastest', '× slowest', 'test ms'],
    lines: sorted.map((row) => ({ label: row.name, marks: footnotes.marksFor([row]), cells: cellsOf(row) })),
    findings: [conclusion(timed, rows.length)],
    footnotes: footnotes.lines,
  };
}

export function returnedLines(rows: readonly Row[]): string[] {
  const timed = rows.filter(isTimed);
  const shown = ({ preview }: Row): string => shorten(preview, MAX_PREVIEW_LENGTH);
  const groups = new Map<string, string[]>();
  for (const row of timed) groups.set(shown(row), [...(groups.get(shown(row)) ?? []), row.name]);
  const lines = [...groups].map(
    ([text, names]) => `${names.length > 2 && groups.size === 1 ? 'All' : listed(names)} returned ${text}`,
  );
  return lines.length > MAX_PREVIEWS
    ? [...lines.slice(0, MAX_PREVIEWS), 'The rows hold the other results.']
    : lines;
}

function conclusion(timed: TimedRow[], rowCount: number): string {
  const [best] = timed;
  if (!best) return 'Nothing was timed: every function failed.';
  if (timed.length === 1) {
    const only = rowCount > 1 ? ', and was the only one to finish' : '';
    return `${best.name} takes ${atFloor(best) ? 'under ' : ''}${timeText(best.nsPerCall, best.margin)} a call${only}.`;
  }
  const leaders = listed(timed.filter(({ verdict }) => verdict !== 'slower').map(({ name }) => name));
  const behind = timed.filter(({ verdict }) => verdict === 'slower');
  const [next] = behind;
  if (!next) return `${leaders} are tied: too close to call.`;
  const last = behind.at(-1) as TimedRow;
  const gap = (row: TimedRow): string => `${row.name} is ${slowerBy(row, atFloor(best))} slower`;
  const caveat =
    next.relative < SMALL_GAP ? ' (a gap this small can be luck in code placement: reload and rerun)' : '';
  if (best.verdict === 'tied') return `${leaders} are tied for fastest; ${gap(next)}${caveat}.`;
  return `${gap(next)} than ${leaders}${caveat}${last === next ? '' : `, and ${gap(last)}`}.`;
}

function slowerBy({ relative, relativeMargin }: TimedRow, againstFloor: boolean): string {
  if (againstFloor) {
    // Rounded down, to stay a lower bound.
    const scale = 10 ** Math.floor(Math.log10(relative));
    return relative < 2 ? 'measurably' : `at least ${plain(Math.floor(relative / scale) * scale)}×`;
  }
  if (relative >= 1.5) return `${plain(Number(measured(relative, relativeMargin).toPrecision(3)))}×`;
  return `${measured((relative - 1) * 100, (relativeMargin * relative) / (relative - 1))}%`;
}
