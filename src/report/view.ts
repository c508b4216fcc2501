// What every report shows, whatever it is written in.
import type { Row, TimedRow } from '../types.ts';

export type Cell = string | number | undefined;

export interface View {
  /** The first header names the label column. */
  headers: string[];
  lines: { label: string; marks: string; cells: Cell[] }[];
  /** The conclusions. */
  findings: string[];
  footnotes: string[];
}

export function isTimed<R extends Row>(row: R): row is R & TimedRow {
  return row.verdict !== 'failed';
}

export function atFloor(row: Row): boolean {
  return row.notes.some(({ code }) => code === 'floor');
}

/** Failed rows come last. */
export function fastestFirst<R extends Row>(rows: readonly R[]): R[] {
  return [
    ...rows.filter(isTimed).sort((a, b) => a.nsPerCall - b.nsPerCall),
    ...rows.filter((row) => !isTimed(row)),
  ];
}

/** Keeps users' text on one line, and unable to steer a terminal or reorder what follows it. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function listed(names: string[], limit = 4): string {
  const shown =
    names.length > limit ? [...names.slice(0, limit - 1), `${names.length - limit + 1} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : (shown[0] ?? '');
}

/** Numbers each note and error once, however many rows have it. */
export class Footnotes {
  private readonly entries = new Map<string, { number: number; text: string }>();

  /** `byCode` folds notes that differ only in their figures, as those of a sweep's cells do. */
  constructor(private readonly byCode = false) {}

  marksFor(rows: readonly Row[]): string {
    const numbers = rows.flatMap(({ name, notes, error }) => [
      ...(error ? [this.add(`${name} failed: ${error.name}: ${error.message}`)] : []),
      ...notes.map(({ code, message }) => this.add(`${code}: ${message}`, this.byCode ? code : undefined)),
    ]);
    return numbers.length > 0 ? ` [${[...new Set(numbers)].sort((a, b) => a - b)}]` : '';
  }

  get lines(): string[] {
    return [...this.entries.values()].map(({ number, text }) => `[${number}] ${text}`);
  }

  private add(text: string, key = text): number {
    const entry = this.entries.get(key) ?? { number: this.entries.size + 1, text };
    this.entries.set(key, entry);
    return entry.number;
  }
}
