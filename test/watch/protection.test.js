import { describe, expect, it } from 'vitest';
import { format } from '../../src/index.ts';
import { range } from '../support/range.js';
import { useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, work } = session;
const shadowing = (app, rivals) => watch(app, 'run').race(rivals, { shadow: true });
const unsorted = (length = 3) => range(length, (i) => (i * 7919 + 5) % 10_007);
const ascending = (a, b) => a - b;
const descending = (a, b) => b - a;

class Holder {
  list = unsorted();
}

describe('under shadow the app sees only the original, when a rival', () => {
  let calls;
  /** Each makes the argument, gets at its list, and is the rival. */
  const CASES = {
    'sorts a list': [unsorted, (list) => list, (list) => list.sort(descending)],
    "sorts an instance's list": [() => new Holder(), (one) => one.list, (one) => one.list.sort(descending)],
    'sorts 20,000 numbers': [() => unsorted(20_000), (list) => list, (list) => list.sort(ascending)],
    'changes the last of 3,000 records': [
      () => range(3_000, (id) => ({ id })),
      (rows) => rows.map(({ id }) => id),
      (rows) => rows.at(-1).id++,
    ],
    'starts sorting on its tenth call': [
      unsorted,
      (list) => list,
      (list) => ++calls > 9 && list.sort(descending),
    ],
    freezes: [unsorted, (list) => [Object.isFrozen(list)], (list) => Object.freeze(list)],
    'transfers a buffer': [
      () => new Uint8Array(3),
      (bytes) => [...bytes],
      ({ buffer }) => structuredClone(buffer, { transfer: [buffer] }),
    ],
  };

  it.each(Object.keys(CASES))('%s', (name) => {
    calls = 0;
    const [make, read, mine] = CASES[name];
    const app = { run: (given) => work(1) ?? String(read(given)) };
    const [given, expected] = [make(), app.run(make())];
    const watching = shadowing(app, { mine });
    expect(new Set(range(20, () => app.run(given)))).toEqual(new Set([expected]));
    expect(watching.stop().rows[1].error.message).toContain('changed its arguments');
  });

  it.each(['this', 'its name'])('sorts a list of the object, through %s', (way) => {
    const app = { list: unsorted(), run: () => work(1) ?? app.list[0] };
    function mine() {
      return this.list.sort(descending)[0];
    }
    shadowing(app, { mine: way === 'this' ? mine : () => app.list.sort(descending)[0] });
    expect([range(20, () => app.run()), app.list]).toEqual([range(20, () => 5), unsorted()]);
  });

  it.each([
    async (list) => (await null) ?? list.sort(descending),
    (list) => Promise.resolve().then(() => list.sort(descending)),
    (list) => void Promise.resolve().then(() => list.sort(descending)),
    (list) => void setImmediate(() => list.sort(descending)),
    (list) => queueMicrotask(() => list.sort(descending)),
  ])('sorts after it has waited (%#)', async (mine) => {
    const [app, list] = [{ run: async ([first]) => work(1) ?? first }, unsorted()];
    shadowing(app, { mine });
    for (let i = 0; i < 5; i++) await app.run(list);
    await new Promise(setImmediate);
    expect(list).toEqual(unsorted());
  });
});

class Stack {
  #items = [];
  push(item) {
    return this.#items.push(item);
  }
}

it.each([
  ['private state', () => new Stack()],
  ['private state or an accessor', () => Object.defineProperty({}, 'size', { get: () => 1 })],
  ['a Proxy', () => ({ inner: new Proxy([], {}) })],
  ['a host object', () => [new AbortController()]],
  ['too much data', () => new Uint8Array(5e7)],
])('runs no rival on a call that holds %s, and counts it', (obstacle, make) => {
  const got = new Set();
  const app = { run: () => work(2) ?? 1 };
  const watching = shadowing(app, { mine: (given) => work(1) ?? got.add(given).size });
  const given = make();
  range(43, (i) => app.run(i < 3 ? given : 7));
  const report = watching.stop();
  expect([report.calls, report.unshadowed, [...got], report.rows[1].verdict]).toEqual([
    43,
    3,
    [7],
    'fastest',
  ]);
  expect(session.printed).toContain(
    `3 calls ran only the original, as the arguments or this held ${obstacle}`,
  );
  expect(format(report, 'markdown')).toContain('3 calls ran only the original');
});

it("runs no rival that could change a class's static state", () => {
  const Bank = Object.assign(class {}, { balance: 100, run: () => work(1) });
  const watching = shadowing(Bank, {
    mine() {
      this.balance = 0;
    },
  });
  Bank.run();
  expect([Bank.balance, watching.stop().unshadowed]).toEqual([100, 1]);
});

it('needs no protection for a this that no rival uses', () => {
  const app = { stack: new Stack(), run: (n) => work(2) ?? n };
  const watching = shadowing(app, { mine: (n) => work(1) ?? n });
  range(40, () => app.run(1));
  expect(watching.stop()).toMatchObject({ unshadowed: 0, rows: [{}, { verdict: 'fastest' }] });
});

it("gives a rival that only reads the app's own objects, and keeps the original's changes to this", () => {
  const [list, cache] = [unsorted(), new WeakMap()];
  const app = {
    calls: 0,
    run(given) {
      return work(2 + 0 * this.calls++) ?? given.length;
    },
  };
  const mine = (given) => work(1) ?? cache.get(given) ?? work(9) ?? cache.set(given, given.length).get(given);
  const watching = shadowing(app, { mine });
  range(40, () => app.run(list));
  expect([app.calls, watching.stop().rows[1]]).toMatchObject([40, { verdict: 'fastest', notes: [] }]);
});

it('ends where the original changes its arguments, and makes that change once', () => {
  const app = { run: (list) => work(1) ?? list.push(1) };
  const [watching, list] = [shadowing(app, { mine: (given) => given.length + 1 }), []];
  range(5, () => app.run(list));
  expect([list.length, watching.stop().rows[1].error.message]).toEqual([
    5,
    expect.stringContaining('Race without it'),
  ]);
});
