import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { format, timeAsync, timeFunction } from '../../../src/index.ts';
import { range } from '../../support/range.js';
import { codesOf, errorFrom, simulate } from '../../support/simulation.js';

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

it.each([
  [
    'a record with an accessor',
    () => ({
      items: [3, 1, 2],
      get size() {
        return this.items.length;
      },
    }),
  ],
  [
    'an instance whose class mentions a private name',
    () =>
      new (class {
        items = [3, 1, 2];
        m() {
          /* see issue.#12 */
        }
      })(),
  ],
  [
    'an instance with a private field',
    () =>
      new (class {
        #id = 1;
        items = [3, 1, 2];
        id() {
          return this.#id;
        }
      })(),
  ],
  ['an object with a tag of its own', () => ({ [Symbol.toStringTag]: 'Cart', items: [3, 1, 2] })],
  ['a Proxy', () => new Proxy({ items: [3, 1, 2] }, {})],
])('gives each call a whole list in %s, and leaves it whole', async (_, make) => {
  for (const wrap of [(fn) => fn, (fn) => async (cart) => fn(await cart)]) {
    const sim = simulate();
    const [cart, popped] = [make(), new Set()];
    const pop = (own) => sim.work(0.1, popped.add(own === cart && own.items.pop()));
    const [row] = await timeFunction(wrap(pop), [cart], { ...sim.options, duration: 50 });
    expect([cart.items, [...popped], row.verdict]).toEqual([[3, 1, 2], [2], 'fastest']);
    expect(errorFrom(row, 0.1)).toBeLessThan(0.01);
  }
});

describe('state that no snapshot shows', () => {
  class Queue {
    #items = [];
    push(item) {
      this.#add(item);
    }
    enqueue(item) {
      return this.#items.push(item);
    }
    peek() {
      return this.#items[0];
    }
    get size() {
      return this.#items.length;
    }
    #add(item) {
      this.#items.push(item);
    }
  }
  const closed = (items = []) => ({
    push: (item) => void items.push(item),
    get size() {
      return items.length;
    },
  });
  const run = (fn, value, options) =>
    timeFunction([fn, () => 1], [value], { ...simulate().options, duration: 5, ...options });

  it.each([
    [(queue) => queue.push(1), () => new Queue()],
    [(queue) => queue.enqueue(1), () => new Queue()],
    [(app) => app.queue.push(1), () => ({ queue: new Queue() })],
    [(queue) => queue.push(1), closed],
  ])('stops %s after a few calls, with the way to go on', (fn, make) => {
    const value = make();
    const rows = run(fn, value);
    expect((value.queue ?? value).size).toBeLessThan(10);
    expect(format(rows)).toMatch(/No verdict\. .*can't be undone.*inputs/);
  });

  it('lets a function read it, or change it once copyArgs is off', () => {
    const queue = new Queue();
    expect(codesOf(run((own) => own.peek(), queue)[0])).not.toContain('mutates-input');
    run((own) => own.push(1), queue, { copyArgs: false });
    expect(queue.size).toBeGreaterThan(100);
  });
});

it('says so when records past the copyable ones are frozen', () => {
  const list = Array.from({ length: 40_000 }, (_, id) => ({ id }));
  const [row] = timeFunction((all) => Object.freeze(all.at(-1)).id, [list], { calls: 2, quiet: true });
  expect(messagesOf(row)).toContain("can't be undone");
});

it('passes a stream as it is, and points to inputs', async () => {
  const [row] = await timeFunction(async (s) => (await s.toArray()).length, Readable.from([1, 2]), QUICK);
  expect([row.preview, messagesOf(row)]).toEqual(['2', expect.stringContaining('inputs')]);
});

it('restores an object itself when its copy lacks its private state', () => {
  const hidden = new WeakMap();
  const counter = { shown: 0 };
  hidden.set(counter, { count: 0 });
  const [row] = timeFunction((c) => ++hidden.get(c).count + c.shown++, counter, { calls: 20, quiet: true });
  expect([row.error, counter.shown]).toEqual([undefined, 0]);
  expect(messagesOf(row)).toContain('restored after each call');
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
