import { after, hostNow } from '../../common/host/globals.ts';
import { sentences } from '../../common/text/wording.ts';
import { describeError } from '../../common/values/error.ts';
import { isThenable } from '../../common/values/kind.ts';
import type { Steps } from './driver.ts';

/** A timer for each call would cost more than many calls do, so one watchdog checks on them at intervals. */
const CHECKS_PER_TIMEOUT = 8;
const MAX_CHECK_INTERVAL_MS = 1_000;

export type Attempted<T> = { ok: true; value: T } | { ok: false; error: unknown };

/** Shared between an async loop and its watchdog. */
export interface CallProgress {
  settledCalls: number;
  abandoned: boolean;
}

/** Waits for async work, failing it when one of its calls stays unsettled for `timeoutMs`. */
export function* settle<T>(
  work: (progress: CallProgress) => PromiseLike<T>,
  timeoutMs: number,
  ifSlow?: string,
): Steps<Attempted<T>> {
  const progress: CallProgress = { settledCalls: 0, abandoned: false };
  const interval = Math.min(timeoutMs / CHECKS_PER_TIMEOUT, MAX_CHECK_INTERVAL_MS);
  let cancelCheck = (): void => {};
  const stop = (): void => {
    progress.abandoned = true;
    cancelCheck();
  };
  const outcome = new Promise<Attempted<T>>((resolve) => {
    const finish = (result: Attempted<T>): void => {
      stop();
      resolve(result);
    };
    let seenCalls = 0;
    let checkedAt = hostNow();
    let waitedMs = 0;
    const check = (): void => {
      if (progress.abandoned) return;
      const now = hostNow();
      // A very late check means that the process was suspended. That time does not count against the call.
      waitedMs =
        progress.settledCalls === seenCalls
          ? waitedMs + Math.min(now - checkedAt, 2 * MAX_CHECK_INTERVAL_MS)
          : 0;
      [seenCalls, checkedAt] = [progress.settledCalls, now];
      if (waitedMs < timeoutMs) cancelCheck = after(interval, check);
      else finish({ ok: false, error: timeoutError(timeoutMs, ifSlow) });
    };
    cancelCheck = after(interval, check);
    new Promise<T>((start) => start(work(progress))).then(
      (value) => finish({ ok: true, value }),
      (error) => finish({ ok: false, error }),
    );
  });
  try {
    return (yield outcome) as Attempted<T>;
  } finally {
    stop();
  }
}

function timeoutError(timeoutMs: number, ifSlow?: string): Error {
  const message = sentences(
    `A call did not settle within the timeout of ${timeoutMs} ms. Make sure that it resolves or calls done.`,
    ifSlow,
  );
  return Object.assign(new Error(message), { name: 'TimeoutError' });
}

export function attempt<T>(work: () => T): Attempted<T> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    return { ok: false, error };
  }
}

export function* tryHook(hook: () => unknown, timeoutMs: number): Steps<Attempted<unknown>> {
  const outcome = attempt(hook);
  const pending = outcome.ok && outcome.value;
  return isThenable(pending) ? yield* settle(() => pending, timeoutMs) : outcome;
}

/** Calls untimed code of the user's. Its failure is no function's fault, so it ends the run. */
export function* callHook(label: string, hook: () => unknown, timeoutMs: number): Steps<unknown> {
  const outcome = yield* tryHook(hook, timeoutMs);
  if (outcome.ok) return outcome.value;
  throw new Error(`${label} failed: ${describeError(outcome.error).message}`, { cause: outcome.error });
}
