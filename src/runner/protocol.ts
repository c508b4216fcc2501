// What the runner and a worker (a fresh process or page) say to each other. All of it is JSON.
import type { Engine } from '../common/host/engine.ts';
import type { Sample } from '../engine/analyse/rows.ts';
import type { FailedRow } from '../types/api.ts';
import type { Need } from './loader/prepared.ts';

export type Failure = FailedRow['error'];

/** A benchmark file. With `code`, it exists nowhere but here. */
export interface BenchFile {
  path: string;
  code?: string;
}

/** What `--eval` is run as. Programs see it in reports, and people never do. */
export const INLINE_FILE = '[eval].mts';

/** Starts a stack that the runner has written, and so is in the user's lines already. */
export const PLACED = 'While loading\n';

/** The exit code of a worker that awaits a promise which nothing is left to settle. */
export const UNSETTLED_CODE = 13;

/** Grid parameter to the values given with `--set`, as typed. */
export type Overrides = Record<string, string[]>;

/** To `read` a file is to get its default export. */
export interface ListJob {
  kind: 'list' | 'read';
  files: BenchFile[];
}

/** Benches that are timed together. */
export interface Stage {
  /** In the order in which to make their first calls. */
  benches: string[];
  /** For each of them, in ms. */
  duration: number;
}

export interface MeasureJob {
  kind: 'measure';
  files: [BenchFile];
  /** A comparison's `key`. */
  key: string;
  /** They run one after another. */
  stages: Stage[];
  overrides: Overrides;
  memory?: boolean;
  vary?: boolean;
  /** What the file prints is shown only if the job fails. */
  muted: boolean;
  /** Give way to the other worker of a pair after this long. */
  turnMs?: number;
  /** Both workers of a pair are given the same number. */
  pair?: number;
  /** Profile the stage's one bench, at this combination of the grid. */
  profile?: { cell: number };
}

export type Job = ListJob | MeasureJob;

export interface ListedBench {
  name: string;
  /** The stack of its declaration. */
  stack: string;
  only: boolean;
}

export interface ListedComparison {
  /** Unique in its file, and the same in every process. */
  key: string;
  path: string[];
  rivals: boolean;
  /** Whether it was written for another tool. */
  adapted: boolean;
  gridKeys: string[];
  /** How many combinations the grid has, or 1. */
  cells: number;
  /** The suite's own, if it has one. */
  duration?: number;
  benches: ListedBench[];
}

export interface Listed {
  comparisons: ListedComparison[];
  /** What stopped a script or a test part of the way. */
  error?: Failure;
  /** The worker lists no more files. */
  last: boolean;
}

/** How many figures a run of all its benches gives. */
export const sizeOf = ({ benches, cells }: ListedComparison): number => benches.length * cells;

/** Lines and columns count from 1. */
export interface Place {
  path: string;
  line: number;
  column: number;
}

/** A function. `path` is empty where there is no file, and `line` 0 where there is no source. */
export interface Frame extends Place {
  name: string;
}

/** What one process was doing in a bench's timed calls. */
export interface Profile {
  frames: Frame[];
  /** Stacks, as indexes of frames from the outermost in. An empty one was in our own loop. */
  samples: number[][];
  /** The time that they cover. */
  ms: number;
}

export interface Measured {
  samples: Sample[];
  profile?: Profile;
  environment: Engine & { clockStepMs: number };
}

export type Message =
  /** The next message is due within `patienceMs`. `bench` is named only where it alone can be to blame. */
  | { type: 'alive'; patienceMs: number; bench?: string }
  /** A file that takes long to load is getting on. */
  | { type: 'awake' }
  | ({ type: 'listed' } & Listed)
  | { type: 'read'; value: unknown }
  | ({ type: 'measured' } & Measured)
  /** The worker waits for the answer. */
  | { type: 'turn'; stage: number }
  /** The worker waits for an `Answer`. */
  | ({ type: 'need' } & Need)
  | { type: 'imported'; paths: string[] }
  | { type: 'failed'; stage: 'load' | 'hook' | 'crash'; error: Failure };
