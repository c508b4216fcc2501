// Learns when a call's promise settles. Any handler marks a rejection as handled, so one that the app
// would have left unhandled must be raised again.
import { sourceOf, tagOf } from '../values/kind.ts';

type Settled = (failed: boolean) => void;

/** For each prototype of results: a stand-in for it, or null if its objects are no promises. */
const spies: WeakMap<object, object | null> = /* @__PURE__ */ new WeakMap();
/** What to do when the app first subscribes to a promise. */
const subscriptions: WeakMap<object, () => void> = /* @__PURE__ */ new WeakMap();
const seen: WeakSet<object> = /* @__PURE__ */ new WeakSet();
const nothing = (): void => {};

/** Both `then` and `await` read a promise's constructor, which gives a subscriber away. */
function spyFor(prototype: Promise<unknown>): object | null {
  // Another kind of `then` may start the work, as a query builder's does.
  const isPromise =
    prototype === Promise.prototype ||
    (tagOf(prototype) === 'Promise' && sourceOf(prototype.then).includes('[native code]'));
  function get(this: object): unknown {
    const tell = subscriptions.get(this);
    if (tell && Reflect.setPrototypeOf(this, prototype) && subscriptions.delete(this)) tell();
    return prototype.constructor;
  }
  return isPromise ? Object.create(prototype, { constructor: { get } }) : null;
}

/** Nothing else has an async function's promise, so another can go to the caller in its place. */
export function followOwn(promise: Promise<unknown>, settled: Settled): Promise<unknown> {
  return promise.then(
    (value) => {
      settled(false);
      return value;
    },
    (error) => {
      settled(true);
      throw error;
    },
  );
}

/** Follows a promise that must reach the caller itself. `caught` says that it may be handled already. Returns false if `result` is none. */
export function followShared(result: object, caught: boolean, settled: Settled): boolean {
  const prototype = Object.getPrototypeOf(result);
  if (!prototype) return false;
  if (!spies.has(prototype)) spies.set(prototype, spyFor(prototype));
  const spy = spies.get(prototype);
  if (!spy) return false;
  // Our own `then` is no subscriber of the app's.
  const earlier = subscriptions.get(result);
  subscriptions.delete(result);
  let handled = seen.has(result) || caught;
  let raised = false;
  const echo = (result as Promise<unknown>).then(
    () => settled(false),
    (error) => {
      settled(true);
      raised = !handled;
      if (raised) throw error;
    },
  );
  seen.add(result);
  const subscribed = (): void => {
    handled = true;
    if (raised) echo.catch(nothing);
  };
  if (earlier) subscriptions.set(result, earlier);
  else if (!handled && Reflect.setPrototypeOf(result, spy)) subscriptions.set(result, subscribed);
  else handled = true;
  if (!spies.has(spy)) spies.set(spy, spy);
  return true;
}
