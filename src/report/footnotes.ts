import { oneLine } from '../common/text/wording.ts';
import type { Note, Row } from '../types/api.ts';
import { quoted } from './quoting.ts';

/** Notes that differ only in the duration that they advise share one footnote. */
const ADVISED_DURATION = /(?<=duration:? )\d+/;

/** Numbers each note and error once, however many rows have it. */
export class Footnotes {
  private readonly entries = new Map<string, { number: number; text: string; margin: number }>();

  constructor(
    private readonly nameOf: (row: Row) => string,
    /** Set to give one footnote to all the notes of one code. A sweep's cells would otherwise each have their own. */
    private readonly byCode = false,
    /** A note that the conclusion gives in full, and that therefore needs no footnote. */
    private readonly told?: Note,
  ) {}

  marksFor(rows: readonly Row[], remark?: string): string {
    const numbers = rows.flatMap((row) => [
      ...(row.error
        ? [this.add(`${this.nameOf(row)} failed: ${quoted(`${row.error.name}: ${row.error.message}`)}`)]
        : []),
      ...row.notes
        .filter((note) => !this.told || this.keyOf(note) !== this.keyOf(this.told))
        .map((note) => this.add(oneLine(`${note.code}: ${note.message}`), this.keyOf(note), row.margin ?? 0)),
    ]);
    if (remark) numbers.push(this.add(oneLine(remark)));
    return numbers.length > 0 ? `[${[...new Set(numbers)].sort((a, b) => a - b)}] ` : '';
  }

  get lines(): string[] {
    return [...this.entries.values()].map(({ number, text }) => `[${number}] ${text}`);
  }

  private keyOf({ code, message }: Note): string {
    return this.byCode && code !== 'mutates-input'
      ? code
      : code + String(message).replace(ADVISED_DURATION, '');
  }

  /** Of the notes that share a footnote, that of the row with the widest margin is shown. */
  private add(text: string, key = text, margin = 0): number {
    const entry = this.entries.get(key) ?? { number: this.entries.size + 1, text, margin };
    this.entries.set(key, margin >= entry.margin ? { ...entry, text, margin } : entry);
    return entry.number;
  }
}
