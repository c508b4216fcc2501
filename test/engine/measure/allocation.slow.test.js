import { expect, it } from 'vitest';
import { format, timeFunction } from '../../../src/index.ts';
import { inNode } from '../../support/in-node.js';
import { row } from '../../support/rows.js';

// A reading of only a call or two can be a kilobyte over, so sizes between the tiny and the large are left to the benchmark.
const near = (bytes) =>
  expect.toSatisfy((found) => found !== null && Math.abs(found - bytes) <= Math.max(2, 0.05 * bytes));
const bytesOf = (fns, args, options = '') =>
  inNode(
    `return (await timer.timeFunction(${fns}, ${args}, { duration: 150, memory: true, quiet: true, ${options} })).map((row) => row.bytesPerCall)`,
  );

it('counts what a call allocates, kept or not, from nothing to megabytes', () => {
  const fns = `[(n) => n + 1, (n) => ({ a: n, b: n }), (n) => new Array(n * 500).fill(0).length, (n) => new Uint8Array(n * 2000),
    (n) => { for (let i = 0; i < n * 200; i++) globalThis.last = { a: i, b: i }; }, () => { throw 1 }]`;
  expect(bytesOf(fns, 1000)).toEqual([near(0), near(40), near(4e6), near(2e6), near(8e6), null]);
});

it('leaves out our own copies and inputs, and follows an async function', () => {
  expect(bytesOf('(list) => list.reverse()', '[Array.from({ length: 1000 }, (_, i) => i)]')).toEqual([
    near(0),
  ]);
  expect(bytesOf('(list) => list.length', 'undefined', 'inputs: () => [new Array(500).fill(0)]')).toEqual([
    near(0),
  ]);
  expect(bytesOf('async (n) => new Array(n).fill(0)', 5e5)).toEqual([near(4e6)]);
});

it('gives null and a note where the figure is stale', () => {
  const [stale] = inNode(`process.memoryUsage = () => ({ heapUsed: 1e7, arrayBuffers: 0 });
    return timer.timeFunction(() => [1], [], { duration: 20, memory: true, quiet: true })`);
  expect([stale.bytesPerCall, stale.notes.map(({ code }) => code)]).toEqual([
    null,
    expect.arrayContaining(['unknown-bytes']),
  ]);
});

it('adds the field only when asked', () => {
  expect(timeFunction(() => [1], [], { duration: 5, quiet: true })[0]).not.toHaveProperty('bytesPerCall');
});

it.each(['text', 'markdown', 'csv', 'json', 'html'])('shows in %s, for a sweep too', (kind) => {
  const rows = [row('a', 10, { bytesPerCall: 4321 })];
  expect(format(rows, kind)).toContain('4321');
  expect(format([{ ...rows[0], params: { size: 1 } }], kind)).toContain('4321');
});
