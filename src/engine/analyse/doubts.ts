// Withholds a verdict if the cause of a note could have changed the winner. It reads rows alone, so the same rule
// serves a comparison, a race and the runner.
import type { Note, Row, TimedRow } from '../../types/api.ts';
import { MIN_GAP } from './stats/ranking.ts';

/** The factor by which a row's notes say that its figure may be too low, or too high. It is 1 if none does. */
function biasOf({ notes }: Row, direction: 'low' | 'high'): number {
  return notes
    .filter(({ bias }) => bias === direction || bias === 'either')
    .reduce((factor, { maxBias = Number.POSITIVE_INFINITY }) => factor * maxBias, 1);
}

/** Whether a row that was measured to be slower stays behind `rival`, with both figures bent against that. */
function staysBehind(row: TimedRow, rival: TimedRow): boolean {
  const bias = biasOf(row, 'high') * biasOf(rival, 'low');
  return (bias === 1 && rival.verdict !== 'slower') || row.nsPerCall / bias > (1 + MIN_GAP) * rival.nsPerCall;
}

/** A winner that reads too high has only a larger lead, and a loser that reads too low is only further behind. */
function couldMatter({ bias }: Note, { verdict }: Row): boolean {
  return !!bias && bias !== (verdict === 'fastest' ? 'high' : verdict === 'slower' && 'low');
}

/** Makes the rows that could win `unsure` if there is a doubt, and marks the warnings that raise none as `harmless`. */
export function withDoubts<R extends Row>(rows: R[]): R[] {
  const timed = rows.filter((row): row is R & TimedRow => row.nsPerCall !== null);
  const contenders: Row[] = timed.filter(
    (row) => row.verdict !== 'slower' || !timed.some((rival) => staysBehind(row, rival)),
  );
  // A function with no rival has only its figure to give, which says nothing if it may be off by any factor.
  const isAlone = timed.length === 1;
  const isCause = (note: Note, row: Row): boolean =>
    isAlone ? !!note.bias && !note.maxBias : contenders.length > 1 && couldMatter(note, row);
  const inDoubt = contenders.some((row) => row.notes.some((note) => isCause(note, row)));
  return rows.map((row) => {
    const isUnsure = inDoubt && contenders.includes(row);
    const notes = row.notes.map(({ harmless, ...note }) =>
      (note.bias ? !(isUnsure && isCause(note, row)) : harmless) ? { ...note, harmless: true } : note,
    );
    return isUnsure ? { ...row, notes, verdict: 'unsure' } : { ...row, notes };
  });
}
