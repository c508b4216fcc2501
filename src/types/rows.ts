// The public types of rows. The build ships this file within the declarations, so it imports nothing.

export type NoteCode =
  | 'floor'
  | 'different-result'
  | 'mutates-input'
  | 'unchecked-input'
  | 'shared-state'
  | 'spread-array'
  | 'misplaced-options'
  | 'missing-callback'
  | 'wrong-arguments'
  | 'lazy-result'
  | 'unused-result'
  | 'deferred-work'
  | 'first-call'
  | 'loader'
  | 'repeated-input'
  | 'side-effects'
  | 'interference'
  | 'unlike-live'
  | 'warming-up'
  | 'uneven'
  | 'noisy'
  | 'few-samples'
  | 'coarse-clock'
  | 'debugger'
  | 'unknown-bytes'
  | 'hidden-tab';

export interface Note {
  code: NoteCode;
  message: string;
  /** Which way the cause may have bent the row's figure: it reads too `low`, too `high`, or `either`. */
  bias?: 'low' | 'high' | 'either';
  /** With `bias`: the largest factor that the figure can be off by, where that is known. */
  maxBias?: number;
  /** Set on a warning whose cause can't have changed the winner. */
  harmless?: boolean;
}

interface RowBase {
  /** Unique within a run. */
  name: string;
  /** Timed calls. */
  calls: number;
  /** Test length. */
  elapsedMs: number;
  /** Gross ns per call of each batch. Neighbours are merged to keep at most 200. */
  samples: number[];
  /** What the function returned, in at most 200 characters. */
  preview: string;
  notes: Note[];
  /** The step of the clock that timed it. Older stored rows, and the runner's, lack it. */
  clockStepMs?: number;
  /** Only with the `setup` option: how many calls shared each run of it, on average. */
  callsPerSetup?: number;
  /** Only with the `memory` option: bytes allocated by one call, kept or not. Null where that can't be told. */
  bytesPerCall?: number | null;
  /** Only with the `vary` option: an example of the arguments that calls got. Null if nothing could be varied. */
  lookAlike?: string | null;
  /** The option `title`, or what a watch's rows are of. */
  title?: string;
  /** The engine that timed it, with its version. Older stored rows, and the runner's, lack it. */
  engine?: string;
  /** Only in a browser: where it was timed. An open DevTools moves a comparison to a worker if it can. */
  timedIn?: 'page' | 'worker';
  /** Only with a list of inputs, or from a watch: how many inputs there were. */
  inputCount?: number;
  /** True if nothing showed that the rivals do the same work, and false if a race's `shadow` compared them. */
  unchecked?: boolean;
}

interface Figures<T> {
  /** Cost with the overhead subtracted. With a `floor` note, the least cost that could have been seen. */
  nsPerCall: T;
  opsPerSec: T;
  /** What was subtracted. */
  overheadNs: T;
  /** Half-width of the 95% interval of `nsPerCall`, as a fraction. */
  margin: T;
  /** Cost divided by the fastest row's cost. */
  relative: T;
  /** Half-width of the 95% interval of `relative`, as a fraction. */
  relativeMargin: T;
  /** Ns behind the fastest row. For tiny functions it is surer than `relative`. Older stored rows lack it. */
  gapNs?: T;
}

export interface TimedRow extends RowBase, Figures<number> {
  /** `unsure`: something that could change the winner is in doubt, and a note says what. No row is then `fastest`. */
  verdict: 'fastest' | 'tied' | 'slower' | 'unsure';
  error?: undefined;
}

export interface FailedRow extends RowBase, Figures<null> {
  verdict: 'failed';
  error: { name: string; message: string; stack: string };
}

export type Row = TimedRow | FailedRow;

export type SweepRow = Row & {
  params: Record<string, unknown>;
  /** What a blank call cost in this cell, which shows the machine's speed at the time. */
  blankNs?: number;
};
