import { whatIs } from '../common/text/wording.ts';
import { isObject, isThenable } from '../common/values/kind.ts';
import type { Row, WatchReport } from '../types/api.ts';

const FIGURES = ['nsPerCall', 'opsPerSec', 'margin', 'relative', 'relativeMargin'];
export const WATCH_TIMES = ['totalMs', 'meanMs', 'medianMs', 'p95Ms', 'maxMs'] as const;

function isRow(row: unknown): boolean {
  if (!isObject(row)) return false;
  const complete =
    row.verdict === 'failed' ? isObject(row.error) : FIGURES.every((key) => Number.isFinite(row[key]));
  return (
    complete &&
    typeof row.name === 'string' &&
    typeof row.preview === 'string' &&
    Array.isArray(row.notes) &&
    row.notes.every(isObject) &&
    (!('params' in row) || isObject(row.params))
  );
}

/** Whether it is what a watch's `report` returned. */
export function isWatchReport(value: unknown): value is WatchReport {
  return (
    isObject(value) &&
    typeof value.name === 'string' &&
    [value.calls, value.errors].every(Number.isFinite) &&
    WATCH_TIMES.every((key) => value[key] === null || Number.isFinite(value[key]))
  );
}

export function checkRows(rows: unknown): Row[] {
  if (!Array.isArray(rows) || rows.length === 0) {
    const fix = isThenable(rows)
      ? 'Await it first.'
      : isObject(rows) && 'rows' in rows
        ? 'For a JSON report, pass report.rows.'
        : isObject(rows) && 'stop' in rows
          ? 'For a watch, pass watch.report().'
          : 'Pass what timeFunction, sweep or a watch returned.';
    throw new TypeError(`format: got ${whatIs(rows)}, not an array of rows. ${fix}`);
  }
  const wrong = rows.findIndex((row) => !isRow(row));
  if (wrong >= 0) {
    throw new TypeError(
      `format: item ${wrong + 1} is ${whatIs(rows[wrong])}, not a row from timeFunction or sweep.`,
    );
  }
  return rows;
}
