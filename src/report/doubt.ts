// What a report says about doubts: why there is no verdict, and whether the rivals did the same job.
import { oneLine } from '../common/text/wording.ts';
import type { Note, Row } from '../types/api.ts';
import { hasNote, isTimed, isUnsure, listed } from './view.ts';

/** Whether a note says that the calls did other work than was meant, so that timing them again can't help. */
export const needsAnotherCall = ({ bias, maxBias, harmless }: Note): boolean =>
  bias === 'either' && !maxBias && !harmless;

/** The note that kept the rows from getting a verdict. Of several, one that the user must act on comes first. */
export function causeOfDoubt(rows: readonly Row[]): Note | undefined {
  const notes = rows.filter(isUnsure).flatMap((row) => row.notes);
  return notes.find(needsAnotherCall) ?? notes.find(({ bias, harmless }) => bias && !harmless);
}

/** The cause as a sentence of its own: "It sorts a list…" becomes "mine sorts a list…". */
export function causeText(cause: Note, rows: readonly Row[], nameOf: (row: Row) => string): string {
  const hasIt = ({ notes }: Row): boolean => notes.some(({ message }) => message === cause.message);
  const names = [...new Set(rows.filter(hasIt).map(nameOf))];
  const subject = names.length > 1 ? `Each of ${listed(names)}` : (names[0] as string);
  return oneLine(String(cause.message)).replace(/^It(s)? /, (_, owns) =>
    owns ? `For ${listed(names)}, the ` : `${subject} `,
  );
}

/** What the conclusion must add if the rivals are not known to do the same job. */
export function resultCaveat(rows: readonly Row[]): string | undefined {
  if (rows.filter(isTimed).length < 2) return undefined;
  if (rows.some((row) => hasNote(row, 'different-result'))) return 'Their results differ.';
  return rows.some((row) => row.unchecked) ? 'Nothing checked that they do the same work.' : undefined;
}
