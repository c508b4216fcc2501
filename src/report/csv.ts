import { oneLine } from '../common/text/wording.ts';
import { isObject } from '../common/values/kind.ts';
import type { Row, SweepRow } from '../types/api.ts';

const FIELDS = [
  'name',
  'verdict',
  'nsPerCall',
  'opsPerSec',
  'overheadNs',
  'margin',
  'relative',
  'relativeMargin',
  'calls',
  'elapsedMs',
  'preview',
] as const;

function field(value: unknown): string {
  if (typeof value === 'number') return String(value);
  // A quoted field can hold a tab or a line break. Other control characters could steer a terminal.
  const text = (isObject(value) ? JSON.stringify(value) : String(value ?? '')).replace(
    /[^\t\r\n]+/g,
    oneLine,
  );
  // A spreadsheet would run this as a formula.
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvOf = (records: unknown[][]): string =>
  records.map((record) => `${record.map(field).join(',')}\r\n`).join('');

/** `more` holds further columns for each row. */
export function toCsv(
  rows: readonly (Row & Partial<Pick<SweepRow, 'params'>>)[],
  more: object[] = [],
): string {
  const keys = [...new Set(rows.flatMap(({ params }) => Object.keys(params ?? {})))];
  const added = rows.some((row) => 'bytesPerCall' in row) ? (['bytesPerCall'] as const) : [];
  const records = rows.map((row, i) => [
    ...keys.map((key) => row.params?.[key]),
    ...FIELDS.map((name) => row[name]),
    row.notes.map(({ code }) => code).join(' '),
    row.error && `${row.error.name}: ${row.error.message}`,
    ...added.map((name) => row[name]),
    ...Object.values(more[i] ?? {}),
  ]);
  return csvOf([
    [
      ...keys.map((key) => `params.${key}`),
      ...FIELDS,
      'notes',
      'error',
      ...added,
      ...Object.keys(more[0] ?? {}),
    ],
    ...records,
  ]);
}
