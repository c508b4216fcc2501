import { withCommas } from '../../common/text/wording.ts';
import { isArray } from '../../common/values/kind.ts';
import type { Options } from '../../types/api.ts';

/** Arguments go on the stack, and this is safely below every engine's limit. */
const MAX_ARGUMENTS = 10_000;

export function toArgumentList(caller: string, args: unknown): unknown[] {
  if (!isArray(args)) return args === undefined ? [] : [args];
  if (args.length > MAX_ARGUMENTS) {
    throw new RangeError(
      `${caller}: an array is the argument list, so this is ${withCommas(args.length)} arguments, and the limit is ${withCommas(MAX_ARGUMENTS)}. To pass the array as one argument, wrap it: [[...]].`,
    );
  }
  return Array.from(args);
}

export function checkArgs(caller: string, args: unknown, { inputs, vary }: Options): unknown[] {
  const list = toArgumentList(caller, args);
  if (inputs && list.length > 0 && args !== null) {
    throw new TypeError(
      `${caller}: got both arguments and the option "inputs", which replaces them. Pass undefined as the arguments.`,
    );
  }
  if (inputs && vary) {
    throw new TypeError(
      `${caller}: got both "inputs" and "vary", which makes its own inputs from the arguments. Leave one out.`,
    );
  }
  return list;
}
