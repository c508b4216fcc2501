import { checkFunctions } from '../engine/check/functions.ts';
import type { Row, Timer } from '../types/api.ts';
import { compare } from './compare.ts';
import { refuseLooseRivals } from './slips.ts';

function time(
  caller: string,
  fns: unknown,
  args: unknown,
  options: unknown,
  alwaysAsync?: true,
): Row[] | Promise<Row[]> {
  refuseLooseRivals(caller, fns, args, options);
  return compare(caller, checkFunctions(caller, fns), args, options, { alwaysAsync });
}

export const timeFunction = ((fns: unknown, args?: unknown, options?: unknown) =>
  time('timeFunction', fns, args, options)) as Timer['timeFunction'];

export const timeAsync: Timer['timeAsync'] = async (fns, args, options) =>
  time('timeAsync', fns, args, options, true);

const BLANK = [{ name: 'blank', fn: (_text: unknown): void => {} }];

export const overhead: Timer['overhead'] = (options) =>
  compare('overhead', BLANK, 'abc', options, { keepOverhead: true }) as Row[];

export const overheadArgArray: Timer['overheadArgArray'] = (options) =>
  compare('overheadArgArray', BLANK, ['abc'], options, { keepOverhead: true }) as Row[];
