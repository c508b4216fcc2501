// `setup` runs once a batch. If it restores what the function uses up, only a batch's first call does the real work.
import type { Measurement } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import { type Calls, joined, type TimeCalls, type Timing } from './timing.ts';

/** Cold caches make any first call slower, but not by this much. */
const SLOW_FACTOR = 10;
const SLOW_MS = 0.01;
const MIN_SLOW_CALLS = 5;

export class SetupWatch {
  private batches = 0;
  private calls = 0;
  private slowFirstCalls = 0;

  /** Times a batch, with its first call apart from the rest. */
  *time(calls: Calls, time: TimeCalls): Steps<Timing> {
    const { count, perCall } = calls;
    this.batches++;
    this.calls += count;
    if (perCall || count < 2) return yield* time(calls);
    const first = yield* time({ ...calls, count: 1 });
    if (first.failure) return first;
    const rest = yield* time({ ...calls, count: count - 1 });
    if (first.ms > SLOW_MS + (SLOW_FACTOR * rest.ms) / (count - 1)) this.slowFirstCalls++;
    return joined(first, rest);
  }

  summary(): Measurement['setup'] {
    const { batches, calls, slowFirstCalls } = this;
    return {
      callsEach: Math.round(calls / batches) || 1,
      slowFirstCalls: slowFirstCalls < MIN_SLOW_CALLS ? 0 : slowFirstCalls / batches,
    };
  }
}
