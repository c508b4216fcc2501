// Regroups a sweep's flat rows: by combination, and into series along one parameter.
import { groupBy } from '../common/math.ts';
import { preview } from '../common/values/preview.ts';
import type { Row, SweepRow } from '../types/api.ts';
import type { Point } from './growth.ts';
import { isTimed } from './view.ts';

/** The rows of one combination. */
export interface Combination {
  params: SweepRow['params'];
  rows: SweepRow[];
}

export function isSweep(rows: readonly Row[]): rows is SweepRow[] {
  return rows.length > 0 && rows.every((row) => 'params' in row);
}

export function paramsText(params: SweepRow['params'], except?: string): string {
  return Object.entries(params)
    .filter(([key]) => key !== except)
    .map(([key, value]) => `${key}=${typeof value === 'string' ? value : preview(value, 30)}`)
    .join(', ');
}

export function combinationsOf(rows: readonly SweepRow[]): Combination[] {
  const all: Combination[] = [];
  const latest = new Map<string, Combination>();
  for (const row of rows) {
    const key = JSON.stringify(row.params);
    let combination = latest.get(key);
    // A grid may hold a value twice.
    if (!combination || combination.rows.some(({ name }) => name === row.name)) {
      combination = { params: row.params, rows: [] };
      latest.set(key, combination);
      all.push(combination);
    }
    combination.rows.push(row);
  }
  return all;
}

/** The groups of rows that are ranked against each other: all of them, or those of each combination of a sweep. */
export const comparisonsIn = (rows: Row[]): Row[][] =>
  isSweep(rows) ? combinationsOf(rows).map((combination) => combination.rows) : [rows];

/** The runs of combinations in which only `key` changes, by what the other parameters are. */
export function seriesAlong(key: string, combinations: Combination[]): Map<string, Combination[]> {
  return groupBy(combinations, ({ params }) => paramsText(params, key));
}

/** Parameters whose values are all numbers, those with the most values first. */
export function numericKeys(combinations: Combination[]): string[] {
  const count = (key: string): number => new Set(combinations.map(({ params }) => params[key])).size;
  return Object.keys(combinations[0]?.params ?? {})
    .filter((key) => combinations.every(({ params }) => typeof params[key] === 'number'))
    .sort((a, b) => count(b) - count(a));
}

export function namesIn(rows: readonly Row[]): string[] {
  return [...new Set(rows.map(({ name }) => name))];
}

export function pointsOf(name: string, key: string, series: Combination[]): Point[] {
  return series.flatMap(({ params, rows }) =>
    rows
      .filter(isTimed)
      .filter((row) => row.name === name)
      .map((row) => ({ size: params[key] as number, cost: row.nsPerCall, blank: (row as SweepRow).blankNs })),
  );
}
