import { sentences, withCommas } from '../common/text/wording.ts';
import type { NoteCode, Row, TimedRow } from '../types/api.ts';
import { quoted } from './quoting.ts';

/** A table cell. `under` is an upper bound, which must never look like a measurement. */
export type Cell = string | number | { under: number } | undefined;

export interface View {
  /** For a report that is read away from the console. */
  title?: string;
  /** The first header names the label column. */
  headers: string[];
  /** A failed row has no cells. */
  lines: { label: string; marks: string; cells: Cell[]; isUnsure?: boolean }[];
  /** The conclusions. These and the lines below are sentences, with users' text fenced by `quoted`. */
  findings: string[];
  details: string[];
  footnotes: string[];
}

/** A view with no table, for a run that has no figures. */
export const sentenceView = (finding: string): View => ({
  headers: [],
  lines: [],
  findings: [finding],
  details: [],
  footnotes: [],
});

export function isTimed<R extends Row>(row: R): row is R & TimedRow {
  return row.nsPerCall !== null;
}

export function hasNote(row: Pick<Row, 'notes'>, ...codes: NoteCode[]): boolean {
  return row.notes.some(({ code }) => codes.includes(code));
}

export const isUnsure = ({ verdict }: Row): boolean => verdict === 'unsure';

export function atFloor(row: Pick<Row, 'notes'>): boolean {
  return hasNote(row, 'floor');
}

/** A margin of over 100% says nothing. */
export function hasMargin(row: TimedRow): boolean {
  return !atFloor(row) && row.margin <= 1;
}

/** Says how many calls shared each `setup`, since people expect it to run before every call. */
export function setupLines(rows: readonly Row[]): string[] {
  const counts = rows.flatMap(({ callsPerSetup }) => callsPerSetup ?? []);
  if (counts.length === 0) return [];
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  if (most === 1) return ['Each call had its own setup.'];
  const range = least === most ? `About ${withCommas(most)}` : `${withCommas(least)} to ${withCommas(most)}`;
  // Suggest options only for the library's own rows, which name an engine. The runner's may come from a tool that lacks
  // them.
  const fix = rows[0]?.engine && 'To give each call its own state, use {reset} or {inputs}.';
  return [sentences(`${range} calls shared each setup.`, fix)];
}

export function lookAlikeLines(rows: readonly Row[]): string[] {
  const example = rows.find(({ lookAlike }) => typeof lookAlike === 'string')?.lookAlike;
  if (example) return [`Each call got a look-alike, such as ${quoted(example)}.`];
  return rows.some(({ lookAlike }) => lookAlike === null)
    ? [
        'Nothing was varied, so every call got the same. It takes numbers, text, arrays or plain records as arguments, and no Proxy.',
      ]
    : [];
}

/** Whether the cost is within `factor` times the overhead, or too small to see. */
export function isTiny(row: TimedRow, factor = 1): boolean {
  return atFloor(row) || row.nsPerCall < factor * row.overheadNs;
}

/** A floor's figure is only an upper bound, so such a row comes first unless it is behind. Failed rows come last. */
export function fastestFirst<R extends Row>(rows: readonly R[]): R[] {
  const behind = (row: Row): number => Number(row.verdict === 'slower' || !atFloor(row));
  return [
    ...rows
      .filter(isTimed)
      .sort((a, b) => behind(a) - behind(b) || a.nsPerCall - b.nsPerCall || (a.gapNs ?? 0) - (b.gapNs ?? 0)),
    ...rows.filter((row) => !isTimed(row)),
  ];
}

/** The unit and cells for allocation, if it was measured anywhere. */
export function bytesColumn(rows: readonly Row[]): { unit: string; cellOf: (row?: Row) => Cell } | undefined {
  const known = rows.flatMap(({ bytesPerCall }) => bytesPerCall ?? []);
  if (known.length === 0) return undefined;
  const most = Math.max(...known);
  const [unit, size] = most < 1e5 ? ['bytes', 1] : most < 1e8 ? ['kB', 1e3] : ['MB', 1e6];
  const cellOf = (row?: Row): Cell =>
    typeof row?.bytesPerCall === 'number'
      ? Number((row.bytesPerCall / size).toPrecision(size > 1 ? 3 : 5))
      : undefined;
  return { unit, cellOf };
}

export function listed(names: string[], limit = 4): string {
  const shown =
    names.length > limit ? [...names.slice(0, limit - 1), `${names.length - limit + 1} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : (shown[0] ?? '');
}
