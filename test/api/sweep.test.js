import { expect, it } from 'vitest';
import { format, sweep } from '../../src/index.ts';
import { simulate } from '../support/simulation.js';

const f = () => 1;

it('returns a row per function and combination, at 250 ms a cell and a warm-up', () => {
  const sim = simulate();
  const start = sim.now();
  const fns = { a: sim.costing(1), b: sim.costing(1) };
  const rows = sweep(fns, { size: [1, 2], kind: ['x', 'y'] }, f, sim.options);
  expect(rows.map(({ name, params }) => name + params.size + params.kind).join(' ')).toBe(
    'a1x b1x a1y b1y a2x b2x a2y b2y',
  );
  expect(sim.now() - start).toBeCloseTo(2000 + 2 * (750 + 250), -2);
});

it('says where the winner changes and how each cost grows', () => {
  const sim = simulate({ noise: 0.1 });
  const fns = {
    square: (n) => sim.work(n * n * 1e-4),
    line: (n) => sim.work(n * 3e-3),
    table: () => sim.work(1),
  };
  const text = format(
    sweep(fns, { size: [100, 10, 20, 200] }, ({ size }) => size, sim.options),
    'text',
  );
  expect(text).toContain('The winner changes from square at size=20 to line at size=100.');
  expect(text).toContain('Growth with size: square ~n^2.0, line ~n^1.0, table flat (~n^0).');
});

it('claims no growth from two values', () => {
  const sim = simulate();
  expect(
    format(
      sweep(
        (n) => sim.work(n),
        { n: [1, 2] },
        ({ n }) => n,
        sim.options,
      ),
      'text',
    ),
  ).not.toContain('Growth');
});

it('carries on past a failing function or makeArgs', () => {
  const sim = simulate();
  const fns = { picky: (n) => (n === 1 ? n() : sim.work(1)), steady: sim.costing(2) };
  const rows = sweep(fns, { n: [1, 2, 3] }, ({ n }) => (n === 2 ? n() : n), sim.options);
  expect(rows.map(({ verdict }) => verdict)).toEqual([
    'failed',
    'fastest',
    'failed',
    'failed',
    'fastest',
    'slower',
  ]);
  expect(rows[2].error.message).toContain('makeArgs failed');
});

it('keeps params as plain data, and gives makeArgs the real values', () => {
  const sim = simulate();
  const values = [Math.abs, 1n, { a: 1 }, new Map(), undefined];
  const seen = [];
  const rows = sweep(sim.costing(10), { value: values }, ({ value }) => seen.push(value), sim.options);
  expect(seen).toEqual([...values, values[0]]);
  expect(rows.map(({ params }) => params.value)).toEqual([
    '[function abs]',
    '1n',
    { a: 1 },
    'Map(0) {}',
    'undefined',
  ]);
});

it('is a promise for async functions, with progress and abort', async () => {
  const sim = simulate();
  const controller = new AbortController();
  const shares = [];
  const options = { ...sim.options, signal: controller.signal };
  const run = (onProgress) => sweep(async () => sim.work(5), { n: [1, 2] }, f, { ...options, onProgress });
  expect(await run((share) => shares.push(share))).toHaveLength(2);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  await expect(run((share) => share > 0.3 && controller.abort('stop'))).rejects.toBe('stop');
});

it.each([
  [[1, 2], f, /grid is an array/],
  [{ size: 10 }, f, /"size" is a number/],
  [{ size: [] }, f, /"size" is an array/],
  [{ size: [1] }, undefined, /makeArgs is undefined/],
  [{ a: new Array(200).fill(1), b: new Array(200).fill(1) }, f, /40,000 cells.*limit is 10,000/],
])('refuses a bad grid or makeArgs (%#)', (grid, makeArgs, message) => {
  expect(() => sweep(f, grid, makeArgs)).toThrow(message);
});

it('gives no growth for code that goes on warming up from cell to cell', () => {
  const sim = simulate();
  const start = sim.now();
  const parse = (lines) => sim.work(lines * 0.01 * 2 ** ((start - sim.now()) / 1000));
  const text = format(sweep({ parse }, { lines: [1, 2, 4] }, ({ lines }) => lines, sim.options));
  expect(text).not.toContain('Growth');
  expect(text).toMatch(/warming-up: Its first cell read 1\.\d× apart.*Run it again/);
});
