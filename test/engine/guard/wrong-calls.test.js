import { describe, expect, it } from 'vitest';
import { sweep, timeFunction } from '../../../src/index.ts';
import { simulate } from '../../support/simulation.js';

const quick = () => ({ ...simulate().options, duration: 5 });
const adviceOf = (rows) =>
  rows.map(({ notes }) => notes.find(({ code }) => code === 'wrong-arguments')?.message ?? '');
const call = (fn) => fn(1);

describe('a function as the argument', () => {
  it.each([() => 1, (n) => n * 2, (s) => s.split(','), (list) => list[0], JSON.parse])(
    'is a slip for %s',
    (fn) =>
      expect(adviceOf(timeFunction(fn, () => [1], quick()))).toEqual([
        expect.stringMatching(/\[f, g].*make\(\)/),
      ]),
  );

  it.each([
    (f) => f(),
    (f) => call(f),
    (f) => [1].map(f),
    (f) => f.bind(null),
    (f) => typeof f,
    (f) => String(f),
    (f) => new Set([f]),
    (f) => f().missing.key,
  ])('is none for %s', (fn) => expect(adviceOf(timeFunction(fn, () => [1], quick()))).toEqual(['']));

  it('is none where one rival calls it', () => {
    expect(adviceOf(timeFunction([(f) => f(), () => 1], () => 1, quick()))).toEqual(['', '']);
  });
});

describe('no arguments', () => {
  it.each([[[(o) => String(o), (o) => `${o}`]], [[(a, b) => a + b]], [[(o) => o.key]]])(
    'are a slip for %s',
    (fns) => {
      expect(adviceOf(timeFunction(fns, undefined, quick()))).toEqual(
        fns.map(() => expect.stringContaining('[data]')),
      );
    },
  );

  it.each([
    [[(n = 1) => n]],
    [[(o) => o?.key]],
    [[(o) => o || 1]],
    [[(_) => 1]],
    [[(...all) => all]],
    [[(prefix) => String(prefix), () => 'undefined']],
    [[Date]],
  ])('are none for %s', (fns) => expect(adviceOf(timeFunction(fns, undefined, quick())).join('')).toBe(''));
});

describe("a sweep's parameters", () => {
  const advice = (fn, makeArgs) => adviceOf(sweep(fn, { n: [10, 20] }, makeArgs, quick()))[0];

  it.each([
    (n) => [n],
    (size) => [size],
    (size) => 'x'.repeat(size),
    (n) => [new Array(n)],
    (size) => [Array.from({ length: size })],
  ])('are taken for one by %s', (makeArgs) =>
    expect(advice((x) => x > 5, makeArgs)).toContain('({n}) => [n]'),
  );

  it.each([({ n }) => [{ n }], (params) => [params], (n) => [{ n: n.n }], () => [{ n: 1 }]])(
    'are rightly used by %s',
    (makeArgs) => {
      expect(advice(({ n }) => n > 5, makeArgs)).toBe('');
    },
  );
});
