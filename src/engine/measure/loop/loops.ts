// The timed loops. Each call site first calls many decoy functions, which makes it megamorphic. The engine then inlines
// nothing there, so it can't fold arguments, hoist the call or drop its result, and every function pays the same
// overhead.
import { type Callable, isThenable, tagOf } from '../../../common/values/kind.ts';
import type { Steps } from '../../session/driver.ts';
import { type CallProgress, settle } from '../../session/outcome.ts';
import type { Session } from '../../session/session.ts';
import { type Calls, failedWith, type Timing } from './timing.ts';

/** Separate literals, since engines see closures of one literal as one function. JavaScriptCore inlines up to 15. */
// biome-ignore format: a table reads better than twenty lines
const DECOYS: Callable[] = [
  () => 0, () => 1, () => 2, () => 3, () => 4, () => 0.5, () => 1.5, () => 'a', () => 'b', () => 'c',
  () => true, () => false, () => null, () => undefined, () => [], () => ({}), () => 5, () => 6, () => 7, () => 8,
];
const FIRST_CALLS_PER_DECOY = 100;
const DIRECT_ARITIES = 4;
/** Browsers clamp a chain of timeouts only from its fifth link. */
const MAX_LEAD_IN_CALLS = 6;

type Loop = (fn: Callable, count: number, args: unknown[]) => unknown;

/** One loop for each number of arguments, since spreading them costs more than many functions do. */
const LOOPS: Loop[] = [
  (fn, count) => {
    let result: unknown;
    for (let i = 0; i < count; i++) result = fn();
    return result;
  },
  (fn, count, args) => {
    const a = args[0];
    let result: unknown;
    for (let i = 0; i < count; i++) result = fn(a);
    return result;
  },
  (fn, count, args) => {
    const { 0: a, 1: b } = args;
    let result: unknown;
    for (let i = 0; i < count; i++) result = fn(a, b);
    return result;
  },
  (fn, count, args) => {
    const { 0: a, 1: b, 2: c } = args;
    let result: unknown;
    for (let i = 0; i < count; i++) result = fn(a, b, c);
    return result;
  },
  (fn, count, args) => {
    let result: unknown;
    for (let i = 0; i < count; i++) result = fn(...args);
    return result;
  },
];

function callWith(fn: Callable, args: unknown[]): unknown {
  if (args.length === 0) return fn();
  if (args.length === 1) return fn(args[0]);
  return args.length === 2 ? fn(args[0], args[1]) : fn(...args);
}

function callAt(fn: Callable, lists: unknown[][], receivers: unknown[] | undefined, place: number): unknown {
  const list = lists[place] as unknown[];
  return receivers ? Reflect.apply(fn, receivers[place], list) : callWith(fn, list);
}

function loopOverLists(fn: Callable, { count, lists, receivers }: Calls): Timing {
  let result: unknown;
  let place = 0;
  try {
    for (let i = 0; i < count; i++) {
      result = callAt(fn, lists, receivers, place);
      if (++place === lists.length) place = 0;
    }
  } catch (error) {
    return failedWith(error, place);
  }
  return { calls: count, ms: 0, result };
}

export function timeSync(now: () => number, fn: Callable, calls: Calls): Timing {
  const { count, perCall } = calls;
  const args = calls.lists[0] as unknown[];
  const loop = LOOPS[Math.min(args.length, DIRECT_ARITIES)] as Loop;
  const start = now();
  try {
    const timing = perCall
      ? loopOverLists(fn, calls)
      : { calls: count, ms: 0, result: loop(fn, count, args) };
    timing.ms = now() - start;
    return timing;
  } catch (error) {
    return failedWith(error, 0);
  }
}

async function timeAwaited(
  now: () => number,
  fn: Callable,
  calls: Calls,
  progress: CallProgress,
): Promise<Timing> {
  const { count, lists, receivers } = calls;
  let result: unknown;
  let i = 0;
  // Let the driver finish its own work first, or a single call would be charged for it.
  if (count === 1) await undefined;
  const leadEnd = calls.leadInMs ? now() + calls.leadInMs : undefined;
  try {
    for (let led = 0; leadEnd && led < MAX_LEAD_IN_CALLS && now() < leadEnd && !progress.abandoned; led++) {
      await callAt(fn, lists, receivers, 0);
      progress.settledCalls++;
    }
    const start = now();
    for (; i < count && !progress.abandoned; i++) {
      result = await callAt(fn, lists, receivers, i % lists.length);
      progress.settledCalls++;
    }
    return { ms: now() - start, calls: count, result };
  } catch (error) {
    return failedWith(error, i);
  }
}

/** Times the calls, and waits for a promise that a function returns though it was not `awaited`. */
export function* timeCalls(session: Session, fn: Callable, calls: Calls, awaited: boolean): Steps<Timing> {
  const { now } = session.clock;
  let waiting = (progress: CallProgress): Promise<Timing> => timeAwaited(now, fn, calls, progress);
  if (!awaited) {
    const timing = timeSync(now, fn, calls);
    if (!isThenable(timing.result)) return timing;
    const start = now() - timing.ms;
    waiting = () =>
      Promise.resolve(timing.result).then((result) => ({ ...timing, ms: now() - start, result }));
  }
  const outcome = yield* settle(waiting, session.settings.timeout, session.advice.raiseTimeout);
  return {
    ...(outcome.ok ? outcome.value : failedWith(outcome.error, calls.count > 1 ? undefined : 0)),
    awaited: true,
  };
}

/** Turns a function that takes `done` last into one that returns a promise. */
export function promisified(fn: Callable): Callable {
  return function (this: unknown, ...args) {
    return new Promise((resolve, reject) => {
      const returned = fn.call(this, ...args, (error?: unknown, value?: unknown) =>
        error instanceof Error || (error && tagOf(error) === 'Error') ? reject(error) : resolve(value),
      );
      if (isThenable(returned)) returned.then(undefined, reject);
    });
  };
}

/**
 * Makes the loops' call sites megamorphic. An engine collects type feedback only after some calls, so the `first` time
 * makes many. JavaScriptCore collects it anew at each tier, so this is repeated every round.
 */
export function showDecoys({
  callback,
  methods,
  first,
}: Record<'callback' | 'methods' | 'first', boolean>): void {
  const count = first ? FIRST_CALLS_PER_DECOY : 1;
  for (const [arity, loop] of LOOPS.entries()) {
    const args = new Array(arity).fill(0);
    const calls = { count, lists: [args], perCall: true };
    for (const decoy of first ? [...DECOYS, ...DECOYS] : DECOYS) {
      loop(decoy, count, args);
      loopOverLists(decoy, calls);
      if (methods) loopOverLists(decoy, { ...calls, receivers: args });
      if (callback) loopOverLists(promisified(decoy), { ...calls, count: Math.ceil(count / 10) });
    }
  }
}
