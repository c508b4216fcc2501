import { describe, expect, it, vi } from 'vitest';
import manifest from '../../package.json';
import timer, { timeFunction } from '../../src/index.ts';
import { codesOf, errorFrom, simulate } from '../support/simulation.js';

const QUICK = { duration: 10, quiet: true };
const f = () => 1;

describe('bad calls are refused before any timing', () => {
  it.each([
    [3, /first argument is a number \(3\), not a function.*add\(\) instead of add/],
    [[], /array of functions is empty/],
    [{}, /object of functions is empty/],
    [[f, undefined], /item 2 is undefined.*misspelt/],
    [{ a: f, b: null }, /item "b" is null/],
    ['add(1, 2)', /a string.*never run/],
    [class Thing {}, /is a class.*new Thing\(\)/],
    [Promise.resolve(), /is a promise/],
  ])('functions: %o', (fns, message) => {
    expect(() => timeFunction(fns)).toThrow(TypeError);
    expect(() => timeFunction(fns)).toThrow(message);
  });

  it.each([
    [{ durration: 5 }, /no option "durration".*duration, calls/],
    [{ duration: -1 }, /"duration" is a number \(-1\).*positive/],
    [{ duration: '200' }, /"duration" is a string/],
    [{ duration: Number.POSITIVE_INFINITY }, /finite/],
    [{ calls: 1.5 }, /whole number/],
    [{ setup: 1 }, /"setup".*a function/],
    [{ clock: () => 'noon', quiet: true }, /"clock" returned a string/],
    [{ inputs: f }, /both arguments and the option "inputs"/],
    [2, /arguments go in an array/],
  ])('options: %o', (options, message) => {
    const fn = vi.fn();
    expect(() => timeFunction(fn, 1, options)).toThrow(message);
    expect(fn).not.toHaveBeenCalled();
  });

  it('names the limits', () => {
    expect(() => timeFunction(f, new Array(500_000).fill(1))).toThrow(/limit is 10,000.*\[\[\.\.\.\]\]/);
    expect(() => timeFunction(new Array(1001).fill(f))).toThrow(/limit is 1,000/);
  });
});

describe('arguments', () => {
  it.each([
    [undefined, []],
    [0, [0]],
    ['', ['']],
    [false, [false]],
    [null, [null]],
    ...[1, 2, 3, 4, 7].map((length) => Array.from({ length }, (_, i) => i)).map((list) => [list, list]),
    [[[1, 2]], [[1, 2]]],
  ])('%j', (args, expected) => {
    const seen = new Set();
    timeFunction((...given) => void seen.add(JSON.stringify(given)), args, QUICK);
    expect([...seen]).toEqual([JSON.stringify(expected)]);
  });

  it('passes undefined for a parameter that gets nothing, only where that cannot show', () => {
    const counts = new Set();
    const seeing = [
      (_a, ...rest) => counts.add(rest.length),
      new Function('counts', 'return function (a) { counts.add(arguments.length) }')(counts),
    ];
    const rows = timeFunction([(_a, _b, c = 7) => c, ...seeing], [], QUICK);
    expect([rows[0].preview, [...counts]]).toEqual(['7', [0]]);
  });

  it('notes an array that was probably meant as one argument', () => {
    const notes = (fn, args) => codesOf(timeFunction(fn, args, QUICK)[0]);
    expect(notes((a, b) => a.length + b, [1, 2, 3])).toContain('spread-array');
    expect(notes((a, b) => a.reduce(f, b), [1, 2, 3])).toContain('spread-array');
    for (const fn of [(a, b, c) => a + b + c, (a, ...rest) => a + rest[0], (a, b = 1) => a + b, Math.max]) {
      expect(notes(fn, [1, 2, 3])).not.toContain('spread-array');
    }
  });

  it('refuses such an array before any call, where each function takes one argument', () => {
    const calls = [];
    const first = (list) => calls.push(list);
    const second = (list) => list.length;
    expect(() => timeFunction([first, second], [1, 2, 3])).toThrow(
      'type timeFunction([first, second], [[1, 2, 3]]).',
    );
    expect(() => timeFunction({ a: first }, new Array(500).fill('x'))).toThrow(
      'type timeFunction(fns, [list]).',
    );
    expect(calls).toEqual([]);
    expect(timeFunction([second, (a, b) => a.length + b.length], ['a', 'b'], QUICK)).toHaveLength(2);
  });

  it('asks for an array where rivals were passed side by side', () => {
    const first = (value) => value;
    const second = (value) => value;
    for (const data of [[1, 2], 'text', { id: 1 }, first])
      expect(() => timeFunction(first, second, data)).toThrow('timeFunction([first, second], [data]).');
    expect(() => timeFunction(first, second, { duration: 'long' })).toThrow('"duration"');
    expect(timeFunction((fn) => fn(1), second, QUICK)[0].preview).toBe('1');
  });

  it('gives each call its own inputs, untimed', () => {
    const sim = simulate();
    const seen = [];
    const inputs = (index) => {
      sim.work(0.5);
      return [index, 'x'];
    };
    const [row] = timeFunction((index) => sim.work(0.1, seen.push(index)), undefined, {
      ...sim.options,
      inputs,
    });
    expect(seen).toEqual(seen.map((_, i) => i));
    expect(errorFrom(row, 0.1)).toBeLessThan(0.01);
    expect(row.elapsedMs).toBeLessThan(1020);
  });
});

describe('rows', () => {
  it('have distinct, recognisable names', () => {
    const [first, second] = [{ f() {} }.f, { f() {} }.f];
    const rows = timeFunction([first, second, (x) => x + 1, (x) => x * 2, Math.abs.bind(Math)], 1, QUICK);
    expect(rows.map(({ name }) => name)).toEqual(['f #1', 'f #2', '(x) => x + 1', '(x) => x * 2', 'abs']);
  });

  it('are plain data, in the order given, with costs and ratios that agree', () => {
    const sim = simulate({ noise: 0.2 });
    const rows = timeFunction(
      { slow: sim.costing(0.2), fast: sim.costing(0.1), broken: () => f()() },
      [],
      sim.options,
    );
    expect(JSON.parse(JSON.stringify(rows))).toEqual(rows);
    expect(rows.map(({ verdict }) => verdict)).toEqual(['slower', 'fastest', 'failed']);
    expect(rows[0].relative).toBeCloseTo(rows[0].nsPerCall / rows[1].nsPerCall, 10);
    expect(rows[0].opsPerSec * rows[0].nsPerCall).toBeCloseTo(1e9, 2);
    expect(rows[0].samples.length).toBeLessThanOrEqual(200);
  });

  it('preview whatever was returned', () => {
    const circular = {};
    circular.self = circular;
    const values = [undefined, null, circular, 'x'.repeat(50e6)];
    const rows = timeFunction(
      values.map((value) => () => value),
      [],
      QUICK,
    );
    expect(rows.map(({ preview }) => preview)).toEqual([
      'undefined',
      'null',
      '{self: [circular]}',
      `"${'x'.repeat(198)}…`,
    ]);
  });

  it.each([1, 7, 1000])('time exactly %i calls', (calls) => {
    const sim = simulate();
    const fn = vi.fn(sim.costing(0.1));
    const [row] = timeFunction(fn, [[1]], { ...sim.options, calls });
    expect([row.calls, fn.mock.calls.length]).toEqual([calls, calls]);
    expect(errorFrom(row, 0.1)).toBeLessThan(0.01);
  });
});

describe('failures', () => {
  it.each([1, 500])('a throw on call %i fails that row alone', (failingCall) => {
    const sim = simulate();
    let calls = 0;
    const flaky = () => {
      sim.work(0.01);
      if (++calls === failingCall) throw new RangeError('boom');
    };
    const [bad, good] = timeFunction([flaky, sim.costing(0.02)], [], sim.options);
    expect(bad).toMatchObject({
      verdict: 'failed',
      nsPerCall: null,
      relative: null,
      error: { name: 'RangeError', message: 'boom' },
    });
    expect(good).toMatchObject({ verdict: 'fastest', relative: 1 });
    expect(good.elapsedMs).toBeCloseTo(1000, -2);
  });

  it('describes a thrown value that is no Error', () => {
    const throwing = (value) => () => {
      throw value;
    };
    const rows = timeFunction([undefined, 'oops', { code: 7 }].map(throwing), [], QUICK);
    expect(rows.map(({ error }) => error.message)).toEqual(['undefined', 'oops', '{code: 7}']);
  });

  it('suggests bind for a method that lost its object, in strict or sloppy mode', () => {
    const strict = {
      k: 2,
      scale(x) {
        return this.k * x;
      },
    };
    const sloppy = new Function('return {k: 2, scale(x) { return this.k * x }}')();
    for (const { error } of timeFunction([strict.scale, sloppy.scale, new Map().get], 1, QUICK)) {
      expect(error.message).toContain('.bind(obj)');
    }
    expect(timeFunction(sloppy.scale.bind(sloppy), 2, QUICK)[0].preview).toBe('4');
  });

  it('suggests it where private fields, a check of its own or a built-in class need the object', () => {
    class Counter {
      #count = 0;
      read() {
        return this.#count;
      }
    }
    const lost = [new Counter().read, new URLSearchParams().get, [].map, ''.trim, new Date().getTime];
    expect(timeFunction(lost, 'a', QUICK).map(({ error }) => error.message)).toEqual(
      lost.map(() => expect.stringContaining('.bind(obj)')),
    );
  });

  it('gives only the error where `this` had no part in it, whatever its words', () => {
    const fail = (message) => {
      throw new TypeError(message);
    };
    const owner = {
      lexical() {
        return () => fail(this && 'this receiver is null or undefined');
      },
    };
    const fns = [
      () => fail('incompatible units'),
      owner.lexical(),
      function optional() {
        return fail(this?.unit ?? 'illegal invocation');
      },
      function outer() {
        return [1].map(
          function () {
            return fail(this.text);
          },
          { text: 'inner' },
        );
      },
      Object.keys,
    ];
    expect(timeFunction(fns, [], QUICK).map(({ error }) => error.message)).toEqual([
      'incompatible units',
      'this receiver is null or undefined',
      'illegal invocation',
      'inner',
      'Cannot convert undefined or null to object',
    ]);
  });

  it('leaves alone a function that copes without `this`', () => {
    function optional() {
      return this ? this.k : 0;
    }
    expect(timeFunction(optional, [], QUICK)[0].preview).toBe('0');
  });
});

describe('slow functions', () => {
  it('calls a 1.5 s function at most twice, and admits that it knows no margin', () => {
    const sim = simulate();
    const slow = vi.fn(sim.costing(1500));
    const [row] = timeFunction(slow, [[1]], sim.options);
    expect(slow.mock.calls.length).toBeLessThanOrEqual(2);
    expect(errorFrom(row, 1500)).toBeLessThan(0.001);
    expect(row.margin).toBe(1);
    expect(codesOf(row)).toEqual(['few-samples']);
  });

  it('does not take a slow first call for the cost', () => {
    const sim = simulate();
    let calls = 0;
    const [row] = timeFunction(() => sim.work(calls++ ? 0.01 : 600), [], sim.options);
    expect(errorFrom(row, 0.01)).toBeLessThan(0.01);
  });
});

it('overhead() and overheadArgArray() subtract nothing', () => {
  for (const [row] of [timer.overhead(QUICK), timer.overheadArgArray(QUICK)]) {
    expect(row.overheadNs).toBe(0);
    expect(row.nsPerCall).toBeGreaterThan(0);
  }
});

it("has the package's version", () => {
  expect(timer.version).toBe(manifest.version);
});

it('takes a rival that is called then for a rival', () => {
  // biome-ignore lint/suspicious/noThenProperty: the name is the subject
  expect(timeFunction({ await: f, then: f }, [], QUICK).map(({ name }) => name)).toEqual(['await', 'then']);
});

it.each([
  () => timeFunction({ '\x1b[2J\x07': 1 }),
  () => timeFunction([{ '\x1b[2J\x07': 1 }]),
  () => timeFunction(f, [], { '\x1b[2J\x07': 1 }),
  () => timer.sweep(f, { '\x1b[2J\x07': 1 }, f),
  () => timer.watch({}, '\x1b[2J\x07'),
  () => timer.watch(Object.freeze({ '\x1b[2J\x07': f }), '\x1b[2J\x07'),
])('escapes control characters in its errors (%#)', (call) => expect(call).toThrow('\\u001b[2J\\u0007'));
