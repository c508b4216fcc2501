import { expect, it } from 'vitest';
import { paddableWidth } from '../../../src/common/source/calling.ts';
import { outlineOf } from '../../../src/common/source/outline.ts';
import { joined, padded } from '../../../src/engine/measure/loop/timing.ts';

it('pads short lists, and leaves the others as they are', () => {
  const calls = { count: 2, perCall: true, lists: [[1], [1, 2, 3]] };
  expect(padded(calls, 2).lists).toStrictEqual([
    [1, undefined],
    [1, 2, 3],
  ]);
  expect(padded(calls, 1)).toBe(calls);
});

it('pads for a function only if it could not tell', () => {
  const fns = [(a, b = 1) => a + b, () => 1, (a, ...rest) => a + rest, Math.max, ((a) => a).bind()];
  expect(fns.map((fn) => paddableWidth(outlineOf(fn)))).toEqual([2, 0, undefined, undefined, undefined]);
});

it('counts the place of a failure from the first of joined batches', () => {
  const failed = { calls: 0, ms: 0, failure: { error: 'no', place: 2 } };
  expect(joined({ calls: 5, ms: 1 }, failed).failure).toEqual({ error: 'no', place: 7 });
});
