import { EventEmitter } from 'node:events';
import { describe, expect, it, vi } from 'vitest';
import * as namespace from '../../src/common/math.ts';
import { range } from '../support/range.js';
import { codesOf } from '../support/simulation.js';
import { near, useWatching } from '../support/watching.js';

const session = useWatching();
const { watch, quick, work } = session;

describe('the app behaves as before', () => {
  it('in this, results, errors, name, length and properties', () => {
    const error = new Error('No');
    function find(a, _b) {
      if (!a) throw error;
      return this;
    }
    const app = { find: Object.assign(find, { cache: [] }) };
    const { stop } = watch(app, 'find');
    expect([app.find(1), app.find.call(7, 1), app.find.name, app.find.length]).toEqual([app, 7, 'find', 2]);
    expect(app.find.cache).toBe(find.cache);
    expect(() => app.find()).toThrow(error);
    expect(stop()).toMatchObject({ name: 'find', calls: 3, errors: 1 });
  });

  it('with new, and in subclasses', () => {
    class Point {
      constructor(x) {
        Object.assign(this, { x, target: new.target });
      }
    }
    const scope = { Point };
    const watching = watch(scope, 'Point');
    class Sub extends scope.Point {}
    expect(new scope.Point(1).target).toBe(Point);
    expect([new Sub(2) instanceof Sub, new Point(3) instanceof scope.Point]).toEqual([true, true]);
    watching.compare({ Other: class extends Point {} }, { ...quick(), calls: 4, quiet: false });
    expect(session.printed).toMatch(/Point returned Point {x: 1.*Other returned Other {x: 1/s);
  });

  it('getting the very promise, and no thenable is started', async () => {
    const promise = Promise.resolve(5);
    const then = vi.fn();
    const watching = watch((value) => value);
    expect(watching.fn(promise)).toBe(promise);
    watching.fn({ then });
    expect([await promise, Object.getPrototypeOf(promise)]).toEqual([5, Promise.prototype]);
    expect([watching.stop().calls, then.mock.calls]).toEqual([2, []]);
    expect(session.printed).toContain('whose later work is not counted');
  });

  it('and the report counts the rejections that it may have kept from the host', async () => {
    const watching = watch((why) => Promise.reject(why));
    const promise = watching.fn('one');
    expect(Object.getPrototypeOf(promise)).toBe(Promise.prototype);
    await watching.fn('two').catch(() => {});
    expect(watching.stop().errors).toBe(2);
    expect(session.printed).toContain('2 promises that it returned were rejected');
  });

  it('with no getter run, and when what we use is watched', () => {
    const get = vi.fn();
    const { fn } = watch(() => work(1));
    const onKeys = watch(Object, 'keys');
    fn(Object.defineProperty({ a: [1] }, 'b', { get, enumerable: true }));
    expect([onKeys.stop().calls, get.mock.calls]).toEqual([0, []]);
  });
});

describe.each([
  [
    'a target',
    () => new EventTarget(),
    'addEventListener',
    'removeEventListener',
    (target) => target.dispatchEvent(new Event('a')),
  ],
  ['an emitter', () => new EventEmitter(), 'on', 'off', (target) => target.emit('a')],
])('a watched method can be removed as a listener of %s', (_, make, add, remove, fire) => {
  it.each(['add watch remove stop', 'watch add remove stop', 'watch add stop remove'])(
    'in the order %s',
    (order) => {
      const [target, heard] = [make(), vi.fn()];
      const app = { listener: () => heard() };
      let watching;
      const steps = {
        add: () => target[add]('a', app.listener),
        remove: () => fire(target) && target[remove]('a', app.listener),
        watch() {
          watching = watch(app, 'listener');
        },
        stop: () => watching.stop(),
      };
      for (const step of order.split(' ')) steps[step]();
      fire(target);
      expect(heard).toHaveBeenCalledTimes(1);
    },
  );
});

describe('stop', () => {
  class Base {
    run() {
      return 'base';
    }
  }

  it('leaves an own method and an inherited one as they were', () => {
    for (const object of [
      new Base(),
      Object.seal({ run() {} }),
      Object.defineProperty({}, 'run', { value() {}, configurable: true }),
    ]) {
      const [before, keys] = [Object.getOwnPropertyDescriptors(object), Object.keys(object)];
      const { stop } = watch(object, 'run');
      object.run();
      expect(Object.keys(object)).toEqual(keys);
      expect([stop().calls, stop().calls, Object.getOwnPropertyDescriptors(object)]).toEqual([1, 1, before]);
    }
  });

  it.each([
    [0, 1],
    [1, 0],
  ])('undoes two watches in the order %i, %i', (first, second) => {
    const object = new Base();
    const both = [watch(object, 'run'), watch(object, 'run')];
    object.run();
    both[first].stop();
    expect(object.run()).toBe('base');
    expect([both[second].stop().calls, both[first].report().calls]).toEqual([2, 1]);
    expect(Object.hasOwn(object, 'run')).toBe(false);
  });

  it('keeps a method that was replaced meanwhile, on the object or its prototype', () => {
    const parent = { run: () => 'old' };
    const object = Object.create(parent);
    const { stop, fn } = watch(object, 'run');
    parent.run = () => 'new';
    expect(object.run()).toBe('new');
    object.run = () => `${fn()} and mine`;
    stop();
    expect([object.run(), Object.keys(object), stop().calls]).toEqual(['new and mine', ['run'], 1]);
  });

  it('says so if the object was frozen meanwhile', () => {
    const object = { run: () => 1 };
    const { stop } = watch(object, 'run');
    Object.freeze(object);
    stop();
    expect([object.run(), session.printed]).toEqual([1, expect.stringContaining('the wrapper stays')]);
  });
});

it.each([
  [Object.freeze({ run() {} }), 'run', /frozen.*timer\.watch\(object\.run\).*watch\.fn/],
  [Object.freeze(Object.create({ run() {} })), 'run', /frozen.*watch\.fn/],
  [namespace, 'sum', /module.*watch\.fn/],
  [{ run() {} }, 'rum', /"rum" is undefined, not a function/],
  [42, undefined, /needs a function, an object or a module's path/],
  [{ count: 1 }, undefined, /no methods or getters/],
  [Object.freeze({ run() {} }), undefined, /no method of .* can be replaced/],
  ['src/**', undefined, /no module was served with the Vite plugin/],
  [undefined, 'run', /needs the object/],
  [{}, () => {}, /must be a string/],
])('refuses what it cannot watch (%#)', (object, key, message) => {
  expect(() => watch(object, key)).toThrow(message);
});

describe('figures', () => {
  it('are those of the calls, with the slowest one as it was given', () => {
    const { fn, stop } = watch((list) => work(list.pop()));
    for (const ms of range(100, (i) => ((i * 37) % 100) + 1)) fn([ms]);
    expect(stop()).toMatchObject({
      totalMs: near(5050),
      meanMs: near(50.5),
      medianMs: near(50),
      p95Ms: near(95),
      maxMs: near(100),
    });
    expect(session.printed).toContain('The slowest call got ([100]).');
  });

  it('are null where a coarse clock cannot give them', () => {
    session.restart({ stepMs: 1, jitter: true });
    const { fn, report } = watch(session.sim.costing(0.05));
    const calls = (count) => range(count, (i) => fn(work((i * 0.37) % 1)));
    const none = { totalMs: null, meanMs: null, medianMs: null, p95Ms: null, maxMs: null };
    expect(report()).toMatchObject(none);
    calls(10);
    expect(report()).toMatchObject(none);
    calls(10_000);
    expect(report()).toMatchObject({ ...none, totalMs: near(500, 0.15), meanMs: near(0.05, 0.15) });
    expect(session.printed).not.toContain('slowest');
  });

  it('count a recursion once', () => {
    const app = { down: (n) => work(1) ?? (n && app.down(n - 1)) };
    const watching = watch(app, 'down');
    app.down(9);
    expect([watching.stop(), watching.inputs]).toMatchObject([{ calls: 1, totalMs: near(10) }, [[9]]]);
  });

  it('leave a long recursion to the method itself, under two watches too', () => {
    class Walker {
      down(n) {
        return n ? this.down(n - 1) + 1 : 0;
      }
    }
    const app = new Walker();
    const both = [watch(app, 'down'), watch(app, 'down')];
    expect([app.down(5000), app.down(5000)]).toEqual([5000, 5000]);
    expect([...both.map(({ stop }) => stop().calls), Object.hasOwn(app, 'down')]).toEqual([2, 2, false]);
  });

  it.each(['async', 'plain'])('run until the promise of an %s function settles', async (kind) => {
    const later = (fails) =>
      Promise.resolve().then(() => work(20) ?? (fails && Promise.reject(new Error('No'))));
    const watching = watch(kind === 'async' ? async (fails) => later(fails) : later);
    await watching.fn(false);
    await expect(watching.fn(true)).rejects.toThrow('No');
    expect([watching.report(), watching.inputs]).toMatchObject([
      { calls: 2, errors: 1, meanMs: near(20) },
      [[false]],
    ]);
    const both = Promise.all([watching.fn(false), watching.fn(false)]);
    expect(watching.report().calls).toBe(2);
    expect(session.printed).toMatch(/Calls overlapped.*2 calls had not settled/s);
    await both;
  });
});

describe('the sample', () => {
  it('is fair, and leaves out calls that threw', () => {
    const watching = watch((i) => (i % 2 ? JSON.parse('{') : i));
    for (let i = 0; i < 10_000; i++)
      i % 20 === 1 ? expect(() => watching.fn(i)).toThrow() : watching.fn(i - (i % 2));
    const kept = watching.inputs.flat();
    expect([kept.length, kept.some((i) => i % 2)]).toEqual([100, false]);
    for (const fifth of range(5))
      expect(kept.filter((i) => Math.floor(i / 2000) === fifth).length).toBeGreaterThan(8);
  });

  it('holds the arguments as they were', () => {
    const state = { query: 'a', list: [3, 1, 2] };
    const watching = watch(({ list }) => list.sort());
    watching.fn(state);
    state.query = 'b';
    watching.inputs[0][0].list.pop();
    expect(watching.inputs).toEqual([[{ query: 'a', list: [3, 1, 2] }]]);
  });

  it('holds one huge argument, however often it comes, and no more', () => {
    const [same, fresh] = [watch(() => work(1)), watch(() => 0)];
    const data = new Uint8Array(5e7);
    for (const i of range(10)) {
      same.fn({ data }, i);
      fresh.fn(new Uint8Array(5e7));
    }
    expect([same.inputs.length, same.inputs[0][0].data === data, fresh.inputs.length]).toEqual([10, true, 1]);
    same.compare(undefined, { ...quick(), quiet: false });
    expect(session.printed).toContain('10 calls had arguments too large to copy');
  });
});

describe('compare', () => {
  function searching() {
    const app = {
      items: ['ab', 'Ac'],
      calls: 0,
      search(query) {
        this.calls++;
        work(0.2);
        return this.items.filter((item) => item.toLowerCase().includes(query));
      },
    };
    const watching = watch(app, 'search');
    for (const query of ['b', 'a']) app.search(query);
    app.search.call({ items: ['x'] }, 'x');
    return { app, watching };
  }

  it('replays nothing until it is called, and then each call with its this', () => {
    const { app, watching } = searching();
    expect([watching.stop().calls, watching.inputs.length, app.calls]).toEqual([3, 3, 2]);
    const seen = new Set();
    function mine(query) {
      work(0.1);
      seen.add(`${this === app} ${query}`);
      return this.items.filter((item) => item.includes(query));
    }
    const rows = watching.compare({ 0: mine }, quick());
    expect(rows.map(({ name, verdict }) => [name, verdict])).toEqual([
      ['search', 'slower'],
      ['0', 'fastest'],
    ]);
    expect([...seen].sort()).toEqual(['false x', 'true a', 'true b']);
    expect(rows[1].notes[0].message).toContain('Results differ on inputs[1] (a string of 1 character)');
  });

  it('goes on watching, and counts none of its own calls', async () => {
    const { app, watching } = searching();
    const rows = await watching.compare(async (query) => app.search(query), quick());
    app.search('c');
    expect([rows.length, watching.stop().calls]).toEqual([2, 4]);
  });

  it("passes the app's own objects where they are unchanged, and leaves them so", () => {
    const item = { id: 1, tags: ['b', 'a'] };
    const known = new Set([item]);
    const watching = watch((one) => work(0.1) ?? known.has(one));
    watching.fn(item);
    const rows = watching.compare(
      { sorts: (one) => work(0.1) ?? one.tags.sort() },
      { ...quick(), checkResults: false, quiet: false },
    );
    expect([codesOf(rows[1]), item.tags]).toEqual([['mutates-input'], ['b', 'a']]);
    expect(session.printed).toContain('anonymous returned true');
  });

  it('warns where a recursion does not reach the function that is timed', () => {
    const app = {
      down(n) {
        return work(0.01) ?? (n && this.down(n - 1));
      },
    };
    const onMethod = watch(app, 'down');
    app.down(3);
    onMethod.compare(undefined, { ...quick(), quiet: false });
    expect(session.printed).not.toContain('No verdict');
    onMethod.compare(
      {
        mine(n) {
          return n && this.down(n - 1);
        },
      },
      { ...quick(), quiet: false },
    );
    expect(session.printed).toContain('mine calls down on the object, which is the original');
    const onFunction = watch((n) => work(0.01) ?? (n && onFunction.fn(n - 1)));
    onFunction.fn(3);
    onFunction.compare(undefined, { ...quick(), quiet: false });
    expect(session.printed).toContain('calls itself through the watch');
  });

  it('refuses to run on nothing, or on other input', () => {
    expect(() => watch(() => {}).compare()).toThrow(/no calls of "anonymous".*not been called/);
    expect(() => searching().watching.compare(undefined, { vary: true })).toThrow(
      /takes no "inputs" or "vary"/,
    );
  });
});
