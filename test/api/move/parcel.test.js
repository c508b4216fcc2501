// What can travel to a worker, and that it arrives as it was.
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { pack } from '../../../src/api/move/pack.ts';
import { unpack } from '../../../src/api/move/unpack.ts';

/** As a page's script runs it, so that its top-level names are globals. */
const typed = (code) => runInThisContext(code);
const moved = (value, interning = false) => unpack(structuredClone(pack(value)), { interning });

describe('data', () => {
  it('arrives equal', () => {
    const kinds = {
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withSparseArray: true,
      withNullPrototype: true,
    };
    const sameAgain = (value, interning) => {
      expect(moved(value, interning)).toEqual(value);
    };
    fc.assert(fc.property(fc.anything(kinds), fc.boolean(), sameAgain), { seed: 1, numRuns: 150 });
  });

  it('keeps what is shared, cycles, holes, key order and frozen objects', () => {
    const bytes = new Uint8Array(8);
    const shared = Object.freeze({ b: 1, a: 2 });
    const ring = { list: Object.assign(new Array(3), { 1: shared, tag: 't' }) };
    ring.self = ring;
    const [one, other, view, whole] = moved([ring, new Map([[shared, 1]]), bytes.subarray(4), bytes]);
    view[0] = 9;
    expect(one.self).toBe(one);
    expect(Object.keys(one.list)).toEqual(['1', 'tag']);
    expect([other.get(one.list[1]), Object.keys(one.list[1]), Object.isFrozen(one.list[1])]).toEqual([
      1,
      ['b', 'a'],
      true,
    ]);
    expect([whole[4], bytes[4]]).toEqual([9, 0]);
  });

  it('is taken when it is packed', () => {
    const [list, bytes] = [[1, 2], new Uint8Array(1)];
    const parcel = pack([list, bytes]);
    list.pop();
    bytes[0] = 1;
    expect(unpack(parcel)).toEqual([[1, 2], new Uint8Array(1)]);
  });

  it('may be a long linked list', () => {
    let head = null;
    for (let i = 0; i < 20_000; i++) head = { next: head };
    let length = 0;
    for (let link = moved(head); link; link = link.next) length++;
    expect(length).toBe(20_000);
  });

  it('may be a collator', () => {
    expect(['a10', 'a9'].sort(moved(new Intl.Collator('en', { numeric: true })).compare)).toEqual([
      'a9',
      'a10',
    ]);
  });
});

describe('code', () => {
  it.each([
    ['a helper and data', 'const ten = [10], twice = (x) => 2 * x; () => twice(ten[0])', 20],
    ['a default value', 'const fallback = 3; (x = fallback) => x', 3],
    ['a method', '({ "a b"(x = 4) { return x } })["a b"]', 4],
    ['a method with a keyword for its name', '({ for() { return 5 } }).for', 5],
    ['recursion', 'function fact(n = 4) { return n ? n * fact(n - 1) : 1 }; fact', 24],
    ['an inner function', '() => { function inner(n) { return n } return inner(6) }', 6],
    ['a label', '() => { let n = 0; outer: for (;;) { n++; break outer } return n }', 1],
    ['an alias of a built-in', 'const { sqrt } = Math; () => sqrt(49)', 7],
    ['a variable named set', 'const set = new Set([1]); () => set.size', 1],
    ['a comment at its end', '() => 8 // eight', 8],
    [
      'a property of a function',
      'function memo() { return memo.cache.get(1) }; memo.cache = new Map([[1, 9]]); memo',
      9,
    ],
    [
      'instances',
      `class Base { static unit = 2; size = 1; get double() { return Base.unit * this.size } *[Symbol.iterator]() { yield this.double } }
       class Derived extends Base { constructor(size) { super(); this.size = size } }
       const instance = new Derived(5); () => instance instanceof Base && [...instance][0]`,
      10,
    ],
    [
      'an old-style class',
      'function Old(n) { this.n = n }; Old.prototype.read = function () { return this.n }; const old = new Old(5); () => old.read() + new Old(6).read()',
      11,
    ],
  ])('arrives with %s', (_, code, result) => {
    const original = typed(code);
    const copy = moved(original);
    expect(copy).not.toBe(original);
    expect(copy()).toBe(result);
  });

  it("shares variables with the other functions, and not with the page's", () => {
    const [add, read] = moved(
      typed('let total = 1; const log = []; [() => log.push(total++), () => [total, log]]'),
    );
    add();
    expect([read(), typed('[total, log]')]).toEqual([
      [2, [1]],
      [1, []],
    ]);
  });

  it('names built-ins, and does not copy them', () => {
    const builtIns = [Number, JSON.parse, Array.prototype.slice, Symbol.iterator];
    expect(moved(builtIns).map((one, i) => one === builtIns[i])).toEqual([true, true, true, true]);
  });
});

describe('what exists only in the page', () => {
  it.each([
    ["a closure's variable", '((hidden) => () => hidden)(1)'],
    ['one on a rare branch', '((hidden) => (x) => (x ? hidden : 0))(1)'],
    ["an outer function's this", '(function () { return () => this.x }).call({ x: 1 })'],
    ['the global object', '() => globalThis.x'],
    ['the console', '() => console.log(1)'],
    ['a bound function', '(() => 1).bind()'],
    ['private fields', 'new (class { #x = 1; read() { return this.#x } })()'],
    ['a getter', '({ get x() { return 1 } })'],
    ['a Proxy', 'new Proxy({}, {})'],
    ['a WeakMap', 'new WeakMap()'],
    ['an iterator', '[1].values()'],
    ['shared memory', 'new Uint8Array(new SharedArrayBuffer(1))'],
    ['too many objects', 'Array.from({ length: 40_000 }, () => ({}))'],
    ['too many values', 'new Array(2e6).fill(0)'],
  ])('is refused: %s', (_, code) => {
    const value = typed(code);
    expect(() => pack(value)).toThrow();
  });

  it('is refused: a method that the page has replaced', () => {
    const fn = typed('(text) => text.padEnd(3)');
    expect(moved(fn)('a')).toBe('a  ');
    vi.spyOn(String.prototype, 'padEnd');
    expect(() => pack(fn)).toThrow('only in the page');
  });
});
