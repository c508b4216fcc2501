// `setup` runs once a batch. If it restores what the function uses up, only a batch's first call does the real work.
import type { Track } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import { type Calls, joined, type TimeCalls, type Timing } from './timing.ts';

/** Cold caches make any first call dearer, but not by this much. */
const DEAR_FACTOR = 10;
const DEAR_MS = 0.01;
const MIN_DEAR_CALLS = 5;

export class SetupWatch {
  private batches = 0;
  private calls = 0;
  private dearFirstCalls = 0;

  /** Times a batch, with its first call apart from the rest. */
  *time(calls: Calls, time: TimeCalls): Steps<Timing> {
    const { count, perCall } = calls;
    this.batches++;
    this.calls += count;
    if (perCall || count < 2) return yield* time(calls);
    const first = yield* time({ ...calls, count: 1 });
    if (first.failure) return first;
    const rest = yield* time({ ...calls, count: count - 1 });
    if (first.ms > DEAR_MS + (DEAR_FACTOR * rest.ms) / (count - 1)) this.dearFirstCalls++;
    return joined(first, rest);
  }

  summary(): Track['setup'] {
    const { batches, calls, dearFirstCalls } = this;
    return {
      callsEach: Math.round(calls / batches) || 1,
      dearFirstCalls: dearFirstCalls < MIN_DEAR_CALLS ? 0 : dearFirstCalls / batches,
    };
  }
}
