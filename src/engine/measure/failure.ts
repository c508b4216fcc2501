import { isOptional, reliesOnThis } from '../../common/source/calling.ts';
import type { Outline } from '../../common/source/outline.ts';
import { describeError } from '../../common/values/error.ts';
import { type Callable, orElse, propertyOf } from '../../common/values/kind.ts';
import type { Track } from '../recording.ts';
import type { BatchRunner } from './loop/batch-runner.ts';

const BIND_HINT = 'It uses `this`: pass obj.method.bind(obj), or () => obj.method().';

class LostThis extends TypeError {}

/** What the function threw, as plain data, with the fix where the cause is a known slip. */
export function describeFailure({ failure, subject, text, shared: { supply } }: BatchRunner): Track['error'] {
  if (!failure) return undefined;
  const error = describeError(failure.error);
  const trapped = orElse(() => failure.error instanceof LostThis, false);
  const lostThis =
    trapped || (!supply.receivers && error.name === 'TypeError' && needsThis(subject.fn, text));
  const named = failure.input === undefined ? undefined : supply.describe?.(failure.input);
  const hint = lostThis ? BIND_HINT : named && `It failed on ${named}.${supply.advice ?? ''}`;
  return hint ? { ...error, message: `${error.message.replace(/\.$/, '')}. ${hint}` } : error;
}

function needsThis(fn: Callable, text: Outline): boolean {
  const scope = globalThis as unknown as Record<string, Callable>;
  const hasIt = (name: string): boolean => propertyOf(scope[name]?.prototype, text.name)?.value === fn;
  if (!text.native && (text.isArrow || !text.has('this'))) return false;
  // An inner function's `this` is its own.
  if (!text.native && !text.has('function', 'class') && !isOptional(text, 'this')) return true;
  // The methods of the host's classes show no text, or check their `this` only to refuse it.
  return Object.getOwnPropertyNames(scope).some(
    (name) => /^[A-Z]/.test(name) && orElse(() => hasIt(name), false),
  );
}

/**
 * A sloppy-mode method that has lost its object reads the global one and returns nonsense without
 * throwing. So the first call of a function that relies on `this` gets one that throws when touched.
 */
export function withThisTrap(fn: Callable, text: Outline): Callable {
  if (!reliesOnThis(text)) return fn;
  const refuse = (_target: object, key: PropertyKey): never => {
    throw new LostThis(`Cannot use this.${String(key)}, as the function was called on its own`);
  };
  return fn.bind(new Proxy({}, { get: refuse, set: refuse }));
}
