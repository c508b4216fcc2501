import { isIdentifier, keyText, whatIs } from '../common/text/wording.ts';
import { type Callable, isObject, type Keyed, orElse, propertyOf } from '../common/values/kind.ts';

const FORMS = "as in timer.watch(app, 'search') or timer.watch(search)";

export function unpatchable(key: PropertyKey, why: string): TypeError {
  const method = typeof key === 'string' && isIdentifier(key) ? `object.${key}` : 'fn';
  return new TypeError(
    `watch: ${keyText(key)} can't be replaced, as ${why}. Wrap the function instead, const watch = timer.watch(${method}), and have the app call watch.fn in its place.`,
  );
}

/** Returns the function to watch. */
export function checkWatched(target: unknown, key: unknown): Callable {
  if (key === undefined) {
    if (typeof target === 'function') return target as Callable;
    throw new TypeError(
      `watch: got ${whatIs(target)}, but needs a function, or an object and a method's name, ${FORMS}.`,
    );
  }
  if (!isObject(target) && typeof target !== 'function')
    throw new TypeError(`watch: got ${whatIs(target)}, but needs the object that has the method, ${FORMS}.`);
  if (typeof key !== 'string' && typeof key !== 'symbol' && typeof key !== 'number')
    throw new TypeError(`watch: the method's name is ${whatIs(key)}, but must be a string, ${FORMS}.`);
  const method = orElse(() => (target as Keyed)[key], undefined);
  if (typeof method !== 'function')
    throw new TypeError(
      `watch: the object's ${keyText(key)} is ${whatIs(method)}, not a function. Is the name misspelt?`,
    );
  if (propertyOf(target, key)?.get)
    throw unpatchable(key, "it is a getter, as a bundled module's exports are");
  return method as Callable;
}
