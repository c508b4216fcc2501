// All that measuring hands on. It is plain data, so it can be saved, replayed and sent between processes.
import type { FailedRow, Note } from '../types/api.ts';
import type { LiveTimes } from '../types/live.ts';
import type { Batch } from './batches.ts';
import type { Findings } from './findings.ts';

/** This many blank functions take turns on each path, one a round. */
export const BLANK_TURNS = 3;

/** The one thing that a second look changes: layout is forced, the returned string is joined, or strings are new. */
export type Variation = 'layout' | 'joining' | 'new-strings';

/**
 * What a change may add to a call unremarked. A page pays for a small layout once a frame, whoever caused it,
 * and even that of one element can take 0.15 ms.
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
  kind: 'lines' | 'nodes' | 'items';
  count: number;
  stopped: boolean;
}

/** What a function's very first call took, and what the next few took together. */
export interface Opening {
  firstMs?: number;
  laterMs: number;
  laterCalls: number;
}

export interface Rise {
  /** What a change adds to a call, and the factor that this came to in the look's own batches. */
  extraMs: number;
  factor: number;
  /** How much of that cold memory could explain. */
  coldMs: number;
}

export interface VariationProbe {
  change: Variation;
  /** Missing if time ran out before the look could tell. */
  rise?: Rise;
}

/** One function's part of a run. */
export interface Measurement {
  name: string;
  /** Measurements on the same path pay the same overhead. */
  path: number;
  batches: Batch[];
  /** Under the runner these are set aside, as they may do work that no later call does. */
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
  opening?: Opening;
  /** Of its steady results, if one was asked for. */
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
