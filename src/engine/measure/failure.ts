import { describeError } from '../../common/values/error.ts';
import { type Callable, orElse, propertyOf } from '../../common/values/kind.ts';
import { describeLiveError } from '../../common/values/live-text.ts';
import { BIND_ADVICE } from '../guard/wrong-calls.ts';
import type { Measurement } from '../recording.ts';
import type { BatchRunner } from './loop/batch-runner.ts';
import { Stopped } from './loop/timing.ts';

/** Whether it is a method of one of the host's classes, such as `Map.prototype.get`. Those refuse to run without a `this`. */
function isHostMethod(fn: Callable): boolean {
  const scope = globalThis as unknown as Record<string, Callable>;
  const hasIt = (name: string): boolean => propertyOf(scope[name]?.prototype, fn.name)?.value === fn;
  return Object.getOwnPropertyNames(scope).some(
    (name) => /^[A-Z]/.test(name) && orElse(() => hasIt(name), false),
  );
}

/** What the function threw, as plain data, with the fix where the cause is a known slip. */
export function describeFailure({
  failure,
  subject,
  text,
  shared: { supply },
}: BatchRunner): Measurement['error'] {
  if (!failure) return undefined;
  const error = (supply.live && !(failure.error instanceof Stopped) ? describeLiveError : describeError)(
    failure.error,
  );
  const mayLackThis = !supply.receivers && error.name === 'TypeError' && !error.message.includes(BIND_ADVICE);
  const usesThis = text.native || (!text.isArrow && text.has('this'));
  const input = failure.input === undefined ? undefined : supply.describe?.(failure.input);
  const hint =
    mayLackThis && usesThis && isHostMethod(subject.fn)
      ? BIND_ADVICE
      : input && `It failed on ${input}.${supply.advice ?? ''}`;
  return hint ? { ...error, message: `${error.message.replace(/\.$/, '')}. ${hint}` } : error;
}
