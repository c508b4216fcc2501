import type { Row, Timer } from '../types/api.ts';
import { compare } from './compare.ts';

export const timeFunction = ((fns: unknown, args?: unknown, options?: unknown) =>
  compare('timeFunction', fns, args, options)) as Timer['timeFunction'];

export const timeAsync: Timer['timeAsync'] = async (fns, args, options) =>
  compare('timeAsync', fns, args, options, { alwaysAsync: true });

const blank = (_text: string): void => {};

export const overhead: Timer['overhead'] = (options) =>
  compare('overhead', { blank }, 'abc', options, { keepOverhead: true }) as Row[];

export const overheadArgArray: Timer['overheadArgArray'] = (options) =>
  compare('overheadArgArray', { blank }, ['abc'], options, { keepOverhead: true }) as Row[];
