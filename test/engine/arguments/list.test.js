import { describe, expect, it } from 'vitest';
import { format, timeAsync, timeFunction } from '../../../src/index.ts';
import { range } from '../../support/range.js';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

const messagesOf = (row) => row.notes.map(({ message }) => message).join('\n');

function run(fns, inputs, options) {
  const sim = simulate();
  const working = Object.entries(fns).map(([name, fn]) => [name, (...args) => sim.work(0.01) ?? fn(...args)]);
  return timeFunction(Object.fromEntries(working), undefined, {
    ...sim.options,
    duration: 50,
    inputs,
    ...options,
  });
}

it('gives every function each item equally often, in one shuffled order', () => {
  const sim = simulate();
  const seen = [[], []];
  const fns = seen.map((own, i) => (x) => void own.push(x, sim.work(0.01 + 0.02 * i)));
  timeFunction(fns, undefined, { ...sim.options, duration: 100, inputs: range(50) });
  const order = seen[0].slice(0, 100);
  expect(order.filter(Number.isInteger)).not.toEqual(range(50));
  expect(order.filter(Number.isInteger).sort((a, b) => a - b)).toEqual(range(50));
  for (const own of seen)
    expect(own).toEqual(
      Array(own.length / 100)
        .fill(order)
        .flat(),
    );
});

it('mixes a long list too, and loses no item', () => {
  const seen = [];
  run({ f: (x) => void seen.push(x) }, range(1003), { calls: 1003 });
  expect(Math.max(...seen.slice(0, 50))).toBeGreaterThan(500);
  expect(seen.sort((a, b) => a - b)).toEqual(range(1003));
});

it('takes each item as it would take the arguments', () => {
  const seen = new Set();
  run({ f: (...args) => void seen.add(JSON.stringify(args)) }, ['a', [1, 2], [[3]], undefined, null]);
  expect([...seen].sort()).toEqual(['["a"]', '[1,2]', '[[3]]', '[]', '[null]']);
});

it.each([
  ['short passes', 100, 0.001, 0],
  ['passes longer than a batch', 400, 0.05, 0],
  ['a pass longer than the run', 300, 1, 0],
  ['a coarse clock', 100, 0.001, 0.1],
])('gives the mean of very unequal items, with %s', (_, count, ms, stepMs) => {
  const sim = simulate({ stepMs });
  const uneven = (i) => sim.work(i % 50 ? ms : 200 * ms);
  const rows = timeFunction([uneven, () => sim.work(2 * ms)], undefined, {
    ...sim.options,
    inputs: range(count),
  });
  expect(errorFrom(rows[0], (249 / 50) * ms)).toBeLessThan(0.03);
  expect(rows.map(({ verdict }) => verdict)).not.toContain('failed');
  expect(codesOf(rows[0])).not.toContain('uneven');
  expect(rows.map(({ calls }) => calls % count)).toEqual([0, 0]);
});

it.each([2, 7, 30])('makes exactly %i calls if asked to', (calls) => {
  let made = 0;
  const [row] = run({ f: () => void made++ }, range(5), { calls });
  expect([row.calls, made]).toEqual([calls, calls]);
});

it('lets the page work during a long pass', async () => {
  const busy = () => {
    for (const end = performance.now() + 1; performance.now() < end; );
  };
  let [turns, calls, turnsInPass] = [0, 0, 0];
  const timer = setInterval(() => turns++);
  const fn = () => {
    busy();
    if (++calls === 100) turnsInPass = turns;
  };
  await timeAsync(fn, undefined, { quiet: true, duration: 10, inputs: range(100) });
  clearInterval(timer);
  expect(turnsInPass).toBeGreaterThan(1);
});

describe('results', () => {
  it('names the one input among many on which a rewrite differs', () => {
    const rows = run({ old: (x) => ({ x }), mine: (x) => ({ x: x === 617 ? 0 : x }) }, range(1000));
    expect(messagesOf(rows[1])).toContain(
      'Results differ on inputs[617] (617) at .x: old has 617; mine has 0.',
    );
  });

  it('names an input for each rival that dissents', () => {
    const wrongOn = (bad) => (x) => (x === bad ? -1 : x);
    const rows = run({ a: wrongOn(), b: wrongOn(3), c: wrongOn(8), d: wrongOn() }, range(10));
    expect(rows.map((row) => /inputs\[\d+]/.exec(messagesOf(row))?.[0])).toEqual([
      undefined,
      'inputs[3]',
      'inputs[8]',
      undefined,
    ]);
  });

  it('takes no rounding, order of keys or chance for a difference', () => {
    const rows = run(
      {
        a: (x) => ({ sum: x * 0.1 * 3, list: [x] }),
        b: (x) => ({ list: Int32Array.of(x), sum: x * 0.3 }),
        random: () => Math.random(),
      },
      range(200),
    );
    expect(rows.flatMap(codesOf)).toEqual([]);
  });

  it('is not put off by a rival whose results vary', () => {
    const rows = run({ random: () => Math.random(), a: (x) => x, b: (x) => x % 9 }, range(10));
    expect(rows.map(codesOf)).toEqual([[], ['different-result'], ['different-result']]);
  });

  it('notes a pattern that keeps its place, and honours checkResults', () => {
    const pattern = /a/g;
    const fns = { kept: (text) => pattern.test(text), plain: (text) => text.includes('a') };
    expect(run(fns, ['a', 'ab', 'ac']).map(codesOf)).toEqual([['shared-state'], []]);
    expect(run({ a: () => 1, b: () => 2 }, [1], { checkResults: false }).flatMap(codesOf)).toEqual([]);
  });

  it.each([false, true])('names the input that a function fails on (async: %s)', async (awaited) => {
    const parse = awaited ? async (text) => JSON.parse(text) : JSON.parse;
    const rows = await run({ parse, size: (text) => text.length }, ['1', '2', '{oops']);
    expect(format(rows)).toContain('It failed on inputs[2] ("{oops").');
    expect(rows[1].verdict).toBe('fastest');
  });
});

describe('the guard', () => {
  it('copies for a function that changes only one item, and leaves that as it was', () => {
    const inputs = [[[1, 2]], [[1, 2, 3]], [[3, 1, 2]]];
    let sortedAgain = 0;
    const sort = (list) => {
      if (list === inputs[2][0]) sortedAgain++;
      return list.sort();
    };
    const rows = run({ sort, toSorted: (list) => list.toSorted() }, inputs);
    expect(rows.map(codesOf)).toEqual([['mutates-input'], []]);
    expect([inputs[2], sortedAgain]).toEqual([[[3, 1, 2]], 0]);
  });

  it('gives each call its own copy of an object that the items share', () => {
    const state = { total: 0 };
    const add = (to, x) => {
      to.total += x;
      return to.total;
    };
    const rows = run(
      { add, pure: (to, x) => to.total + x },
      range(20).map((x) => [state, x]),
    );
    expect([rows.map(codesOf), state]).toEqual([[['mutates-input'], []], { total: 0 }]);
  });

  it('passes the very items to a function that only reads, after its first call on each', () => {
    const items = [{ a: 1 }, { a: 2 }];
    const seen = [];
    run({ f: (item) => seen.push(item) && item.a }, items);
    expect(seen.slice(2).every((item) => items.includes(item))).toBe(true);
  });
});

it.each([
  [[], /"inputs" is an array \(\[]\), but must be an array of inputs, with at least one/],
  [new Set([1]), /must be an array of inputs/],
  [[1, range(20_000)], /inputs\[1]: an array is the argument list.*wrap it/],
])('refuses %j', (inputs, message) => {
  expect(() => run({ f: () => 1 }, inputs)).toThrow(message);
});
