// What the user writes, and what links and storage hold. docs/formats.md describes the stored forms.
import type { Row } from 'timer-js';

export const FORMAT_VERSION = 1;

export interface Case {
  name: string;
  code: string;
}

export interface Comparison {
  name: string;
  setup: string;
  cases: Case[];
  sandbox: 'worker' | 'frame';
  /** Absent unless it is on, so that a comparison without it is stored as it always was. */
  vary?: true;
}

/** What `timer.format(rows, 'json')` writes. */
export interface StoredReport {
  formatVersion: number;
  environment: { engine: string; version: string };
  rows: Row[];
}

export interface Result {
  report: StoredReport;
  /** Whether the code has been edited since. */
  outdated: boolean;
}

/** A comparison with its last result. */
export interface Work {
  comparison: Comparison;
  result?: Result;
}

export const STARTER: Comparison = {
  name: 'Last item of an array',
  setup: 'const input = Array.from({ length: 1000 }, (_, i) => i);',
  cases: [
    { name: 'slice', code: 'return input.slice(-1)[0];' },
    { name: 'spread and pop', code: 'return [...input].pop();' },
  ],
  sandbox: 'worker',
};

export const BLANK: Comparison = {
  name: '',
  setup: '',
  cases: [
    { name: 'A', code: '' },
    { name: 'B', code: '' },
  ],
  sandbox: 'worker',
};

export function checkVersion(version: unknown): void {
  if (version === FORMAT_VERSION) return;
  const newer = typeof version === 'number' && version > FORMAT_VERSION;
  throw new Error(newer ? `it is in format ${version}, which needs a newer playground` : 'it is damaged');
}

/** Checks data from outside, and keeps only the known fields. */
export function readComparison(data: unknown): Comparison {
  const { name, setup, cases, sandbox, vary } = Object(data);
  const isText = (value: unknown): boolean => typeof value === 'string';
  const valid =
    [name, setup].every(isText) &&
    ['worker', 'frame'].includes(sandbox) &&
    [undefined, true, false].includes(vary) &&
    Array.isArray(cases) &&
    cases.every((one) => isText(one?.name) && isText(one?.code));
  if (!valid) throw new Error('it is damaged');
  return {
    name,
    setup,
    cases: cases.map((one: Case) => ({ name: one.name, code: one.code })),
    sandbox,
    ...(vary && { vary }),
  };
}

export function sameComparison(a: Comparison, b: Comparison): boolean {
  return JSON.stringify(readComparison(a)) === JSON.stringify(readComparison(b));
}

export const sameReport = (a?: Result, b?: Result): boolean =>
  JSON.stringify(a?.report) === JSON.stringify(b?.report);
