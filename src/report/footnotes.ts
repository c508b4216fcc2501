import { oneLine } from '../common/text/wording.ts';
import type { Note, NoteCode, Row } from '../types/api.ts';
import { quoted } from './quoting.ts';
import { listed } from './view.ts';

/** Notes whose cause can change the winner. */
const DOUBTING: NoteCode[] = [
  'different-result',
  'unused-result',
  'deferred-work',
  'first-call',
  'repeated-input',
  'shared-state',
  'mutates-input',
  'side-effects',
  'interference',
  'lazy-result',
  'wrong-arguments',
  'spread-array',
  'missing-callback',
  'warming-up',
  'debugger',
  'hidden-tab',
];

/** These differ between rows only in the duration that they advise, so that of the least sure row stands for all. */
const ADVISING: NoteCode[] = ['noisy', 'few-samples', 'coarse-clock', 'warming-up'];

/** Numbers each note and error once, however many rows have it. */
export class Footnotes {
  private readonly entries = new Map<string, { number: number; text: string; margin: number }>();
  private readonly doubting = new Set<number>();

  /** `byCode` folds notes that differ only in their figures, as those of a sweep's cells do. */
  constructor(
    private readonly nameOf: (row: Row) => string,
    private readonly byCode = false,
  ) {}

  marksFor(rows: readonly Row[], remark?: string): string {
    const numbers = rows.flatMap((row) => [
      ...(row.error
        ? [this.add(`${this.nameOf(row)} failed: ${quoted(`${row.error.name}: ${row.error.message}`)}`)]
        : []),
      // The conclusion gives the cause of an `unsure`.
      ...row.notes
        .filter(({ code }) => row.verdict !== 'unsure' || code !== 'debugger')
        .map((note) => this.addNote(note, row.margin ?? 0)),
    ]);
    if (remark) numbers.push(this.add(oneLine(remark)));
    return numbers.length > 0 ? `[${[...new Set(numbers)].sort((a, b) => a - b)}] ` : '';
  }

  get lines(): string[] {
    return [...this.entries.values()].map(({ number, text }) => `[${number}] ${text}`);
  }

  /** What a conclusion must end with, if a note that was marked could overturn it. */
  get doubt(): string {
    const marks = [...this.doubting].sort((a, b) => a - b).map((number) => `[${number}]`);
    return marks.length > 0 ? ` This may be wrong: see ${listed(marks)}.` : '';
  }

  private addNote({ code, message, harmless }: Note, margin: number): number {
    const folds = ADVISING.includes(code) || (this.byCode && code !== 'mutates-input');
    const number = this.add(oneLine(`${code}: ${message}`), folds ? code : undefined, margin);
    if (DOUBTING.includes(code) && !harmless) this.doubting.add(number);
    return number;
  }

  private add(text: string, key = text, margin = 0): number {
    const entry = this.entries.get(key) ?? { number: this.entries.size + 1, text, margin };
    this.entries.set(key, margin >= entry.margin ? { ...entry, text, margin } : entry);
    return entry.number;
  }
}
