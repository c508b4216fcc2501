import { expect, it } from 'vitest';
import { demos } from '../../src/api/demos/index.ts';
import { tests } from '../../src/index.ts';
import { codesOf } from '../support/simulation.js';

const QUICK = { duration: 5, quiet: true };
const resultsOf = (name, input) =>
  Object.fromEntries(
    Object.entries(demos[name].rivals).map(([rival, fn]) => [rival, fn(structuredClone(input))]),
  );

it.each(Object.keys(demos))('%s runs, and its rivals agree and leave their input alone', (name) => {
  const rows = tests[name](undefined, QUICK);
  expect(rows.map(({ name: rival, error }) => error ?? rival)).toEqual(Object.keys(demos[name].rivals));
  expect(
    rows.flatMap(codesOf).filter((code) => /different-result|mutates-input|interference/.test(code)),
  ).toEqual([]);
});

it.each([
  ['stringConcat', '\na😀', '\na😀'],
  ['stringConcat', '', ''],
  ['stringRepeat', 'xy', 'xy'.repeat(1000)],
  ['forMethods', [1, 2, 4], 7],
  ['arrayScan', [0, 0, -1], true],
  ['arrayScan', [0, 0], false],
  ['badCodeExamples', [1, 5, 9, 7], [9, 7]],
])('every rival in %s is right for %j', (name, input, expected) => {
  for (const result of Object.values(resultsOf(name, input))) expect(result).toEqual(expected);
});

it('every sort but the default one sorts by number', () => {
  const input = [...demos.sortComparators.defaultInput(), 7];
  const { 'default sort': asText, ...numeric } = resultsOf('sortComparators', input);
  const sorted = input.toSorted((a, b) => a - b);
  for (const result of Object.values(numeric)) expect([...result]).toEqual(sorted);
  expect(asText).not.toEqual(sorted);
  expect(input).not.toEqual(sorted);
});

it('only the segmenter keeps a toned emoji whole', () => {
  const counts = Object.values(resultsOf('stringCharParsing', '👍🏽')).map(({ length }) => length);
  expect(counts).toEqual([4, 4, 2, 2, 1]);
});

it("takes the user's input, and refuses one of the wrong kind", () => {
  expect(tests.forMethods([1, 2], QUICK)[0].preview).toBe('3');
  expect(() => tests.forMethods({ duration: 5 })).toThrow(
    /array of numbers.*forMethods\(undefined, options\)/,
  );
});
