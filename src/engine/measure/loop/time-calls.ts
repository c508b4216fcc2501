import { isThenable } from '../../../common/values/kind.ts';
import type { Callable } from '../../check/functions.ts';
import type { Steps } from '../../session/driver.ts';
import { attempt, type Outcome, settle } from '../../session/outcome.ts';
import type { Session } from '../../session/session.ts';
import { type Calls, type Timing, timeAwaited, timeSync } from './loops.ts';

export interface Timed {
  outcome: Outcome<Timing>;
  /** Also set when a function that was taken for a plain one returned a promise. */
  awaited: boolean;
}

export function* timeCalls(session: Session, fn: Callable, calls: Calls, awaited: boolean): Steps<Timed> {
  const { now } = session.clock;
  const { timeout } = session.settings;
  if (awaited)
    return { awaited, outcome: yield* settle((watch) => timeAwaited(now, fn, calls, watch), timeout) };
  const outcome = attempt(() => timeSync(now, fn, calls));
  if (!outcome.ok || !isThenable(outcome.value.result)) return { awaited, outcome };
  const { ms, result } = outcome.value;
  const start = now() - ms;
  const stamp = (value: unknown): Timing => ({ ms: now() - start, calls: calls.count, result: value });
  return { awaited: true, outcome: yield* settle(() => Promise.resolve(result).then(stamp), timeout) };
}
