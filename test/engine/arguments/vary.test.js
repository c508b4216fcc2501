import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LookAlikes } from '../../../src/engine/arguments/vary/look-alikes.ts';
import { format, sweep, timeFunction } from '../../../src/index.ts';
import { range } from '../../support/range.js';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

const ascending = (list) => list.every((item, i) => !i || list[i - 1] <= item);

function alike(args, count = 200) {
  const maker = new LookAlikes('test', args);
  return range(count, (i) => maker.make(i + 1));
}
const firsts = (value, count) => alike([value], count).map(([made]) => made);
const distinct = (values) => new Set(values.map((value) => JSON.stringify(value))).size;

function shapeOf(value) {
  if (typeof value === 'string') return `string ${value.length}`;
  if (typeof value !== 'object' || !value) return value === null ? 'null' : typeof value;
  return [
    Object.getPrototypeOf(value)?.constructor.name,
    Object.entries(value).map(([key, item]) => [key, shapeOf(item)]),
  ];
}

describe('look-alikes', () => {
  it('have the types, shapes and lengths of any data, leave it alone, and depend on the index only', () => {
    const data = fc.anything({
      withTypedArray: true,
      withNullPrototype: true,
      stringUnit: 'grapheme',
      maxDepth: 3,
    });
    const property = fc.property(data, (value) => {
      const before = fc.stringify(value);
      const [made, next] = alike([value], 2);
      expect([shapeOf(made[0]), shapeOf(next[0])]).toEqual([shapeOf(value), shapeOf(value)]);
      expect(new LookAlikes('test', [value]).make(2)).toEqual(next);
      expect(fc.stringify(value)).toBe(before);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('keep a list of numbers in its range, in its order if it has one, and whole if it was', () => {
    const numbers = fc.oneof(
      fc.array(fc.integer(), { minLength: 2 }),
      fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 2 }),
    );
    const property = fc.property(numbers, fc.boolean(), (list, sorted) => {
      if (sorted) list.sort((a, b) => a - b);
      for (const made of firsts(list, 3)) {
        expect(made.every((x) => x >= Math.min(...list) && x <= Math.max(...list))).toBe(true);
        expect(!sorted || ascending(made)).toBe(true);
        expect(!list.every(Number.isInteger) || made.every(Number.isInteger)).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each([
    ['a whole number', 123456],
    ['a short fraction', 0.5],
    ['a word', 'hello'],
    ['Cyrillic', 'привет, мир'],
    ['digits', '1,2,3,4,5,6'],
    ['a dense sorted list', range(64)],
    ['flags', range(40, (i) => i % 3 === 0)],
    ['a typed array', Uint8Array.from(range(64, (i) => (i * 37) % 256))],
    ['a record', { user: { name: 'Alice', age: 30 } }],
    ['many records', range(100, (id) => ({ id, score: (id * 37) % 101 }))],
  ])('of %s are nearly all different', (_, value) => {
    expect(distinct(firsts(value))).toBeGreaterThan(190);
  });

  it('never make a lone number larger, or change its sign', () => {
    expect(new Set(firsts(-8))).toEqual(new Set([-4, -5, -6, -7, -8]));
    expect(new LookAlikes('test', [0, 1, Number.NaN]).example).toBeNull();
  });

  it('keep the frame of a text', () => {
    for (const text of firsts('2024-01-15T10:30:00.000Z')) expect(Date.parse(text)).not.toBeNaN();
    for (const text of firsts('Hi, Bob 😀!')) expect(text).toMatch(/^[A-Z][a-z], [A-Z][a-z]{2} 😀!$/u);
    for (const text of firsts('#ff09ab')) expect(text).toMatch(/^#[\da-f]{6}$/);
    for (const list of firsts(['https://a.org/one.js', 'https://a.org/two.js']))
      expect(list.join()).toMatch(/^https:\/\/a\.org\/o..\.js,https:\/\/a\.org\/t..\.js$/);
  });

  it('keep order, duplicates and categories in each field of a list of records', () => {
    const names = ['adam', 'Bella', 'carl', 'Cora', 'zoe'];
    const users = names.map((name, i) => ({ id: 90 - i * 10, name, role: i % 2 ? 'admin' : 'guest' }));
    const lists = firsts(users, 50);
    for (const list of lists) {
      const column = (key) => list.map((user) => user[key]);
      expect(ascending(column('id').reverse())).toBe(true);
      expect(column('name')).toEqual(column('name').sort((a, b) => a.localeCompare(b)));
      expect(column('role').sort()).toEqual(['admin', 'admin', 'guest', 'guest', 'guest']);
    }
    expect(distinct(lists)).toBe(50);
  });

  it('keep cycles, and pass on what has rules of its own', () => {
    const kept = [
      new Map([[1, 2]]),
      new Date(0),
      new (class Point {
        x = 5;
      })(),
      () => {},
    ];
    const node = { size: 1000, kept };
    node.self = node;
    for (const made of firsts(node, 3)) {
      expect(made.self).toBe(made);
      expect(made.kept.every((value, i) => value === kept[i])).toBe(true);
    }
  });

  it('vary the nodes of a chain together, and refuse one that holds too many fields', () => {
    const chain = (length) => range(length).reduce((next, i) => ({ value: i * 10, next }), null);
    const valuesOf = (node) => (node ? [...valuesOf(node.next), node.value] : []);
    const lists = firsts(chain(30), 20).map(({ next }) => valuesOf(next));
    expect([lists.every(ascending), distinct(lists)]).toEqual([true, 20]);
    const wide = Object.fromEntries(range(2000, (i) => [`k${i}`, i]));
    expect(() => new LookAlikes('test', [new Uint8Array(999_000), wide])).toThrow(/too many for "vary"/);
  });

  it('keep what one argument is to another', () => {
    const words = ['pear', 'apple', 'quince'];
    const users = range(5, (i) => ({ id: `u${i}abc`, age: 20 + ((i * 7) % 5) }));
    const table = new Map(words.map((word) => [word, 1]));
    for (const [list, item] of alike([[40, 7, 900, 13], 13])) expect(list).toContain(item);
    for (const [list, item] of alike([range(3000, (i) => i * 7), 700], 20)) expect(list).toContain(item);
    for (const [list, item] of alike([words, 'apple'])) expect(list).toContain(item);
    for (const [list, id] of alike([users, 'u2abc'])) expect(list.map((user) => user.id)).toContain(id);
    for (const [text, start] of alike(['hello world', 'hel'])) expect(text.startsWith(start)).toBe(true);
    for (const [, key] of alike([users, 'age'])) expect(key).toBe('age');
    for (const [a, b] of alike([{ words }, structuredClone({ words })])) expect(a).toEqual(b);
    for (const [, size] of alike([range(100), 3])) expect([1, 2, 3, 4]).toContain(size);
    for (const sought of [700, 701])
      for (const [list, set, x] of alike([[7, 700, 350], new Set([7, 700, 350]), sought]))
        expect(list.includes(x)).toBe(set.has(x));
    expect(new Set(alike([table, 'pear']).map(([, key]) => key))).toEqual(new Set(words));
  });

  it.each([[range(100, (id) => ({ id }))], [Buffer.alloc(3000, 'some text')]])(
    'of a long list are each a new list (%#)',
    (list) => {
      const maker = new LookAlikes('test', [list]);
      expect(maker.make(1)[0].constructor).toBe(list.constructor);
      expect(new Set(range(3, (i) => maker.make(1 + (i % 2))[0])).size).toBe(3);
    },
  );

  it('keep the length and the digits of a long text, and of a long number in it', () => {
    const text = `order 1234567 ${'lorem ipsum '.repeat(1000)}`;
    const made = firsts(text, 20);
    expect(distinct(made)).toBe(20);
    for (const one of made) expect(one).toMatch(/^[a-z]{5} [1-9]\d{6} ([a-z]{5} ){2000}$/);
  });

  it('of a large record are new objects, even when their contents come round again', () => {
    const maker = new LookAlikes('test', [{ name: 'a', values: range(100_000, (i) => (i * 7) % 1000) }]);
    const [first, again] = [1, 5].map((index) => maker.make(index)[0]);
    expect(again).not.toBe(first);
    expect(again.values).toBe(first.values);
  });

  it('of a key are keys of the record that is looked up', () => {
    const table = Object.fromEntries(range(50, (i) => [`key${i}`, i]));
    const made = alike([table, 'key7']);
    expect(made.every(([own, key]) => own === table && key in table)).toBe(true);
    expect(distinct(made.map(([, key]) => key))).toBeGreaterThan(30);
  });
});

describe('the option', () => {
  const run = (make, args, options) => {
    const sim = simulate();
    return timeFunction(make(sim), args, { ...sim.options, duration: 50, vary: true, ...options });
  };

  it('gives every function the same look-alikes, and shows one', () => {
    const seen = [[], []];
    const rows = run(
      (sim) => seen.map((own, i) => (text) => void own.push(text, sim.work(0.02 + i * 0.02))),
      'some text',
    );
    expect(seen[0].slice(0, seen[1].length)).toEqual(seen[1]);
    expect(format(rows)).toContain(`Each call got a look-alike, such as ("${seen[0][2]}").`);
  });

  it('defeats a cache', () => {
    const rivals = (sim, known = new Set()) => ({
      cached: (text) => sim.work(known.has(text) ? 0.001 : known.add(text) && 0.03),
      plain: () => sim.work(0.02),
    });
    expect(run(rivals, 'some text', { vary: false })[0].verdict).toBe('fastest');
    const [cached] = run(rivals, 'some text');
    expect([cached.verdict, errorFrom(cached, 0.03) < 0.02]).toEqual(['slower', true]);
  });

  it.each([3, 300])('shows the look-alike that call %i throws on, and points to inputs', (last) => {
    const seen = [];
    const [row] = run(
      (sim) => (text) => {
        sim.work(0.01);
        if (seen.push(text) === last) throw new Error('Bad');
      },
      'some text',
    );
    expect(row.error.message).toContain(`Bad. It failed on the look-alike ("${seen[last - 1]}")`);
    expect(row.error.message).toContain('{inputs: [');
  });

  it('finds rivals that agree only on what was typed', () => {
    const rows = run(
      (sim) => [(x) => sim.work(0.01) ?? Math.round(x), (x) => sim.work(0.01) ?? Math.floor(x)],
      100.25,
    );
    expect(rows[0].notes[0].message).toMatch(/^Results differ on the look-alike \([\d.]+\)/);
  });

  it('guards the arguments, and those parts too that it passes on', () => {
    const args = [range(100, (i) => ({ rank: (i * 37) % 101 })), { seen: new Set() }];
    const before = structuredClone(args);
    let stale = 0;
    const [row] = run(
      (sim) =>
        (list, { seen }) => {
          sim.work(0.5);
          stale += seen.size + Number(list.some(({ rank }) => rank < 0));
          seen.add(1);
          list[0].rank = -1;
        },
      args,
    );
    expect([codesOf(row), args]).toEqual([['mutates-input'], before]);
    expect(stale).toBeLessThan(2);
  });

  it('works in each cell of a sweep', () => {
    const sim = simulate();
    const rows = sweep(sim.costing(0.1), { size: [3, 5] }, ({ size }) => 'x'.repeat(size), {
      ...sim.options,
      duration: 10,
      vary: true,
    });
    expect(rows.map(({ lookAlike }) => lookAlike.length)).toEqual([7, 9]);
  });

  it('says when nothing could be varied, and refuses what makes no sense', () => {
    const one = (sim) => sim.costing(0.01);
    expect(format(run(one, new Map()))).toContain('Nothing was varied');
    expect(() => run(one)).toThrow(/no arguments to vary/);
    expect(() => run(one, undefined, { inputs: [1] })).toThrow(/both "inputs" and "vary"/);
    expect(() => run(one, new Uint8Array(5e6))).toThrow(/too many for "vary".*inputs/);
  });
});
