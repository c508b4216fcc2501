// The runner's JSON report. Every other report is drawn from it.
import type { Engine } from '../common/host/engine.ts';
import type { Row } from '../types/api.ts';
import { benchPath, type FileFailure } from './listing.ts';
import { type Description, INLINE_FILE } from './protocol/messages.ts';

/** What has no place, such as the garbage collector, has an empty `file` and `line` 0. */
export interface Spot {
  name: string;
  file: string;
  line: number;
}

export interface FunctionCost extends Spot {
  nsPerCall: number;
}

export interface FunctionChange extends Spot {
  baseNs: number;
  headNs: number;
}

export interface Profiled<Entry> {
  profile?: Entry[];
  /** Why the profile is missing or empty, where that is not plain. */
  profileNote?: string;
}

/** How a cost compares with the base's, or with the first runtime's. */
export interface Shift {
  /** Its own over the other's. */
  ratio: number | null;
  /** The interval runs from `ratio ÷ (1 + margin)` to `ratio × (1 + margin)`. */
  margin: number | null;
  verdict: 'faster' | 'slower' | 'same' | 'unsure' | 'new' | 'failed';
  /** Each pair's own ratio. */
  ratios?: number[];
  /** Why it was not compared, or what is odd about its two sides. */
  note?: string;
  /** If the two sides return different results, a preview of the other's and of its own. */
  results?: [string, string];
}

export interface Change extends Shift, Profiled<FunctionChange> {
  name: string;
  params?: Record<string, unknown>;
  baseNs: number | null;
  headNs: number | null;
  /** The calls that its longest process made. A cost that comes more rarely can have been missed. */
  callsInARow?: number;
  /** With `--affected`, the one or the other: the change can't reach its file, or why it may. */
  untouched?: true;
  reaches?: string;
  /** In percent, under a gate. With `null` it is only reported, and has none of the next three. */
  threshold?: number | null;
  /** Whether it is surely over its threshold, and whether it measures over it at all. */
  tripsGate?: boolean;
  readsOverGate?: boolean;
  /** Whether it measures under its threshold, with a slowdown of 10 points more ruled out. */
  clearsGate?: boolean;
  baseBytes?: number | null;
  headBytes?: number | null;
}

/** A question that was not settled: how `name` compares with `rival` or with itself on `runtime`, or else what it costs. */
export interface Open {
  name: string;
  rival?: string;
  runtime?: string;
  params?: Record<string, unknown>;
}

export interface SuiteReport {
  file: string;
  path: string[];
  runs: number;
  rivals: boolean;
  /** What its processes got from the bench script and `--conditions`. */
  nodeFlags?: string[];
  /** Set if first calls were timed. Each row then has `params.calls`. */
  cold?: true;
  rows: (Row & Profiled<FunctionCost> & { params?: Record<string, unknown>; runtimeChange?: Shift })[];
  open: Open[];
  changes?: Change[];
  /** Flags that may settle what is still open. */
  settleWith?: string;
}

/** A bench or a suite that has no row. `only` means that another is marked so. */
export interface LeftOut {
  file: string;
  name: string;
  reason: 'removed' | 'skipped' | 'only';
}

export type GateOutcome = 'pass' | 'fail' | 'unsure';

export interface AgainstSummary {
  base: string;
  /** `same` means surely within this fraction. */
  sameWithin: number;
  failSlower?: number;
  outcome?: GateOutcome;
  warnings: string[];
  leftOut?: LeftOut[];
  /** A bench is marked `only`, and `CI` is set. That fails the gate. */
  onlyInCi?: true;
}

export interface Report {
  formatVersion: 1;
  environment: Engine & {
    clockStepMs: number | null;
    timerVersion: string;
    cpu: string;
    cores: number;
    os: string;
  };
  /** With several runtimes: each as it was typed, and what it said of itself. */
  runtimes?: ({ runtime: string } & Description)[];
  suites: SuiteReport[];
  /** Files that could not be loaded. */
  failures: FileFailure[];
  against?: AgainstSummary;
  interrupted?: boolean;
  /** What ended a run against a base before its benches were timed. */
  stopped?: string;
}

export const titleOf = ({ file, path }: Pick<SuiteReport, 'file' | 'path'>): string =>
  file === INLINE_FILE ? 'Expressions' : [file, ...path].join(' › ');

/** Expressions have a suite only for form's sake, so theirs is left out. */
export const nameIn = ({ file, path }: Pick<SuiteReport, 'file' | 'path'>, label: string): string =>
  benchPath(file === INLINE_FILE ? [] : path, label);
