// All that measuring hands on. It is plain data, so it can be saved, replayed and sent between processes.
import type { Findings } from './guard/index.ts';
import type { Batch } from './stats/batches.ts';
import type { FailedRow } from './types.ts';

/** This many blank functions take turns on each path, one a round. */
export const BLANK_TURNS = 3;

/** One function's part of a run. */
export interface Track {
  name: string;
  /** Tracks on the same path pay the same overhead. */
  path: number;
  batches: Batch[];
  /** Wall-clock time charged to this function. */
  spentMs: number;
  /** Set when the clock could not see the calls at all. */
  invisible: boolean;
  /** What making one call's copy of the arguments took. */
  copyMs: number;
  /** With the `setup` option. `dearFirstCalls` is the share of set-ups after which the first call stood out. */
  setup?: { callsEach: number; dearFirstCalls: number };
  /** With the `memory` option: bytes per call, or why there is no figure. */
  bytes?: number | 'unsupported' | 'unsteady';
  /** Roughly what an attached debugger adds to a call. */
  debuggerMs?: number;
  findings: Findings;
  error?: FailedRow['error'];
}

export interface Recording {
  tracks: Track[];
  blanks: { path: number; batches: Batch[] }[];
  stepMs: number;
  readMs: number;
  duration: number;
  calls?: number;
  memory?: boolean;
  tabWasHidden: boolean;
}
