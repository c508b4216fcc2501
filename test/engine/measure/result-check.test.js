import { describe, expect, it, vi } from 'vitest';
import { format, timeFunction } from '../../../src/index.ts';
import { Secret } from '../../support/cases/common.js';
import { codesOf, simulate } from '../../support/simulation.js';

const QUICK = { duration: 20, quiet: true };

describe('different-result', () => {
  const flagged = (fns, args, options) =>
    timeFunction(fns, args, { ...QUICK, ...options }).map((row) => codesOf(row).includes('different-result'));

  it('shows both results', () => {
    const [{ notes }] = timeFunction([parseInt, Number], '7px', QUICK);
    expect(notes.find(({ code }) => code === 'different-result').message).toMatch(
      /parseInt returned 7; Number returned NaN/,
    );
  });

  it('marks only the odd one out', () => {
    expect(flagged([() => 1, () => 2, () => 1])).toEqual([false, true, false]);
  });

  it.each([
    ['NaN', Number.NaN, Number.NaN],
    ['equal arrays', [1, [2]], [1, [2]]],
    ['key order', { a: 1, b: 2 }, { b: 2, a: 1 }],
    ['set order', new Set([1, 2]), new Set([2, 1])],
    ['rounding', 0.1 + 0.2, 0.3],
  ])('is not raised for %s', (_, a, b) => {
    expect(flagged([() => a, () => b])).toEqual([false, false]);
  });

  it.each([
    [1, '1'],
    [2 ** 52, 2 ** 52 + 1],
    [Number.POSITIVE_INFINITY, 1],
    [
      [1, 2],
      [1, 2, 3],
    ],
    [{ a: 1 }, { b: 1 }],
    [new Map([[1, 2]]), new Map([[1, 3]])],
    [new Date(0), new Date(1)],
    [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
  ])('is raised for %o and %o', (a, b) => {
    expect(flagged([() => a, () => b])).toEqual([true, true]);
  });

  it('is not raised for a function whose own results vary', () => {
    let count = 0;
    const { options, work } = simulate();
    const counting = () => work(0.01) ?? count++;
    const steady = () => work(0.01) ?? -1;
    expect(flagged([counting, steady], [], options)).toEqual([false, false]);
    expect(flagged([counting, steady], [], { ...options, inputs: (i) => i })).toEqual([false, false]);
  });

  it('compares on equal inputs only', () => {
    let next = 0;
    expect(flagged([(x) => x, (x) => x + 1], [], { inputs: (i) => i })).toEqual([true, true]);
    expect(flagged([(x) => x, (x) => x], [], { inputs: () => next++ })).toEqual([false, false]);
  });
});

it('does not list as agreeing rows that differ, or whose first result misleads', () => {
  const long = 'x'.repeat(300);
  const queue = [0, 1, 2];
  const sim = simulate();
  const fns = {
    a: sim.costing(1, [long, 1]),
    b: sim.costing(1, [long, 2]),
    c: () => sim.work(1) ?? queue.shift(),
  };
  expect(format(timeFunction(fns, [], sim.options))).not.toMatch(/^[abc] (and . )?returned/m);
});

it.each([
  ['Blobs of one size', (text) => new Blob([text])],
  ['such Blobs in a record', (text) => ({ file: new Blob([text]) })],
  ['instances with private fields', (text) => new Secret(text)],
])('does not call %s the same', (_, make) => {
  const sim = simulate();
  const rows = timeFunction([sim.costing(1, make('a')), sim.costing(2, make('b'))], [], sim.options);
  expect(format(rows)).toContain('slower. Nothing checked that they do the same work.');
  expect(format(rows)).not.toContain('Both returned');
});

it('ranks rivals that are meant to differ when checkResults is off', () => {
  const sim = simulate();
  const rows = timeFunction([sim.costing(1, 'a'), sim.costing(2, 'b')], [], {
    ...sim.options,
    checkResults: false,
  });
  expect(rows.map((row) => [row.verdict, ...codesOf(row)])).toEqual([['fastest'], ['slower']]);
});

describe('inputs that differ for each function', () => {
  function run(fns, inputs, options) {
    const sim = simulate();
    const timed = fns.map((fn) => (input) => sim.work(1) ?? fn(input));
    return timeFunction(timed, undefined, { ...sim.options, inputs, ...options });
  }
  function counting(make = (n) => n) {
    let next = 0;
    return () => [make(next++)];
  }

  it('are replaced by one, for showing and comparing results', () => {
    const rows = run(
      [(x) => x * 2, (x) => x + x, (x) => x * 2 + 1],
      counting((n) => n + 7),
    );
    expect(rows.map((row) => [row.preview, ...codesOf(row)])).toEqual([
      ['14'],
      ['14'],
      ['15', 'different-result'],
    ]);
  });

  it('give a function that changes that one a copy as it was', () => {
    const rows = run(
      [(list) => list.pop(), (list) => list.splice(-1)[0]],
      counting((n) => [0, n + 5]),
    );
    expect(rows.map((row) => [row.preview, ...codesOf(row)])).toEqual([['5'], ['5']]);
  });

  it.each([
    ['finds it gone', (keys, key) => keys.delete(key) && key],
    ['throws', (keys, key) => (keys.delete(key) ? key : keys.missing())],
  ])('are left alone when a repeat %s', (_, take) => {
    const keys = new Set();
    const rows = run(
      [(key) => take(keys, key), (key) => take(keys, key)],
      counting((n) => keys.add(n) && n),
    );
    expect(rows.map((row) => [row.verdict, ...codesOf(row)])).toEqual([['tied'], ['tied']]);
  });

  it('are not shown side by side where no call can be added', () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    vi.spyOn(console, 'table').mockImplementation(() => {});
    run([(x) => x, (x) => x], counting(), { calls: 20, quiet: false });
    expect(log.mock.calls.join()).toMatch(/^(?!.*returned).*tied/s);
  });
});

it.each([
  ['a list', undefined, { inputs: ['a', 'b'] }],
  ['a function', undefined, { inputs: (i) => `${i}` }],
  ['look-alikes', 'some text', { vary: true }],
])('tells results of other types apart, on %s', (_, args, options) => {
  const differ = (a, b) => {
    const sim = simulate();
    const rows = timeFunction(
      [a, b].map((make) => (x) => sim.work(1) ?? make(x)),
      args,
      { ...sim.options, duration: 100, ...options },
    );
    return rows.flatMap(codesOf);
  };
  const [record, map] = [(x) => ({ [x]: 1 }), (x) => new Map([[x, 1]])];
  const noted = ['different-result', 'different-result'];
  expect([
    differ(
      () => ({}),
      () => [],
    ),
    differ(record, map),
    differ(map, map),
  ]).toEqual([noted, noted, []]);
});
