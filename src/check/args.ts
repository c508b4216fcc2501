import { sourceOf } from '../values/kind.ts';
import type { Subject } from './functions.ts';
import type { Settings } from './options.ts';
import { withCommas } from './wording.ts';

/** Arguments go on the stack, and this is safely below every engine's limit. */
const MAX_ARGUMENTS = 10_000;

export function toArgumentList(caller: string, args: unknown): unknown[] {
  if (!Array.isArray(args)) return args === undefined ? [] : [args];
  if (args.length > MAX_ARGUMENTS) {
    throw new RangeError(
      `${caller}: an array is the argument list, so this is ${withCommas(args.length)} arguments, and the limit is ${withCommas(MAX_ARGUMENTS)}. To pass the array as one argument, wrap it: [[...]].`,
    );
  }
  return Array.from(args);
}

export function checkArgs(caller: string, args: unknown, { inputs }: Settings): unknown[] {
  const list = toArgumentList(caller, args);
  if (inputs && list.length > 0 && args !== null) {
    throw new TypeError(
      `${caller}: got both arguments and the option "inputs", which replaces them. Pass undefined as the arguments.`,
    );
  }
  return list;
}

/** Whether `list` looks like one array of data that was meant as a single argument. */
export function looksSpread(subjects: Subject[], list: unknown[], { callback }: Settings): boolean {
  return (
    list.every((item) => typeof item === typeof list[0]) &&
    subjects.some(({ fn }) => fn.length > (callback ? 1 : 0)) &&
    subjects.every(({ fn }) => {
      const source = sourceOf(fn);
      // `length` leaves out rest and default parameters, and says little of a native function.
      const parameters = /^[^(=]*\(([^)]*)/.exec(source)?.[1] ?? '';
      const takesMore = /=|\.\.\./.test(parameters) || /\barguments\b|\[native code]/.test(source);
      return !takesMore && list.length > fn.length - (callback ? 1 : 0);
    })
  );
}
