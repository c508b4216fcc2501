import { checkFunctions } from '../engine/check/functions.ts';
import type { Row, Timer } from '../types/api.ts';
import { compare } from './compare.ts';

export const timeFunction = ((fns: unknown, args?: unknown, options?: unknown) =>
  compare('timeFunction', checkFunctions('timeFunction', fns), args, options)) as Timer['timeFunction'];

export const timeAsync: Timer['timeAsync'] = async (fns, args, options) =>
  compare('timeAsync', checkFunctions('timeAsync', fns), args, options, { alwaysAsync: true });

const BLANK = [{ name: 'blank', fn: (_text: unknown): void => {} }];

export const overhead: Timer['overhead'] = (options) =>
  compare('overhead', BLANK, 'abc', options, { keepOverhead: true }) as Row[];

export const overheadArgArray: Timer['overheadArgArray'] = (options) =>
  compare('overheadArgArray', BLANK, ['abc'], options, { keepOverhead: true }) as Row[];
