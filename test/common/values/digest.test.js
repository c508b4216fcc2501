import fc from 'fast-check';
import { expect, it } from 'vitest';
import { digestOf } from '../../../src/common/values/digest.ts';
import { firstDifference, sameResult } from '../../../src/common/values/equal.ts';

const both = (a, b) => [sameResult(a, b), digestOf(a) === digestOf(b)];

it.each([
  [
    { a: 1, b: [2] },
    { b: [2], a: 1 },
  ],
  [
    new Map([
      [1, 2],
      ['1', 3],
    ]),
    new Map([
      ['1', 3],
      [1, 2],
    ]),
  ],
  [new Set([1, 2]), new Set([2, 1])],
  [{ a: 1 }, Object.defineProperty({ a: 1, [Symbol('tag')]: 2 }, 'hidden', { value: 3 })],
  [[1, 2], Float32Array.of(1, 2)],
  [0.1 + 0.2, 0.3],
  [
    [0, Number.NaN],
    [-0, Number.NaN],
  ],
  [
    new (class Point {
      x = 1;
    })(),
    { x: 1 },
  ],
  [Object.assign([1], { index: 0 }), [1]],
  [{ run() {} }, { run: () => 1 }],
  [new URL('https://a.example/b'), new URL('b', 'https://a.example')],
])('takes %o and %o for the same, as the walk does', (a, b) => expect(both(a, b)).toEqual([true, true]));

it.each([
  [{}, [], ''],
  [new Map([['a', 1]]), { a: 1 }, ''],
  [new Set(), new Map(), ''],
  [[new Date(5)], [[5]], '[0]'],
  [new Date(0), new Date(1), ''],
  [{ a: undefined }, {}, '.a'],
  [{ 'a b': [1] }, { 'a b': [1, 2] }, '["a b"].length'],
  [new Map([[1, { a: 1 }]]), new Map([[1, { a: 2 }]]), '.get(1).a'],
  [new Map([[1, 1]]), new Map([[2, 1]]), '.keys()'],
  [new Set([1]), new Set([1, 2]), '.size'],
  [[1], ['1'], '[0]'],
  [[1], [1n], '[0]'],
  [/a/, /a/g, ''],
  [new Error('a'), new TypeError('a'), ''],
  [Uint8Array.of(1, 2).buffer, Uint8Array.of(1, 3).buffer, '[1]'],
])('tells %o from %o, as the walk does at %j', (a, b, path) => {
  expect([...both(a, b), firstDifference(a, b).path]).toEqual([false, false, path]);
});

it('agrees with the walk on any two values', () => {
  const leaves = [fc.constantFrom(0, 1, '', 'a', null, undefined, true)];
  const kinds = { withMap: true, withSet: true, withTypedArray: true, withNullPrototype: true };
  const value = fc.anything({
    values: leaves,
    key: fc.constantFrom('a', 'b'),
    maxKeys: 2,
    maxDepth: 2,
    ...kinds,
  });
  const property = fc.property(fc.clone(value, 2), value, ([a, twin], b) => {
    expect(both(a, twin)).toEqual([true, true]);
    expect(digestOf(a) === digestOf(b)).toBe(sameResult(a, b));
  });
  fc.assert(property, { seed: 20261224, numRuns: 1000 });
});

it('ends on a cycle, and reads no further than its room', () => {
  const cycle = {};
  cycle.self = cycle;
  const ending = (last) => [...Array(1000).keys(), last];
  expect(digestOf(cycle, 1000)).not.toBe(0);
  expect([100, 2000].map((room) => digestOf(ending(1), room) === digestOf(ending(2), room))).toEqual([
    true,
    false,
  ]);
});

it('holds very large tables against each other by their size alone', () => {
  const table = (size, value) => Object.fromEntries(Array.from({ length: size }, (_, i) => [i, value]));
  expect(both(table(50_001, 1), table(50_001, 2))).toEqual([true, true]);
  expect(firstDifference(table(50_001, 1), { a: 1 })).toEqual({
    path: ' (the count of keys)',
    values: [50_001, 1],
  });
});
