import type { Callable } from '../../check/functions.ts';
import { outlineOf } from '../../source/outline.ts';
import type { FailedRow } from '../../types.ts';
import { describeError } from '../../values/error.ts';

const BIND_HINT = 'It uses `this`: pass obj.method.bind(obj), or () => obj.method().';

/** What `fn` threw, as plain data, with the fix where the cause is a known slip. */
export function describeFailure(thrown: unknown, fn: Callable): FailedRow['error'] {
  const error = describeError(thrown);
  const lostThis =
    error.name === 'TypeError' &&
    (/illegal invocation|incompatible|receiver|"this"|\bthis\b|does not implement|null or undefined/i.test(
      error.message,
    ) ||
      (outlineOf(fn).has('this') && /undefined|private/.test(error.message)));
  return lostThis ? { ...error, message: `${error.message.replace(/\.$/, '')}. ${BIND_HINT}` } : error;
}
