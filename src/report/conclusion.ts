// The sentence that says which function is faster. It claims no more than the verdicts and margins do.
import { measured, plain, timeText } from '../common/text/numbers.ts';
import { sentences } from '../common/text/wording.ts';
import type { Row, TimedRow } from '../types/api.ts';
import { causeOfDoubt, causeText, resultCaveat } from './doubt.ts';
import { costNs, gapOf, LEAST_FACTOR, ratioOf } from './figures.ts';
import { atFloor, fastestFirst, hasNote, isTimed, isTiny, isUnsure, listed } from './view.ts';

/** Copies of one function can differ by nearly this much until they are compiled again. */
const SMALL_GAP = 1.1;
/** A tie with a lead under this is not worth a figure. */
const NO_LEAD = 1.005;
const NO_LEAD_NS = 0.1;
/** A row that reads this many times the best and still is not slower has a margin too wide to say anything. */
const UNPLACED = 2;

export interface Wording {
  nameOf: (row: Row) => string;
  /** Whether the rows come from one run, which a small gap can't be trusted to outlast. */
  oneRun: boolean;
}

/** Says which function is fastest, or why that is not known. */
export function verdictText(rows: readonly Row[], wording: Wording): string {
  const cause = causeOfDoubt(rows);
  if (cause) return `No verdict. ${causeText(cause, rows, wording.nameOf)}`;
  return sentences(ranking(fastestFirst(rows).filter(isTimed), rows.length, wording), resultCaveat(rows));
}

/** `timed` is in the table's order. */
function ranking(timed: TimedRow[], rowCount: number, { nameOf, oneRun }: Wording): string {
  const [best] = timed;
  if (!best) return 'Nothing was timed: every function failed.';
  if (timed.length === 1) {
    const only = rowCount > 1 ? ', and was the only one to finish' : '';
    return `${nameOf(best)} takes ${atFloor(best) ? 'under ' : ''}${timeText(costNs(best))} a call${only}.`;
  }
  const names = (rows: TimedRow[]): string => listed(rows.map(nameOf));
  const behind = timed.filter(({ verdict }) => verdict === 'slower');
  const ahead = timed.filter((row) => !behind.includes(row));
  const unplaced = ahead.filter(
    (row) => row.relative > UNPLACED && (atFloor(row) || !isTiny(best) || !isTiny(row)),
  );
  const leaders = ahead.filter((row) => !unplaced.includes(row));
  const [next] = behind;
  const last = behind.at(-1) as TimedRow;
  const gap = (row: TimedRow): string => `${nameOf(row)} is ${slowerBy(row, best)} slower`;
  const parts: string[] = [];
  if (leaders.length > 1 && leaders.some(isUnsure))
    parts.push(`There is no winner yet between ${names(leaders)}`);
  else if (leaders.length > 1) {
    const why = whyTied(leaders.at(-1) as TimedRow, best, { nameOf, oneRun });
    parts.push(`${names(leaders)} are tied${next ? ' for fastest' : ''}: ${why}`);
  }
  if (next) {
    const winner =
      leaders.length > 1 ? '' : `${nameOf(best)} is ${unplaced.length > 0 ? 'ahead' : 'fastest'}: `;
    parts.push(`${winner}${gap(next)}${last === next ? '' : `, and ${gap(last)}`}`);
    if (oneRun && next.relative < SMALL_GAP && !isTiny(best))
      parts.push('A gap under 10% can be luck in how the code was compiled: reload, and run it again');
  }
  if (unplaced.length > 0)
    parts.push(`${names(unplaced)} may be slower than ${nameOf(best)}, but the margin is too wide to say`);
  return `${parts.join('. ')}.`;
}

const gapText = (row: TimedRow): string => timeText(gapOf(row));
const percentText = (row: TimedRow): string => `${measured((ratioOf(row) - 1) * 100)}%`;

/** `last` is the slowest of the tied rows. */
function whyTied(last: TimedRow, best: TimedRow, { nameOf, oneRun }: Wording): string {
  const tiny = isTiny(best);
  const hasLead = tiny ? (last.gapNs ?? 0) >= NO_LEAD_NS && !atFloor(last) : last.relative >= NO_LEAD;
  if (!hasLead) return 'too close to call';
  if (tiny || last.relative < SMALL_GAP)
    return `${nameOf(last)} was ${tiny ? gapText(last) : percentText(last)} behind, which is too close to call`;
  // That note has the reason and the step, and the runner gives a step of its own.
  if (hasNote(last, 'few-samples')) return `${nameOf(last)} may be slower, but the margin is too wide to say`;
  return `${nameOf(last)} may be slower, but the run was too noisy to say${oneRun ? '. Run it again' : ''}`;
}

function slowerBy(row: TimedRow, best: TimedRow): string {
  const { relative, relativeMargin, gapNs } = row;
  // Doubt about the overhead spoils a ratio between tiny costs, and cancels in their difference.
  if (gapNs && isTiny(best) && isTiny(row, 4)) return gapText(row);
  if (relativeMargin < 1) {
    const figure = relative < LEAST_FACTOR ? percentText(row) : `${plain(ratioOf(row))}×`;
    return relativeMargin < 0.5 ? figure : `roughly ${figure}`;
  }
  // The table has no ratio here. A floor is an upper bound already. Rounded down, to stay a lower bound.
  const least = atFloor(best) && row.margin < 0.5 ? relative : relative / (1 + relativeMargin);
  const scale = 10 ** Math.floor(Math.log10(least));
  const vague = gapNs && row.margin < 0.5 ? gapText(row) : 'measurably';
  return least < 2 ? vague : `at least ${plain(Math.floor(least / scale) * scale)}×`;
}
