// Times a bench that has hooks around each call, which must stay untimed.
import { isThenable } from '../../common/values/kind.ts';
import { timeSync } from '../../engine/measure/loop/loops.ts';
import type { Calls, Subject } from '../../engine/measure/loop/timing.ts';
import type { Session } from '../../engine/session/session.ts';
import type { TimedAlone } from '../adapters/bridge.ts';
import { inOrder, type Sequence } from '../in-order.ts';
import type { Profiler } from './port.ts';

/** Hooks may take far longer than the calls, which alone set a batch's size. */
const MAX_BATCH_MS = 5;
const NO_CALL: Calls = { count: 0, perCall: false, lists: [[]] };
const ONE_CALL: Calls = { ...NO_CALL, count: 1 };

export const hasCallHooks = (alone?: TimedAlone): boolean => !!(alone?.beforeCall ?? alone?.afterCall);

/** The engine runs the hooks and the call as one function, and is then told what the calls alone took. */
export function callByCall(
  { fn, beforeCall, afterCall }: TimedAlone,
  session: Session,
  profiler?: Profiler,
): Pick<Subject, 'fn' | 'through'> {
  const { now, readMs } = session.clock;
  let batch = { ms: 0, calls: 0, idleMs: 0, deadline: 0, result: undefined as unknown };
  function* hooked(): Sequence<unknown> {
    yield beforeCall?.();
    // Starting the clock costs as much as a small call does, so it is measured beside it.
    batch.idleMs = Math.min(batch.idleMs, timeSync(now, fn, NO_CALL).ms);
    const start = now();
    const { ms, result, failure } = timeSync(now, fn, ONE_CALL);
    if (failure) throw failure.error;
    const [value, spentMs] = isThenable(result)
      ? ((yield result.then((value) => [value, now() - start - 2 * batch.idleMs])) as [unknown, number])
      : [result, ms];
    profiler?.count(start, now());
    batch.result = value;
    batch.ms += spentMs;
    batch.calls++;
    yield afterCall?.();
    return value;
  }
  return {
    fn: () => (batch.calls > 0 && now() > batch.deadline ? batch.result : inOrder(hooked())),
    *through(calls, time) {
      batch = { ...batch, ms: 0, calls: 0, idleMs: Number.POSITIVE_INFINITY, deadline: now() + MAX_BATCH_MS };
      const timing = yield* time({ ...calls, leadInMs: 0 });
      if (timing.failure) return timing;
      // The analysis takes its own estimate of a read off again.
      const ms = batch.ms + batch.calls * (readMs - batch.idleMs);
      return { ...timing, ms, calls: batch.calls, reads: batch.calls };
    },
  };
}
