import type { Callable } from '../../check/functions.ts';
import { outlineOf } from '../../source/outline.ts';
import type { FailedRow } from '../../types.ts';
import { describeError } from '../../values/error.ts';
import type { Supply } from '../inputs/supply.ts';
import type { Failure } from '../schedule/lane.ts';

const LIST_HINT = ' If it needs valid input, list some in place of vary: {inputs: [first, second]}.';
const BIND_HINT = 'It uses `this`: pass obj.method.bind(obj), or () => obj.method().';

/** What `fn` threw, as plain data, with the fix where the cause is a known slip. */
export function describeFailure(
  { error: thrown, input }: Failure,
  fn: Callable,
  supply: Supply,
): FailedRow['error'] {
  const error = describeError(thrown);
  const lostThis =
    !supply.receivers &&
    error.name === 'TypeError' &&
    (/illegal invocation|incompatible|receiver|"this"|\bthis\b|does not implement|null or undefined/i.test(
      error.message,
    ) ||
      (outlineOf(fn).has('this') && /undefined|private/.test(error.message)));
  const named = input === undefined ? undefined : supply.describe(input);
  const hint = lostThis ? BIND_HINT : named && `It failed on ${named}.${supply.lookAlikes ? LIST_HINT : ''}`;
  return hint ? { ...error, message: `${error.message.replace(/\.$/, '')}. ${hint}` } : error;
}
