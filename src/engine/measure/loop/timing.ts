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

/** The result of timing a batch. */
export interface Timing {
  calls: number;
  ms: number;
  /** How often the clock was started, if more than once. */
  reads?: number;
  /** What the batch took with the untimed work that goes with its calls, if there is any. */
  wallMs?: number;
  /** Set for a queue check, whose hooks slow the calls. Its time must not count. */
  dropped?: boolean;
  /** What the last call returned. */
  result?: unknown;
  /** Set if the function returned a promise, which was awaited. */
  awaited?: boolean;
  /** What the function threw, with the index of the call within the batch if that is known. */
  failure?: { error: unknown; place?: number };
}

/** The failure of a call that was not made, or was cut off, by us. Its message holds nothing of the app's. */
export class Stopped extends Error {}

export const failedWith = (error: unknown, place?: number): Timing => ({
  calls: 0,
  ms: 0,
  failure: { error, place },
});

/** Adds up two consecutive timings. */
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

/** Times the calls. They go to the function under test, unless `fn` is given. */
export type TimeCalls = (calls: Calls, fn?: Callable) => Steps<Timing>;

/** Wraps the timing of a batch. A probe uses it to change the arguments, for example, before it calls `time`. */
export type BatchWrapper = (calls: Calls, time: TimeCalls) => Steps<Timing>;

/** A function to be timed. */
export interface Subject extends NamedFunction {
  /** A bench's own hooks. If one fails, so does this function alone. */
  setup?: () => unknown;
  teardown?: () => unknown;
  reset?: () => unknown;
  /** Runs untimed after every call, for the `afterEach` of other tools' benchmark files. */
  afterCall?: () => unknown;
  through?: BatchWrapper;
  /** Called after the timing, for notes that only the engine's caller can give. */
  notes?: () => Note[];
}
