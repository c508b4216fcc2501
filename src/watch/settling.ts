// Learns when a call's promise settles. Any handler marks a rejection as handled, so one that the app
// would have left unhandled must be raised again.
import { sourceOf, tagOf } from '../common/values/kind.ts';

type Settled = (failed: boolean, value: unknown) => void;

/** For each prototype of results: a stand-in for it, or null if its objects are no promises. */
const spies: WeakMap<object, object | null> = /* @__PURE__ */ new WeakMap();
/** The promises that were followed, and what to do when the app first subscribes. */
const subscriptions: WeakMap<object, () => void> = /* @__PURE__ */ new WeakMap();
let subscribing = false;

/** Both `then` and `await` read a promise's constructor, which gives a subscriber away. */
function spyFor(prototype: Promise<unknown>): object | null {
  // Another kind of `then` may start the work, as a query builder's does.
  const isPromise =
    prototype === Promise.prototype ||
    (tagOf(prototype) === 'Promise' && sourceOf(prototype.then).includes('[native code]'));
  function get(this: object): unknown {
    const tell = subscribing ? undefined : subscriptions.get(this);
    if (tell) Reflect.setPrototypeOf(this, prototype);
    tell?.();
    return prototype.constructor;
  }
  return isPromise ? Object.create(prototype, { constructor: { get } }) : null;
}

/** Nothing else has an async function's promise, so another can go to the caller in its place. */
export function followOwn(promise: Promise<unknown>, settled: Settled): Promise<unknown> {
  return promise.then(
    (value) => {
      settled(false, value);
      return value;
    },
    (error) => {
      settled(true, error);
      throw error;
    },
  );
}

/** Follows a promise that must reach the caller itself, if `result` is one. `caught` says that it may be handled already. */
export function followShared(result: object, caught: boolean, settled: Settled): object | undefined {
  const prototype = Object.getPrototypeOf(result) ?? Object.prototype;
  if (!spies.has(prototype)) spies.set(prototype, spyFor(prototype));
  const spy = spies.get(prototype);
  if (!spy) return undefined;
  let [handled, raised] = [true, false];
  let echo: Promise<void>;
  subscribing = true;
  try {
    echo = (result as Promise<unknown>).then(
      (value) => settled(false, value),
      (error) => {
        settled(true, error);
        raised = !handled;
        if (raised) throw error;
      },
    );
  } finally {
    subscribing = false;
  }
  // Where a promise is returned twice, the first to follow it speaks for both.
  if (!caught && !subscriptions.has(result) && Reflect.setPrototypeOf(result, spy)) {
    handled = false;
    subscriptions.set(result, () => {
      handled = true;
      if (raised) echo.catch(() => {});
    });
  }
  return result;
}
