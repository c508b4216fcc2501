// @vitest-environment happy-dom
import { expect, it } from 'vitest';
import { timeFunction } from '../../../src/index.ts';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

const QUICK = { duration: 20, quiet: true };
const noteOf = (row) => row.notes.find(({ code }) => code === 'mutates-input')?.message;

it('gives a sort shuffled data on every call, and leaves the original alone', () => {
  const sim = simulate();
  const data = [3, 1, 2];
  const seen = new Set();
  const sort = (list) => {
    seen.add(String(list));
    sim.work(0.1);
    return list.sort((a, b) => a - b);
  };
  const [row] = timeFunction(sort, [data], sim.options);
  expect([...seen]).toEqual(['3,1,2']);
  expect(data).toEqual([3, 1, 2]);
  expect(codesOf(row)).toEqual(['mutates-input']);
  expect(errorFrom(row, 0.1)).toBeLessThan(0.01);
});

it.each([3, 5_000])('gives each copy of a list of %i its named properties', (length) => {
  const table = Object.assign(
    Array.from({ length }, (_, i) => i),
    { columns: ['id'] },
  );
  const seen = new Set();
  const [row] = timeFunction((rows) => seen.add(rows.reverse().columns[0]).size, [table], QUICK);
  expect([row.error, [...seen], table[0]]).toEqual([undefined, ['id'], 0]);
});

class Stack {
  items = [1];
}

it.each([
  ['a nested object', () => ({ a: { n: 1 } }), (o) => o.a.n++],
  ['a map', () => new Map([[1, 1]]), (m) => m.set(m.size + 1, 1).size],
  ['a set', () => new Set([1]), (s) => s.delete(1)],
  ['a typed array', () => Float64Array.of(1, 2), (t) => t[0]++],
  ['a Buffer', () => Buffer.from('ab'), (b) => b.reverse().toString()],
  ['a date', () => new Date(0), (d) => d.setTime(d.getTime() + 1)],
  ['a sticky pattern', () => /a/g, (r) => r.test('a')],
  ['an instance', () => new Stack(), (s) => s instanceof Stack && s.items.push(1)],
])('protects %s', (_, make, change) => {
  const original = make();
  const results = new Set();
  const [row] = timeFunction((value) => results.add(change(value)), [original], QUICK);
  expect([...results]).toEqual([change(make())]);
  expect(original).toEqual(make());
  expect(noteOf(row)).toMatch(/fresh copy|restored/);
});

it('times a reader on the very objects passed, even beside a writer', () => {
  const sim = simulate();
  const data = [1];
  let strangers = 0;
  const reader = (list) => {
    sim.work(0.1);
    strangers += list !== data;
    return list === data;
  };
  const [row] = timeFunction([reader, (list) => sim.work(0.1, list.pop())], [data], sim.options);
  // Only the first call, which looks for changes, gets a copy.
  expect(strangers).toBe(1);
  expect([row.preview, noteOf(row)]).toEqual(['true', undefined]);
});

it('does not fail a function that knows its argument by identity', () => {
  const key = {};
  const names = new WeakMap([[key, 'known']]);
  expect(timeFunction((item) => names.get(item).length, key, QUICK)[0].preview).toBe('5');
});

it('undoes a change that starts on a later call', () => {
  const sim = simulate();
  const data = [1, 2];
  let calls = 0;
  const [row] = timeFunction((list) => sim.work(0.01, ++calls > 500 && list.push(0)), [data], sim.options);
  expect(data).toEqual([1, 2]);
  expect(noteOf(row)).toContain('fresh copy');
});

it('undoes a rare change that the rationed checks miss', () => {
  const sim = simulate();
  // Each look at the argument takes so long that few checks can be afforded.
  const data = new Proxy({ n: 0 }, { ownKeys: (target) => sim.work(10) ?? Reflect.ownKeys(target) });
  let calls = 0;
  const [row] = timeFunction((item) => sim.work(0.1, ++calls === 3000 && item.n++), data, sim.options);
  expect(calls).toBeGreaterThan(3000);
  expect(data.n).toBe(0);
  expect(noteOf(row)).toContain('rare calls');
});

it('passes what it cannot copy as it is, and points to inputs if that changes', () => {
  const node = document.createElement('p');
  const seen = new Set();
  const [reader, writer] = timeFunction([(p) => seen.add(p), (p) => p.append('x')], node, {
    calls: 20,
    quiet: true,
  });
  expect(seen).toEqual(new Set([node]));
  expect(noteOf(reader)).toBeUndefined();
  expect(noteOf(writer)).toContain('inputs');
});

it.each([
  ['overwrites its text', (p) => p.replaceChildren('other text'), 'fastest', /overwrites/],
  ['toggles a class', (p) => void p.classList.toggle('wide'), 'fastest', /overwrites/],
  ['keeps adding', (p) => p.append('x'), 'unsure', /can't be undone/],
  ['keeps removing', (p) => p.lastChild?.remove(), 'unsure', /can't be undone/],
  ['empties it', (p) => p.replaceChildren(), 'unsure', /can't be undone/],
])('given a DOM node, a function that %s', (_, change, verdict, note) => {
  const sim = simulate();
  const node = Object.assign(document.createElement('p'), { innerHTML: '<b>a</b>'.repeat(9) });
  let calls = 0;
  const [row] = timeFunction((p) => sim.work(++calls && 1) ?? change(p), node, {
    ...sim.options,
    duration: 100,
  });
  expect([row.verdict, noteOf(row), calls < 5]).toEqual([
    verdict,
    expect.stringMatching(note),
    verdict === 'unsure',
  ]);
});

it('uses the originals when copyArgs is off, and says so', () => {
  const data = [];
  const [row] = timeFunction((list) => list.push(1), [data], { calls: 50, copyArgs: false, quiet: true });
  expect(data).toHaveLength(50);
  expect(noteOf(row)).toContain('copyArgs is off');
});

it('lets setup refill the arguments', () => {
  const data = [0];
  const [row] = timeFunction((list) => list[0], [data], { ...QUICK, setup: () => data[0]++ });
  expect(data[0]).toBeGreaterThan(1);
  expect(noteOf(row)).toBeUndefined();
});
