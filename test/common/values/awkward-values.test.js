// No value that a function is given, returns or throws may make our own code throw.
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { format, sweep, timeFunction, watch } from '../../../src/index.ts';
import { simulate } from '../../support/simulation.js';

const refuse = () => {
  throw new Error('touched');
};
const refusing = (target, ...keys) =>
  Object.defineProperties(
    target,
    Object.fromEntries(keys.map((key) => [key, { get: refuse, enumerable: true }])),
  );
const TRAPS = Object.getOwnPropertyNames(Reflect);

function revoked(target) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

function detached(make) {
  const buffer = new ArrayBuffer(8);
  const view = make(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return view;
}

/** Works for a while, and then refuses everything. */
function tiring(target, touches) {
  let left = touches;
  return new Proxy(
    target,
    Object.fromEntries(
      TRAPS.map((trap) => [trap, (...args) => (left-- > 0 ? Reflect[trap](...args) : refuse())]),
    ),
  );
}

const targets = fc.constantFrom(
  () => ({ a: 1 }),
  () => [2, 1],
  () => () => 1,
  () => new Map([[1, 1]]),
  () => new Date(0),
  () => new Uint8Array(2),
  () => new Error('e'),
);
const KEYS = [
  'length',
  'size',
  'then',
  'next',
  'done',
  'name',
  'message',
  'constructor',
  'toJSON',
  'valueOf',
  'buffer',
  '0',
  Symbol.iterator,
  Symbol.toStringTag,
  Symbol.toPrimitive,
];
const TAGS = ['Map', 'Set', 'Date', 'Array', 'RegExp', 'ArrayBuffer', 'Error', 'URL'];

/** Each is a function that makes the value, so that a failure can be printed. */
const leaves = fc.oneof(
  targets.map((make) => () => revoked(make())),
  fc.tuple(targets, fc.constantFrom(...TRAPS)).map(
    ([make, trap]) =>
      () =>
        new Proxy(make(), { [trap]: refuse }),
  ),
  fc.tuple(targets, fc.nat(120)).map(
    ([make, touches]) =>
      () =>
        tiring(make(), touches),
  ),
  fc.tuple(targets, fc.constantFrom(...KEYS)).map(([make, key]) => () => {
    const target = make();
    return Reflect.defineProperty(target, key, { get: refuse }) ? target : refusing({}, key);
  }),
  fc.constantFrom(...TAGS).map((tag) => () => Object.create({ [Symbol.toStringTag]: tag })),
  fc
    .constantFrom(Map, Set, Date, RegExp, Uint8Array, URL, Promise)
    .map((kind) => () => Object.create(kind.prototype)),
  fc.constantFrom(
    () => detached((buffer) => buffer),
    () => detached((buffer) => new Uint8Array(buffer)),
    () => detached((buffer) => new DataView(buffer)),
    () => refusing(Promise.resolve(1), 'constructor'),
    () => Object.create(null),
    () => Object.create(revoked({})),
    () => Object.setPrototypeOf([1], null),
    () => Symbol('s'),
    () => Object(1n),
    () => new Array(3),
  ),
);
const wrappers = fc.constantFrom(
  (v) => v,
  (v) => [v, v],
  (v) => ({ key: v }),
  (v) => new Map([[v, v]]),
  (v) => new Set([v]),
  (v) => [{ key: v }, { key: 1 }],
);
const values = fc.tuple(leaves, wrappers).map(
  ([make, wrap]) =>
    () =>
      wrap(make()),
);

const USES = {
  given: (make, options) =>
    timeFunction([(value) => typeof value, (_, list) => list.push(1) && 'object'], [make(), []], options),
  'given alone': (make, options) => timeFunction((value) => typeof value, [make()], options),
  'made by inputs': (make, options) =>
    timeFunction([(_) => 1, (_) => 2], undefined, { ...options, inputs: () => [make()] }),
  'in a list of inputs': (make, options) =>
    timeFunction([() => make(), (_, list) => list.push(1)], undefined, {
      ...options,
      inputs: [
        [make(), []],
        [make(), []],
      ],
    }),
  varied: (make, options) =>
    timeFunction([(value) => value, () => 2], [make(), 'text'], { ...options, vary: true }),
  'given to a watched function': (make, options) => {
    const watching = watch((value) => [value]);
    watching.fn(make());
    expect([watching.stop().calls, watching.inputs.length]).toEqual([1, 1]);
    return watching.compare(() => 1, options);
  },
  'a parameter of a sweep': (make, options) =>
    sweep(
      () => 1,
      { value: [make()] },
      ({ value }) => [value],
      { ...options, calls: 3 },
    ),
  returned: (make, options) => timeFunction([() => make(), () => make(), () => 1], [], options),
  'returned again': (make, options) => {
    const value = make();
    const pass = (given) => given;
    return timeFunction([() => pass(value), () => pass(value)], [], options);
  },
  'returned later': (make, options, calls = { made: 0 }) =>
    timeFunction(() => (calls.made++ ? make() : [1]), [], options),
  thrown: (make, options) =>
    timeFunction(
      () => {
        throw make();
      },
      [],
      options,
    ),
};

it.each(Object.keys(USES))('gives rows when an awkward value is %s', async (use) => {
  for (const method of ['log', 'table']) vi.spyOn(console, method).mockImplementation(() => {});
  const property = fc.asyncProperty(values, async (make) => {
    const sim = simulate();
    const clock = () => sim.work(0.04) ?? sim.now();
    const rows = await USES[use](() => sim.work(0.05) ?? make(), { clock, duration: 2 });
    expect(JSON.parse(format(rows, 'json')).rows).toHaveLength(rows.length);
    // Returning a broken promise is the function's own failure.
    if (use.startsWith('given')) expect(rows.map(({ error }) => error)).toEqual(rows.map(() => undefined));
  });
  await fc.assert(property, { seed: 20261220, numRuns: 150 });
});

it('times a function that returns a revoked Proxy, or gets one as its one argument', () => {
  const quick = { duration: 10, quiet: true };
  const rows = [...timeFunction(() => revoked([]), [], quick), ...timeFunction(() => 1, revoked([]), quick)];
  expect(rows.map(({ verdict }) => verdict)).toEqual(['fastest', 'fastest']);
});

it('does not wait for a promise that is only an argument', () => {
  expect(timeFunction((p) => typeof p, new Promise(() => {}), { duration: 10, quiet: true })).toHaveLength(1);
});
