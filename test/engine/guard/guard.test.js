import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { format, timeAsync, timeFunction } from '../../../src/index.ts';
import { range } from '../../support/range.js';
import { codesOf, simulate } from '../../support/simulation.js';

const QUICK = { duration: 20, quiet: true };
const messagesOf = (row) => row.notes.map(({ message }) => message).join('\n');

it('reads a sparse array by its keys, and still protects it', () => {
  const sparse = [];
  sparse[30_000_000] = 1;
  let looks = 0;
  const counting = new Proxy(sparse, { has: (...args) => ++looks && Reflect.has(...args) });
  timeFunction((list) => list.length, [counting], { calls: 2, quiet: true });
  const [row] = timeFunction((list) => ++list[30_000_000] + list.length, [sparse], QUICK);
  expect(looks).toBeLessThan(1000);
  expect([row.preview, Object.entries(sparse)]).toEqual(['30000003', [['30000000', 1]]]);
});

it('undoes and reports a change that is made between two checks', () => {
  const sim = simulate();
  const list = range(5000);
  let calls = 0;
  // Checking takes the clock's time here, so most batches go unchecked.
  const slowToCheck = new Proxy({}, { ownKeys: () => sim.work(1) ?? [] });
  const rarely = (items, _other) => sim.work(0.01) ?? void (++calls === 50_000 && items.reverse());
  const [row] = timeFunction(rarely, [list, slowToCheck], sim.options);
  expect(list).toEqual(range(5000));
  expect(messagesOf(row)).toContain('The arguments changed during the run');
});

it('says so when a change hidden in a helper cannot be undone', () => {
  const lock = (value) => Object.freeze(value);
  expect(messagesOf(timeFunction((o) => lock(o), { a: 1 }, QUICK)[0])).toContain('could not be protected');
});

it('says so when records past the copyable ones are frozen', () => {
  const list = Array.from({ length: 40_000 }, (_, id) => ({ id }));
  const [row] = timeFunction((all) => Object.freeze(all.at(-1)).id, [list], { calls: 2, quiet: true });
  expect(messagesOf(row)).toContain('could not be protected');
});

it('passes a stream as it is, and points to inputs', async () => {
  const [row] = await timeFunction(async (s) => (await s.toArray()).length, Readable.from([1, 2]), QUICK);
  expect([row.preview, messagesOf(row)]).toEqual(['2', expect.stringContaining('inputs')]);
});

it('keeps an object whole when its copy lacks its private state', () => {
  const hidden = new WeakMap();
  const counter = { shown: 0 };
  hidden.set(counter, { count: 0 });
  const [row] = timeFunction((c) => ++hidden.get(c).count + c.shown++, counter, { calls: 20, quiet: true });
  expect([row.error, counter.shown]).toEqual([undefined, hidden.get(counter).count]);
  expect(messagesOf(row)).toContain('inputs');
});

it.each([
  ['an async function', (wait) => async (o) => (await wait()) + o.mine.n++],
  ['a plain one', (wait) => (o) => wait(o)],
])("keeps the app's own change during the first call of %s", async (_, make) => {
  const state = { mine: { n: 0 }, app: { n: 0 } };
  const wait = async (o) => {
    await null;
    state.app.n = 1;
    return o ? o.mine.n++ : 0;
  };
  await timeAsync(make(wait), state, QUICK);
  expect(state).toEqual({ mine: { n: 0 }, app: { n: 1 } });
});

describe('setup', () => {
  it('says how many calls shared it, and notes when only the first of them works', () => {
    const sim = simulate();
    let items = 0;
    const empty = () => {
      sim.work(0.001 + items * 0.001);
      items = 0;
    };
    const refill = () => {
      items = 100;
    };
    const rows = timeFunction({ empty, steady: sim.costing(0.01) }, [], { ...sim.options, setup: refill });
    expect(rows.map(codesOf)).toEqual([['shared-state'], []]);
    expect(rows[1].callsPerSetup).toBeCloseTo(100, -1);
    expect(format(rows)).toMatch(/\d+ to \d+ calls shared each setup.*inputs/);
  });
});
