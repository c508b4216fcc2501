// `setup` runs once a batch. If it restores what the function uses up, only a batch's first call does the real work.
import type { Track } from '../../recording.ts';
import type { Steps } from '../../session/driver.ts';
import type { Calls } from './loops.ts';
import type { Timed } from './time-calls.ts';

/** Cold caches make any first call dearer, but not by this much. */
const DEAR_FACTOR = 10;
const DEAR_MS = 0.01;
const MIN_DEAR_CALLS = 5;

export class SetupWatch {
  private batches = 0;
  private calls = 0;
  private dearFirstCalls = 0;

  /** Times a batch, with its first call apart from the rest. */
  *time(calls: Calls, time: (part: Calls) => Steps<Timed>): Steps<Timed> {
    const { count, fresh } = calls;
    this.batches++;
    this.calls += count;
    if (fresh || count < 2) return yield* time(calls);
    const first = yield* time({ ...calls, count: 1 });
    if (!first.outcome.ok) return first;
    const rest = yield* time({ ...calls, count: count - 1 });
    if (!rest.outcome.ok) return rest;
    const { ms, result } = rest.outcome.value;
    const firstMs = first.outcome.value.ms;
    if (firstMs > DEAR_MS + (DEAR_FACTOR * ms) / (count - 1)) this.dearFirstCalls++;
    const value = { calls: count, ms: firstMs + ms, reads: 2, result };
    return { awaited: first.awaited || rest.awaited, outcome: { ok: true, value } };
  }

  summary(): Track['setup'] {
    const { batches, calls, dearFirstCalls } = this;
    return {
      callsEach: Math.round(calls / batches) || 1,
      dearFirstCalls: dearFirstCalls < MIN_DEAR_CALLS ? 0 : dearFirstCalls / batches,
    };
  }
}
