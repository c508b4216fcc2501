// What can be said of a run under a debugger, which adds to the cost of some functions and never takes from any.
import type { Row } from '../../types/api.ts';
import type { Advice } from '../advice.ts';
import { notes } from './messages.ts';
import { isAboutMargin } from './notes.ts';

/** `slowed` says for each row whether the debugger may have added to its cost. */
export function underDebugger<R extends Row>(
  rows: R[],
  slowed: (boolean | undefined)[],
  advice: Advice,
): R[] {
  const timed = rows.filter(({ error }) => !error);
  const isSlowed = (row: R): boolean => !row.error && !!slowed[rows.indexOf(row)];
  if (!timed.some(isSlowed)) return rows;
  const open = timed.filter((row) => isSlowed(row) || row.verdict !== 'slower');
  // A function that wins with the debugger's help to its rivals wins without it too.
  const stands = open.length === 1 && timed.length > 1;
  return rows.map((row) => {
    if (!open.includes(row)) return row;
    if (stands) return { ...row, notes: [...row.notes, notes.slowedWinner()] };
    // There is one step to take, and a longer run is not it.
    const others = row.notes.filter((note) => !isAboutMargin(note));
    return { ...row, verdict: 'unsure', notes: [...others, notes.debugger(advice)] };
  });
}
