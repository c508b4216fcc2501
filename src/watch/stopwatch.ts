// Times one of the app's calls, up to the settling of any promise that it returns.
import { outlineOf } from '../common/source/outline.ts';
import { type Callable, isObject, tagOf } from '../common/values/kind.ts';
import { unnoticed } from './own-work.ts';
import { followOwn, followShared } from './settling.ts';
import { unwrapped } from './sites/wrapper.ts';

/** `value` is the result, or what a promise was rejected with. What a call throws is not seen. */
export type Ended = (ms: number, failed: boolean, value: unknown) => void;

/** Whether a function's promise is its own, and whether it attaches a `catch` to one, which may be the one that it returns. */
const habits: WeakMap<object, { isAsync: boolean; catches: boolean }> = /* @__PURE__ */ new WeakMap();

export function habitsOf(given: Callable): { isAsync: boolean; catches: boolean } {
  let known = habits.get(given);
  if (!known) {
    const fn = unwrapped(given);
    const catches = outlineOf(fn).effects.some(({ key, root }) => key === 'catch' && root);
    known = { isAsync: tagOf(fn) === 'AsyncFunction', catches };
    habits.set(given, known);
  }
  return known;
}

export class CallStopwatch {
  /** Calls whose promise has not settled, and whether two ever were under way at once. */
  pending = 0;
  overlapped = false;

  constructor(private readonly now: () => number) {}

  /** Returns what the caller gets of `fn`, which `call` calls. `handled` says that its promise is sure to be. */
  time(fn: Callable, call: () => unknown, handled: boolean, ended: Ended): unknown {
    const { now } = this;
    let result: unknown;
    let failed = true;
    const start = now();
    // No catch, so that a debugger still stops where the error was thrown.
    try {
      result = call();
      failed = false;
    } finally {
      const ms = now() - start;
      const returned = result;
      const promise = unnoticed(() => {
        const followed = isObject(returned) ? this.follow(fn, returned, start, handled, ended) : undefined;
        if (!followed) ended(ms, failed, returned);
        return followed;
      });
      result = promise ?? result;
    }
    return result;
  }

  /** If `result` is a promise, ends the call when that settles, and returns what the caller gets. */
  follow(fn: Callable, result: object, start: number, handled: boolean, ended: Ended): object | undefined {
    const settled = (failed: boolean, value: unknown): void => {
      const ms = this.now() - start;
      this.pending--;
      unnoticed(() => ended(ms, failed, value));
    };
    const { isAsync, catches } = habitsOf(fn);
    const promise =
      isAsync && !handled
        ? followOwn(result as Promise<unknown>, settled)
        : followShared(result, handled || catches, settled);
    if (promise) this.overlapped = this.pending++ > 0 || this.overlapped;
    return promise;
  }
}
