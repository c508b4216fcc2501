import { outlineOf } from '../../../common/source/outline.ts';
import { describeError } from '../../../common/values/error.ts';
import type { FailedRow } from '../../../types/api.ts';
import type { Supply } from '../../arguments/supply.ts';
import type { Callable } from '../../check/functions.ts';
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
