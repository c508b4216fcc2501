// Wraps a function of the running app, and records its calls.
import type { Clock } from '../common/host/clock.ts';
import { Random } from '../common/random.ts';
import { outlineOf } from '../common/source/outline.ts';
import { type Callable, isIterator, isObject, isThenable, type Keyed, tagOf } from '../common/values/kind.ts';
import { hasTraps } from '../common/values/proxy.ts';
import { Histogram } from './histogram.ts';
import { ownWork, unnoticed } from './own-work.ts';
import { argumentsShown, KeptCall } from './sample/kept-call.ts';
import { Reservoir } from './sample/reservoir.ts';
import { followOwn, followShared } from './settling.ts';
import { Patch } from './sites/patch.ts';

/** After this many, the rest of a recursion goes to the method itself, as the wrapper would add to its time and its stack. */
const MAX_INNER_CALLS = 16;

const { apply, construct } = Reflect;
const wrapped: WeakMap<object, Callable> = /* @__PURE__ */ new WeakMap();

/** The receiver that stands for a call with `new`. */
export const NEW: symbol = /* @__PURE__ */ Symbol('new');

export class Recorder {
  /** A Proxy, so that the function's name, length, prototype and properties stay its own. */
  readonly wrapper: Callable;
  /** The function, without any watch's wrapper. */
  readonly original: Callable;
  readonly patch?: Patch;
  readonly histogram: Histogram;
  readonly sample: Reservoir;
  stopped = false;
  /** The slowest call, or its arguments as text if it was not kept or is too heavy to hold on to. */
  slowest?: KeptCall | string;
  /** Calls that came through the wrapper during another, and so count as a part of it. */
  innerCalls = 0;
  /** Calls that were let through without being recorded. */
  unrecorded = 0;
  /** Calls whose promise has not settled, and whether two ever were under way at once. */
  pending = 0;
  overlapped = false;
  /** Whether a call returned something that does its work later. */
  lazy = false;
  private running = false;
  private liftAt = 0;
  private putBack?: () => void;
  private readonly isAsync: boolean;
  /** Whether it attaches a `catch` to a promise that it holds, which may be the one that it returns. */
  private readonly catches: boolean;

  /** `receiverFor` gives a call's `this`. With a `place`, the wrapper is for that method. */
  constructor(
    fn: Callable,
    private readonly clock: Clock,
    receiverFor: (given: unknown) => unknown,
    place?: [object: Keyed, key: PropertyKey],
  ) {
    const resolve = (): Callable => (this.patch ? (this.patch.method as Callable) : fn);
    this.original = wrapped.get(fn) ?? fn;
    this.catches = outlineOf(this.original).effects.some(({ key, root }) => key === 'catch' && root);
    this.isAsync = tagOf(this.original) === 'AsyncFunction';
    this.histogram = new Histogram(clock);
    this.sample = new Reservoir(new Random(clock.now() * 1e3));
    this.wrapper = new Proxy(fn, {
      apply: (_, receiver, args) => this.call(resolve(), receiverFor(receiver), args),
      construct: (_, args, newTarget) =>
        this.call(resolve(), NEW, args, newTarget === this.wrapper ? resolve() : newTarget) as object,
    });
    wrapped.set(this.wrapper, this.original);
    this.patch = place && new Patch(...place, this.wrapper);
  }

  private call(fn: Callable, receiver: unknown, args: unknown[], newTarget?: object): unknown {
    const off = this.stopped || ownWork.depth > 0;
    if (off || this.running) {
      if (off) this.unrecorded++;
      else if (++this.innerCalls === this.liftAt) this.putBack = unnoticed(() => this.patch?.lift());
      return newTarget ? construct(fn, args, newTarget as Callable) : apply(fn, receiver, args);
    }
    const lot = this.sample.draw();
    const kept = lot ? unnoticed(() => new KeptCall(receiver, args)) : undefined;
    const { now } = this.clock;
    let result: unknown;
    let failed = true;
    this.running = true;
    this.liftAt = this.innerCalls + MAX_INNER_CALLS;
    const start = now();
    // No catch, so that a debugger still stops where the error was thrown.
    try {
      result = newTarget ? construct(fn, args, newTarget as Callable) : apply(fn, receiver, args);
      failed = false;
    } finally {
      const ms = now() - start;
      this.running = false;
      const returned = result;
      const promise = unnoticed(() => {
        this.putBack?.();
        this.putBack = undefined;
        if (kept && !failed) this.sample.add(kept, lot);
        const followed = isObject(returned) ? this.follow(fn, returned, start, args, kept) : undefined;
        if (!followed) this.count(ms, failed, args, kept);
        return followed;
      });
      result = promise ?? result;
    }
    return result;
  }

  /** If `result` is a promise, counts the call when that settles, and returns what the caller gets. */
  private follow(
    fn: Callable,
    result: object,
    start: number,
    args: unknown[],
    kept?: KeptCall,
  ): object | undefined {
    const settled = (failed: boolean): void => {
      const ms = this.clock.now() - start;
      this.pending--;
      unnoticed(() => {
        if (kept && failed) this.sample.remove(kept);
        this.count(ms, failed, args, kept);
      });
    };
    const own = this.isAsync && (wrapped.get(fn) ?? fn) === this.original;
    const promise = own
      ? followOwn(result as Promise<unknown>, settled)
      : followShared(result, this.catches, settled);
    if (promise) this.overlapped = this.pending++ > 0 || this.overlapped;
    else if (kept && !hasTraps(result))
      this.lazy ||= isIterator(result) || ('then' in result && isThenable(result));
    return promise;
  }

  private count(ms: number, failed: boolean, args: unknown[], kept?: KeptCall): void {
    const slowest = ms > this.histogram.longestMs;
    this.histogram.add(ms, failed);
    if (slowest) this.slowest = kept?.large.size === 0 ? kept : argumentsShown(args);
  }
}
