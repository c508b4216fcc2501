// A watched method is a wrapper, so `removeEventListener('click', app.save)` would miss the listener that was added before
// the watch, or during one that has ended. So the host's own lists of listeners are taught that the two are one.
import { nodeModule } from '../../common/host/globals.ts';
import type { Callable, Keyed } from '../../common/values/kind.ts';
import { type Handler, invoke, type Site } from './site.ts';
import { hookMethod, unwrapped } from './wrapper.ts';

/** For each function, those of its wrappers that were added as listeners. */
const addedWrappers: WeakMap<object, Set<Callable>> = /* @__PURE__ */ new WeakMap();
let hooks: Site[] = [];
/** The watches that need the hooks. A wrapper that was added needs them for good, and counts as one more. */
let users = 0;

const add: Handler = (method, target, args) => {
  const listener = args[1] as Callable;
  const original = unwrapped(listener);
  if (original !== listener) {
    addedWrappers.set(original, (addedWrappers.get(original) ?? new Set<Callable>()).add(listener));
    users++;
  }
  return invoke(method, target, args);
};

const remove: Handler = (method, target, args) => {
  const [type, listener, ...rest] = args;
  const original = unwrapped(listener as Callable);
  for (const twin of [original, ...(addedWrappers.get(original) ?? [])])
    if (twin !== listener) invoke(method, target, [type, twin, ...rest]);
  return invoke(method, target, args);
};

/** The function returned must be called when the watch ends. */
export function keepListenersRemovable(): () => void {
  if (users++ === 0) {
    const emitter = (nodeModule('events')?.prototype ?? {}) as Keyed;
    const target = globalThis.EventTarget?.prototype;
    hooks = [
      ...hookMethod(target, 'addEventListener', add),
      ...hookMethod(target, 'removeEventListener', remove),
      ...['on', 'addListener', 'prependListener', 'once'].flatMap((key) => hookMethod(emitter, key, add)),
      ...['off', 'removeListener'].flatMap((key) => hookMethod(emitter, key, remove)),
    ];
  }
  let ended = false;
  return () => {
    if (!ended && --users === 0) for (const hook of hooks) hook.detach();
    ended = true;
  };
}
