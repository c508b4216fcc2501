// What the runner and a worker (a fresh process or page) say to each other. All of it is JSON.
import { probeClock } from '../../common/host/clock.ts';
import { detectEngine, type Engine } from '../../common/host/engine.ts';
import type { GridPoint } from '../../engine/check/grid.ts';
import type { VariationProbe } from '../../engine/recording.ts';
import type { FailedRow, TimedRow } from '../../types/api.ts';
import type { Need } from './loading.ts';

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

/** A stretch goes on for this many calls, if they fit in this time. */
export const [STRETCH_CALLS, LONGEST_STRETCH_MS] = [1_000, 5_000];

/** Grid parameter to the values given with `--set`, as typed. */
export type Overrides = Record<string, string[]>;

/** To `describe` itself, a worker needs no files. */
export interface ListJob {
  kind: 'list' | 'describe';
  files: BenchFile[];
  overrides?: Overrides;
  /** Nothing that the files print is shown. */
  muted?: boolean;
  /** Has the listing of one file also call its benches, untimed. It holds what to run for each comparison's `key`. */
  trial?: Record<string, Pick<MeasureJob, 'stages' | 'cells' | 'vary'>>;
}

/** Benches that are timed together. */
export interface Stage {
  /** In the order in which to make their first calls. */
  benches: string[];
  /** An index of the comparison's `cells`. */
  cell: number;
  /** For each of them, in ms. */
  duration: number;
  /** They may go on for up to this long, until their costs have settled and they have run `leastBatches`. */
  longest: number;
  leastBatches?: number;
  /** Makes it a long stretch, which goes on for enough calls to meet a rare slow one. */
  isStretch?: boolean;
  /** Time up to this many first calls of its one bench. Those after the first get `longest`. */
  firstCalls?: number;
}

/** The numbers of first calls that get a row. */
export function marksUpTo(calls: number): number[] {
  const marks: number[] = [];
  for (let mark = 1; mark < calls; mark *= 10) marks.push(mark);
  return [...marks, calls];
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
  /** Whether the file is another tool's. */
  adapted?: boolean;
  /** What the file prints is shown only if the job fails. */
  muted: boolean;
  /** The working tree's, where this is another tree, whose grid may differ. */
  cells?: ListedComparison['cells'];
  /** The working tree's too. Both sides must run on the same engine. */
  nodeFlags?: string[];
  /** Give way to the other workers of the group after this long. */
  turnMs?: number;
  /** The workers of a group are given the same number. */
  group?: number;
  /** For the engine's random numbers and hash tables, so that the workers of a run have the same data and luck. */
  seed?: number;
  /** Profile the stage's one bench. */
  profile?: boolean;
  /** Have the engine inline no function, so that each one's samples are its own. */
  unInlined?: boolean;
  /** Count the work that calls do, at the price of their figures. */
  traced?: boolean;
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
  /** The grid's combinations as rows show them, or one `null`. */
  cells: (GridPoint | null)[];
  /** The suite's own, if it has them. */
  duration?: number;
  together?: boolean;
  cold?: boolean;
  calls?: number;
  benches: ListedBench[];
  /** After a trial: the name of each bench that failed in it, with its error. */
  errors?: [string, Failure][];
}

export interface Listed {
  comparisons: ListedComparison[];
  /** The paths of the benches, suites and tests that are marked `skip`. */
  skipped: string[][];
  /** What stopped a script or a test part of the way. */
  error?: Failure;
  /** The worker lists no more files. */
  last: boolean;
}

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

/** What one process saw of one bench at one combination. With an `error`, its figures mean nothing. */
export interface Reading
  extends Pick<TimedRow, 'name' | 'overheadNs' | 'margin' | 'calls' | 'elapsedMs' | 'preview' | 'notes'> {
  cell: number;
  error?: Failure;
  /** A call's net cost in the batches that nothing disturbed, and what slow batches may add to that. */
  steadyNs: number;
  spikeNs: number;
  warmUpMs: number;
  /** Total time over total calls, with every slow batch in it, and how many calls it made in all. */
  total: { grossNs: number; calls: number };
  /** Where it took turns, for batches after the warm-up: the turn, in ms of the process's own time, and a call's gross cost. */
  batches: { at: number[]; ns: number[] };
  /** Of its result, if that was steady. */
  digest?: number;
  /** Whether every call gave the very same object, as an import does. */
  sameObject?: boolean;
  /** Whether its calls leave work in a queue, untimed. */
  queued?: boolean;
  variations?: VariationProbe[];
  /** In a traced job: each measure of the work that a call does, or `null` if that varied. */
  work?: (number | null)[];
  /** The row's fields that only some options give. */
  optional: Pick<TimedRow, 'bytesPerCall' | 'lookAlike' | 'callsPerSetup'>;
}

export interface Measured {
  /** In the order of the stages. */
  readings: Reading[];
  /** The most memory that the worker has held. */
  peakBytes: number;
  profile?: Profile;
}

export type Description = Engine & { clockStepMs: number };

export const describeHost = (): Description => ({
  ...detectEngine(),
  clockStepMs: probeClock('suite').stepMs,
});

export type Message =
  /** The next message is due within `patienceMs`. `bench` is named only where it alone can be to blame. */
  | { type: 'alive'; patienceMs: number; bench?: string }
  /** A file that takes long to load is getting on. */
  | { type: 'awake' }
  | ({ type: 'listed' } & Listed)
  | { type: 'described'; description: Description }
  | ({ type: 'measured' } & Measured)
  /** The worker waits for the answer. It has had `at` ms of the stage. */
  | { type: 'turn'; stage: number; at: number }
  /** The worker waits for an `Answer`. */
  | ({ type: 'need' } & Need)
  | { type: 'imported'; paths: string[]; read?: string[] }
  | { type: 'failed'; stage: 'load' | 'hook' | 'crash'; error: Failure };

/** What a page posts to the runner. */
export interface PagePost {
  message: Message;
  printed: string;
}
