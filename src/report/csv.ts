import type { Row, SweepRow } from '../types.ts';
import { isObject } from '../values/kind.ts';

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
  const text = isObject(value) ? JSON.stringify(value) : String(value ?? '');
  // A spreadsheet would run this as a formula.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function toCsv(rows: readonly (Row & Partial<Pick<SweepRow, 'params'>>)[]): string {
  const keys = [...new Set(rows.flatMap(({ params }) => Object.keys(params ?? {})))];
  const records = rows.map((row) => [
    ...keys.map((key) => row.params?.[key]),
    ...FIELDS.map((name) => row[name]),
    row.notes.map(({ code }) => code).join(' '),
    row.error && `${row.error.name}: ${row.error.message}`,
  ]);
  return [[...keys.map((key) => `params.${key}`), ...FIELDS, 'notes', 'error'], ...records]
    .map((record) => `${record.map(field).join(',')}\r\n`)
    .join('');
}
