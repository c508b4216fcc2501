// The output of measuring, and the only input of the analysis. It is plain data, so it can be saved, replayed and sent
// between processes.
import type { FailedRow, Note } from '../types/api.ts';
import type { LiveTimes } from '../types/live.ts';
import type { Batch } from './batches.ts';
import type { Findings } from './findings.ts';

/** This many blank functions take turns on each path, one a round. */
export const BLANK_TURNS = 3;

/**
 * What a probe changes when it times a function again: it forces layout, flattens the returned string, or passes new
 * strings.
 */
export type Variation = 'layout' | 'joining' | 'new-strings';

/**
 * Extra time per call that is too small for a note. Even the layout of one element can take 0.15 ms, and a page pays
 * for that once a frame in any case.
 */
export const NEGLIGIBLE_MS: Record<Variation, number> = {
  layout: 0.25,
  joining: 1e-4,
  'new-strings': 2e-5,
};

export type QueueKind = 'promises' | 'microtasks' | 'timers' | 'writes' | 'requests';

/** The work that a function's calls leave in a queue, and whether that ended its run early. */
export interface Queued {
  kind: QueueKind;
  stopped: boolean;
}

/** What every call added to the console, the page or a replayed app's state, and whether that ended the run early. */
export interface CallOutput {
  kind: 'lines' | 'nodes';
  count: number;
  stopped: boolean;
}

/** What a function's very first call took, and what the next few took together. */
export interface EarlyCalls {
  firstMs?: number;
  laterMs: number;
  laterCalls: number;
}

export interface Rise {
  /** The time that the variation added to a call, and the same as a factor of the unchanged time. */
  extraMs: number;
  factor: number;
  /** The part of that time that cache misses alone could explain. */
  coldMs: number;
}

export interface VariationProbe {
  change: Variation;
  /** Missing if the probe ran out of time. */
  rise?: Rise;
}

/** One function's part of a run. */
export interface Measurement {
  name: string;
  /** The id of its `CallPath`. Functions that are called in the same way have the same overhead. */
  path: number;
  batches: Batch[];
  /** The runner leaves the first calls out of the figure, since they may do work that no later call does. */
  firstCalls?: Batch;
  /** Its last batches from before any later rival had been called, and the blank's beside them. */
  solo?: { batches: Batch[]; blank: Batch[] };
  /** Wall-clock time charged to this function. */
  spentMs: number;
  /** Set when the clock could not see the calls at all. */
  invisible: boolean;
  /** What making one call's copy of the arguments took. */
  copyMs: number;
  /** With the `setup` option. `slowFirstCalls` is the share of set-ups after which the first call stood out. */
  setup?: { callsEach: number; slowFirstCalls: number };
  /** With the `memory` option: bytes per call, or why there is no figure. */
  bytes?: number | 'unsupported' | 'unsteady' | 'reset' | 'queued';
  /** Set if a debugger was attached, and may have added to its cost. */
  slowed?: boolean;
  variations?: VariationProbe[];
  output?: CallOutput;
  queued?: Queued;
  /** Set if its calls leave microtasks, which were timed with them. */
  drained?: boolean;
  awaited?: boolean;
  earlyCalls?: EarlyCalls;
  /** A hash of its results, for comparing them with another run's. */
  digest?: number;
  /** For a replayed original: an input on which its result is not what the app got. */
  unlikeLive?: { input: string; live: string; replayed: string };
  findings: Findings;
  /** Notes from the engine's caller, which knows things about the function that the measuring can't see. */
  notes?: Note[];
  error?: FailedRow['error'];
}

/** The part of a recording that the costs are worked out from. */
export interface Timings {
  measurements: Pick<Measurement, 'path' | 'batches' | 'spentMs'>[];
  blanks: { path: number; batches: Batch[] }[];
  stepMs: number;
  calls?: number;
  /** The first round of the long turns, if the run was extended by them. */
  longTurnsFrom?: number;
  /** Set if each function had a worker of its own. */
  apart?: boolean;
}

/**
 * How a comparison goes on past its time. In `long-turns` each function runs by itself for a while, so that it pays
 * for its own garbage.
 */
export type Extension = 'more-rounds' | 'long-turns';

export interface Recording extends Timings {
  measurements: Measurement[];
  duration: number;
  memory?: boolean;
  /** With the `vary` option: one of the look-alikes, if there are any. */
  lookAlike?: string | null;
  /** For a replay: what the first function's calls took in the app. */
  live?: LiveTimes;
  /** Set if the results could not show whether the functions do the same work. */
  unchecked?: boolean;
  tabWasHidden: boolean;
  /** Set if the run was ended early, as state kept growing. */
  ranAway?: boolean;
}
