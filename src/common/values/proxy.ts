// Tells a Proxy from other objects without running a trap, since even a read can subscribe a render to reactive state.
// The language has no such test, but each engine has a way to describe an object that looks at nothing in it.
import { type Callable, orElse } from './kind.ts';

type Describe = (value: object) => unknown;

interface StackApi {
  captureStackTrace(holder: object): void;
  prepareStackTrace?: (error: unknown, frames: { getTypeName(): string }[]) => unknown;
  stackTraceLimit: number;
}

interface NodeHost {
  process?: { getBuiltinModule?: (name: string) => { types?: { isProxy?: Describe } } | undefined };
}

const typeOfFirst: StackApi['prepareStackTrace'] = (_, [frame]) => frame?.getTypeName();

/** V8 names the type of each frame's `this`. */
function typeOfThis(this: object): unknown {
  const api = Error as unknown as StackApi;
  const { prepareStackTrace, stackTraceLimit } = api;
  const holder: { stack?: unknown } = {};
  api.prepareStackTrace = typeOfFirst;
  api.stackTraceLimit = 1;
  try {
    api.captureStackTrace(holder);
    return holder.stack;
  } finally {
    api.prepareStackTrace = prepareStackTrace;
    api.stackTraceLimit = stackTraceLimit;
  }
}

const refusal =
  (misuse: Describe): Describe =>
  (value) => {
    try {
      return misuse(value);
    } catch (error) {
      return (error as Error).message;
    }
  };

/** Ways to describe an object without touching it, for Node, V8, SpiderMonkey and JavaScriptCore in turn. */
const ways = (): (Describe | undefined)[] => [
  (globalThis as NodeHost).process?.getBuiltinModule?.('util')?.types?.isProxy,
  (value) => typeOfThis.call(value),
  refusal((value) => Symbol.prototype.valueOf.call(value)),
  refusal((value) => (value as Callable)()),
];

/** Picks the first of those that tells known proxies from their targets in this engine. */
function findTest(): (value: object) => boolean {
  const targets = [{}, [], new Map()];
  for (const describe of ways()) {
    if (!describe) continue;
    const mark = orElse(() => describe(new Proxy({}, {})), undefined);
    const test = (value: object): boolean => describe(value) === mark;
    if (orElse(() => targets.every((target) => test(new Proxy(target, {})) && !test(target)), false))
      return test;
  }
  return () => false;
}

let test: ((value: object) => boolean) | undefined;
/** A test takes some µs in a browser, so the answers are cached. */
const known = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether reading the object could run a trap: its own, or a prototype's. A function is never tested. */
export function hasTraps(value: object): boolean {
  if (typeof value === 'function') return false;
  let found = known.get(value);
  if (found === undefined) {
    test ??= findTest();
    found = test(value) || hasTraps(Object.getPrototypeOf(value) ?? Object);
    known.set(value, found);
  }
  return found;
}
