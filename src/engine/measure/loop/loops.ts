// The timed loops. Each call site is shown many decoys first, so the engine inlines nothing there:
// it can't fold arguments, hoist the call or drop its result, and every function pays the same toll.

import { isThenable, tagOf } from '../../../common/values/kind.ts';
import type { Callable } from '../../check/functions.ts';
import type { Watch } from '../../session/outcome.ts';

/** Separate literals, since engines see closures of one literal as one function. JavaScriptCore inlines up to 15. */
// biome-ignore format: a table reads better than twenty lines
const DECOYS: Callable[] = [
  () => 0, () => 1, () => 2, () => 3, () => 4, () => 0.5, () => 1.5, () => 'a', () => 'b', () => 'c',
  () => true, () => false, () => null, () => undefined, () => [], () => ({}), () => 5, () => 6, () => 7, () => 8,
];
const CALLS_PER_DECOY = 100;
const DIRECT_ARITIES = 4;
/** Browsers clamp a chain of timeouts only from its fifth link. */
const MAX_LEAD_IN_CALLS = 6;

type Loop = (fn: Callable, count: number, args: unknown[]) => unknown;

/** By argument count. Spreading costs more than many functions do, so common counts get direct calls. */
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

/** A batch's calls: `count` of them, all with `args`, or if `fresh` each with the next list from `args`, round and round. */
export interface Calls {
  count: number;
  fresh: boolean;
  args: unknown[];
  /** The `this` for each list. */
  receivers?: unknown[];
  /** Is told the place of the list that a call failed on. */
  blame?: (place: number) => void;
  /** How long untimed calls may lead into an awaited batch. */
  leadInMs?: number;
}

function callAt(fn: Callable, lists: unknown[], receivers: unknown[] | undefined, place: number): unknown {
  const list = lists[place] as unknown[];
  return receivers ? Reflect.apply(fn, receivers[place], list) : callWith(fn, list);
}

function loopOverLists(
  fn: Callable,
  count: number,
  lists: unknown[],
  receivers?: unknown[],
  blame?: Calls['blame'],
): unknown {
  let result: unknown;
  let place = 0;
  try {
    for (let i = 0; i < count; i++) {
      result = callAt(fn, lists, receivers, place);
      if (++place === lists.length) place = 0;
    }
  } catch (error) {
    blame?.(place);
    throw error;
  }
  return result;
}

export interface Timing {
  calls: number;
  ms: number;
  /** How often the clock was started, if more than once. */
  reads?: number;
  /** Of the last call. */
  result: unknown;
}

export function timeSync(
  now: () => number,
  fn: Callable,
  { count, fresh, args, receivers, blame }: Calls,
): Timing {
  const loop = LOOPS[Math.min(args.length, DIRECT_ARITIES)] as Loop;
  const start = now();
  const result = fresh ? loopOverLists(fn, count, args, receivers, blame) : loop(fn, count, args);
  return { ms: now() - start, calls: count, result };
}

export async function timeAwaited(
  now: () => number,
  fn: Callable,
  calls: Calls,
  watch: Watch,
): Promise<Timing> {
  const { count, fresh, args, receivers } = calls;
  let result: unknown;
  const leadEnd = calls.leadInMs ? now() + calls.leadInMs : undefined;
  for (let i = 0; leadEnd && i < MAX_LEAD_IN_CALLS && now() < leadEnd && !watch.abandoned; i++) {
    await callWith(fn, args);
    watch.settledCalls++;
  }
  const start = now();
  let i = 0;
  try {
    for (; i < count && !watch.abandoned; i++) {
      result = await (fresh ? callAt(fn, args, receivers, i % args.length) : callWith(fn, args));
      watch.settledCalls++;
    }
  } catch (error) {
    calls.blame?.(i % args.length);
    throw error;
  }
  return { ms: now() - start, calls: count, result };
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
 * Done for every run, because engines forget what they have seen at a call site that lies idle.
 * The awaited loop calls through `callWith` too, and `promisified` has a call site of its own.
 */
export function showDecoys(arity: number, callback: boolean, methods: boolean): void {
  const args = new Array(Math.min(arity, DIRECT_ARITIES)).fill(0);
  const lists = new Array(CALLS_PER_DECOY).fill(args);
  for (const decoy of [...DECOYS, ...DECOYS]) {
    (LOOPS[args.length] as Loop)(decoy, CALLS_PER_DECOY, args);
    loopOverLists(decoy, CALLS_PER_DECOY, lists);
    if (methods) loopOverLists(decoy, CALLS_PER_DECOY, lists, lists);
    if (callback) loopOverLists(promisified(decoy), CALLS_PER_DECOY / 10, lists);
  }
}
