// Times one of the app's calls, up to the settling of any promise that it returns.
import { type Callable, isNative, isObject, sourceOf, tagOf } from '../common/values/kind.ts';
import { isolated } from './internal-work.ts';
import { unwrapped } from './sites/wrapper.ts';

/** `value` is the result, or what a promise was rejected with. What a call throws is not seen. */
export type OnEnd = (ms: number, failed: boolean, value: unknown) => void;

const asyncFunctions: WeakMap<object, boolean> = /* @__PURE__ */ new WeakMap();

/** The tag is not enough: a memoising wrapper may copy it, and return one promise to many callers. */
export function isAsyncFunction(given: Callable): boolean {
  if (!asyncFunctions.has(given)) {
    const fn = unwrapped(given);
    asyncFunctions.set(given, tagOf(fn) === 'AsyncFunction' && sourceOf(fn).startsWith('async'));
  }
  return asyncFunctions.get(given) as boolean;
}

/** Any other thenable is left alone, since its `then` may start the work, as a query builder's does. */
function promisePrototypeOf(value: object): Promise<unknown> | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === Array.prototype) return undefined;
  const isPromise =
    prototype === Promise.prototype || (tagOf(prototype) === 'Promise' && isNative(prototype.then));
  return isPromise ? prototype : undefined;
}

export class CallStopwatch {
  /** Calls whose promise has not settled, and whether two ever were under way at once. */
  pending = 0;
  overlapped = false;
  /** Rejections that the host can't report as unhandled, since timing a promise counts as handling it. */
  mutedRejections = 0;

  constructor(private readonly now: () => number) {}

  /** Times `call`, which calls `fn`, and returns what the caller gets. `awaited` is set if our own code handles its promise. */
  time(fn: Callable, call: () => unknown, awaited: boolean, onEnd: OnEnd): unknown {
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
      const promise = isolated(() => {
        const followed = isObject(returned) ? this.follow(fn, returned, start, awaited, onEnd) : undefined;
        if (!followed) onEnd(ms, failed, returned);
        return followed;
      });
      result = promise ?? result;
    }
    return result;
  }

  /** If `result` is a promise, ends the call when it settles, and returns the promise that the caller gets. */
  follow(fn: Callable, result: object, start: number, awaited: boolean, onEnd: OnEnd): object | undefined {
    const prototype = promisePrototypeOf(result);
    if (!prototype) return undefined;
    // Nobody else holds an async function's promise, so the caller can get a new one that rejects in its place.
    const passesOn = !awaited && isAsyncFunction(fn);
    const settle = (failed: boolean, value: unknown): unknown => {
      const ms = this.now() - start;
      this.pending--;
      if (failed && !passesOn && !awaited) this.mutedRejections++;
      isolated(() => onEnd(ms, failed, value));
      if (passesOn && failed) throw value;
      return passesOn ? value : undefined;
    };
    const next = prototype.then.call(
      result,
      (value) => settle(false, value),
      (error) => settle(true, error),
    );
    this.overlapped = this.pending++ > 0 || this.overlapped;
    return passesOn ? next : result;
  }
}
