// A row's figures, each rounded once, so that the table, the sentence and the chart agree.
import { measured, type Unit } from '../common/text/numbers.ts';
import type { TimedRow } from '../types/api.ts';
import { atFloor, type Cell } from './view.ts';

/** Figures are rounded as if their margin were at most this. Otherwise 150 could be shown as 200. */
const WIDEST_ROUNDING = 0.3;
/** A smaller ratio is spoken of as a percentage. */
export const LEAST_FACTOR = 1.5;

/** At the floor it is an upper bound, so it is rounded up. */
export function costNs(row: TimedRow): number {
  return atFloor(row)
    ? Number((row.nsPerCall * 1.05).toPrecision(2))
    : measured(row.nsPerCall, Math.min(row.margin, WIDEST_ROUNDING));
}

export function gapOf({ gapNs = 0, margin }: TimedRow): number {
  return measured(gapNs, Math.min(margin, gapNs < 1 ? 1 : 0.09));
}

export function ratioOf({ relative, relativeMargin }: TimedRow): number {
  if (relative < LEAST_FACTOR) return Number(relative.toFixed(relativeMargin < 0.01 ? 3 : 2));
  return measured(relative, Math.min(relativeMargin, WIDEST_ROUNDING));
}

export function timeCell(row: TimedRow, unit: Unit): Cell {
  const time = measured(costNs(row) / unit.ns);
  return atFloor(row) ? { under: time } : time;
}
