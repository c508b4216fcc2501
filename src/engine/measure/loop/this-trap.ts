import { reliesOnThis } from '../../../common/source/calling.ts';
import { outlineOf } from '../../../common/source/outline.ts';
import type { Callable } from '../../check/functions.ts';

/**
 * A sloppy-mode method that has lost its object reads the global one and returns nonsense without
 * throwing. So the first call of a function that relies on `this` gets one that throws when touched.
 */
export function withThisTrap(fn: Callable, original: Callable): Callable {
  if (!reliesOnThis(outlineOf(original))) return fn;
  const refuse = (_target: object, key: PropertyKey): never => {
    throw new TypeError(`Cannot use this.${String(key)}, as the function was called on its own`);
  };
  return fn.bind(new Proxy({}, { get: refuse, set: refuse }));
}
