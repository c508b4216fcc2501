// What the guard does to the engine's view of the data. V8's own probes show it without any timing.
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { format, timeAsync, timeFunction } from '../../src/index.ts';
import { inNode } from '../support/in-node.js';
import { codesOf, simulate } from '../support/simulation.js';

const QUICK = { duration: 20, quiet: true };
const messagesOf = (row) => row.notes.map(({ message }) => message).join('\n');

it('leaves an array of floats unboxed, and copies it unboxed', () => {
  const unboxed = inNode(`
    const options = { duration: 150, quiet: true };
    const floats = Array.from({ length: 5000 }, (_, i) => i + 0.5);
    const mix = { ints: floats.map(Math.floor), words: floats.map(String), floats };
    const copies = new Set();
    timer.timeFunction([(o) => o, (o) => ({ ...o, floats: o.floats.slice() })], mix, options);
    timer.timeFunction((o) => { copies.add(%HasDoubleElements(o.floats)); o.floats.reverse(); }, mix, options);
    return [%HasDoubleElements(floats), ...copies];`);
  expect(unboxed).toEqual([true, true]);
});

describe('a function meets only the hidden classes of the originals', () => {
  it.each([
    ['reading instances', 'new (globalThis.P ??= class { v = 1 })()', 'list[0].v'],
    ['reading grown objects', 'Object.assign({}, { v: 1 })', 'list[0].v'],
    ['sorting instances', 'new (globalThis.P ??= class { v = i })()', 'list.sort((a, b) => b.v - a.v)'],
    ['changing literals', '({ v: i, share: 0.5, name: "a", inner: {} })', 'list[0].v++'],
    ['awaiting parsed JSON', 'JSON.parse(\'{"v": 1, "w": "a"}\')', 'Promise.resolve(list[0].v)'],
  ])('when %s', (_, item, work) => {
    const seen = inNode(`
      const data = [1, 2, 3].map((i) => ${item});
      const seen = new Set();
      await timer.timeFunction((list) => { seen.add(%HaveSameMap(list[0], data[0])); return ${work}; }, [data], { duration: 20, quiet: true });
      return [...seen];`);
    expect(seen).toEqual([true]);
  });
});

it('does not leave a rival with objects that undoing has slowed', () => {
  const fast = inNode(`
    const strip = (o) => Reflect.deleteProperty(o, 'a');
    const seen = new Set();
    const [typed, hidden] = [{ a: 1, b: 2 }, { a: 1, b: 2 }];
    const reader = (o) => seen.add(%HasFastProperties(o)).size;
    timer.timeFunction([(o) => delete o.a, reader], typed, { duration: 20, quiet: true });
    timer.timeFunction([(o) => strip(o), reader], hidden, { duration: 20, quiet: true });
    return [...seen, %HasFastProperties(typed), JSON.stringify(hidden)];`);
  expect(fast).toEqual([true, true, '{"a":1,"b":2}']);
});

it('holds less memory for a million records than they take, and has no note', () => {
  const { share, notes } = inNode(`
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const empty = used();
    const list = Array.from({ length: 1e6 }, (_, id) => ({ id, v: id % 7 }));
    const full = used();
    let most = 0;
    const onProgress = () => { most = Math.max(most, used()); };
    const rows = timer.timeFunction([(l) => l[5].v, (l) => l.at(5).v], [list], { calls: 2, quiet: true, onProgress });
    return { share: (most - full) / (full - empty), notes: rows.flatMap((row) => row.notes.map(({ code }) => code)) };`);
  expect(share).toBeLessThan(1);
  expect(notes.join()).not.toMatch(/input/);
});

it('says when an argument is too large to check', () => {
  const dates = Array.from({ length: 200_000 }, () => new Date());
  expect(codesOf(timeFunction((list) => list.length, [dates], QUICK)[0])).toContain('unchecked-input');
});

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

describe('advice', () => {
  const advisedMs = (row) => Number(/\{duration: (\d+)}/.exec(messagesOf(row))?.[1]);

  it.each([
    ['noise', { noise: 0.99 }, 100],
    ['a coarse clock', { stepMs: 100, jitter: true }, 1],
    ['slow calls', {}, 700],
  ])('on %s ends when it is followed', (_, machine, ms) => {
    const durations = [];
    for (let duration = 1000; duration && durations.length < 9; ) {
      const sim = simulate(machine);
      durations.push(duration);
      duration = advisedMs(timeFunction(sim.costing(ms), [], { ...sim.options, duration })[0]);
    }
    expect(durations.length).toBeGreaterThan(1);
    expect(durations.length).toBeLessThan(4);
  });

  it('names no longer run while state may be building up', () => {
    const sim = simulate({ stepMs: 100, jitter: true });
    const list = [];
    const rows = timeFunction([() => list.push(sim.work(1)), sim.costing(1)], [], sim.options);
    expect(rows.flatMap(codesOf)).toContain('coarse-clock');
    expect(rows.map(advisedMs)).toEqual([Number.NaN, Number.NaN]);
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
