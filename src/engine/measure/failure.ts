import { reliesOnThis } from '../../common/source/calling.ts';
import type { Outline } from '../../common/source/outline.ts';
import { describeError } from '../../common/values/error.ts';
import type { Callable } from '../../common/values/kind.ts';
import type { FailedRow } from '../../types/api.ts';
import type { Supply } from '../arguments/supply.ts';
import type { BatchRunner } from './loop/batch-runner.ts';

const BIND_HINT = 'It uses `this`: pass obj.method.bind(obj), or () => obj.method().';

/** What `fn` threw, as plain data, with the fix where the cause is a known slip. */
export function describeFailure(
  { error: thrown, input }: NonNullable<BatchRunner['failure']>,
  text: Outline,
  supply: Supply,
): FailedRow['error'] {
  const error = describeError(thrown);
  const lostThis =
    !supply.receivers &&
    error.name === 'TypeError' &&
    (/illegal invocation|incompatible|receiver|"this"|\bthis\b|does not implement|null or undefined/i.test(
      error.message,
    ) ||
      (text.has('this') && /undefined|private/.test(error.message)));
  const named = input === undefined ? undefined : supply.describe?.(input);
  const hint = lostThis ? BIND_HINT : named && `It failed on ${named}.${supply.advice ?? ''}`;
  return hint ? { ...error, message: `${error.message.replace(/\.$/, '')}. ${hint}` } : error;
}

/**
 * A sloppy-mode method that has lost its object reads the global one and returns nonsense without
 * throwing. So the first call of a function that relies on `this` gets one that throws when touched.
 */
export function withThisTrap(fn: Callable, text: Outline): Callable {
  if (!reliesOnThis(text)) return fn;
  const refuse = (_target: object, key: PropertyKey): never => {
    throw new TypeError(`Cannot use this.${String(key)}, as the function was called on its own`);
  };
  return fn.bind(new Proxy({}, { get: refuse, set: refuse }));
}
