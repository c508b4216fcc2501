// What the guard does to the engine's view of the data, which V8's own probes show, and to huge arguments.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { timeFunction } from '../../../src/index.ts';
import { inNode } from '../../support/in-node.js';
import { codesOf, simulate } from '../../support/simulation.js';

const QUICK = { duration: 20, quiet: true };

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
    ['changing instances', 'new (globalThis.P ??= class { v = 1 })()', 'list[0].v++'],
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

it('holds a bounded number of copies of a large argument', () => {
  const sim = simulate();
  const data = Array.from({ length: 1e6 }, (_, i) => i);
  let inBatch = 0;
  let most = 0;
  const pop = (list) => {
    most = Math.max(most, ++inBatch);
    sim.work(0.0001);
    return list.pop();
  };
  const setup = () => {
    inBatch = 0;
  };
  timeFunction(pop, [data], { ...sim.options, calls: 40, setup });
  expect(most).toBeGreaterThan(1);
  expect(most * 8e6).toBeLessThanOrEqual(64e6);
  expect(data).toHaveLength(1e6);
});

it('copies a hash table as a hash table, and a wide literal as a literal', () => {
  const stored = inNode(`
    const table = {};
    for (let i = 0; i < 50; i++) table['user' + i] = i;
    const literal = JSON.parse(JSON.stringify(table).replaceAll('user', 'item'));
    return [table, literal].map((record) => {
      const seen = new Set();
      timer.timeFunction((own) => { seen.add(%HaveSameMap(own, record)); own.added = 1; }, record, { calls: 5, quiet: true });
      return [%HasFastProperties(record), ...seen];
    });`);
  expect(stored).toEqual([
    [false, true],
    [true, true],
  ]);
});

it("gives up none of V8's fast paths", () => {
  const script = `import timer from ${JSON.stringify(new URL('../../../dist/index.js', import.meta.url))};
    const helper = async () => { await null; };
    const options = { duration: 20, quiet: true };
    timer.timeFunction([(a) => { a.join(); }, () => { helper(); }, (a) => a.sort(), () => { Promise.resolve().then(); }], [[1, 2, 3]], options);
    await timer.timeAsync([async (o) => o.map.set(1, 2).size, (o) => o.bytes.fill(1)], { map: new Map(), bytes: new Uint8Array(4), pattern: /a/g }, options);
    timer.sweep((s) => s.split(','), { n: [1, 2] }, ({ n }) => 'a,'.repeat(n), { ...options, vary: true });`;
  const flags = ['--trace-protector-invalidation', '--input-type=module', '-e'];
  const traceOf = (code) => execFileSync(process.execPath, [...flags, code], { encoding: 'utf8' });
  expect(traceOf(script)).toBe(traceOf(''));
  expect(traceOf("(await import('node:v8')).promiseHooks.onInit(() => {})")).toContain('PromiseHook');
});
