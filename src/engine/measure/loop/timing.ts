import type { Callable } from '../../../common/values/kind.ts';
import type { Note } from '../../../types/api.ts';
import type { ArgumentBatch } from '../../arguments/feed.ts';
import type { NamedFunction } from '../../check/functions.ts';
import type { Steps } from '../../session/driver.ts';

/** A batch's calls. */
export interface Calls extends ArgumentBatch {
  /** How long untimed calls may lead into an awaited batch. */
  leadInMs?: number;
}

/** What a batch took. */
export interface Timing {
  calls: number;
  ms: number;
  /** How often the clock was started, if more than once. */
  reads?: number;
  /** What the batch took with the untimed work that goes with its calls, if there is any. */
  wallMs?: number;
  /** Set if hooks were in place, so that its time must not count. */
  dropped?: boolean;
  /** Of the last call. */
  result?: unknown;
  /** Set if a promise was waited for, be it from a function that was taken for a plain one. */
  awaited?: boolean;
  /** With the place of the call within the batch, if that is known. */
  failure?: { error: unknown; place?: number };
}

export const failedWith = (error: unknown, place?: number): Timing => ({
  calls: 0,
  ms: 0,
  failure: { error, place },
});

/** Two timings, one after the other, as one. */
export function joined(first: Timing, next: Timing): Timing {
  const { failure } = next;
  return {
    calls: first.calls + next.calls,
    ms: first.ms + next.ms,
    reads: (first.reads ?? Math.sign(first.calls)) + (next.reads ?? 1),
    result: next.result,
    awaited: first.awaited || next.awaited,
    failure: failure?.place === undefined ? failure : { ...failure, place: first.calls + failure.place },
  };
}

/** Times the calls, of the function itself unless another is given. */
export type TimeCalls = (calls: Calls, fn?: Callable) => Steps<Timing>;

/** Makes a batch's calls in a way of its own, through `time`. */
export type Through = (calls: Calls, time: TimeCalls) => Steps<Timing>;

/** A function to be timed. */
export interface Subject extends NamedFunction {
  /** A bench's own hooks. If one fails, so does this function alone. */
  setup?: () => unknown;
  teardown?: () => unknown;
  reset?: () => unknown;
  /** Runs untimed after every call. Only other tools have that. */
  afterCall?: () => unknown;
  through?: Through;
  /** Is asked after the last call for what the engine's caller has to say about the function. */
  notes?: () => Note[];
}
