// Rows that were stored by version 1 have notes with no `bias`, and may name a winner that a note casts doubt on.
import { withDoubts } from '../engine/analyse/doubts.ts';
import { comparisonsIn } from '../report/combinations.ts';
import type { Note, NoteCode, Row } from '../types/api.ts';

// biome-ignore format: three lines read better than fifteen
const DOUBTING_CODES: NoteCode[] = [
  'unused-result', 'deferred-work', 'first-call', 'repeated-input', 'shared-state', 'mutates-input', 'side-effects',
  'interference', 'lazy-result', 'wrong-arguments', 'spread-array', 'missing-callback', 'warming-up', 'debugger',
  'hidden-tab', 'unlike-live',
];
/** The oldest rows have no `harmless` either, and say it in words. */
const HARMLESS_WORDS =
  /^Changes its arguments, (so each call got an untimed fresh copy\. To time|and copyArgs is off)/;

const lacksBias = ({ code, message, bias, harmless }: Note): boolean =>
  DOUBTING_CODES.includes(code) && !bias && !harmless && !HARMLESS_WORDS.test(message);

/** The rows with the verdicts that they would get today. */
export function migrated(rows: Row[]): Row[] {
  if (!rows.some(({ notes }) => notes.some(lacksBias))) return rows;
  const biased = rows.map((row) => ({
    ...row,
    notes: row.notes.map((note): Note => (lacksBias(note) ? { ...note, bias: 'either' } : note)),
  }));
  return comparisonsIn(biased).flatMap(withDoubts);
}
